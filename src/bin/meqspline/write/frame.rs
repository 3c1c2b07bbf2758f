//! From space to pixels. Viewers work in single precision, so this is not left to them.

use crate::args::View;

pub const MARGIN: f64 = 14.0;

pub type Pixel = [f64; 2];

/// The map from space to the pixels of one panel.
pub struct Frame<const D: usize> {
    origin: [f64; D],
    view: View,
    centre: [f64; 2],
    scale: f64,
    pub width: f64,
    pub height: f64,
}

impl<const D: usize> Frame<D> {
    pub fn around(points: impl Iterator<Item = [f64; D]>, origin: [f64; D], view: View, width: f64) -> Self {
        let mut frame = Self { origin, view, centre: [0.0; 2], scale: 1.0, width, height: 0.0 };
        let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
        for [x, y] in points.map(|point| frame.project(point)) {
            (low, high) = ([low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]);
        }
        let room = width - 2.0 * MARGIN;
        let tallest = room.min(640.0);
        frame.scale = (room / (high[0] - low[0])).min(tallest / (high[1] - low[1])).min(1e300);
        frame.centre = [low[0].midpoint(high[0]), low[1].midpoint(high[1])];
        frame.height = (high[1] - low[1]) * frame.scale + 2.0 * MARGIN;
        frame
    }

    fn project(&self, point: [f64; D]) -> [f64; 2] {
        let [x, y, z] = [0, 1, 2].map(|axis| point.get(axis).map_or(0.0, |value| value - self.origin[axis]));
        match self.view {
            View::Isometric if D == 3 => [(x + y) / 2f64.sqrt(), (y - x + 2.0 * z) / 6f64.sqrt()],
            View::Xz if D == 3 => [x, z],
            View::Yz if D == 3 => [y, z],
            _ => [x, y],
        }
    }

    pub fn pixels(&self, length: f64) -> f64 {
        length * self.scale
    }

    pub fn pixel(&self, point: [f64; D]) -> Pixel {
        let [x, y] = self.project(point);
        [
            self.width / 2.0 + (x - self.centre[0]) * self.scale,
            self.height / 2.0 - (y - self.centre[1]) * self.scale,
        ]
    }
}
