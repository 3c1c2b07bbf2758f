//! A picture of one curve, or of several side by side.
//!
//! There is no background, and the colours are middle tones that read on light and dark pages.

use std::io::{self, Write};

use anyhow::Result;
use meqspline::Spline;

use super::comb::{self, Scale, Tooth};
use super::frame::{Frame, MARGIN, Pixel};
use super::ink;
use crate::args::View;
use crate::curve::Curve;
use crate::outcome::Outcome;
use crate::quote::printable;
use crate::report::{crossings, number};

const WIDTH: f64 = 960.0;
/// The methods of a comparison then fill a square.
const MOST_COLUMNS: usize = 3;
/// The height of a line of text.
const LINE: f64 = 20.0;
/// A full tooth of the comb, as a share of the curve's size.
const TOOTH: f64 = 0.09;

const INK: &str = "#767f8b";
const CURVE: &str = "#2f7de1";
const COMB: &str = "#d9822b";
const POINT: &str = "#e0436b";
const OFFSET: &str = "#1f9d6b";

pub fn write<const D: usize>(out: &mut impl Write, outcome: &Outcome<'_, D>, view: View) -> Result<()> {
    let curves =
        if outcome.rivals.is_empty() { std::slice::from_ref(&outcome.chosen) } else { &outcome.rivals };
    let (paths, [low, high]) = (outcome.offset.as_deref().unwrap_or_default(), curves[0].spline.bounds());
    let (size, columns) =
        ((0..D).map(|axis| high[axis] - low[axis]).fold(0.0, f64::max), curves.len().min(MOST_COLUMNS));
    let teeth = |curve: &Curve<'_, D>| comb::teeth(&curve.spline, if columns > 1 { 300 } else { 700 });
    let combs = curves.iter().map(teeth).collect::<Result<Vec<_>>>()?;
    let scale = Scale::new(&combs, size);
    // A comb would lie across the offset.
    let has_comb = outcome.offset.is_none();
    let ends = |tooth: &Tooth<D>| [tooth.root, scale.tip(tooth, if has_comb { TOOTH * size } else { 0.0 })];

    let segments = curves.iter().map(|curve| &curve.spline).chain(paths).flat_map(Spline::segments);
    let on_curves =
        segments.flat_map(|segment| [0.0, 0.25, 0.5, 0.75, 1.0].map(|t| segment.eval(t))).flatten();
    let seen =
        combs.iter().flatten().flat_map(ends).chain(on_curves).chain(outcome.chosen.points.iter().copied());
    let frame =
        Frame::around(seen.chain(around_corridor(&outcome.chosen)), low, view, WIDTH / columns as f64);
    let panel_height = frame.height + 2.0 * LINE;
    let height = (2.0 * LINE + MARGIN + panel_height * curves.len().div_ceil(columns) as f64).ceil();

    let (title, caption) = (escaped(&outcome.title), caption(low, high, view, has_comb.then_some(&scale)));
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="13" fill="{INK}">"#
    )?;
    writeln!(out, "<title>{title}</title>")?;
    writeln!(out, r#"<text x="{MARGIN}" y="{LINE}" font-size="15" font-weight="bold">{title}</text>"#)?;
    writeln!(out, r#"<text x="{MARGIN}" y="{}" font-size="12">{caption}</text>"#, 2.0 * LINE - 2.0)?;
    for (index, (curve, teeth)) in curves.iter().zip(&combs).enumerate() {
        let (x, y) =
            (frame.width * (index % columns) as f64, 2.0 * LINE + panel_height * (index / columns) as f64);
        writeln!(out, r#"<g transform="translate({x:.0} {y:.0})">"#)?;
        draw_corridor(out, curve, &frame)?;
        if has_comb {
            draw_comb(
                out,
                &Vec::from_iter(teeth.iter().map(|tooth| ends(tooth).map(|end| frame.pixel(end)))),
            )?;
        }
        paths.iter().try_for_each(|path| draw_paths(out, "offset", OFFSET, 2.0, &trace(path, &frame)))?;
        draw_curve(out, curve, &frame)?;
        draw_label(out, curve, outcome, &frame)?;
        writeln!(out, "</g>")?;
    }
    Ok(writeln!(out, "</svg>")?)
}

fn caption<const D: usize>(low: [f64; D], high: [f64; D], view: View, comb: Option<&Scale>) -> String {
    let projection = match view {
        _ if D == 2 => "y upward",
        View::Isometric => "isometric projection, z upward",
        View::Xy => "xy projection, y upward",
        View::Xz => "xz projection, z upward",
        View::Yz => "yz projection, z upward",
    };
    let extent: Vec<_> = (0..D).map(|axis| number(high[axis] - low[axis], 4)).collect();
    let comb = comb.map_or_else(String::new, |Scale { usual, full }| {
        format!(
            "; the comb shows curvature up to {}, logarithmic above {}",
            number(*full, 2),
            number(*usual, 2)
        )
    });
    format!("{projection}; size {}{comb}", extent.join(" × "))
}

fn trace<const D: usize>(spline: &Spline<D>, frame: &Frame<D>) -> Vec<String> {
    ink::curve(spline.segments().map(|segment| segment.bezier().map(|control| frame.pixel(control))))
}

fn draw_paths(
    out: &mut impl Write,
    class: &str,
    colour: &str,
    width: f64,
    paths: &[String],
) -> io::Result<()> {
    writeln!(
        out,
        r#"<g class="{class}" fill="none" stroke="{colour}" stroke-width="{width}" stroke-linejoin="round" stroke-linecap="round">"#
    )?;
    paths.iter().try_for_each(|path| writeln!(out, r#"<path d="{path}"/>"#))?;
    writeln!(out, "</g>")
}

/// Two corners of a square around each disc of a route's corridor.
fn around_corridor<const D: usize>(curve: &Curve<'_, D>) -> impl Iterator<Item = [f64; D]> {
    let shifts = curve.clearance.into_iter().flat_map(|clearance| [-clearance, clearance]);
    shifts.flat_map(|shift| curve.points.iter().map(move |point| point.map(|coordinate| coordinate + shift)))
}

/// A route's polyline, with a stroke as wide as its corridor.
fn draw_corridor<const D: usize>(
    out: &mut impl Write,
    curve: &Curve<'_, D>,
    frame: &Frame<D>,
) -> io::Result<()> {
    let Some(clearance) = curve.clearance else { return Ok(()) };
    let (points, count) = (curve.points, curve.points.len());
    let leg = |index: usize| [index, index, index + 1, index + 1].map(|end| frame.pixel(points[end % count]));
    let polyline = ink::curve((0..count - usize::from(!curve.spline.is_closed())).map(leg));
    writeln!(out, r#"<g opacity="0.18">"#)?;
    draw_paths(out, "corridor", INK, frame.pixels(2.0 * clearance), &polyline)?;
    writeln!(out, "</g>")?;
    draw_paths(out, "polyline", INK, 0.6, &polyline)
}

fn draw_comb(out: &mut impl Write, teeth: &[[Pixel; 2]]) -> io::Result<()> {
    let strokes =
        teeth.iter().map(|[[x, y], [tip_x, tip_y]]| format!("M{x:.1} {y:.1}L{tip_x:.1} {tip_y:.1}"));
    let tips: Vec<_> = teeth.iter().map(|[_, [x, y]]| format!("{x:.1} {y:.1}")).collect();
    writeln!(
        out,
        r#"<path class="comb" fill="none" stroke="{COMB}" stroke-width="0.6" stroke-opacity="0.5" d="{}"/>"#,
        strokes.collect::<String>()
    )?;
    draw_paths(out, "tips", COMB, 0.9, &[format!("M{}", tips.join(" "))])
}

/// With its points, and a ring around each place where it should not cross itself.
fn draw_curve<const D: usize>(out: &mut impl Write, curve: &Curve<'_, D>, frame: &Frame<D>) -> Result<()> {
    let (dots, crowded) = ink::dots(&Vec::from_iter(curve.points.iter().map(|&point| frame.pixel(point))));
    // On the curve, crowded points would lie hidden under it.
    if curve.is_fit {
        draw_paths(out, "points", POINT, 2.2, &ink::specks(&crowded))?;
    }
    draw_paths(out, "curve", CURVE, 2.0, &trace(&curve.spline, frame))?;
    writeln!(out, r#"<g class="points" fill="{POINT}">"#)?;
    for ([x, y], radius) in dots {
        writeln!(out, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.1}"/>"#)?;
    }
    for &[t, _] in curve.false_crossings.iter().take(100) {
        let [x, y] = frame.pixel(curve.spline.eval(t)?);
        writeln!(
            out,
            r#"<ellipse class="crossing" cx="{x:.2}" cy="{y:.2}" rx="7" ry="7" fill="none" stroke="{POINT}"/>"#
        )?;
    }
    Ok(writeln!(out, "</g>")?)
}

fn draw_label<const D: usize>(
    out: &mut impl Write,
    curve: &Curve<'_, D>,
    outcome: &Outcome<'_, D>,
    frame: &Frame<D>,
) -> io::Result<()> {
    let is_best = outcome.is_best(curve, |curve| curve.energy.score());
    let overshoot = curve.overshoot.filter(|_| outcome.overshoots(curve));
    let remarks = [
        is_best.then(|| "the best".to_owned()),
        overshoot.map(|distance| format!("overshoots by {}", number(distance, 2))),
        crossings(curve.false_crossings.len()),
    ];
    let score = remarks
        .into_iter()
        .flatten()
        .fold(format!("score {}", number(curve.energy.score(), 4)), |text, remark| text + ", " + &remark);
    let (x, weight) = (frame.width / 2.0, if is_best { "bold" } else { "normal" });
    [(8.0, &curve.label), (25.0, &score)].into_iter().try_for_each(|(below, text)| {
        writeln!(
            out,
            r#"<text x="{x:.0}" y="{:.0}" text-anchor="middle" font-weight="{weight}">{text}</text>"#,
            frame.height + below
        )
    })
}

fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
