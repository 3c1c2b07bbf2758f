//! The distinct points, measured along their path.
//!
//! A point's **rank** is its place among the distinct points, and its **station** is its distance along the path.
//! On a closed outline both may run on past the seam, in either direction.

use std::ops::RangeInclusive;

use crate::error::Result;
use crate::fit::side::rounding;
use crate::fit::taut_path::pulled_tight;
use crate::math::vector::Vector;
use crate::memory;

/// A straight run is a jog if the polygon turns one way into it and the other way out of it. A jog within this length
/// and this sideways shift, both in tolerances, is a sign of noise, and its steps are called jagged.
const LONGEST_JOG: f64 = 8.0;
const WIDEST_JOG: f64 = 2.5;

/// A run goes on through turns of under this many radians. So the inflection of a clean curve is no jog.
const LEAST_BEND: f64 = 0.05;

/// Points within so many tolerances of each other along the path belong to one corner.
const CORNER_RADIUS: f64 = 2.5;

pub(super) struct Outline {
    pub tolerance: f64,
    pub closed: bool,
    /// The points and their stations. A closed outline repeats its first point at the end of both.
    points: Vec<Vector<3>>,
    stations: Vec<f64>,
    /// The caller's index of each distinct point.
    indices: Vec<usize>,
    /// Whether the step from each point to the next is jagged.
    jagged: Vec<bool>,
}

impl Outline {
    /// Multiplies the points by `scale`; the `tolerance` is already scaled. At least two points must be distinct.
    pub fn new(given: &[Vector<3>], scale: f64, tolerance: f64, closed: bool) -> Result<Self> {
        let rounding = rounding(given);
        let is_repeat = |a: usize, b: usize| (given[a] - given[b]).extent() <= rounding;
        let mut indices = memory::collected(0..given.len())?;
        indices.dedup_by(|later, kept| is_repeat(*later, *kept));
        while indices.pop_if(|last| closed && is_repeat(*last, 0) && *last > 0).is_some() {}
        let points =
            memory::collected(indices.iter().chain(closed.then_some(&0)).map(|&index| given[index] * scale))?;

        let (path, mut station) = (pulled_tight(&points, &|_| tolerance)?, 0.0);
        let stations = memory::collected((0..path.len()).map(|rank| {
            station += (path[rank] - path[rank.saturating_sub(1)]).squared().sqrt();
            station
        }))?;
        let mut outline = Self { tolerance, closed, points, stations, indices, jagged: Vec::new() };
        outline.jagged = outline.find_jagged_steps()?;
        Ok(outline)
    }

    /// The count of distinct points.
    pub fn len(&self) -> isize {
        self.indices.len() as isize
    }

    /// The rank within the first lap. On an open outline, it is clamped to the ends.
    pub fn wrap(&self, rank: isize) -> usize {
        (if self.closed { rank.rem_euclid(self.len()) } else { rank.clamp(0, self.len() - 1) }) as usize
    }

    pub fn index_of(&self, rank: isize) -> usize {
        self.indices[self.wrap(rank)]
    }

    /// The rank of the caller's point, or of the one that it repeats.
    pub fn rank_of(&self, index: usize) -> isize {
        self.indices.partition_point(|&kept| kept <= index) as isize - 1
    }

    pub fn point(&self, rank: isize) -> Vector<3> {
        self.points[self.wrap(rank)]
    }

    pub fn station(&self, rank: isize) -> f64 {
        let laps = if self.closed { rank.div_euclid(self.len()) } else { 0 };
        self.stations[self.wrap(rank)] + laps as f64 * self.length()
    }

    fn length(&self) -> f64 {
        self.stations[self.stations.len() - 1]
    }

    /// How far the outline goes on before a point and after it, until it ends or the two ways meet.
    pub fn room_around(&self, rank: isize) -> [f64; 2] {
        if self.closed {
            [0.5 * self.length(); 2]
        } else {
            [self.station(rank), self.length() - self.station(rank)]
        }
    }

    /// The place on the polygon at a station.
    pub fn at(&self, station: f64) -> Vector<3> {
        let station = if self.closed { station.rem_euclid(self.length()) } else { station };
        let next = self.stations.partition_point(|&other| other < station).clamp(1, self.points.len() - 1);
        let (from, to) = (self.stations[next - 1], self.stations[next]);
        let share = if to > from { ((station - from) / (to - from)).clamp(0.0, 1.0) } else { 0.0 };
        self.points[next - 1] + (self.points[next] - self.points[next - 1]) * share
    }

    /// The ranks of the other points within so many tolerances of a point along the path, nearest first on each side.
    pub fn around(&self, rank: isize, tolerances: f64) -> impl Iterator<Item = isize> {
        let reach = tolerances * self.tolerance;
        let is_near = move |&other: &isize| (self.station(other) - self.station(rank)).abs() <= reach;
        let (first, end) = if self.closed {
            (rank - (self.len() - 1) / 2, rank + 1 + self.len() / 2)
        } else {
            (0, self.len())
        };
        (first..rank).rev().take_while(is_near).chain((rank + 1..end).take_while(is_near))
    }

    /// The ranks of a point and of all those that are near enough to belong to one corner with it.
    pub fn sharing_a_corner(&self, rank: isize) -> RangeInclusive<isize> {
        self.around(rank, CORNER_RADIUS)
            .fold(rank..=rank, |ranks, near| near.min(*ranks.start())..=near.max(*ranks.end()))
    }

    /// The rank of the point that is nearest to a place, among those that may share a corner with the given one.
    pub fn nearest_to(&self, place: Vector<3>, rank: isize) -> isize {
        let distance = |rank: isize| (self.point(rank) - place).squared();
        self.around(rank, CORNER_RADIUS)
            .fold(rank, |best, other| if distance(other) < distance(best) { other } else { best })
    }

    /// The vector from a point to the next. It is zero beyond an open end.
    pub fn step(&self, rank: isize) -> Vector<3> {
        self.point(rank + 1) - self.point(rank)
    }

    pub fn is_jagged(&self, rank: isize) -> bool {
        self.jagged[self.wrap(rank)]
    }

    fn find_jagged_steps(&self) -> Result<Vec<bool>> {
        let is_bend = |&rank: &isize| sine_of_turn(self.step(rank - 1), self.step(rank)) > LEAST_BEND;
        let bends = memory::collected((0..self.len()).filter(is_bend))?;
        let seam = bends.first().filter(|_| self.closed).map(|first| first + self.len());
        let mut jagged = memory::filled(false, self.indices.len())?;
        for (&from, to) in bends.iter().zip(bends.iter().skip(1).copied().chain(seam)) {
            if self.jogs(from, to) {
                (from..to).for_each(|rank| jagged[self.wrap(rank)] = true);
            }
        }
        Ok(jagged)
    }

    /// Whether the straight run between two bends is a jog that noise could make.
    fn jogs(&self, from: isize, to: isize) -> bool {
        let (before, run, after) = (self.step(from - 1), self.point(to) - self.point(from), self.step(to));
        let width = run.norm() * sine_of_turn(before, run).min(sine_of_turn(run, after));
        let is_step_back = before.dot(run) < 0.0 && before.dot(after) > 0.0;
        (before.cross(run).dot(run.cross(after)) < 0.0 || is_step_back)
            && run.norm() < LONGEST_JOG * self.tolerance
            && width <= WIDEST_JOG * self.tolerance
    }
}

/// The sine of the angle between two vectors, but 1 for any angle over a right one.
fn sine_of_turn(before: Vector<3>, after: Vector<3>) -> f64 {
    if before.dot(after) < 0.0 { 1.0 } else { before.unit().cross(after.unit()).norm() }
}
