//! Offsets and booleans of drawings on a coarse grid, with slips. Each result must pass the judge of the tests.

#![no_main]

#[allow(dead_code)]
#[path = "../geometry/judge.rs"]
mod judge;

use libfuzzer_sys::arbitrary::{self, Arbitrary};
use meqspline::{Cap, Fill, Join, RegionOptions, Spline, offset_region};

/// A point of a grid of 8 by 8, which makes overlaps and touches likely. It may be off by a slip.
#[derive(Arbitrary, Clone, Copy, Debug)]
struct Node(u8, Option<(i8, i8, u8)>);

#[derive(Arbitrary, Debug)]
enum Way {
    Line(Node),
    Cubic([Node; 3]),
}

#[derive(Arbitrary, Debug)]
struct Script {
    fineness: u8,
    distance: i8,
    is_even_odd: bool,
    task: u8,
    contours: Vec<(Node, Vec<Way>)>,
}

impl Node {
    fn point(self, tolerance: f64) -> [f64; 2] {
        let (x, y, power) = self.1.unwrap_or_default();
        let slip = tolerance / 100.0 / 8f64.powi(i32::from(power % 12));
        [(self.0 % 8, x), (self.0 / 8 % 8, y)].map(|(cell, off)| f64::from(cell) + slip * f64::from(off))
    }
}

fn contour((start, ways): &(Node, Vec<Way>), tolerance: f64) -> Option<Spline<2>> {
    let (mut at, mut beziers) = (start.point(tolerance), Vec::new());
    for way in ways.iter().take(6).chain([&Way::Line(*start)]) {
        let [first, second, end] = match *way {
            Way::Line(end) => [at, end.point(tolerance), end.point(tolerance)],
            Way::Cubic(nodes) => nodes.map(|node| node.point(tolerance)),
        };
        beziers.push([std::mem::replace(&mut at, end), first, second, end]);
    }
    // A contour that is all slips would be too small for the tolerance.
    Spline::from_beziers(&beziers).ok().filter(|curve| curve.length().is_ok_and(|length| length > 1.0))
}

fn run(script: &Script) -> judge::Verdict {
    let tolerance = 0.05 * 10f64.powf(-f64::from(script.fineness % 64) / 10.0);
    let curves = Vec::from_iter(script.contours.iter().take(3).filter_map(|ways| contour(ways, tolerance)));
    let (distance, fill) =
        (f64::from(script.distance) / 32.0, if script.is_even_odd { Fill::EvenOdd } else { Fill::NonZero });
    let Some(first) = curves.first() else { return Ok(()) };
    match script.task % 5 {
        0 => judge::booleans(&curves[..1], &curves[1..], tolerance, fill),
        1 if distance != 0.0 => judge::offsets(&curves, distance, tolerance, fill),
        2 if distance != 0.0 => {
            let paths = first.offset(distance, tolerance).map_err(|error| error.to_string())?;
            judge::is_the_whole_path(&paths, first, distance, tolerance)
        }
        3 if distance > 0.0 => judge::strokes(&curves, distance, tolerance),
        _ => {
            let styles =
                [(Join::Miter, Cap::Square), (Join::Bevel, Cap::Butt), (Join::MiterOrBevel, Cap::Round)];
            let ((join, cap), mut curves) = (styles[usize::from(script.task / 5 % 3)], curves.clone());
            curves.extend(first.trim(0.0, 1.5));
            let fill = if script.task >= 128 { Fill::None } else { fill };
            let options = RegionOptions::default().fill(fill).join(join).cap(cap);
            judge::is_a_region(
                &offset_region(&curves, distance, tolerance, &options).map_err(|error| error.to_string())?,
            )
        }
    }
}

libfuzzer_sys::fuzz_target!(|script: Script| run(&script).unwrap());
