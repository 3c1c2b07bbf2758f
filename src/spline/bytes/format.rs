//! What a stored spline holds: the curve itself, so that it opens with the same bits in every later
//! release, and then the recipe, so that it can be edited.

use super::words::{Reader, Writer, inconsistent};
use crate::curve::Curve;
use crate::curve::knots::LEAST_GAP;
use crate::error::Result;
use crate::interpolate::constraints::Constraints;
use crate::interpolate::options::{Constraint, Ends, Knots, Method, Options};
use crate::interpolate::recipe::Recipe;
use crate::interpolate::settings::Settings;
use crate::limits::LARGEST;
use crate::math::vector::{Vector, assert_dimension};
use crate::memory;
use crate::segment::Segment;
use crate::segment::root::Objective;
use crate::spline::Spline;

impl<const D: usize> Spline<D> {
    /// The whole spline, in a form that every later release opens on every platform.
    ///
    /// ```
    /// # use meqspline::{Options, Spline};
    /// let arch = Spline::new(&[[0.0, 0.0], [3.0, 4.0], [6.0, 0.0]], &Options::default())?;
    /// let copy = Spline::<2>::from_bytes(&arch.to_bytes()?)?;
    /// assert!(copy.segments().eq(arch.segments()));
    /// # Ok::<(), meqspline::Error>(())
    /// ```
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = memory::filled(0, self.write(&mut []))?;
        self.write(&mut bytes);
        Ok(bytes)
    }

    /// The spline that [`Self::to_bytes`] stored. Damaged bytes are refused. Its first edit rebuilds the whole
    /// curve.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        assert_dimension::<D>();
        let mut reader = Reader::new(bytes, D)?;
        let curve = read_curve(&mut reader)?;
        let recipe = reader.flag()?.then(|| read_recipe(&mut reader, &curve)).transpose()?;
        require(reader.is_done())?;
        Ok(Self { recipe, ..Self::of(curve) })
    }

    /// Writes as much as fits, and returns the whole size.
    pub(crate) fn write(&self, out: &mut [u8]) -> usize {
        let mut writer = Writer::new(out, D);
        write_curve(&mut writer, &self.curve);
        writer.words([self.recipe.is_some().into()]);
        self.recipe.iter().for_each(|recipe| write_recipe(&mut writer, recipe));
        writer.finish()
    }
}

fn require(holds: bool) -> Result<()> {
    if holds { Ok(()) } else { Err(inconsistent()) }
}

fn read_list<T>(count: usize, mut item: impl FnMut() -> Result<T>) -> Result<Vec<T>> {
    let mut items = memory::with_capacity(count)?;
    (0..count).try_for_each(|_| item().map(|item| items.push(item)))?;
    Ok(items)
}

fn write_curve<const D: usize>(writer: &mut Writer<'_>, curve: &Curve<D>) {
    let segments = curve.segments();
    writer.words([curve.is_closed().into(), curve.aims_at_c2().into(), segments.len() as u64]);
    writer.numbers(curve.knots());
    writer.numbers(&curve.points()[0]);
    for Segment { ends: [_, end], tangents: [leaving, arriving], step } in
        (0..segments.len()).map(|index| segments.get(index))
    {
        writer.numbers([leaving.0, arriving.0, end.0].as_flattened());
        writer.numbers(&[step]);
    }
}

fn read_curve<const D: usize>(reader: &mut Reader<'_>) -> Result<Curve<D>> {
    /// No curve that the library makes has a larger coordinate or handle.
    const LARGEST: f64 = 2e154;
    let (closed, aims_at_c2, count) = (reader.flag()?, reader.flag()?, reader.count()?);
    let knots = read_list(count + 1, || reader.numbers().map(|[knot]| knot))?;
    let is_gap = |gap: f64| (LEAST_GAP..1.0 / LEAST_GAP).contains(&gap);
    require(count > 0 && knots.windows(2).all(|pair| is_gap(pair[1] - pair[0])))?;

    let first = Vector(reader.numbers()?);
    let mut start = first;
    let segments = read_list(count, || {
        let (tangents, end) =
            ([Vector(reader.numbers()?), Vector(reader.numbers()?)], Vector(reader.numbers()?));
        let segment = Segment {
            ends: [std::mem::replace(&mut start, end), end],
            tangents,
            step: reader.numbers::<1>()?[0],
        };
        let cubic = segment.cubic();
        require(
            is_gap(segment.step)
                && [cubic.p0, cubic.p1, cubic.v0, cubic.v1].iter().all(|part| part.extent() <= LARGEST),
        )?;
        Ok(segment)
    })?;
    require(!closed || start == first)?;
    Curve::from_segments(segments.into_iter(), knots, closed, aims_at_c2)
}

fn write_recipe<const D: usize>(writer: &mut Writer<'_>, recipe: &Recipe<D>) {
    let options = recipe.settings.options(&recipe.knots, &recipe.constraints);
    let (method, controls) = options.method.code();
    let codes = [
        method,
        options.knots.code(),
        options.objective as u32,
        options.ends as u32,
        options.avoid_loops.into(),
    ];
    writer.words(codes.map(u64::from));
    writer.numbers(&controls);
    writer.numbers(&[options.merge_tolerance]);

    writer.words([recipe.knots.len() as u64]);
    writer.numbers(&recipe.knots);
    writer.words([recipe.constraints.len() as u64]);
    for &(index, constraint) in recipe.constraints.iter() {
        writer.words([index as u64, constraint.code().0.into()]);
        writer.numbers(&constraint.code().1);
    }
    writer.words([recipe.repeats.len() as u64]);
    for (index, point) in &recipe.repeats {
        writer.words([*index as u64]);
        writer.numbers(point);
    }
    writer.words([recipe.closing_repeats as u64]);
}

/// Checks only what queries rely on. The first edit builds the curve afresh, with every check.
fn read_recipe<const D: usize>(reader: &mut Reader<'_>, curve: &Curve<D>) -> Result<Recipe<D>> {
    let [method, spacing, objective, ends] = [(); 4].map(|()| reader.integer());
    let options = Options::<D>::default()
        .closed(curve.is_closed())
        .knots(Knots::from_code(spacing?, &[]).ok_or_else(inconsistent)?)
        .objective(Objective::from_code(objective?).ok_or_else(inconsistent)?)
        .ends(Ends::from_code(ends?).ok_or_else(inconsistent)?)
        .avoid_loops(reader.flag()?)
        .method(Method::from_code(method?, reader.numbers()?).ok_or_else(inconsistent)?)
        .merge_tolerance(reader.numbers::<1>()?[0]);

    let knots = read_list(reader.count()?, || reader.numbers().map(|[knot]| knot))?;
    let constraints = read_list(reader.count()?, || {
        let (index, kind, vector) = (reader.integer()?, reader.integer()?, reader.numbers()?);
        Ok((index, Constraint::from_code(kind, || Ok(vector))?.ok_or_else(inconsistent)?))
    })?;
    let repeats: Vec<(usize, _)> = read_list(reader.count()?, || Ok((reader.integer()?, reader.numbers()?)))?;
    let cubics = options.method.cubics_a_span();
    let (closing_repeats, count) = (reader.integer()?, curve.points().len().div_ceil(cubics) + repeats.len());
    require(curve.segment_count().is_multiple_of(cubics))?;

    require(
        repeats.is_sorted_by(|a, b| a.0 < b.0) && repeats.iter().all(|(index, _)| (1..count).contains(index)),
    )?;
    let closing = repeats.iter().rev().zip((0..count).rev()).take_while(|&(repeat, index)| repeat.0 == index);
    require(closing_repeats <= if curve.is_closed() { closing.count() } else { 0 })?;
    require(if let Knots::Given(_) = options.knots { knots.len() >= count } else { knots.is_empty() })?;
    require(constraints.iter().all(|&(index, constraint)| index < count && constraint.check("").is_ok()))?;
    let settings = Settings::new(&options).map_err(|_| inconsistent())?;
    let constraints = Constraints::gather(&constraints, count, |index| index)?;
    Ok(Recipe {
        settings,
        knots,
        constraints,
        count,
        repeats,
        closing_repeats,
        extent: LARGEST,
        was_stored: true,
    })
}
