//! Points of a B-spline, and the cubic spline through them that is C2 but at the breaks.

use super::bezier::EMPTY_ROOM;
use super::deviation::Gauge;
use super::source::Source;
use crate::curve::convert::draft::Draft;
use crate::error::Result;
use crate::limits::ROUNDING;
use crate::math::vector::Vector;
use crate::memory;
use crate::segment::Segment;

/// Derivatives that differ by less than this share are meant to be equal. It covers a file with a dozen digits.
const SAME: f64 = 1e-9;

/// A span under this share of the mean is a repeated knot but for rounding. Its chord has no digits to interpolate.
const SLIVER: f64 = 1e-6;

/// A tangent has at most half as much effect on each next one. So on a loop without a break, a sweep that goes on for
/// this many nodes more than one lap has forgotten how it began.
const OVERLAP: usize = 64;

/// A derivative at an end has at most this weight in any point of a cubic.
const TANGENT_WEIGHT: f64 = 4.0 / 27.0;

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub t: f64,
    pub point: Vector<3>,
    /// The arriving derivative and the leaving one.
    pub tangents: [Vector<3>; 2],
    /// Whether the tangents are the B-spline's own, as at a break or an end.
    pub is_break: bool,
    /// Whether it stays when the knots are spread anew.
    pub is_fixed: bool,
    /// A bound on the share of the tolerance that the segment after it uses.
    pub strain: f64,
}

impl Node {
    pub fn free(t: f64, point: Vector<3>) -> Self {
        Self {
            t,
            point,
            tangents: [Vector::ZERO; 2],
            is_break: false,
            is_fixed: false,
            strain: f64::INFINITY,
        }
    }
}

/// One more node than segments. On a loop the last repeats the first.
pub(super) struct Mesh(pub Vec<Node>);

impl Mesh {
    /// With a node at each knot of the `source`, whose spans have these `cubics`. It is fixed where the third
    /// derivative may jump.
    pub fn at_knots(source: &Source<'_>, cubics: &Draft) -> Result<Self> {
        let (segments, count) = (&cubics.segments, cubics.segments.len());
        let sliver = SLIVER * (cubics.knots[count] - cubics.knots[0]) / count as f64;
        let mut nodes = memory::with_capacity(count + 1)?;
        for (index, &t) in cubics.knots.iter().enumerate() {
            let ([before, after], is_end) =
                ([(index + count - 1) % count, index % count], index % count == 0);
            let continuity = match is_end {
                true if !cubics.closed => 0,
                false if source.continuity(index) >= Some(2) => 2,
                _ => true_continuity(source, before, after),
            };
            let point = if index == count { segments[before].ends[1] } else { segments[after].ends[0] };
            let leaving = segments[after].tangents[0];
            let tangents = [if continuity == 0 { segments[before].tangents[1] } else { leaving }, leaving];
            let is_break = continuity < 2 || (is_end && count < Self::FEWEST_OF_LOOP);
            let is_fixed = is_end || source.continuity(index) < Some(3);
            if is_end || is_break || segments[before].step.min(segments[after].step) > sliver {
                nodes.push(Node { tangents, is_break, is_fixed, ..Node::free(t, point) });
            }
        }
        Ok(Self(nodes))
    }

    /// A C2 loop of fewer segments has no area.
    pub const FEWEST_OF_LOOP: usize = 3;

    pub fn segment_count(&self) -> usize {
        self.0.len() - 1
    }

    /// Makes the spline C2, and tells whether it then keeps the tolerance.
    pub fn fits(&mut self, gauge: &mut Gauge<'_>) -> Result<bool> {
        self.solve(gauge.tolerance)?;
        for index in 0..self.segment_count() {
            if self.0[index].strain > 1.0 {
                let domain = [self.0[index].t, self.0[index + 1].t];
                self.0[index].strain = gauge.strain(&self.segment(index).cubic(), domain);
            }
        }
        Ok(self.0[..self.segment_count()].iter().all(|node| node.strain <= 1.0))
    }

    pub fn draft(&self, closed: bool) -> Result<Draft> {
        let segments = memory::collected((0..self.segment_count()).map(|index| self.segment(index)))?;
        Ok(Draft {
            segments,
            knots: memory::collected(self.0.iter().map(|node| node.t))?,
            closed,
            aims_at_c2: true,
        })
    }

    fn segment(&self, index: usize) -> Segment<3> {
        let (start, end) = (&self.0[index], &self.0[index + 1]);
        Segment {
            ends: [start.point, end.point],
            tangents: [start.tangents[1], end.tangents[0]],
            step: end.t - start.t,
        }
    }

    /// Finds the tangents by Thomas's method. Each strain grows by as much as their change can move its segment, so
    /// that only those which then pass 1 need to be measured again.
    fn solve(&mut self, tolerance: f64) -> Result<()> {
        let (count, nodes) = (self.segment_count(), &mut self.0);
        let sweep = count + if nodes[0].is_break { 0 } else { OVERLAP };
        let before = |index: usize| index.checked_sub(1).unwrap_or(count - 1);
        let step = |nodes: &[Node], index: usize| nodes[index + 1].t - nodes[index].t;
        let slope = |index: usize| (nodes[index + 1].point - nodes[index].point) * (1.0 / step(nodes, index));

        // A row says that its leaving tangent is the vector, less the number times the next arriving one.
        let mut rows = memory::filled((Vector::ZERO, 0.0), count)?;
        for index in (0..count).cycle().take(sweep) {
            let ((known, coupling), behind) = (rows[before(index)], step(nodes, before(index)));
            let [early, late] = [step(nodes, index), behind].map(|own| own / (behind + step(nodes, index)));
            let per_pivot = 1.0 / (2.0 - early * coupling);
            let right = (slope(before(index)) * early + slope(index) * late) * 3.0 - known * early;
            rows[index] = match nodes[index].is_break {
                true => (nodes[index].tangents[1], 0.0),
                false => (right * per_pivot, late * per_pivot),
            };
        }
        let mut next = nodes[count].tangents[0];
        for (turn, index) in (0..sweep).rev().map(|turn| (turn, turn % count)) {
            next = if nodes[index].is_break {
                nodes[index].tangents[0]
            } else {
                rows[index].0 - next * rows[index].1
            };
            if turn < count && !nodes[index].is_break {
                let change = TANGENT_WEIGHT * (next - nodes[index].tangents[0]).norm() / tolerance;
                for segment in [before(index), index] {
                    nodes[segment].strain =
                        (nodes[segment].strain + change * step(nodes, segment)).min(f64::INFINITY);
                }
                nodes[index].tangents = [next; 2];
            }
        }
        if !nodes[0].is_break {
            nodes[count].tangents = nodes[0].tangents;
        }
        Ok(())
    }
}

/// How many derivatives, up to 2, are continuous where one span ends and another starts. That can be more than the
/// knots promise: the usual circle is C1 at its double knots.
fn true_continuity(source: &Source<'_>, before: usize, after: usize) -> usize {
    let mut room = EMPTY_ROOM;
    let (arriving, leaving) =
        (source.derivatives(before, 2, &mut room)[1], source.derivatives(after, 2, &mut room)[0]);
    let [behind, ahead] = [before, after].map(|span| source.domain(span)[1] - source.domain(span)[0]);
    // Over this much of the parameter, the curve gets from one control point to the next.
    let reach = behind.min(ahead) / source.degree as f64;
    let noise = SAME * leaving[1].extent() * reach + ROUNDING * leaving[0].extent();
    let is_c1 = (leaving[1] - arriving[1]).extent() * reach <= noise;
    let is_c2 = is_c1 && (leaving[2] - arriving[2]).extent() * reach * reach <= noise;
    usize::from(is_c1) + usize::from(is_c2)
}
