/* meqspline: fair cubic splines through points, after Steven Benoit's minimum-energy parabola.
 * MIT OR Apache-2.0. Generated from src/ffi by cbindgen; do not edit.
 *
 * - Points are packed doubles, and `dim` is 2 or 3. Numbers must be finite, with magnitudes within 1e150.
 * - A point that repeats its neighbour, to within rounding error, is merged with it. So is a closed curve's last
 *   point if it repeats the first. Indices of points always refer to the caller's array.
 * - A call that fails returns an error status and sets meq_last_error(). It changes no object and writes
 *   no output, other than a needed count. Nothing prints, aborts or unwinds, and no result is NaN.
 *   A dangling pointer, or a buffer that is smaller than stated, cannot be detected.
 * - The caller owns all buffers, and frees each object that a call makes. An output must not overlap an
 *   input array or another output. NULL with a count of 0 is fine.
 * - Calls that take `capacity` and `count` report in `count` how many items there are. With NULL buffers
 *   they do only that. If the capacity is too small, they report the count and fail.
 * - A call whose name ends in _with works like the call without that ending, but takes a struct of settings.
 *
 * A span runs from one of the caller's points to the next, and is one cubic segment or three. A knot is the
 * parameter t at which a segment starts or ends.
 *
 * Start with meq_spline_new, meq_spline_eval and meq_spline_free. The sections are:
 *
 *  1. Errors
 *  2. Curves, and other things that calls make
 *  3. Build a curve through points
 *  4. Fit a curve near noisy points
 *  5. Route a curve through a corridor
 *  6. Make a curve from Beziers, a B-spline or arcs
 *  7. Make curves from other curves
 *  8. Round corners, and bridge gaps
 *  9. Evaluate
 * 10. Measure and search
 * 11. Edit, and learn what changed
 * 12. Offsets, booleans, and what is inside
 * 13. Export: Beziers, a B-spline, a polyline, arcs
 * 14. Store
 * 15. Choose a method
 * 16. Building blocks: tangents, one cubic, one parabola
 */

#ifndef MEQSPLINE_H
#define MEQSPLINE_H

#include <stddef.h>
#include <stdint.h>

// The release that this header belongs to; meq_version() tells that of the library. As one number, 1.2.3 is 1002003.
#define MEQ_VERSION_MAJOR 0
#define MEQ_VERSION_MINOR 1
#define MEQ_VERSION_PATCH 0
#define MEQ_VERSION (MEQ_VERSION_MAJOR * 1000000 + MEQ_VERSION_MINOR * 1000 + MEQ_VERSION_PATCH)

#if defined(__GNUC__)
#define MEQ_MUST_USE __attribute__((warn_unused_result))
#else
#define MEQ_MUST_USE
#endif

// The calling convention, whatever the default of the host's compiler is.
#if defined(_WIN32) && (defined(_M_IX86) || defined(__i386__))
#define MEQ_CALL __cdecl
#else
#define MEQ_CALL
#endif

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// ---- 1. Errors ----

// The outcome of a call: MEQ_OK or a MEQ_ERROR_ value. Later releases may add errors.
typedef int32_t meq_status;
// Success.
#define MEQ_OK 0
// A pointer is NULL or misaligned, or an output overlaps another buffer.
#define MEQ_ERROR_POINTER 1
// An argument has a value that the call does not take.
#define MEQ_ERROR_ARGUMENT 2
// A number is NaN or infinite.
#define MEQ_ERROR_NOT_FINITE 3
// Too few points remain once repeats are merged.
#define MEQ_ERROR_TOO_FEW_POINTS 4
// The caller's knots do not increase, or do not match the points.
#define MEQ_ERROR_KNOTS 5
// A parameter, length or index lies outside the curve.
#define MEQ_ERROR_RANGE 6
// A buffer is too small; `count` tells how many items it needs.
#define MEQ_ERROR_CAPACITY 7
// A magnitude or a size exceeds one of the library's limits.
#define MEQ_ERROR_LIMIT 8
// Memory ran out.
#define MEQ_ERROR_MEMORY 9
// A bug in this library. Please report it.
#define MEQ_ERROR_INTERNAL 10
// No route was found that stays in its corridor and keeps its minimum radius.
#define MEQ_ERROR_NO_ROUTE 11

// The message of this thread's last failed call, or "" if none has failed. It says which argument and index were
// wrong, and how to correct them. The text stays valid until this thread fails again or ends.
const char *MEQ_CALL meq_last_error(void);

// The index that meq_last_error names, such as that of the point where a route found no room. It is SIZE_MAX if
// no single item was at fault.
size_t MEQ_CALL meq_last_error_index(void);

// The version of the library that is linked, such as "0.1.0".
const char *MEQ_CALL meq_version(void);

// ---- 2. Curves, and other things that calls make ----

// A curve of cubic segments. Every query works on every curve, but only one from meq_spline_new has points to
// edit. Any number of threads may read one; an edit or meq_spline_free needs exclusive access.
//
// Its parameter t starts at 0, unless the caller gave knots or trimmed the curve. A closed curve wraps any t. An
// open curve refuses a t that lies outside its domain by more than rounding error.
typedef struct meq_spline meq_spline;

// Makes an independent copy, which the caller frees too.
MEQ_MUST_USE meq_status MEQ_CALL meq_spline_clone(const struct meq_spline *spline, struct meq_spline **copy);

// Frees a spline. NULL is fine.
void MEQ_CALL meq_spline_free(struct meq_spline *spline);

// A table of doubles that a call made. Read it, and free it with meq_array_free.
typedef struct meq_array {
  // rows * columns doubles, row after row.
  const double *values;
  // How many items there are, such as points.
  size_t rows;
  // How many doubles each item has.
  size_t columns;
} meq_array;

// Frees an array that a call made. NULL is fine.
void MEQ_CALL meq_array_free(struct meq_array *array);

// Curves that a call made. meq_spline_list_free frees the list and the curves in it; to keep one, take its
// pointer and put NULL in its place.
typedef struct meq_spline_list {
  // `count` curves.
  struct meq_spline **splines;
  // How many there are, which may be 0.
  size_t count;
} meq_spline_list;

// Frees a list that a call made, and the curves that are still in it. NULL is fine.
void MEQ_CALL meq_spline_list_free(struct meq_spline_list *list);

// ---- 3. Build a curve through points ----

// How the curve is shaped. Take SMOOTH_TAUT for exact points of an engineered shape, and SMOOTH for free form. For
// measured or rounded points, use meq_spline_fit instead. All methods but FAIR are local: moving a point changes
// only the spans nearby.
typedef uint32_t meq_method;
// Benoit's: the tangent of the best parabola through each three points. C1.
#define MEQ_METHOD_MIN_ENERGY 0
// The non-uniform Catmull-Rom spline of Barry and Goldman. C1.
#define MEQ_METHOD_CATMULL_ROM 1
// The chord between a point's neighbours, shortened by `tension`. C1.
#define MEQ_METHOD_CARDINAL 2
// With `tension`, `bias` and `continuity`. C1 only while `continuity` is 0.
#define MEQ_METHOD_KOCHANEK_BARTELS 3
// Benoit's directions, with lengths that follow circles. G1.
#define MEQ_METHOD_ROUND 4
// The least bending x length that a search over all tangent directions and lengths can find. G1.
#define MEQ_METHOD_FAIR 5
// Benoit's directions, relaxed toward equal curvature on both sides, with three segments from each point to
// the next. On the default knots it is C2 and t follows the arc length; on others the shape is the same.
#define MEQ_METHOD_SMOOTH 6
// Keeps the shape of its polygon: straight runs stay straight, and in 2D convex points give a convex curve. It is
// G1, except for a corner where two straight runs meet.
#define MEQ_METHOD_TAUT 7
// C2 like SMOOTH, with three segments from each point to the next, and keeps the shape of its polygon like TAUT.
// It has a corner where two straight runs meet.
#define MEQ_METHOD_SMOOTH_TAUT 8

// How the parameter grows from point to point.
typedef uint32_t meq_knots;
// By the distance.
#define MEQ_KNOTS_CHORDAL 0
// By the square root of the distance.
#define MEQ_KNOTS_CENTRIPETAL 1
// By 1, as in the paper. Uneven points then give cusps and loops.
#define MEQ_KNOTS_UNIFORM 2
// As `knot_values` says.
#define MEQ_KNOTS_GIVEN 3

// Which measure of the whole parabola is minimised.
typedef uint32_t meq_objective;
// The integral of curvature squared over t: the paper's choice.
#define MEQ_OBJECTIVE_ENERGY 0
// The integral of the curvature's derivative squared over t.
#define MEQ_OBJECTIVE_VARIATION 1
// The integral of curvature squared over arc length.
#define MEQ_OBJECTIVE_BENDING 2

// The tangent at the ends of an open curve, and on either side of a corner. FAIR finds its own.
typedef uint32_t meq_ends;
// That of the best parabola through the last three points; for ROUND, SMOOTH, TAUT and SMOOTH_TAUT,
// that of a circle.
#define MEQ_ENDS_PARABOLA 0
// The second derivative is zero.
#define MEQ_ENDS_NATURAL 1

// A condition on the curve at one point, which every method obeys. Directions that oppose each other across one
// span give a very tight bend or a cusp; for a round turn, use meq_blend or meq_spline_route.
typedef uint32_t meq_constraint_kind;
// None.
#define MEQ_CONSTRAINT_NONE 0
// The curve ends here and a new one starts.
#define MEQ_CONSTRAINT_CORNER 1
// `vector` is the derivative with respect to t.
#define MEQ_CONSTRAINT_TANGENT 2
// `vector` is the direction of the derivative; the method chooses its length.
#define MEQ_CONSTRAINT_DIRECTION 3
// The span from this point to the next is straight, and the spans beside it leave it tangentially. The next point
// may be a corner, or may start another line, which also makes a corner. It cannot have a pinned tangent or
// direction.
#define MEQ_CONSTRAINT_LINE 4
// A corner here, and a line from it.
#define MEQ_CONSTRAINT_CORNER_LINE 5

// A constraint and its point.
typedef struct meq_constraint {
  // The point's index in the caller's array.
  size_t index;
  // A MEQ_CONSTRAINT_ value.
  meq_constraint_kind kind;
  // Its first `dim` entries are read, for a tangent or a direction.
  double vector[3];
} meq_constraint;

// Everything that shapes a curve, other than its points. Set `size` and zero the rest to get the
// defaults; a NULL pointer means the same. No call keeps the struct or the arrays that it points to.
typedef struct meq_options {
  // sizeof(meq_options). Later releases append fields and accept every earlier size.
  size_t size;
  // A MEQ_METHOD_ value.
  meq_method method;
  // A MEQ_KNOTS_ value.
  meq_knots knots;
  // A MEQ_OBJECTIVE_ value: which parabola is best, wherever one is used.
  meq_objective objective;
  // A MEQ_ENDS_ value.
  meq_ends ends;
  // 1 if the curve runs on from the last point to the first, else 0.
  uint32_t closed;
  // 1 keeps FAIR from rounding a hairpin with a small loop, which bends less; else 0.
  uint32_t avoid_loops;
  // For CARDINAL and KOCHANEK_BARTELS: 1 shrinks the tangents to nothing. Within +-10.
  double tension;
  // For KOCHANEK_BARTELS: 1 follows the chord before a point, -1 the one after it. Within +-10.
  double bias;
  // For KOCHANEK_BARTELS: -1 makes a corner of every point. Within +-10.
  double continuity;
  // A point is merged with the last one kept if it is this close to it, or differs from it only by rounding.
  double merge_tolerance;
  // For MEQ_KNOTS_GIVEN: one value per point, increasing. A closed curve takes one more for its return to the
  // first point, unless its last point repeats the first. Repeated points take the knot of the first of them.
  const double *knot_values;
  // How many `knot_values` there are.
  size_t knot_count;
  // The constraints, in any order, and at most one per point.
  const struct meq_constraint *constraints;
  // How many `constraints` there are.
  size_t constraint_count;
} meq_options;

// Builds the curve through `points` (count * dim doubles), of which at least two must be distinct.
// The caller frees it with meq_spline_free.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_new(const double *points,
                                   size_t count,
                                   size_t dim,
                                   const struct meq_options *options,
                                   struct meq_spline **spline);

// ---- 4. Fit a curve near noisy points ----

// Fits a fair C2 curve of few segments to `count` measured or rounded points. It passes them in order, each within
// `tolerance`, and does not swing between them. `closed` is 0 or 1. The curve meets its open ends exactly. It also
// meets the points whose indices are in `corners`, and may have a corner there. A closed curve starts at its first
// corner, or else near its first point.
//
// Any positive tolerance is met; one below the noise gives a curve through the points. Where a straight line
// between two ends or corners is within the tolerance, that line is the result. Elsewhere the tolerance is capped
// at 1/16 of the size of that stretch, to keep its shape.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_fit(const double *points,
                                   size_t count,
                                   size_t dim,
                                   double tolerance,
                                   uint32_t closed,
                                   const size_t *corners,
                                   size_t corner_count,
                                   struct meq_spline **spline);

// The settings of meq_spline_fit_with. Set `size` and zero the rest to get the defaults; a NULL pointer means
// the same.
typedef struct meq_fit_options {
  // sizeof(meq_fit_options). Later releases append fields and accept every earlier size.
  size_t size;
  // The indices of points that the curve meets exactly, and where it may have a corner.
  const size_t *corners;
  // How many indices `corners` holds.
  size_t corner_count;
  // The direction in which an open curve leaves its first point: `dim` doubles of any length, or NULL.
  const double *start_direction;
  // The same for its arrival at the last point.
  const double *end_direction;
  // 1 if the curve runs on from the last point to the first, else 0.
  uint32_t closed;
  // 1 if the points are the vertices of a polyline, so that the tolerance holds both ways along its edges.
  uint32_t polyline;
  // Also finds a corner wherever the outline turns by more than this, up to pi radians; 0 finds none. Turns
  // are judged at the scale of the tolerance, so noise and the steps of pixels are not corners.
  double corner_angle;
} meq_fit_options;

// As meq_spline_fit, with all its settings: it can find the corners, follow the edges of a polyline, and leave
// and arrive in given directions.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_fit_with(const double *points,
                                        size_t count,
                                        size_t dim,
                                        double tolerance,
                                        const struct meq_fit_options *options,
                                        struct meq_spline **spline);

// ---- 5. Route a curve through a corridor ----

// The settings of meq_spline_route. Set `size` and zero the rest to get the defaults; a NULL pointer means the
// same.
typedef struct meq_route_options {
  // sizeof(meq_route_options). Later releases append fields and accept every earlier size.
  size_t size;
  // The direction in which an open curve leaves its first point: 2 doubles of any length, or NULL.
  const double *start_direction;
  // The same for its arrival at the last point.
  const double *end_direction;
  // 1 if the corridor runs on from the last point to the first, else 0.
  uint32_t closed;
  // The radius of curvature is never under this. With 0, bends may be as tight as the corridor needs.
  double min_radius;
} meq_route_options;

// A fair C2 curve that keeps within a clearance of the polyline through `count` 2D points, and whose radius is
// never under `min_radius`. `clearance_count` is 1 for one distance at all the points, or `count` for one at each.
// The curve passes each point within its clearance, in their order, so a clearance of 0 pins a point. It meets
// open ends exactly, and its t is close to arc length.
//
// If none is found, the status is MEQ_ERROR_NO_ROUTE, and the message names the point where the corridor is too
// tight. That does not prove that no route exists, because this call smooths a path and does not plan one.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_route(const double *points,
                                     size_t count,
                                     const double *clearance,
                                     size_t clearance_count,
                                     const struct meq_route_options *options,
                                     struct meq_spline **spline);

// ---- 6. Make a curve from Beziers, a B-spline or arcs ----

// The curve of `count` Bezier segments (count * 4 * dim doubles), of which segment i runs over t from i to i + 1.
// Each must start where the one before it ends, to within rounding error. The curve is closed if the first starts
// where the last ends.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_from_beziers(const double *beziers,
                                            size_t count,
                                            size_t dim,
                                            struct meq_spline **spline);

// The settings of meq_spline_from_bspline. Set `size` and zero the rest to get the defaults; a NULL pointer means
// the same.
typedef struct meq_bspline_options {
  // sizeof(meq_bspline_options). Later releases append fields and accept every earlier size.
  size_t size;
  // A positive weight for each control point, or NULL.
  const double *weights;
  // How far the result may be from the B-spline, at equal parameters, or 0 for none. It is needed for unequal
  // weights, and for a degree over 3.
  double tolerance;
} meq_bspline_options;

// The curve of a B-spline or NURBS of a degree from 1 to 25, over the same t. It is closed if its ends meet.
// `control_points` holds count * dim doubles. There are count + degree + 1 knots, each repeated by its
// multiplicity, and they need not be clamped. A periodic curve lists its first `degree` control points again at
// the end.
//
// Up to degree 3, and without unequal weights, the result is exact and keeps its knots. Any other B-spline needs a
// tolerance of at least 1e-12 of its coordinates, and the result is as smooth as the B-spline, up to C2.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_from_bspline(const double *knots,
                                            size_t knot_count,
                                            const double *control_points,
                                            size_t count,
                                            size_t dim,
                                            size_t degree,
                                            const struct meq_bspline_options *options,
                                            struct meq_spline **spline);

// The settings of meq_spline_from_arcs. Set `size` and zero the rest to get the defaults; a NULL pointer means
// the same.
typedef struct meq_from_arcs_options {
  // sizeof(meq_from_arcs_options). Later releases append fields and accept every earlier size.
  size_t size;
  // 1 if the last row runs to the first, else 0.
  uint32_t closed;
  // Must be 0.
  uint32_t reserved;
} meq_from_arcs_options;

// The 2D curve of `count` rows of x, y and bulge, as meq_spline_arcs gives them or a DXF polyline has them. Lines
// are exact, and arcs are within `tolerance`, which must be at least 1e-12 of their coordinates. A bulge over 1 is
// more than a half circle. The curve is closed if the options say so, or if the last row repeats the first. Its t
// is close to arc length.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_from_arcs(const double *rows,
                                         size_t count,
                                         double tolerance,
                                         const struct meq_from_arcs_options *options,
                                         struct meq_spline **spline);

// ---- 7. Make curves from other curves ----

// The open curve from parameter `from` to `to`, over the same t. On a closed curve a `to` before `from` means
// one period later, across the seam, and the part may be up to one lap long.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_trim(const struct meq_spline *spline,
                                    double from,
                                    double to,
                                    struct meq_spline **part);

// The whole curve run backwards, over the same domain.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_reversed(const struct meq_spline *spline,
                                        struct meq_spline **reversed);

// The curve of the points `matrix * point + shift`, with the same knots and continuity. The result has `dim`
// dimensions. `matrix` holds `dim` rows, one after the other, each with a double for every dimension of
// `spline`; with NULL, x, y and z stay as they are, and a missing z is 0. `shift` holds `dim` doubles, or is NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_transformed(const struct meq_spline *spline,
                                           const double *matrix,
                                           const double *shift,
                                           size_t dim,
                                           struct meq_spline **transformed);

// Splits the curve into pieces that have no triple knot, since CAD kernels read one as a break. The shape stays
// the same. It is cut at corners, and wherever the speed of the new parameter would drift a hundredfold. A curve
// that is already C1 gives a copy; other pieces are open, and their parameters start at 0.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_c1_pieces(const struct meq_spline *spline,
                                         struct meq_spline_list **pieces);

// The settings of meq_join_curves. There are none yet, so give NULL.
typedef struct meq_join_curves_options {
  // sizeof(meq_join_curves_options). Later releases append fields and accept every earlier size.
  size_t size;
} meq_join_curves_options;

// Links `count` loose curves into chains, and closes each chain whose ends meet. The curves may come in any order
// and direction, but must have the same dimension. The curves are not changed.
//
// Two ends are joined if they are within `tolerance` of each other and no third end is. Neither moves by more than
// the tolerance. Lines stay lines. A curve that is drawn twice counts once, and one that is shorter than the
// tolerance does not break a chain. The chains are ordered by the first input curve that each contains, and run in
// that curve's direction.
MEQ_MUST_USE
meq_status MEQ_CALL meq_join_curves(struct meq_spline *const *curves,
                                    size_t count,
                                    double tolerance,
                                    const struct meq_join_curves_options *options,
                                    struct meq_spline_list **chains);

// ---- 8. Round corners, and bridge gaps ----

// The settings of meq_spline_filleted. There are none yet, so give NULL.
typedef struct meq_fillet_options {
  // sizeof(meq_fillet_options). Later releases append fields and accept every earlier size.
  size_t size;
} meq_fillet_options;

// The curve with a circular arc in place of each corner, tangent to both sides and within `tolerance`.
// `radius_count` is 1 for one radius at all corners, or else the number of rows that meq_spline_corners gives. A
// radius of 0 leaves that corner sharp. In 2D the sides may be any curves, and in 3D they must be straight. The
// rest of the curve keeps its shape and its continuity.
//
// If a radius does not fit, the status is MEQ_ERROR_ARGUMENT. meq_last_error_index then names the corner, and the
// message gives roughly the largest radius that fits.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_filleted(const struct meq_spline *spline,
                                        const double *radius,
                                        size_t radius_count,
                                        double tolerance,
                                        const struct meq_fillet_options *options,
                                        struct meq_spline **filleted);

// The settings of meq_blend. There are none yet, so give NULL.
typedef struct meq_blend_options {
  // sizeof(meq_blend_options). Later releases append fields and accept every earlier size.
  size_t size;
} meq_blend_options;

// A fair C2 curve from the end of `a` to the start of `b`, which matches each in position, direction and
// curvature. Ends in one plane give a curve in that plane. Its t starts at 0, and is close to arc length.
// meq_join_curves joins the three into one curve.
//
// Refuses a closed curve, an end of infinite curvature, ends that coincide, and ends on one line that do not face
// each other, because it then has no reason to turn one way or the other.
MEQ_MUST_USE
meq_status MEQ_CALL meq_blend(const struct meq_spline *a,
                              const struct meq_spline *b,
                              const struct meq_blend_options *options,
                              struct meq_spline **spline);

// ---- 9. Evaluate ----

// The curve's dimension, 2 or 3.
MEQ_MUST_USE meq_status MEQ_CALL meq_spline_dim(const struct meq_spline *spline, size_t *dim);

// How many cubic segments the curve has.
MEQ_MUST_USE meq_status MEQ_CALL meq_spline_segment_count(const struct meq_spline *spline, size_t *count);

// 1 if the curve runs on from its end to its start, else 0.
MEQ_MUST_USE meq_status MEQ_CALL meq_spline_is_closed(const struct meq_spline *spline, uint32_t *closed);

// The first and the last parameter. They give the end points exactly.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_domain(const struct meq_spline *spline,
                                      double *first,
                                      double *last);

// The points as they were given and edited, repeats included, and the parameter of each. Repeated points share a
// parameter, but one that closes the curve gets the end of the domain. A curve that was not made through points
// gives the ends of its segments. `points` holds capacity * dim doubles and `t` holds `capacity`; either may be
// NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_points(const struct meq_spline *spline,
                                      double *points,
                                      double *t,
                                      size_t capacity,
                                      size_t *count);

// The position (`derivative` 0) or a derivative with respect to t (1 to 3) at `count` parameters, in any order;
// ascending is fastest. At a knot it is taken from the segment which starts there. `out` holds count * dim
// doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_eval(const struct meq_spline *spline,
                                    const double *t,
                                    size_t count,
                                    uint32_t derivative,
                                    double *out);

// The curvature at `count` parameters: in 2D positive in a left turn, in 3D never negative. It is 0 all along a
// straight segment; on any other it is +infinity where the speed is 0. `out` holds `count` doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_curvature(const struct meq_spline *spline,
                                         const double *t,
                                         size_t count,
                                         double *out);

// Rotation-minimising frames of a 3D curve at `count` parameters. `out` holds count * 9 doubles: each unit
// tangent, normal and binormal. They do not depend on which other parameters you ask for. The first normal is
// `first_normal` (3 doubles), made perpendicular to the curve. With NULL, the coordinate axis that is most nearly
// perpendicular is used. At a corner the frame turns the shortest way. On a closed curve, the smallest twist that
// makes the frames meet is spread evenly along the length.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_frames(const struct meq_spline *spline,
                                      const double *t,
                                      size_t count,
                                      const double *first_normal,
                                      double *out);

// ---- 10. Measure and search ----

// The measures of a curve, to 1e-9 relative. On a straight line, all except the length are 0. With a cusp, they
// are +infinity instead. A cusp is where the speed is 0 on a bent segment, or where a straight segment turns back.
typedef struct meq_energy {
  // The integral of curvature squared, each segment over its own t in [0, 1] as in the paper.
  double energy;
  // The integral of the curvature's derivative squared, over the same t.
  double variation;
  // The integral of curvature squared over arc length.
  double bending;
  // The arc length.
  double length;
  // The largest magnitude of the curvature. Like the integrals it leaves corners out; meq_spline_corners finds them.
  double max_curvature;
} meq_energy;

// The measures of the whole curve. They leave corners out, and so does `max_curvature`.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_energy(const struct meq_spline *spline,
                                      struct meq_energy *energy);

// The length from parameter `from` to `to`, accurate to 1e-9 of the whole length. It is negative if `to` comes
// first. On a closed curve every lap between them counts, so add the period to `to` to cross the seam.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_length(const struct meq_spline *spline,
                                      double from,
                                      double to,
                                      double *length);

// The parameters that lie `lengths` along the curve. A closed curve wraps any length. Both arrays hold
// `count` doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_param_at_length(const struct meq_spline *spline,
                                               const double *lengths,
                                               size_t count,
                                               double *t);

// `count` points (2 or more) evenly spaced by length, and their parameters. The first and the last are
// exactly the ends, which on a closed curve are the same point. `points` holds count * dim doubles and `t`
// holds `count`; either may be NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_divide(const struct meq_spline *spline,
                                      size_t count,
                                      double *points,
                                      double *t);

// For each of `points` (count * dim doubles), the parameter of the closest point of the curve, and the
// distance to it: the global minimum. `t` and `distances` hold `count` doubles; either may be NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_closest(const struct meq_spline *spline,
                                       const double *points,
                                       size_t count,
                                       double *t,
                                       double *distances);

// As meq_spline_closest, but each search follows the curve from that point's parameter in `near_t`, and stops at
// the first local minimum of the distance. So it does not jump to another part of the curve that passes nearer. It
// crosses the seam of a closed curve. `near_t` holds `count` doubles, and must not be `t` itself.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_closest_near(const struct meq_spline *spline,
                                            const double *points,
                                            const double *near_t,
                                            size_t count,
                                            double *t,
                                            double *distances);

// The lowest and the highest corner of the tightest box around the curve. Each holds `dim` doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_bounds(const struct meq_spline *spline,
                                      double *low,
                                      double *high);

// The area inside a closed 2D curve, in closed form: positive if it runs counterclockwise. Where it crosses
// itself, each region counts as often as the curve winds around it. An open or 3D curve is refused.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_area(const struct meq_spline *spline,
                                    double *area);

// Finds the corners, as rows of t and the angle, in order. A corner is a jump in direction of more than 1e-9
// radians that rounding error does not explain. The angle is up to pi radians, and in 2D it is negative for a
// right turn. The seam of a closed curve may be a corner, and a cusp is one. The ends of an open curve are not.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_corners(const struct meq_spline *spline,
                                       struct meq_array **corners);

// Where the curvature of a 2D curve changes its sign: rows of one t, in order. That may be at a knot or a corner.
// Where a straight stretch lies between two opposite bends, the middle of that stretch is given.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_inflections(const struct meq_spline *spline,
                                           struct meq_array **inflections);

// Where a 2D curve meets `other`, or itself if that is NULL: rows of the parameter on each, in order along the
// first. The two points agree to 1e-9 of the curves' size. A crossing or a touch is given once, also at a knot or
// at the seam. An overlap is given by its two ends, or once if it has no ends. In a self-intersection the smaller
// parameter comes first, and a cusp does not count. More than 10,000,000 places are refused.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_intersect(const struct meq_spline *spline,
                                         const struct meq_spline *other,
                                         struct meq_array **places);

// As meq_spline_intersect, with the infinite line `origin + s * direction` (2 doubles each): rows of t and s.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_intersect_line(const struct meq_spline *spline,
                                              const double *origin,
                                              const double *direction,
                                              struct meq_array **places);

// ---- 11. Edit, and learn what changed ----

// Moves a point to `point` (dim doubles). Like every edit, it gives exactly the curve of a fresh build.
// With a local method only the segments nearby are solved again, unless a repeated point is involved.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_move_point(struct meq_spline *spline,
                                          size_t index,
                                          const double *point);

// Inserts `point` (dim doubles) before `index`, which may be the count of points. `knot` points to its
// knot if the spline was built with MEQ_KNOTS_GIVEN, and is NULL otherwise.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_insert_point(struct meq_spline *spline,
                                            size_t index,
                                            const double *point,
                                            const double *knot);

// Removes a point, with its constraint and its given knot.
MEQ_MUST_USE meq_status MEQ_CALL meq_spline_remove_point(struct meq_spline *spline, size_t index);

// Sets, replaces or removes the constraint of a point. `vector` holds `dim` doubles for a tangent or a direction,
// and is not read otherwise.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_constrain(struct meq_spline *spline,
                                         size_t index,
                                         meq_constraint_kind kind,
                                         const double *vector);

// A run of segments that an edit replaced.
typedef struct meq_change {
  // The index of the run's first segment, once earlier changes of the list are applied.
  size_t first;
  // How many old segments were removed.
  size_t removed;
  // How many new ones stand in their place; meq_spline_bezier_range fetches them.
  size_t inserted;
} meq_change;

// What the last successful edit replaced, in ascending order: at most one run, or two across the seam of a
// closed curve. Every other segment kept its shape, though its parameters may have shifted. `changes`
// holds `capacity` structs.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_changes(const struct meq_spline *spline,
                                       struct meq_change *changes,
                                       size_t capacity,
                                       size_t *count);

// ---- 12. Offsets, booleans, and what is inside ----

// The path of a round tool along one side of a 2D curve: the left if `distance` is positive, to within
// `tolerance`. To grow or shrink an area, with its holes, use meq_offset_region.
//
// Outer corners get arcs, and whatever comes nearer to the curve than the distance is cut away, so there may be
// several curves or none. A closed curve gives closed paths unless it crosses itself in more than a small loop.
// Refuses a tolerance under 1e-10 of the offset's size or 1e-14 of its coordinates, one that needs more than
// 10,000,000 segments, and a curve that crosses itself in more than about 4,000,000 places.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_offset(const struct meq_spline *spline,
                                      double distance,
                                      double tolerance,
                                      struct meq_spline_list **paths);

// Which points are inside some closed curves.
typedef uint32_t meq_fill;
// Those that the curves wind around, so a hole must run against its outline. Fonts and SVG use it.
#define MEQ_FILL_NONZERO 0
// Those inside an odd number of the curves, whichever way they run.
#define MEQ_FILL_EVENODD 1
// None: every curve is stroked as in SVG, even a closed one. Only meq_offset_region takes it.
#define MEQ_FILL_NONE 2

// How an offset goes around an outer corner.
typedef uint32_t meq_join;
// On an arc, as a round tool does.
#define MEQ_JOIN_ROUND 0
// The two sides go on until they meet. A tip that would pass `miter_limit` is cut off there.
#define MEQ_JOIN_MITER 1
// Straight across, from the end of one side to the start of the other.
#define MEQ_JOIN_BEVEL 2
// A mitre, or a bevel where its tip would pass `miter_limit`. SVG and PostScript draw it so.
#define MEQ_JOIN_MITER_OR_BEVEL 3

// How an offset goes around the end of an open curve.
typedef uint32_t meq_cap;
// On a half circle.
#define MEQ_CAP_ROUND 0
// Straight across, through the end.
#define MEQ_CAP_BUTT 1
// Straight across, one distance past the end.
#define MEQ_CAP_SQUARE 2

// How curves are read as a region, and how it is offset. Set `size` and zero the rest to get the defaults; a
// NULL pointer means the same.
typedef struct meq_region_options {
  // sizeof(meq_region_options). Later releases append fields and accept every earlier size.
  size_t size;
  // A MEQ_FILL_ value.
  meq_fill fill;
  // A MEQ_JOIN_ value.
  meq_join join;
  // A MEQ_CAP_ value.
  meq_cap cap;
  // For mitres: how far a tip may lie from its corner, as a multiple of the distance. It must be at least 1, or
  // 0 for the default of 4.
  double miter_limit;
} meq_region_options;

// The region inside `count` 2D curves, grown by `distance`, or shrunk if that is negative; 0 only cleans it. The
// curves may cross, touch and overlap, and are not changed. One whose ends meet within `tolerance` counts as
// closed. An open curve is stroked if the distance is positive, and is otherwise ignored. With MEQ_FILL_NONE,
// closed curves are stroked too.
//
// The result is within `tolerance` of the true offset of some shape that is itself within `tolerance` of the
// curves. Its curves are closed and do not cross. They run counterclockwise around material and clockwise around
// holes, and each outline is followed by its holes. Refuses a tolerance under 1e-10 of the offset's size or 1e-14
// of its coordinates, and curves that cross in more than about 4,000,000 places.
MEQ_MUST_USE
meq_status MEQ_CALL meq_offset_region(struct meq_spline *const *curves,
                                      size_t count,
                                      double distance,
                                      double tolerance,
                                      const struct meq_region_options *options,
                                      struct meq_spline_list **region);

// What meq_combine_regions makes of two regions.
typedef uint32_t meq_operation;
// What is in either.
#define MEQ_OPERATION_UNION 0
// What is in both.
#define MEQ_OPERATION_INTERSECTION 1
// What is in the first and not in the second.
#define MEQ_OPERATION_DIFFERENCE 2
// What is in just one.
#define MEQ_OPERATION_XOR 3

// The union, intersection, difference or xor of the regions inside the curves `a` and `b`, in the form that
// meq_offset_region gives. Of the options, only `fill` matters. Edges within about a third of `tolerance` count
// as shared, and what the other region does not touch keeps its cubics and its continuity. Refuses MEQ_FILL_NONE,
// and a curve whose ends do not meet within `tolerance`.
MEQ_MUST_USE
meq_status MEQ_CALL meq_combine_regions(struct meq_spline *const *a,
                                        size_t a_count,
                                        struct meq_spline *const *b,
                                        size_t b_count,
                                        meq_operation operation,
                                        double tolerance,
                                        const struct meq_region_options *options,
                                        struct meq_spline_list **region);

// Whether each of `point_count` points (2 doubles each) lies in the region inside `count` closed 2D curves:
// `inside` gets a 1 or a 0 for each. Of the options, only `fill` matters. The answer is uncertain only within
// rounding error of a curve. An open curve is refused, unless its ends are equal.
MEQ_MUST_USE
meq_status MEQ_CALL meq_contains(struct meq_spline *const *curves,
                                 size_t count,
                                 const double *points,
                                 size_t point_count,
                                 const struct meq_region_options *options,
                                 uint8_t *inside);

// ---- 13. Export: Beziers, a B-spline, a polyline, arcs ----

// The four Bezier control points of each segment. `out` holds capacity * 4 * dim doubles; `count` is in segments.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_beziers(const struct meq_spline *spline,
                                       double *out,
                                       size_t capacity,
                                       size_t *count);

// The same for the `count` segments from `first` on, at a cost that does not grow with the spline.
// `out` holds count * 4 * dim doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_bezier_range(const struct meq_spline *spline,
                                            size_t first,
                                            size_t count,
                                            double *out);

// The curve, over the same t, as one clamped cubic B-spline. `count` is in control points.
// `control_points` holds capacity * dim doubles. `knots` holds capacity + 4, each knot repeated by its
// multiplicity as in DXF. Either may be NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_bspline(const struct meq_spline *spline,
                                       double *control_points,
                                       double *knots,
                                       size_t capacity,
                                       size_t *count);

// The distinct knots, where segments start and end, and their multiplicities in the B-spline, as in Open
// CASCADE and STEP: 4 at the ends, 3 where the derivative jumps, and else 2. A SMOOTH or SMOOTH_TAUT curve,
// or one from Beziers, has 1 wherever it is C2. Each array holds `capacity` items; either may be NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_knots(const struct meq_spline *spline,
                                     double *knots,
                                     uint32_t *multiplicities,
                                     size_t capacity,
                                     size_t *count);

// A polyline that passes within `tolerance` of every point of the curve, with one vertex per row. Its vertices lie
// on the curve and include every distinct point, so corners stay sharp. On a closed curve the last repeats the
// first.
//
// Refuses a tolerance that is not positive, is under 1e-14 of the coordinates, or would add more than
// about 20,000,000 vertices to the curve's own points.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_polyline(const struct meq_spline *spline,
                                        double tolerance,
                                        struct meq_array **polyline);

// The vertices of meq_spline_polyline in a buffer of yours, for callers who reuse one. `points` holds capacity *
// dim doubles. Asking for the count first does the work twice, so prefer meq_spline_polyline unless you have such
// a buffer.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_flatten(const struct meq_spline *spline,
                                       double tolerance,
                                       double *points,
                                       size_t capacity,
                                       size_t *count);

// Tangent arcs and lines within `tolerance` of a 2D curve: rows of x, y and bulge, as in a DXF polyline. Each
// runs to the next row, and the last row is the end. The bulge is the tangent of a quarter of the angle: 0 for
// a line, positive for a left turn (G3), and at most 1. With the chord (dx, dy) and k = (1 / bulge - bulge) / 4,
// the centre lies (dx / 2 - k dy, dy / 2 + k dx) from the start. Corners are kept, and a straight run is one
// line. Refuses a tolerance under 1e-12 of the coordinates, and one that needs more than 10,000,000 arcs.
//
// These rows suit further geometry. For G-code, use meq_spline_arcs_with and a resolution.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_arcs(const struct meq_spline *spline,
                                    double tolerance,
                                    struct meq_array **arcs);

// The settings of meq_spline_arcs_with. Set `size` and zero the rest to get the defaults; a NULL pointer means
// the same.
typedef struct meq_arc_options {
  // sizeof(meq_arc_options). Later releases append fields and accept every earlier size.
  size_t size;
  // The last digit that the machine reads, such as 0.001. With 0, nothing is rounded.
  double resolution;
} meq_arc_options;

// As meq_spline_arcs. With a resolution the rows can be printed at that digit as they are: x and y are multiples
// of it, no arc is too short, too tight or too flat for a controller, and the tolerance holds for the printed
// moves. Tangents may then differ a little at the joints. Refuses a resolution over a quarter of the tolerance,
// and with any resolution a tolerance under 4.8e-7 of the coordinates.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_arcs_with(const struct meq_spline *spline,
                                         double tolerance,
                                         const struct meq_arc_options *options,
                                         struct meq_array **arcs);

// ---- 14. Store ----

// The whole spline, in a form that every later release opens on every platform. `bytes` holds `capacity` bytes.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_to_bytes(const struct meq_spline *spline,
                                        uint8_t *bytes,
                                        size_t capacity,
                                        size_t *count);

// The spline that meq_spline_to_bytes stored in `count` bytes. Damaged ones are refused. Its first edit rebuilds
// the whole curve.
MEQ_MUST_USE
meq_status MEQ_CALL meq_spline_from_bytes(const uint8_t *bytes,
                                          size_t count,
                                          struct meq_spline **spline);

// ---- 15. Choose a method ----

// What meq_choose minimises.
typedef uint32_t meq_measure;
// Bending x length, the only one that depends on the shape alone.
#define MEQ_MEASURE_SCORE 0
// The paper's energy.
#define MEQ_MEASURE_ENERGY 1
// The paper's curvature variation.
#define MEQ_MEASURE_VARIATION 2

// The best candidate of meq_choose.
typedef struct meq_choice {
  // Its index in the list. In a tie, the first one wins.
  size_t index;
  // Its method.
  meq_method method;
  // Its knots.
  meq_knots knots;
  // The measures of its curve.
  struct meq_energy energy;
} meq_choice;

// Measures a curve through `points` (count * dim doubles) for each of the `candidates`, and names the best.
// `energies` is NULL or holds `candidate_count` structs. A corner costs nothing in any measure, so a curve with a
// corner that no constraint asked for ranks behind those that have none.
//
// With `candidate_count` 0 it tries a built-in list: `options` with other methods and knots, at no
// tension; the caller's own knots stay. The list may grow, so read `method` and `knots` of the result,
// not `index`. With a list of the caller's, `options` must be NULL.
MEQ_MUST_USE
meq_status MEQ_CALL meq_choose(const double *points,
                               size_t count,
                               size_t dim,
                               const struct meq_options *options,
                               const struct meq_options *candidates,
                               size_t candidate_count,
                               meq_measure measure,
                               struct meq_choice *best,
                               struct meq_energy *energies);

// ---- 16. Building blocks: tangents, one cubic, one parabola ----

// Each point's derivative with respect to t, for callers with a spline type of their own. `points`, `leaving` and
// `arriving` each hold count * dim doubles. `arriving` may be NULL; it differs from `leaving` at corners and for
// methods that are not C1. A repeat gets the tangents of the point that it repeats. Without constraints, ROUND and
// the methods before it allocate nothing.
MEQ_MUST_USE
meq_status MEQ_CALL meq_tangents(const double *points,
                                 size_t count,
                                 size_t dim,
                                 const struct meq_options *options,
                                 double *leaving,
                                 double *arriving);

// The position at `t` of the cubic with r(0) = p0, r(1) = p1, r'(0) = v0 and r'(1) = v1. Outside [0, 1]
// it simply goes on. Each of the five arrays holds `dim` doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_hermite_eval(const double *p0,
                                     const double *p1,
                                     const double *v0,
                                     const double *v1,
                                     size_t dim,
                                     double t,
                                     double *point);

// Its position (`derivative` 0) or a derivative (1 to 3) at `count` parameters. `out` holds
// count * dim doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_hermite_eval_many(const double *p0,
                                          const double *p1,
                                          const double *v0,
                                          const double *v1,
                                          size_t dim,
                                          const double *t,
                                          size_t count,
                                          uint32_t derivative,
                                          double *out);

// Its curvature at `count` parameters, as meq_spline_curvature defines it. `out` holds `count` doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_hermite_curvature(const double *p0,
                                          const double *p1,
                                          const double *v0,
                                          const double *v1,
                                          size_t dim,
                                          const double *t,
                                          size_t count,
                                          double *out);

// Its four Bezier control points. `out` holds 4 * dim doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_hermite_bezier(const double *p0,
                                       const double *p1,
                                       const double *v0,
                                       const double *v1,
                                       size_t dim,
                                       double *out);

// Its measures over t in [0, 1].
MEQ_MUST_USE
meq_status MEQ_CALL meq_hermite_energy(const double *p0,
                                       const double *p1,
                                       const double *v0,
                                       const double *v1,
                                       size_t dim,
                                       struct meq_energy *energy);

// T in (0, 1): where the best parabola with r(0) = p1 and r(1) = p3 passes p2, to 1e-14 relative.
// `three_points` holds 3 * dim doubles. p1 may equal p3, but p2 must differ from both.
MEQ_MUST_USE
meq_status MEQ_CALL meq_solve_root(const double *three_points,
                                   size_t dim,
                                   meq_objective objective,
                                   double *t);

// a1, a2 and a3 of that parabola, r(t) = a1 t^2 + a2 t + a3. `out` holds 3 * dim doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_parabola_coefficients(const double *three_points,
                                              size_t dim,
                                              meq_objective objective,
                                              double *out);

// Its position (`derivative` 0) or a derivative (1 to 3) at `count` parameters, inside [0, 1] or not.
// `out` holds count * dim doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_parabola_eval(const double *three_points,
                                      size_t dim,
                                      meq_objective objective,
                                      const double *t,
                                      size_t count,
                                      uint32_t derivative,
                                      double *out);

// Its curvature at `count` parameters: in 2D positive in a left turn, in 3D never negative, and 0 for
// points on a line. `out` holds `count` doubles.
MEQ_MUST_USE
meq_status MEQ_CALL meq_parabola_curvature(const double *three_points,
                                           size_t dim,
                                           meq_objective objective,
                                           const double *t,
                                           size_t count,
                                           double *out);

// The measures of the whole, infinite parabola, in closed form. Only `length` runs from p1 to p3.
MEQ_MUST_USE
meq_status MEQ_CALL meq_parabola_energy(const double *three_points,
                                        size_t dim,
                                        meq_objective objective,
                                        struct meq_energy *energy);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* MEQSPLINE_H */
