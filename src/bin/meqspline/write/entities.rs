//! The curves as the entities of a DXF: SPLINEs by knots and control points, or polylines of arcs.

use std::io::{self, Write};

use anyhow::Result;
use meqspline::BSpline;

use super::dxf::{Drawing, Dxf};
use crate::args::Entity;
use crate::outcome::Outcome;

pub fn write<const D: usize>(out: &mut impl Write, outcome: &Outcome<'_, D>, entity: Entity) -> Result<()> {
    let (mut bsplines, polylines) = (Vec::new(), &outcome.polylines);
    let mut bounds = [[f64::INFINITY; D], [f64::NEG_INFINITY; D]];
    for spline in outcome.exported() {
        let [low, high] = spline.bounds();
        bounds = [
            std::array::from_fn(|axis| low[axis].min(bounds[0][axis])),
            std::array::from_fn(|axis| high[axis].max(bounds[1][axis])),
        ];
        match entity {
            Entity::Spline => bsplines.push(spline.bspline()?),
            Entity::Pieces => spline
                .c1_pieces()?
                .iter()
                .try_for_each(|piece| piece.bspline().map(|piece| bsplines.push(piece)))?,
            Entity::Arcs => (),
        }
    }
    let drawing = Drawing {
        title: &outcome.title,
        unit: outcome.unit,
        bounds,
        entity_count: bsplines.len() + polylines.len(),
    };
    Ok(drawing.write(out, |dxf, owner| {
        bsplines.iter().try_for_each(|bspline| dxf.spline(bspline, owner))?;
        polylines.iter().try_for_each(|polyline| dxf.polyline(&polyline.rows, polyline.is_closed, owner))
    })?)
}

impl<W: Write> Dxf<W> {
    /// A loop is not flagged as closed: readers take that to mean periodic knots.
    fn spline<const D: usize>(&mut self, bspline: &BSpline<D>, owner: &str) -> io::Result<()> {
        const PLANAR: u8 = 8;
        self.object("SPLINE", owner, &[(100, "AcDbEntity"), (8, "0"), (100, "AcDbSpline")])?;
        if D == 2 {
            self.point(210, &[0.0, 0.0, 1.0])?;
        }
        self.number(70, if D == 2 { PLANAR } else { 0 })?;
        self.number(71, 3)?;
        self.number(72, bspline.knots.len())?;
        self.number(73, bspline.control_points.len())?;
        self.number(74, 0)?;
        // Readers round to these tolerances, so they must lie below our last digit.
        let tolerance = (1e-17 * bspline.knots[bspline.knots.len() - 1]).min(1e-10);
        self.number(42, tolerance)?;
        self.number(43, tolerance)?;
        bspline.knots.iter().try_for_each(|knot| self.number(40, knot))?;
        bspline.control_points.iter().try_for_each(|point| self.point(10, point))
    }

    fn polyline(&mut self, rows: &[[f64; 3]], is_closed: bool, owner: &str) -> io::Result<()> {
        let rows = &rows[..rows.len() - usize::from(is_closed)];
        self.object("LWPOLYLINE", owner, &[(100, "AcDbEntity"), (8, "0"), (100, "AcDbPolyline")])?;
        self.number(90, rows.len())?;
        self.number(70, u8::from(is_closed))?;
        rows.iter()
            .flat_map(|row| [10, 20, 42].into_iter().zip(row))
            .try_for_each(|(code, value)| self.number(code, value))
    }
}
