use meqspline::{Constraint, Ends, Knots, Method, Options, Result, Spline};

use crate::support::*;

/// The caller's view of a spline, edited the plain way.
#[derive(Clone)]
struct Input<const D: usize> {
    points: Vec<[f64; D]>,
    knots: Option<Vec<f64>>,
    constraints: Vec<Option<Constraint<D>>>,
}

impl<const D: usize> Input<D> {
    fn build(&self, options: Options<'_, D>) -> Result<Spline<D>> {
        let list: Vec<_> =
            self.constraints.iter().enumerate().filter_map(|(index, slot)| Some((index, (*slot)?))).collect();
        Spline::new(
            &self.points,
            &options.knots(self.knots.as_deref().map_or(options.knots, Knots::Given)).constraints(&list),
        )
    }

    /// Makes the same random edit here and in the spline.
    fn edit(&mut self, spline: &mut Spline<D>, random: &mut Random) -> Result<()> {
        let count = self.points.len();
        let index = [0, count - 1, random.below(count), random.below(count)][random.below(4)];
        let neighbour = self.points[(index + count + random.below(3) - 1) % count];
        let point = if random.below(6) == 0 { neighbour } else { random.vector() };
        match random.below(4) {
            0 => {
                self.points[index] = point;
                spline.move_point(index, point)
            }
            1 => {
                let index = index + random.below(2);
                let knot = self.knots.as_mut().map(|knots| {
                    let knot =
                        knots.get(index.wrapping_sub(1)).unwrap_or(&(knots[0] - 1.0)) + random.unit() * 0.6;
                    knots.insert(index, knot);
                    knot
                });
                self.points.insert(index, point);
                self.constraints.insert(index, None);
                spline.insert_point(index, point, knot)
            }
            2 => {
                self.points.remove(index);
                self.constraints.remove(index);
                self.knots.as_mut().map(|knots| knots.remove(index));
                spline.remove_point(index)
            }
            _ => {
                let vector = random.vector();
                let choices = [
                    None,
                    Some(Constraint::Corner),
                    Some(Constraint::Tangent(vector)),
                    Some(Constraint::Direction(vector)),
                    Some(Constraint::Line),
                    Some(Constraint::CornerLine),
                ];
                self.constraints[index] = choices[random.below(6)];
                spline.constrain(index, self.constraints[index])
            }
        }
    }
}

fn edits_equal_fresh_builds<const D: usize>() {
    let mut random = Random(D as u64);
    for (round, method) in methods().cycle().take(240).enumerate() {
        let (count, closed) = (3 + random.below(20 * cubics_a_span(method)), random.below(2) == 1);
        let options = Options::default()
            .method(method)
            .closed(closed)
            .ends([Ends::Parabola, Ends::Natural][random.below(2)]);
        let knots =
            (round % 5 == 0).then(|| (0..count + usize::from(closed)).map(|index| index as f64).collect());
        let mut input = Input::<D> { points: random.walk(count, 2.0), knots, constraints: vec![None; count] };
        let mut spline = input.build(options).unwrap();
        for _ in 0..40 {
            let (mut edited, mut drawn) = (input.clone(), beziers(&spline));
            let outcome = edited.edit(&mut spline, &mut random);
            assert_eq!(outcome.err(), edited.build(options).err());
            if outcome.is_ok() {
                input = edited;
                for change in spline.changes() {
                    let fresh = (change.first..change.first + change.inserted)
                        .map(|index| spline.segment(index).unwrap().bezier());
                    drawn.splice(change.first..change.first + change.removed, fresh);
                }
            }
            let fresh = input.build(options).unwrap();
            assert_eq!((beziers(&spline), drawn), (beziers(&fresh), beziers(&fresh)));
            assert!(spline.points().eq(fresh.points()) && spline.point_params().eq(fresh.point_params()));
            assert!(spline.multiplicities().eq(fresh.multiplicities()));
            assert_eq!(
                (spline.length(), spline.closest([0.1; D])),
                (fresh.length(), fresh.closest([0.1; D]))
            );
        }
    }
}

#[test]
fn edits_equal_fresh_builds_in_the_plane() {
    edits_equal_fresh_builds::<2>();
}

#[test]
fn edits_equal_fresh_builds_in_space() {
    edits_equal_fresh_builds::<3>();
}

#[test]
fn a_move_changes_four_segments() {
    let options = Options::default().method(Method::Round).closed(true);
    let mut spline = Spline::new(&Random(1).walk::<2>(100, 1.0), &options).unwrap();
    let mut changed = |index| {
        spline.move_point(index, [9.0, index as f64]).unwrap();
        spline
            .changes()
            .iter()
            .map(|change| (change.first, change.removed, change.inserted))
            .collect::<Vec<_>>()
    };
    assert_eq!(changed(50), [(48, 4, 4)]);
    assert_eq!(changed(0), [(0, 2, 2), (98, 2, 2)]);
}

#[test]
fn an_edit_beside_a_repeated_closing_point_reports_only_its_own_segments() {
    let mut points = Random(1).walk::<2>(1000, 1.0);
    points.push(points[0]);
    let original = Spline::new(&points, &Options::default().closed(true)).unwrap();
    for index in [0, 1, 2, 998, 999, 1000] {
        let mut edited = [original.clone(), original.clone(), original.clone()];
        edited[0].move_point(index, [9.0; 2]).unwrap();
        edited[1].insert_point(index, [9.0; 2], None).unwrap();
        edited[2].remove_point(index).unwrap();
        for spline in edited {
            assert!(spline.changes().iter().map(|change| change.inserted).sum::<usize>() <= 5);
        }
    }
}

#[test]
fn an_edit_at_any_distance_heeds_the_constraint_of_a_repeat() {
    let mut random = Random(5);
    let kinds =
        [Constraint::Corner, Constraint::Direction([1.0, 2.0]), Constraint::Line, Constraint::CornerLine];
    for (method, kind) in methods().flat_map(|method| kinds.map(|kind| (method, kind))) {
        // The repeat closes the loop, follows the first point, or lies halfway.
        for (original, repeat) in [(0, 30), (0, 1), (15, 16)] {
            let mut input =
                Input::<2> { points: random.walk(30, 0.5), knots: None, constraints: vec![None; 31] };
            input.points.insert(repeat, input.points[original]);
            input.constraints[repeat] = Some(kind);
            let options = Options::default().method(method).closed(true);
            let mut spline = input.build(options).unwrap();
            for index in (0..31).filter(|&index| index != original && index != repeat) {
                input.points[index] = add(input.points[index], scale(random.vector(), 0.1));
                spline.move_point(index, input.points[index]).unwrap();
                assert_eq!(
                    beziers(&spline),
                    beziers(&input.build(options).unwrap()),
                    "{method:?} {kind:?} {index}"
                );
            }
        }
    }
}

#[test]
fn repaired_caches_answer_as_fresh_ones() {
    let mut random = Random(3);
    for closed in [false, true] {
        let options = Options::default().closed(closed);
        let mut input =
            Input::<2> { points: random.walk(600, 1.0), knots: None, constraints: vec![None; 600] };
        let mut spline = input.build(options).unwrap();
        for _ in 0..1500 {
            let mut edited = input.clone();
            if edited.edit(&mut spline, &mut random).is_ok() {
                input = edited;
            }
            let (fresh, point) =
                (input.build(options).unwrap(), input.points[random.below(input.points.len())]);
            let point = add(point, scale(random.vector(), 0.1));
            assert_eq!((spline.closest(point), spline.knots()), (fresh.closest(point), fresh.knots()));
            assert_eq!(
                (spline.length(), spline.param_at_length(9.0)),
                (fresh.length(), fresh.param_at_length(9.0))
            );
        }
    }
}
