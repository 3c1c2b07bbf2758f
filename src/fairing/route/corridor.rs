//! The room that a route has.
//!
//! Each point is the centre of a **disc**, whose radius is its clearance. A **leg** is the convex hull of two
//! neighbouring discs. A **pin** is a disc so small that the curve is simply put through its centre.

use super::options::{RouteOptions, check_distance};
use crate::curve::query::hull::Bounds;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{RESOLUTION, ROUNDING, check_each, check_points};
use crate::math::real::unit_scale;
use crate::math::vector::Vector;
use crate::memory;

/// The search keeps this share of each clearance and of the least radius in hand, for what happens between the
/// places that it looks at.
pub(super) const MARGIN: f64 = 0.01;

/// A clearance of more than so many times the size of the path counts as that, so that its square cannot overflow.
const WIDEST: f64 = 1e6;

/// A disc is a pin if its radius is under this share of a neighbour's, as its margin would then be finer than the
/// accuracy of the search.
const PIN: f64 = 1e-4;

#[derive(Clone, Copy)]
pub(super) struct Disc {
    pub centre: Vector<2>,
    pub radius: f64,
}

impl Disc {
    /// How far a point lies outside. It is negative inside.
    pub fn excess(&self, point: Vector<2>) -> f64 {
        (point - self.centre).squared().sqrt() - self.radius
    }

    /// The place in the disc that is nearest to a point.
    pub fn nearest(&self, point: Vector<2>) -> Vector<2> {
        if self.excess(point) > 0.0 {
            self.centre + (point - self.centre).unit() * self.radius
        } else {
            point
        }
    }

    /// Where a line keeps the margin inside the disc: how far along its unit direction the middle of that chord lies
    /// from `point`, and half its length. That is 0 if the line misses.
    pub fn chord(&self, point: Vector<2>, direction: Vector<2>) -> (f64, f64) {
        let (to_centre, radius) = (self.centre - point, self.radius * (1.0 - MARGIN));
        let (middle, aside) = (direction.dot(to_centre), direction.wedge(to_centre));
        (middle, (radius * radius - aside * aside).max(0.0).sqrt())
    }
}

#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub ends: [Disc; 2],
    pub direction: Vector<2>,
    pub length: f64,
}

impl Leg {
    /// The larger radius.
    pub fn breadth(&self) -> f64 {
        self.ends[0].radius.max(self.ends[1].radius)
    }

    /// Of all the discs along the leg, the one in which a point lies deepest.
    pub fn disc_at(&self, point: Vector<2>) -> Disc {
        let [first, second] = self.ends;
        let (offset, widening) = (point - first.centre, second.radius - first.radius);
        if widening.abs() >= self.length {
            return self.ends[usize::from(widening > 0.0)];
        }
        let lean = widening / ((self.length - widening) * (self.length + widening)).sqrt();
        let along = self.direction.dot(offset) + lean * self.direction.wedge(offset).abs();
        let share = (along / self.length).clamp(0.0, 1.0);
        Disc {
            centre: first.centre + (second.centre - first.centre) * share,
            radius: first.radius + widening * share,
        }
    }
}

/// The caller's input, at a size near 1, where no power of a length overflows.
pub(super) struct Corridor {
    /// One for each of the caller's points, repeats included.
    pub discs: Vec<Disc>,
    /// Leg i starts at disc i.
    pub legs: Vec<Leg>,
    pub closed: bool,
    pub min_radius: f64,
    /// The unit tangents that the caller demands at the start and the end.
    pub directions: [Option<Vector<2>>; 2],
    /// The power of two by which the caller's lengths were multiplied.
    pub scale: f64,
    /// The longer side of the box around the points.
    pub size: f64,
    /// The distance that is lost in the rounding of coordinates or parameters. No radius is smaller.
    pub rounding: f64,
}

impl Corridor {
    pub fn new(points: &[[f64; 2]], clearance: &[f64], options: &RouteOptions) -> Result<Self> {
        check_points("points", points)?;
        match *clearance {
            [all] => check_distance("clearance", all)?,
            _ if clearance.len() == points.len() => {
                check_each(clearance, |&own| check_distance("clearance", own))?
            }
            _ => {
                let cure = "give one distance for all the points, or one for each";
                return Err(Error::new(ErrorKind::Argument, "clearance", cure)
                    .mismatch(clearance.len(), points.len()));
            }
        }
        options.check()?;
        let bounds = Bounds::around(points.iter().copied());
        if points.is_empty() || bounds.size() <= RESOLUTION.max(ROUNDING * bounds.extent()) {
            return Err(Error::new(ErrorKind::TooFewPoints, "points", "give at least 2 distinct points"));
        }

        let scale = unit_scale(bounds.size());
        let length: f64 = points.windows(2).map(|pair| (Vector(pair[1]) - Vector(pair[0])).norm()).sum();
        let rounding = ROUNDING * bounds.extent().max(length) * scale;
        let discs =
            memory::collected(points.iter().zip(clearance.iter().cycle()).map(|(&point, clearance)| Disc {
                centre: Vector(point) * scale,
                radius: (clearance * scale).min(WIDEST).max(rounding),
            }))?;
        let legs = memory::collected((0..discs.len() - usize::from(!options.closed)).map(|index| {
            let ends = [discs[index], discs[(index + 1) % discs.len()]];
            let chord = ends[1].centre - ends[0].centre;
            Leg { ends, direction: chord.unit(), length: chord.norm() }
        }))?;
        Ok(Self {
            discs,
            legs,
            closed: options.closed,
            min_radius: options.min_radius * scale,
            directions: [options.start_direction, options.end_direction]
                .map(|given| Some(Vector(given?).unit())),
            scale,
            size: bounds.size() * scale,
            rounding,
        })
    }

    /// Whether a point is the first or the last of an open curve.
    pub fn is_end(&self, point: usize) -> bool {
        !self.closed && (point == 0 || point + 1 == self.discs.len())
    }

    /// The leg that arrives at a point and the one that leaves it.
    pub fn legs_at(&self, point: usize) -> [Option<&Leg>; 2] {
        let before = point.checked_sub(1).or(self.closed.then_some(self.legs.len() - 1));
        [before.map(|leg| &self.legs[leg]), self.legs.get(point)]
    }

    /// The largest radius of a point and its neighbours.
    fn breadth_at(&self, point: usize) -> f64 {
        self.legs_at(point).into_iter().flatten().map(Leg::breadth).fold(0.0, f64::max)
    }

    pub fn is_pin(&self, point: usize) -> bool {
        self.discs[point].radius <= self.rounding.max(PIN * self.breadth_at(point))
    }

    /// The scale of the bends that fit at a point: its clearance, or for a pin that of its neighbours.
    pub fn room_at(&self, point: usize) -> f64 {
        if self.is_pin(point) { self.breadth_at(point) } else { self.discs[point].radius }
    }

    /// Whether a leg has a length and no width, so that the curve must run straight along it.
    pub fn is_line(&self, leg: &Leg) -> bool {
        leg.breadth() <= self.rounding && leg.length > self.rounding
    }

    /// The first point without clearance at which no tangent lies within both legs. They end in cones there.
    pub fn first_kink(&self) -> Option<usize> {
        (0..self.discs.len()).filter(|&point| self.discs[point].radius <= self.rounding).find(|&point| {
            // A cone is its axis and the sine of half its angle. A demanded direction is a cone of no width.
            let cones = [0, 1].map(|side| match self.legs_at(point)[side] {
                Some(leg) => Some((leg.direction, leg.breadth() / leg.length)).filter(|cone| cone.1 < 1.0),
                None => self.directions[side].map(|direction| (direction, ROUNDING)),
            });
            let [Some((arriving, first)), Some((leaving, second))] = cones else { return false };
            let [first, second] = [first, second].map(|sine| Vector([(1.0 - sine * sine).sqrt(), sine]));
            let allowed = second * first.0[0] + second.left() * first.0[1];
            allowed.wedge(Vector([arriving.dot(leaving), arriving.wedge(leaving).abs()])) > 0.0
        })
    }
}
