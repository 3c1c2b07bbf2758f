// meqspline for C++17: ownership by RAII, and errors as exceptions. meqspline.h documents each call.
// MIT OR Apache-2.0.
#ifndef MEQSPLINE_HPP
#define MEQSPLINE_HPP

#include <array>
#include <cstddef>
#include <cstring>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

#include "meqspline.h"

namespace meq {

// A refused call, with the library's message.
class Error : public std::runtime_error {
  public:
    explicit Error(meq_status status)
        : std::runtime_error(meq_last_error()), status_(status), index_(meq_last_error_index()) {}
    meq_status status() const noexcept { return status_; }
    // That of the item at fault, or SIZE_MAX.
    std::size_t index() const noexcept { return index_; }

  private:
    meq_status status_;
    std::size_t index_;
};

template <std::size_t D> using Point = std::array<double, D>;
template <std::size_t D> using Bezier = std::array<Point<D>, 4>;
using Energy = meq_energy;

// meq_options with its size set and all else at the defaults.
struct Options : meq_options {
    Options() : meq_options() { size = sizeof(meq_options); }
};

// meq_region_options with its size set and all else at the defaults.
struct RegionOptions : meq_region_options {
    RegionOptions() : meq_region_options() { size = sizeof(meq_region_options); }
};

// The settings of Spline::fit, as in meq_fit_options.
template <std::size_t D> struct FitOptions {
    bool closed = false, polyline = false;
    std::vector<std::size_t> corners;
    double corner_angle = 0;
    std::optional<Point<D>> start_direction, end_direction;
};

// The settings of Spline<2>::route, as in meq_route_options.
struct RouteOptions {
    double min_radius = 0;
    bool closed = false;
    std::optional<Point<2>> start_direction, end_direction;
};

namespace detail {

struct Regions;

inline void throw_if_failed(meq_status status) {
    if (status != MEQ_OK) throw Error(status);
}

template <class T> double *doubles(std::vector<T> &items) { return reinterpret_cast<double *>(items.data()); }

// Runs a call that makes a meq_array, and copies its rows.
template <class Row, class Call, class... Args> std::vector<Row> rows(Call function, Args... args) {
    meq_array *made = nullptr;
    throw_if_failed(function(args..., &made));
    const std::unique_ptr<meq_array, decltype(&meq_array_free)> array(made, meq_array_free);
    std::vector<Row> items(array->rows);
    if (!items.empty()) std::memcpy(doubles(items), array->values, items.size() * sizeof(Row));
    return items;
}

template <class T, class = void> struct Scalar {
    using type = double;
};
template <class T> struct Scalar<T, std::void_t<decltype(std::declval<const T &>()[0])>> {
    using type = std::decay_t<decltype(std::declval<const T &>()[0])>;
};

// As far as the compiler can tell, T is D doubles and nothing else.
template <class T, std::size_t D>
constexpr bool is_point =
    sizeof(T) == D * sizeof(double) && alignof(T) >= alignof(double) && !std::is_arithmetic_v<T> &&
    !std::is_polymorphic_v<T> && std::is_same_v<typename Scalar<T>::type, double>;

template <class Range>
using Item = std::remove_cv_t<std::remove_pointer_t<decltype(std::data(std::declval<const Range &>()))>>;

template <class T, class = void> constexpr bool is_matrix = false;
template <class T> constexpr bool is_matrix<T, std::void_t<decltype(T::IsRowMajor)>> = true;

template <std::size_t D> using InPlane = std::enable_if_t<D == 2, bool>;
template <std::size_t D> using InSpace = std::enable_if_t<D == 3, bool>;

} // namespace detail

// A view of packed points: a contiguous range of std::array, Eigen vectors, gp_Pnt and the like, a range of
// plain doubles, or an Eigen matrix that stores each point's coordinates together. It copies nothing.
template <std::size_t D> class Points {
  public:
    Points(const double *coordinates, std::size_t count) : data_(coordinates), count_(count) {}

    Points(const std::initializer_list<Point<D>> &points)
        : Points(reinterpret_cast<const double *>(std::data(points)), points.size()) {}

    template <class Range, class Item = detail::Item<Range>,
              class = std::enable_if_t<detail::is_point<Item, D> || std::is_same_v<Item, double>>>
    Points(const Range &range)
        : Points(reinterpret_cast<const double *>(std::data(range)), std::size(range)) {
        if constexpr (detail::is_matrix<Range>) {
            const bool is_one_point = count_ == D;
            const bool is_packed = range.innerSize() == D && (is_one_point || range.outerStride() == D);
            if (!is_packed || range.innerStride() != 1) {
                throw std::invalid_argument("points: a matrix must keep each point's coordinates together");
            }
        }
        if constexpr (std::is_same_v<Item, double>) {
            if (count_ % D != 0) throw std::invalid_argument("points: the last point lacks a coordinate");
            count_ /= D;
        }
    }

    const double *data() const { return data_; }
    std::size_t size() const { return count_; }

  private:
    const double *data_;
    std::size_t count_;
};

// Copies a point from any type of D packed doubles.
template <std::size_t D, class T> Point<D> point(const T &other) {
    static_assert(detail::is_point<T, D>, "a point is D packed doubles");
    Point<D> copy;
    std::memcpy(copy.data(), static_cast<const void *>(&other), sizeof copy);
    return copy;
}

template <std::size_t D> class Parabola {
  public:
    Parabola(Point<D> p1, Point<D> p2, Point<D> p3, meq_objective objective = MEQ_OBJECTIVE_ENERGY)
        : points_{p1, p2, p3}, objective_(objective), root_(call<double>(meq_solve_root)) {}

    double root() const { return root_; }
    std::array<Point<D>, 3> coefficients() const {
        return call<std::array<Point<D>, 3>>(meq_parabola_coefficients);
    }
    Point<D> operator()(double t, unsigned derivative = 0) const {
        return call<Point<D>>(meq_parabola_eval, &t, 1u, derivative);
    }
    double curvature(double t) const { return call<double>(meq_parabola_curvature, &t, 1u); }
    Energy energy() const { return call<Energy, Energy>(meq_parabola_energy); }

  private:
    template <class Result, class Out = double, class Call, class... Args>
    Result call(Call function, Args... args) const {
        Result result;
        detail::throw_if_failed(
            function(points_[0].data(), D, objective_, args..., reinterpret_cast<Out *>(&result)));
        return result;
    }

    std::array<Point<D>, 3> points_;
    meq_objective objective_;
    double root_;
};

template <std::size_t D> class Hermite {
  public:
    Hermite(Point<D> p0, Point<D> p1, Point<D> v0, Point<D> v1) : p0_(p0), p1_(p1), v0_(v0), v1_(v1) {}

    Point<D> operator()(double t, unsigned derivative = 0) const {
        return call<Point<D>>(meq_hermite_eval_many, &t, 1u, derivative);
    }
    double curvature(double t) const { return call<double>(meq_hermite_curvature, &t, 1u); }
    Bezier<D> bezier() const { return call<Bezier<D>>(meq_hermite_bezier); }
    Energy energy() const { return call<Energy, Energy>(meq_hermite_energy); }

  private:
    template <class Result, class Out = double, class Call, class... Args>
    Result call(Call function, Args... args) const {
        Result result;
        detail::throw_if_failed(function(p0_.data(), p1_.data(), v0_.data(), v1_.data(), D, args...,
                                         reinterpret_cast<Out *>(&result)));
        return result;
    }

    Point<D> p0_, p1_, v0_, v1_;
};

template <std::size_t D> struct Tangents {
    std::vector<Point<D>> leaving, arriving;
};

template <std::size_t D> Tangents<D> tangents(Points<D> points, const meq_options &options = Options()) {
    Tangents<D> out{std::vector<Point<D>>(points.size()), std::vector<Point<D>>(points.size())};
    detail::throw_if_failed(meq_tangents(points.data(), points.size(), D, &options,
                                         detail::doubles(out.leaving), detail::doubles(out.arriving)));
    return out;
}

struct Choice {
    meq_choice best;
    // One for each of the caller's candidates.
    std::vector<Energy> energies;
};

template <std::size_t D>
Choice choose(Points<D> points, const std::vector<Options> &candidates,
              meq_measure measure = MEQ_MEASURE_SCORE) {
    Choice choice{{}, std::vector<Energy>(candidates.size())};
    detail::throw_if_failed(meq_choose(points.data(), points.size(), D, nullptr, candidates.data(),
                                       candidates.size(), measure, &choice.best, choice.energies.data()));
    return choice;
}

// Chooses from the built-in list.
template <std::size_t D>
Choice choose(Points<D> points, const meq_options &options = Options(),
              meq_measure measure = MEQ_MEASURE_SCORE) {
    Choice choice{};
    detail::throw_if_failed(
        meq_choose(points.data(), points.size(), D, &options, nullptr, 0, measure, &choice.best, nullptr));
    return choice;
}

// Points on the curve, and their parameters.
template <std::size_t D> struct Samples {
    std::vector<Point<D>> points;
    std::vector<double> t;
};

struct Closest {
    double t, distance;
};

// Where two curves meet: the parameter on the first, and on the second.
struct Intersection {
    double t, other;
};

// The start of a line or an arc, which runs to the start of the next.
struct Arc {
    double x, y, bulge;
};

// Where the direction jumps, and by how many radians.
struct Corner {
    double t, angle;
};

struct Frame {
    Point<3> tangent, normal, binormal;
};

// A clamped cubic B-spline, with its knots in both of the usual forms.
template <std::size_t D> struct BSpline {
    std::vector<Point<D>> control_points;
    std::vector<double> knots, distinct_knots;
    std::vector<uint32_t> multiplicities;
};

// Any number of threads may call the const members of one spline.
template <std::size_t D> class Spline {
    static_assert(D == 2 || D == 3, "meqspline works in 2 or 3 dimensions");

  public:
    explicit Spline(Points<D> points, const meq_options &options = Options())
        : Spline(made_by(meq_spline_new, points.data(), points.size(), D, &options)) {}

    explicit Spline(std::initializer_list<Point<D>> points, const meq_options &options = Options())
        : Spline(Points<D>(points), options) {}

    static Spline fit(Points<D> points, double tolerance, bool closed = false,
                      const std::vector<std::size_t> &corners = {}) {
        return made_by(meq_spline_fit, points.data(), points.size(), D, tolerance, uint32_t{closed},
                       corners.data(), corners.size());
    }

    static Spline fit(Points<D> points, double tolerance, const FitOptions<D> &options) {
        meq_fit_options native{};
        native.size = sizeof native;
        native.corners = options.corners.data(), native.corner_count = options.corners.size();
        if (options.start_direction) native.start_direction = options.start_direction->data();
        if (options.end_direction) native.end_direction = options.end_direction->data();
        native.closed = options.closed, native.polyline = options.polyline;
        native.corner_angle = options.corner_angle;
        return made_by(meq_spline_fit_with, points.data(), points.size(), D, tolerance, &native);
    }

    // There is one clearance for each point. Where no route is found, the Error's status is MEQ_ERROR_NO_ROUTE.
    template <std::size_t E = D, detail::InPlane<E> = true>
    static Spline route(Points<2> points, const std::vector<double> &clearance, const RouteOptions &options = {}) {
        const auto data = [](const std::optional<Point<2>> &given) { return given ? given->data() : nullptr; };
        const meq_route_options native{sizeof native, data(options.start_direction), data(options.end_direction),
                                       options.closed, options.min_radius};
        return made_by(meq_spline_route, points.data(), points.size(), clearance.data(), clearance.size(), &native);
    }

    template <std::size_t E = D, detail::InPlane<E> = true>
    static Spline route(Points<2> points, double clearance, const RouteOptions &options = {}) {
        return route(points, std::vector<double>{clearance}, options);
    }

    static Spline from_beziers(const std::vector<Bezier<D>> &beziers) {
        return made_by(meq_spline_from_beziers, reinterpret_cast<const double *>(beziers.data()),
                       beziers.size(), D);
    }

    // Unequal weights, or a degree over 3, need a tolerance.
    static Spline from_bspline(const std::vector<double> &knots, Points<D> control_points, std::size_t degree = 3,
                               const std::vector<double> &weights = {}, double tolerance = 0) {
        if (!weights.empty() && weights.size() != control_points.size())
            throw std::invalid_argument("weights: give one for each control point, or none");
        const meq_bspline_options options{sizeof options, weights.empty() ? nullptr : weights.data(), tolerance};
        return made_by(meq_spline_from_bspline, knots.data(), knots.size(), control_points.data(),
                       control_points.size(), D, degree, &options);
    }

    template <std::size_t E = D, detail::InPlane<E> = true>
    static Spline from_arcs(const std::vector<Arc> &rows, double tolerance, bool closed = false) {
        const meq_from_arcs_options options{sizeof options, closed, 0};
        return made_by(meq_spline_from_arcs, reinterpret_cast<const double *>(rows.data()), rows.size(),
                       tolerance, &options);
    }

    // Takes over a spline that the C API made. If this throws, the spline is still the caller's.
    static Spline adopt(meq_spline *spline) {
        std::size_t dim;
        detail::throw_if_failed(meq_spline_dim(spline, &dim));
        if (dim != D) throw std::invalid_argument("spline: it has another dimension");
        return Spline(Adopt(), spline);
    }

    static Spline from_bytes(const std::vector<uint8_t> &bytes) {
        Spline spline = made_by(meq_spline_from_bytes, bytes.data(), bytes.size());
        std::size_t dim;
        detail::throw_if_failed(meq_spline_dim(spline.get(), &dim));
        if (dim != D) throw std::invalid_argument("bytes: they hold a spline of another dimension");
        return spline;
    }

    Spline(const Spline &other) : Spline(made_by(meq_spline_clone, other.get())) {}
    Spline(Spline &&) noexcept = default;
    Spline &operator=(Spline &&) noexcept = default;
    Spline &operator=(const Spline &other) { return *this = Spline(other); }

    const meq_spline *get() const { return spline_.get(); }
    meq_spline *get() { return spline_.get(); }

    // Hands the spline over to the caller, who frees it with meq_spline_free. This is then as if moved from.
    [[nodiscard]] meq_spline *release() noexcept { return spline_.release(); }

    std::size_t segment_count() const {
        std::size_t count;
        detail::throw_if_failed(meq_spline_segment_count(get(), &count));
        return count;
    }

    bool is_closed() const {
        uint32_t closed;
        detail::throw_if_failed(meq_spline_is_closed(get(), &closed));
        return closed != 0;
    }

    std::pair<double, double> domain() const {
        std::pair<double, double> ends;
        detail::throw_if_failed(meq_spline_domain(get(), &ends.first, &ends.second));
        return ends;
    }

    Point<D> operator()(double t, unsigned derivative = 0) const {
        Point<D> out;
        detail::throw_if_failed(meq_spline_eval(get(), &t, 1, derivative, out.data()));
        return out;
    }

    std::vector<Point<D>> eval(const std::vector<double> &t, unsigned derivative = 0) const {
        std::vector<Point<D>> out(t.size());
        detail::throw_if_failed(meq_spline_eval(get(), t.data(), t.size(), derivative, detail::doubles(out)));
        return out;
    }

    double curvature(double t) const { return map_one(meq_spline_curvature, t); }
    double param_at_length(double length) const { return map_one(meq_spline_param_at_length, length); }

    Energy energy() const {
        Energy energy;
        detail::throw_if_failed(meq_spline_energy(get(), &energy));
        return energy;
    }

    double length(double from, double to) const {
        double length;
        detail::throw_if_failed(meq_spline_length(get(), from, to, &length));
        return length;
    }

    double length() const { return length(domain().first, domain().second); }

    template <std::size_t E = D, detail::InPlane<E> = true> double area() const {
        double area;
        detail::throw_if_failed(meq_spline_area(get(), &area));
        return area;
    }

    std::vector<Corner> corners() const { return detail::rows<Corner>(meq_spline_corners, get()); }

    template <std::size_t E = D, detail::InPlane<E> = true> std::vector<double> inflections() const {
        return detail::rows<double>(meq_spline_inflections, get());
    }

    Samples<D> points() const {
        std::size_t count = 0;
        detail::throw_if_failed(meq_spline_points(get(), nullptr, nullptr, 0, &count));
        Samples<D> out{std::vector<Point<D>>(count), std::vector<double>(count)};
        detail::throw_if_failed(
            meq_spline_points(get(), detail::doubles(out.points), out.t.data(), count, &count));
        return out;
    }

    Samples<D> divide(std::size_t count) const {
        Samples<D> out{std::vector<Point<D>>(count), std::vector<double>(count)};
        detail::throw_if_failed(meq_spline_divide(get(), count, detail::doubles(out.points), out.t.data()));
        return out;
    }

    Closest closest(const Point<D> &point) const {
        Closest closest;
        detail::throw_if_failed(meq_spline_closest(get(), point.data(), 1, &closest.t, &closest.distance));
        return closest;
    }

    // The nearest place that is reached by going downhill from a parameter.
    Closest closest(const Point<D> &point, double near_t) const {
        Closest closest;
        detail::throw_if_failed(
            meq_spline_closest_near(get(), point.data(), &near_t, 1, &closest.t, &closest.distance));
        return closest;
    }

    std::vector<Point<D>> flatten(double tolerance) const {
        return detail::rows<Point<D>>(meq_spline_polyline, get(), tolerance);
    }

    std::pair<Point<D>, Point<D>> bounds() const {
        std::pair<Point<D>, Point<D>> corners;
        detail::throw_if_failed(meq_spline_bounds(get(), corners.first.data(), corners.second.data()));
        return corners;
    }

    std::vector<Bezier<D>> beziers() const { return beziers(0, segment_count()); }

    std::vector<Bezier<D>> beziers(std::size_t first, std::size_t count) const {
        std::vector<Bezier<D>> out(count);
        detail::throw_if_failed(meq_spline_bezier_range(get(), first, count, detail::doubles(out)));
        return out;
    }

    BSpline<D> bspline() const {
        std::size_t points = 0, knots = 0;
        detail::throw_if_failed(meq_spline_bspline(get(), nullptr, nullptr, 0, &points));
        detail::throw_if_failed(meq_spline_knots(get(), nullptr, nullptr, 0, &knots));
        BSpline<D> out{std::vector<Point<D>>(points), std::vector<double>(points + 4),
                       std::vector<double>(knots), std::vector<uint32_t>(knots)};
        detail::throw_if_failed(meq_spline_bspline(get(), detail::doubles(out.control_points),
                                                   out.knots.data(), points, &points));
        detail::throw_if_failed(
            meq_spline_knots(get(), out.distinct_knots.data(), out.multiplicities.data(), knots, &knots));
        return out;
    }

    std::vector<uint8_t> to_bytes() const {
        std::size_t count = 0;
        detail::throw_if_failed(meq_spline_to_bytes(get(), nullptr, 0, &count));
        std::vector<uint8_t> bytes(count);
        detail::throw_if_failed(meq_spline_to_bytes(get(), bytes.data(), count, &count));
        return bytes;
    }

    Spline trim(double from, double to) const { return made_by(meq_spline_trim, get(), from, to); }
    Spline reversed() const { return made_by(meq_spline_reversed, get()); }
    std::vector<Spline> c1_pieces() const { return all_made_by(meq_spline_c1_pieces, get()); }

    // A circular arc in place of each corner. There is a radius for each of corners(), where 0 leaves that corner.
    Spline filleted(const std::vector<double> &radius, double tolerance) const {
        return made_by(meq_spline_filleted, get(), radius.data(), radius.size(), tolerance, nullptr);
    }

    Spline filleted(double radius, double tolerance) const {
        return filleted(std::vector<double>{radius}, tolerance);
    }

    // The curve of the points matrix * point + shift. The matrix is given by its E rows.
    template <std::size_t E = D>
    Spline<E> transformed(const std::array<Point<D>, E> &matrix, const Point<E> &shift = {}) const {
        return Spline<E>::made_by(meq_spline_transformed, get(), matrix[0].data(), shift.data(), E);
    }

    template <std::size_t E = D, detail::InPlane<E> = true>
    std::vector<Intersection> intersect(const Spline &other) const {
        // To C, the null of a spline that was moved from would mean this one.
        other.is_closed();
        return detail::rows<Intersection>(meq_spline_intersect, get(), other.get());
    }

    template <std::size_t E = D, detail::InPlane<E> = true> std::vector<Intersection> intersect_self() const {
        return detail::rows<Intersection>(meq_spline_intersect, get(), nullptr);
    }

    template <std::size_t E = D, detail::InPlane<E> = true>
    std::vector<Intersection> intersect_line(const Point<2> &origin, const Point<2> &direction) const {
        return detail::rows<Intersection>(meq_spline_intersect_line, get(), origin.data(), direction.data());
    }

    template <std::size_t E = D, detail::InPlane<E> = true>
    std::vector<Spline> offset(double distance, double tolerance) const {
        return all_made_by(meq_spline_offset, get(), distance, tolerance);
    }

    template <std::size_t E = D, detail::InPlane<E> = true> std::vector<Arc> arcs(double tolerance) const {
        return detail::rows<Arc>(meq_spline_arcs, get(), tolerance);
    }

    // Fit to print as G-code. The resolution is the last digit that the machine reads.
    template <std::size_t E = D, detail::InPlane<E> = true>
    std::vector<Arc> arcs(double tolerance, double resolution) const {
        const meq_arc_options options{sizeof options, resolution};
        return detail::rows<Arc>(meq_spline_arcs_with, get(), tolerance, &options);
    }

    template <std::size_t E = D, detail::InSpace<E> = true>
    std::vector<Frame> frames(const std::vector<double> &t,
                              const std::optional<Point<3>> &first_normal = {}) const {
        std::vector<Frame> out(t.size());
        detail::throw_if_failed(meq_spline_frames(
            get(), t.data(), t.size(), first_normal ? first_normal->data() : nullptr, detail::doubles(out)));
        return out;
    }

    void move_point(std::size_t index, const Point<D> &point) {
        detail::throw_if_failed(meq_spline_move_point(get(), index, point.data()));
    }

    void insert_point(std::size_t index, const Point<D> &point, std::optional<double> knot = {}) {
        detail::throw_if_failed(meq_spline_insert_point(get(), index, point.data(), knot ? &*knot : nullptr));
    }

    void remove_point(std::size_t index) { detail::throw_if_failed(meq_spline_remove_point(get(), index)); }

    void constrain(std::size_t index, meq_constraint_kind kind, const Point<D> &vector = {}) {
        detail::throw_if_failed(meq_spline_constrain(get(), index, kind, vector.data()));
    }

    std::vector<meq_change> changes() const {
        std::size_t count = 0;
        std::vector<meq_change> runs(2);
        detail::throw_if_failed(meq_spline_changes(get(), runs.data(), runs.size(), &count));
        runs.resize(count);
        return runs;
    }

  private:
    friend detail::Regions;
    template <std::size_t> friend class Spline;
    template <std::size_t E> friend Spline<E> blend(const Spline<E> &, const Spline<E> &);

    struct Adopt {
        explicit Adopt() = default;
    };
    Spline(Adopt, meq_spline *made) : spline_(made) {}

    template <class Call, class... Args> static Spline made_by(Call function, Args... args) {
        meq_spline *made = nullptr;
        detail::throw_if_failed(function(args..., &made));
        return Spline(Adopt(), made);
    }

    template <class Call, class... Args> static std::vector<Spline> all_made_by(Call function, Args... args) {
        meq_spline_list *made = nullptr;
        detail::throw_if_failed(function(args..., &made));
        const std::unique_ptr<meq_spline_list, decltype(&meq_spline_list_free)> list(made,
                                                                                     meq_spline_list_free);
        std::vector<Spline> splines;
        for (std::size_t index = 0; index < list->count; ++index)
            splines.push_back(Spline(Adopt(), std::exchange(list->splines[index], nullptr)));
        return splines;
    }

    template <class Call> double map_one(Call function, double value) const {
        double result;
        detail::throw_if_failed(function(get(), &value, 1, &result));
        return result;
    }

    struct Free {
        void operator()(meq_spline *spline) const { meq_spline_free(spline); }
    };
    std::unique_ptr<meq_spline, Free> spline_;
};

struct detail::Regions {
    template <std::size_t D> static std::vector<meq_spline *> handles(const std::vector<Spline<D>> &curves) {
        std::vector<meq_spline *> all;
        for (const Spline<D> &curve : curves) all.push_back(curve.spline_.get());
        return all;
    }

    template <std::size_t D = 2, class Call, class... Args>
    static std::vector<Spline<D>> made_by(Call function, Args... args) {
        return Spline<D>::all_made_by(function, args...);
    }
};

// A region is a list of closed plane curves. In a result they run counterclockwise around material and
// clockwise around holes, and each outline is followed by its holes.
inline std::vector<Spline<2>> offset_region(const std::vector<Spline<2>> &curves, double distance,
                                            double tolerance,
                                            const meq_region_options &options = RegionOptions()) {
    const auto handles = detail::Regions::handles(curves);
    return detail::Regions::made_by(meq_offset_region, handles.data(), handles.size(), distance, tolerance,
                                    &options);
}

inline std::vector<Spline<2>> combine_regions(const std::vector<Spline<2>> &a, const std::vector<Spline<2>> &b,
                                              meq_operation operation, double tolerance,
                                              const meq_region_options &options = RegionOptions()) {
    const auto first = detail::Regions::handles(a), second = detail::Regions::handles(b);
    return detail::Regions::made_by(meq_combine_regions, first.data(), first.size(), second.data(),
                                    second.size(), operation, tolerance, &options);
}

// For each point, whether it lies in the region. Of the options, only the fill matters.
inline std::vector<bool> contains(const std::vector<Spline<2>> &curves, Points<2> points,
                                  const meq_region_options &options = RegionOptions()) {
    const auto handles = detail::Regions::handles(curves);
    std::vector<uint8_t> inside(points.size());
    detail::throw_if_failed(
        meq_contains(handles.data(), handles.size(), points.data(), points.size(), &options, inside.data()));
    return std::vector<bool>(inside.begin(), inside.end());
}

// Loose curves, in any order and direction, as chains that are closed where they close.
template <std::size_t D>
std::vector<Spline<D>> join_curves(const std::vector<Spline<D>> &curves, double tolerance) {
    const auto handles = detail::Regions::handles(curves);
    return detail::Regions::made_by<D>(meq_join_curves, handles.data(), handles.size(), tolerance, nullptr);
}

// A fair C2 curve from the end of a to the start of b, which meets each in direction and curvature.
template <std::size_t D> Spline<D> blend(const Spline<D> &a, const Spline<D> &b) {
    return Spline<D>::made_by(meq_blend, a.get(), b.get(), nullptr);
}

} // namespace meq

#endif
