//! Measures, lengths, the closest point and the box.

use super::Spline;
use crate::curve::query::closest::Closest;
use crate::error::Result;
use crate::segment::energy::Energy;

impl<const D: usize> Spline<D> {
    /// The measures of the whole curve, to 1e-9 relative. They leave corners out, and so does `max_curvature`.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let least_radius = 1.0 / arch.energy().max_curvature;
    /// assert!((least_radius - 1.125).abs() < 1e-9);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn energy(&self) -> Energy {
        self.curve.energy()
    }

    /// The length of the whole curve, to 1e-9 relative. The first length query fills a cache.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let line = Spline::new(&[[0.0, 0.0], [3.0, 4.0]], &Options::default())?;
    /// assert!((line.length()? - 5.0).abs() < 1e-9);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn length(&self) -> Result<f64> {
        self.curve.length()
    }

    /// The length from `from` to `to`, negative if `to` comes first. On a closed curve every lap
    /// between them counts, so add the period to `to` to cross the seam.
    pub fn length_between(&self, from: f64, to: f64) -> Result<f64> {
        self.curve.length_between(from, to)
    }

    /// The parameter that lies `length` along the curve. A closed curve wraps any length.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let halfway = arch.param_at_length(arch.length()? / 2.0)?;
    /// assert!((halfway - 5.0).abs() < 1e-8);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn param_at_length(&self, length: f64) -> Result<f64> {
        self.curve.param_at_length(length)
    }

    /// [`Self::param_at_length`] for many lengths. Nothing is written on failure.
    pub fn params_at_lengths(&self, lengths: &[f64], t: &mut [f64]) -> Result<()> {
        self.curve.params_at_lengths(lengths, t)
    }

    /// The parameters and positions of `count` points evenly spaced by length. The first and the
    /// last are exactly the ends, which on a closed curve are the same point.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let stations: Vec<_> = arch.divide(20)?.map(|(_t, point)| point).collect();
    /// assert_eq!(stations[19], [6.0, 0.0]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn divide(&self, count: usize) -> Result<impl ExactSizeIterator<Item = (f64, [f64; D])>> {
        self.curve.divide(count)
    }

    /// The point of the whole curve that is closest to `point`. Of equally close points, it gives the first. The
    /// first query builds a tree, which edits repair. A query then costs the logarithm of the number of segments,
    /// plus a constant for each segment that is nearly as close as the closest: at the centre of a circle, that is
    /// all of them.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let closest = arch.closest([3.0, 6.0])?;
    /// assert_eq!((closest.t, closest.distance), (5.0, 2.0));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn closest(&self, point: [f64; D]) -> Result<Closest> {
        self.curve.closest(point)
    }

    /// [`Self::closest`] for many points, all checked before the first result.
    pub fn closest_many(&self, points: &[[f64; D]]) -> Result<impl ExactSizeIterator<Item = Closest>> {
        self.curve.closest_many(points)
    }

    /// The lowest and the highest corner of the tightest box around the curve.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// assert_eq!(arch.bounds(), [[0.0, 0.0], [6.0, 4.0]]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn bounds(&self) -> [[f64; D]; 2] {
        self.curve.bounds()
    }
}

impl Spline<3> {
    /// Rotation-minimising frames, for sweeps and cameras: the unit tangent, normal and binormal at each of `t`.
    /// They do not depend on which other parameters you ask for. Nothing is written on failure.
    ///
    /// The first normal is `first_normal`, made perpendicular to the curve. With `None`, the coordinate axis that
    /// is most nearly perpendicular is used. At a corner the frame turns the shortest way. On a closed curve, the
    /// smallest twist that makes the frames meet is spread evenly along the length. The first call fills a cache.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let rail = Spline::new(&[[0.0, 0.0, 0.0], [2.0, 0.0, 0.0]], &Options::default())?;
    /// let mut frames = [[[0.0; 3]; 3]];
    /// rail.frames(&[1.0], None, &mut frames)?;
    /// assert_eq!(frames[0], [[1.0, 0.0, 0.0], [0.0, 0.0, 1.0], [0.0, -1.0, 0.0]]);
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn frames(&self, t: &[f64], first_normal: Option<[f64; 3]>, out: &mut [[[f64; 3]; 3]]) -> Result<()> {
        self.curve.frames(t, first_normal, out)
    }
}
