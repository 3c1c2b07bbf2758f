//! Points of any library that converts to and from mint's, such as glam, nalgebra and kurbo.

use super::Spline;
use crate::error::Result;
use crate::interpolate::options::Options;
use crate::memory;

macro_rules! with_mint {
    ($dim:literal, $point:ident) => {
        impl Spline<$dim> {
            /// [`Self::new`] for points of another library's type.
            pub fn from_mint(
                points: impl IntoIterator<Item: Into<mint::$point<f64>>>,
                options: &Options<'_, $dim>,
            ) -> Result<Self> {
                Self::new(&memory::collected(points.into_iter().map(|point| point.into().into()))?, options)
            }

            /// [`Self::eval`], as another library's type.
            pub fn eval_mint<P: From<mint::$point<f64>>>(&self, t: f64) -> Result<P> {
                Ok(mint::$point::from(self.eval(t)?).into())
            }
        }
    };
}
with_mint!(2, Point2);
with_mint!(3, Point3);
