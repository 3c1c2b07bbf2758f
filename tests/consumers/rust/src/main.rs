//! A Rust host that links our plain archive, and so shares its panic hook with us.

unsafe extern "C" {
    fn meq_solve_root(three_points: *const f64, dim: usize, objective: u32, t: *mut f64) -> i32;
}

fn main() {
    let (points, mut t) = ([0.0, 0.0, 0.5, 1.0, 1.0, 0.0], 0.0);
    let status = unsafe { meq_solve_root(points.as_ptr(), 2, 0, &mut t) };
    panic!("the host's own message, after status {status}");
}
