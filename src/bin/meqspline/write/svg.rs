//! A picture of one curve, or of several side by side.
//!
//! Coordinates are turned into pixels here, because viewers work in single precision. There is no
//! background, and the colours are middle tones that read on light and dark pages.

use std::io::{self, Write};

use anyhow::Result;

use super::comb::{self, Tooth};
use crate::args::View;
use crate::curve::Curve;
use crate::quote::printable;
use crate::report::number;

const WIDTH: f64 = 960.0;
const MARGIN: f64 = 14.0;
/// The height of a line of text.
const LINE: f64 = 20.0;
/// A full tooth of the comb, as a share of the curve's size.
const TOOTH: f64 = 0.12;

const INK: &str = "#767f8b";
const CURVE: &str = "#2f7de1";
const COMB: &str = "#d9822b";
const POINT: &str = "#e0436b";

type Pixel = [f64; 2];

pub fn write<const D: usize>(
    out: &mut impl Write,
    title: &str,
    curves: &[Curve<D>],
    view: View,
) -> Result<()> {
    let [low, high] = curves[0].spline.bounds();
    let size = (0..D).map(|axis| high[axis] - low[axis]).fold(0.0, f64::max);
    let combs = curves.iter().map(|curve| comb::teeth(&curve.spline)).collect::<Result<Vec<_>>>()?;
    let full = comb::full_scale(&combs, size);
    let tip = |tooth: &Tooth<D>| tooth.tip(full, TOOTH * size);

    let columns = curves.len().min(4);
    let seen = combs.iter().flatten().flat_map(|tooth| [tooth.root, tip(tooth)]);
    let midpoints = curves
        .iter()
        .flat_map(|curve| curve.spline.segments())
        .flat_map(|segment| [0.0, 0.25, 0.5, 0.75].map(|t| segment.eval(t)));
    let frame = Frame::around(seen.chain(midpoints.flatten()), low, view, WIDTH / columns as f64);
    let panel_height = frame.height + 2.0 * LINE;
    let height = (2.0 * LINE + MARGIN + panel_height * curves.len().div_ceil(columns) as f64).ceil();

    let title = escaped(title);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="{INK}">"#
    )?;
    writeln!(out, "<title>{title}</title>")?;
    writeln!(out, r#"<text x="{MARGIN}" y="{LINE}" font-size="15" font-weight="bold">{title}</text>"#)?;
    writeln!(
        out,
        r#"<text x="{MARGIN}" y="{}" font-size="12">{}</text>"#,
        2.0 * LINE - 2.0,
        caption(low, high, view, full)
    )?;
    let best = curves.iter().map(|curve| curve.energy.score()).fold(f64::INFINITY, f64::min);
    for (index, (curve, teeth)) in curves.iter().zip(&combs).enumerate() {
        let (x, y) =
            (frame.width * (index % columns) as f64, 2.0 * LINE + panel_height * (index / columns) as f64);
        writeln!(out, r#"<g transform="translate({x:.0} {y:.0})">"#)?;
        draw_comb(out, teeth.iter().map(|tooth| [frame.pixel(tooth.root), frame.pixel(tip(tooth))]))?;
        draw_curve(
            out,
            curve.spline.segments().map(|segment| segment.bezier().map(|control| frame.pixel(control))),
        )?;
        draw_points(out, curve.points.iter().map(|&point| frame.pixel(point)))?;
        let is_best = curves.len() > 1 && curve.energy.score() == best;
        let score =
            format!("score {}{}", number(curve.energy.score(), 4), if is_best { ", the best" } else { "" });
        for (row, text) in [&curve.label, &score].into_iter().enumerate() {
            let (x, y, weight) = (
                frame.width / 2.0,
                frame.height + 8.0 + 17.0 * row as f64,
                if is_best { "bold" } else { "normal" },
            );
            writeln!(
                out,
                r#"<text x="{x:.0}" y="{y:.0}" text-anchor="middle" font-weight="{weight}">{text}</text>"#
            )?;
        }
        writeln!(out, "</g>")?;
    }
    Ok(writeln!(out, "</svg>")?)
}

fn caption<const D: usize>(low: [f64; D], high: [f64; D], view: View, full: f64) -> String {
    let projection = match view {
        _ if D == 2 => "y upward",
        View::Isometric => "isometric projection, z upward",
        View::Xy => "xy projection, y upward",
        View::Xz => "xz projection, z upward",
        View::Yz => "yz projection, z upward",
    };
    let extent: Vec<_> = (0..D).map(|axis| number(high[axis] - low[axis], 4)).collect();
    format!("{projection}; size {}; the comb shows curvature up to {}", extent.join(" × "), number(full, 2))
}

/// The map from space to the pixels of one panel.
struct Frame<const D: usize> {
    origin: [f64; D],
    view: View,
    centre: [f64; 2],
    scale: f64,
    width: f64,
    height: f64,
}

impl<const D: usize> Frame<D> {
    fn around(points: impl Iterator<Item = [f64; D]>, origin: [f64; D], view: View, width: f64) -> Self {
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

    fn pixel(&self, point: [f64; D]) -> Pixel {
        let [x, y] = self.project(point);
        [
            self.width / 2.0 + (x - self.centre[0]) * self.scale,
            self.height / 2.0 - (y - self.centre[1]) * self.scale,
        ]
    }
}

fn draw_comb(out: &mut impl Write, teeth: impl Iterator<Item = [Pixel; 2]>) -> io::Result<()> {
    write!(
        out,
        r#"<path class="comb" fill="none" stroke="{COMB}" stroke-width="0.6" stroke-opacity="0.75" d=""#
    )?;
    for [[x, y], [tip_x, tip_y]] in teeth {
        write!(out, "M{x:.1} {y:.1}L{tip_x:.1} {tip_y:.1}")?;
    }
    writeln!(out, r#""/>"#)
}

/// Segments too small to see are left out, and long paths are cut for the sake of XML readers.
fn draw_curve(out: &mut impl Write, beziers: impl Iterator<Item = [Pixel; 4]>) -> io::Result<()> {
    writeln!(
        out,
        r#"<g class="curve" fill="none" stroke="{CURVE}" stroke-width="2" stroke-linejoin="round" stroke-linecap="round">"#
    )?;
    let mut pen: Option<Pixel> = None;
    let is_visible = |controls: &[Pixel; 4]| {
        let is_new = pen.is_none_or(|pen| controls.iter().any(|&control| distance(control, pen) > 0.1));
        pen = if is_new { Some(controls[3]) } else { pen };
        is_new
    };
    let mut visible = beziers.filter(is_visible).peekable();
    while let Some(&[[x, y], ..]) = visible.peek() {
        write!(out, r#"<path d="M{x:.2} {y:.2}"#)?;
        for [_, [x1, y1], [x2, y2], [x3, y3]] in visible.by_ref().take(10_000) {
            write!(out, "C{x1:.2} {y1:.2} {x2:.2} {y2:.2} {x3:.2} {y3:.2}")?;
        }
        writeln!(out, r#""/>"#)?;
    }
    writeln!(out, "</g>")
}

/// Dots shrink as they crowd, and one that another would hide is left out.
fn draw_points(out: &mut impl Write, points: impl ExactSizeIterator<Item = Pixel>) -> io::Result<()> {
    let radius = (30.0 / (points.len() as f64).sqrt()).clamp(0.7, 3.2);
    let mut taken = std::collections::HashSet::new();
    writeln!(out, r#"<g class="points" fill="{POINT}">"#)?;
    for [x, y] in points.filter(|pixel| taken.insert(pixel.map(|coordinate| (coordinate * radius) as i32))) {
        writeln!(out, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.1}"/>"#)?;
    }
    writeln!(out, "</g>")
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
