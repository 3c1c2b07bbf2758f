//! The data of SVG paths, without what could not be seen. However many points there are, a picture stays small.

use std::collections::HashSet;
use std::fmt::Write;

use super::frame::Pixel;
use crate::vector::distance;

/// A curve of more segments than this is thinned.
const MOST_EXACT: usize = 4000;

/// A path has at most so many steps, for the sake of XML readers.
const LONGEST_PATH: usize = 10_000;

/// The squares of a grid that have ink on them.
struct Inked {
    side: f64,
    squares: HashSet<[i32; 2]>,
}

impl Inked {
    fn new(side: f64) -> Self {
        Self { side, squares: HashSet::new() }
    }

    /// Whether its square was blank.
    fn mark(&mut self, pixel: Pixel) -> bool {
        self.squares.insert(pixel.map(|coordinate| (coordinate / self.side).floor() as i32))
    }
}

/// The paths of a curve that is drawn 2 pixels wide.
pub fn curve(beziers: impl ExactSizeIterator<Item = [Pixel; 4]>) -> Vec<String> {
    let (is_exact, mut inked) = (beziers.len() <= MOST_EXACT, Inked::new(1.5));
    let (mut paths, mut steps, mut pen, mut is_down) = (Vec::<String>::new(), 0, None, false);
    for controls in beziers {
        let ([x, y], [_, [x1, y1], [x2, y2], [x3, y3]]) = (*pen.get_or_insert(controls[0]), controls);
        let reach = controls.iter().map(|&control| distance(control, [x, y])).fold(0.0, f64::max);
        if !is_exact && reach < 2.5 {
            continue;
        }
        pen = Some(controls[3]);
        if !is_exact && along(controls, reach).filter(|&pixel| inked.mark(pixel)).count() == 0 {
            is_down = false;
            continue;
        }
        if steps % LONGEST_PATH == 0 {
            paths.push(String::new());
            is_down = false;
        }
        let path = &mut paths[steps / LONGEST_PATH];
        let _ = match (std::mem::replace(&mut is_down, true), is_exact) {
            (true, _) => Ok(()),
            (false, true) => write!(path, "M{x:.2} {y:.2}"),
            (false, false) => write!(path, "M{x:.1} {y:.1}"),
        }
        .and(match is_exact {
            true => write!(path, "C{x1:.2} {y1:.2} {x2:.2} {y2:.2} {x3:.2} {y3:.2}"),
            false if reach < 5.0 => write!(path, "L{x3:.1} {y3:.1}"),
            false => write!(path, "C{x1:.0} {y1:.0} {x2:.0} {y2:.0} {x3:.1} {y3:.1}"),
        });
        steps += 1;
    }
    paths
}

/// Places about two pixels apart on a segment of this `reach`, by de Casteljau's construction.
fn along(controls: [Pixel; 4], reach: f64) -> impl Iterator<Item = Pixel> {
    let count = (0.5 * reach).clamp(1.0, 48.0) as u32;
    (1..=count).map(move |step| {
        let (mut points, u) = (controls, f64::from(step) / f64::from(count));
        for index in [0, 1, 2, 0, 1, 0] {
            points[index] =
                [0, 1].map(|axis| points[index][axis] + (points[index + 1][axis] - points[index][axis]) * u);
        }
        points[0]
    })
}

/// The points that get a dot over the curve, with its radius, and the crowded ones, which go under it.
pub fn dots(pixels: &[Pixel]) -> (Vec<(Pixel, f64)>, Vec<Pixel>) {
    let (mut dots, mut crowded, mut inked) = (Vec::new(), Vec::new(), Inked::new(2.0));
    // Points that are far from their neighbours may still fill the picture.
    let largest = (60.0 / (pixels.len() as f64).sqrt()).min(3.2);
    for (index, &pixel) in pixels.iter().enumerate().filter(|&(_, &pixel)| inked.mark(pixel)) {
        let steps = [index.wrapping_sub(1), index + 1]
            .into_iter()
            .filter_map(|other| Some(distance(*pixels.get(other)?, pixel)));
        match steps.filter(|&step| step > 0.0).fold(largest, |radius, step| radius.min(0.25 * step)) {
            radius @ 1.3.. => dots.push((pixel, radius)),
            _ => crowded.push(pixel),
        }
    }
    (dots, crowded)
}

/// Paths of strokes without length, which a round cap turns into dots.
pub fn specks(pixels: &[Pixel]) -> Vec<String> {
    pixels
        .chunks(LONGEST_PATH)
        .map(|pixels| pixels.iter().map(|[x, y]| format!("M{x:.1} {y:.1}h0")).collect())
        .collect()
}
