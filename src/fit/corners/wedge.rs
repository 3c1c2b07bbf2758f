//! Two straight arms that follow the outline before and after a point, and whether they make a true corner.

use std::f64::consts::SQRT_2;

use super::outline::Outline;
use super::regression::{Line, misses_of_cubic};
use crate::math::vector::Vector;

/// The lengths that an arm may have, in tolerances. A long arm sees through more noise, and a short one fits
/// between corners that are close together.
const ARM_LENGTHS: [f64; 7] = [16.0, 12.0, 9.0, 7.0, 5.5, 4.0, 3.0];

/// An arm is looked at in so many evenly spaced places, however many points it has.
const PLACES: usize = 16;

/// An arm starts so many tolerances from its point, which may lie just around the corner.
const ARM_START: f64 = 0.5;

/// An arm is straight if it is within this many tolerances of its line. A staircase of pixels just passes at a
/// tolerance of one pixel, and a larger value would let the arm run on around the next corner.
const STRAIGHT: f64 = 0.8;

/// A corner must have a point within this many tolerances of where its arms meet. Pixels do at a tolerance of one
/// pixel, but a right angle that is rounded with a radius of four tolerances does not.
const BLUNTEST: f64 = 1.5;

/// A turn of over so many radians (75°) beside an arm of so many tolerances is plainly neither noise nor part of a
/// circle. So it counts even if the other arm is too short to compare with a cubic, as at the end of a thin stroke.
const PLAIN_TURN: f64 = 1.3;
const PLAIN_ARM: f64 = 12.0;

/// Any other wedge must have less than this share of the mean squared error of a fitted cubic. In doubt there is no
/// corner, as the fit can still round a true one within the tolerance.
const DECISIVE: f64 = 0.85;

/// Runs of pixels can be exactly straight by chance, so the arms are charged this many tolerances of noise.
const LEAST_NOISE: f64 = 0.19;

pub(super) struct Wedge {
    /// The station from which the arms start.
    station: f64,
    lengths: [f64; 2],
    /// Both point the way that the outline runs.
    lines: [Line; 2],
    /// The rank of the point that is nearest to where they meet.
    pub nearest: isize,
}

impl Wedge {
    /// The wedge of the longest straight arms from a point, if there are two and they meet.
    pub fn at(outline: &Outline, rank: isize) -> Option<Self> {
        let (station, [behind, ahead]) = (outline.station(rank), outline.room_around(rank));
        let (before, arriving) = straight_arm(outline, station, -1.0, behind)?;
        let (after, leaving) = straight_arm(outline, station, 1.0, ahead)?;
        let nearest = outline.nearest_to(arriving.meet(&leaving)?, rank);
        Some(Self { station, lengths: [before, after], lines: [arriving, leaving], nearest })
    }

    /// Whether the arms turn by more than an angle, and the outline is not merely rounded between them.
    pub fn is_corner(&self, outline: &Outline, angle: f64) -> bool {
        let turn = turn(self.lines[0].direction, self.lines[1].direction);
        let is_plain =
            turn > PLAIN_TURN && self.lengths[0].max(self.lengths[1]) >= PLAIN_ARM * outline.tolerance;
        turn > angle
            && is_pointed(self.lines, outline.point(self.nearest), outline.tolerance)
            && (is_plain || self.beats_a_cubic(outline))
    }

    /// Whether the arms follow the outline clearly better than one smooth curve, as far as the shorter one reaches.
    fn beats_a_cubic(&self, outline: &Outline) -> bool {
        let reach = self.lengths[0].min(self.lengths[1]);
        let offset = |place: usize| reach * ((place as f64 + 0.5) / PLACES as f64 - 1.0);
        let places: [_; 2 * PLACES] = std::array::from_fn(|place| outline.at(self.station + offset(place)));
        let miss = |place: Vector<3>| {
            self.lines[0].squared_distance(place).min(self.lines[1].squared_distance(place))
        };
        let [angular, smooth] = [places.map(miss), misses_of_cubic(&places)]
            .map(|misses| misses.iter().sum::<f64>() / misses.len() as f64);
        angular + (LEAST_NOISE * outline.tolerance).powi(2) < DECISIVE * smooth
    }
}

/// Whether the outline, whose `tip` is given, reaches into the angle between two lines. A rounded corner does not.
pub(super) fn is_pointed([first, second]: [Line; 2], tip: Vector<3>, tolerance: f64) -> bool {
    // Tracing blunts an acute corner more than a right one, in inverse proportion to its opening.
    let opening = ((first.direction + second.direction).norm() / SQRT_2).min(1.0);
    first.meet(&second).is_some_and(|apex| (tip - apex).norm() * opening <= BLUNTEST * tolerance)
}

/// The length and the line of the longest straight arm from a station. `sense` is 1 for forward and -1 for backward.
fn straight_arm(outline: &Outline, station: f64, sense: f64, room: f64) -> Option<(f64, Line)> {
    let (start, allowed) = (ARM_START * outline.tolerance, STRAIGHT * outline.tolerance);
    ARM_LENGTHS
        .into_iter()
        .map(|length| length * outline.tolerance)
        .filter(|&length| length <= room)
        .find_map(|length| {
            let places: [_; PLACES] = std::array::from_fn(|place| {
                let offset = sense * (start + (length - start) * place as f64 / (PLACES - 1) as f64);
                (offset, outline.at(station + offset))
            });
            let line = Line::near(places.iter().copied())?;
            places
                .iter()
                .all(|&(_, place)| line.squared_distance(place) <= allowed * allowed)
                .then_some((length, line))
        })
}

/// The angle between two vectors, or 0 if one is zero.
pub(super) fn turn(before: Vector<3>, after: Vector<3>) -> f64 {
    if before == Vector::ZERO || after == Vector::ZERO {
        return 0.0;
    }
    let (before, after) = (before.unit(), after.unit());
    before.cross(after).norm().atan2(before.dot(after))
}
