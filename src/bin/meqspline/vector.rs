//! The little arithmetic of points that the tool needs, free of overflow.

pub fn length<const D: usize>(vector: [f64; D]) -> f64 {
    vector.into_iter().fold(0.0, f64::hypot)
}

pub fn distance<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    length::<D>(std::array::from_fn(|axis| a[axis] - b[axis]))
}

/// Zero stays zero.
pub fn unit<const D: usize>(vector: [f64; D]) -> [f64; D] {
    let length = length(vector);
    if length.is_normal() { vector.map(|component| component / length) } else { [0.0; D] }
}

pub fn angle<const D: usize>(a: [f64; D], b: [f64; D]) -> f64 {
    let (a, b) = (unit(a), unit(b));
    2.0 * distance(a, b).atan2(distance(a, b.map(|component| -component)))
}
