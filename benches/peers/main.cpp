// Our C ABI beside GSL, Boost.Math, Open CASCADE and libspiro. An argument picks rows by their work.
#include <cstdlib>

#include <GeomAPI_ProjectPointOnCurve.hxx>
#include <meqspline.h>

#include "race.hpp"
#include "rivals.hpp"

static void check(meq_status status) {
    if (status == MEQ_OK) return;
    std::fprintf(stderr, "%s\n", meq_last_error());
    std::exit(EXIT_FAILURE);
}

// The domain is asked for, so that the sum of the knots is part of the build.
template <size_t D> struct Ours {
    explicit Ours(const Points<D> &points, meq_method method = MEQ_METHOD_MIN_ENERGY, bool closed = false) {
        meq_options options{};
        options.size = sizeof options;
        options.method = method;
        options.closed = closed;
        check(meq_spline_new(points[0].data(), points.size(), D, &options, &spline));
        check(meq_spline_domain(spline, &first, &last));
    }
    Ours(const Ours &) = delete;
    ~Ours() { meq_spline_free(spline); }

    meq_spline *spline;
    double first, last;
};

template <size_t D> void building(const Points<D> &points) {
    const size_t n = points.size();
    Points<D> out(n);
    race("tangents, a point", D, n,
         {{"", [&] { check(meq_tangents(points[0].data(), n, D, nullptr, out[0].data(), nullptr)); }, n},
          {"closed form", [&] { closed_form_tangents(points, out), keep(out); }, n}});
    const Runner ours{"", [&] { keep(Ours<D>(points)); }, n};
    const Runner gsl{"GSL", [&] { keep(Gsl<D>(points)); }, n};
    const Runner boost{"Boost", [&] { keep(Boost<D>(Points<D>(points))); }, n};
    race("build and sum the knots, a point", D, n, {ours, gsl, boost});
    const auto build_alone = [&] {
        meq_spline *spline;
        check(meq_spline_new(points[0].data(), n, D, nullptr, &spline));
        meq_spline_free(spline);
    };
    race("build, a point", D, n, {{"", build_alone, n}, gsl, boost});
    const Runner smooth{"", [&] { keep(Ours<D>(points, MEQ_METHOD_SMOOTH)); }, n};
    for (const Runner &peer : {gsl, boost}) race("SMOOTH, a point", D, n, {smooth, peer});
    race("SMOOTH_TAUT, a point", D, n,
         {{"", [&] { keep(Ours<D>(points, MEQ_METHOD_SMOOTH_TAUT)); }, n}, {"our smooth", smooth.run, n}});
    if (n != 10000) return;
    race("SMOOTH, a point", D, n, {smooth, {"Open CASCADE", [&] { keep(occt_interpolate(points)); }, n}});
    if constexpr (D == 2)
        race("SMOOTH, a point", D, n, {smooth, {"libspiro", [&] { keep(Spiro(points, false)); }, n}});
    race("build and sum the knots, a point", D, n,
         {ours, {"Open CASCADE", [&] { keep(occt_interpolate(points)); }, n}});
    const Runner round{"our round", [&] { keep(Ours<D>(points, MEQ_METHOD_ROUND)); }, n};
    race("ROUND, a point", D, n, {round, {"our default", ours.run, n}});
    race("TAUT, a point", D, n, {{"", [&] { keep(Ours<D>(points, MEQ_METHOD_TAUT)); }, n}, round});
}

template <size_t D> void evaluating(const Points<D> &points) {
    const Ours<D> ours(points);
    Gsl<D> gsl(points);
    const Boost<D> boost{Points<D>(points)};
    const auto row = [&](const char *work, size_t count, bool sorted, bool singly) {
        Random random;
        std::vector<double> shares(count), t(count);
        for (size_t i = 0; i < count; ++i) shares[i] = sorted ? (i + 0.5) / count : random();
        for (size_t i = 0; i < count; ++i) t[i] = shares[i] * ours.last;
        Points<D> out(count);
        const auto each = [&](auto at) {
            return [&, at] {
                for (size_t i = 0; i < count; ++i) at(i);
                keep(out);
            };
        };
        const Runner batch{
            "", [&] { check(meq_spline_eval(ours.spline, t.data(), count, 0, out[0].data())); }, count};
        const Runner single{
            "", each([&](size_t i) { check(meq_spline_eval(ours.spline, &t[i], 1, 0, out[i].data())); }),
            count};
        // Scattered parameters are timed with the lookup table warm, which takes a search for every four segments.
        for (size_t searches = 0; !sorted && searches < points.size(); searches += count) batch.run();
        race(work, D, points.size(),
             {singly ? single : batch,
              {"GSL", each([&](size_t i) { out[i] = gsl(shares[i] * gsl.last); }), count},
              {"Boost", each([&](size_t i) { out[i] = boost(shares[i] * boost.max_parameter()); }), count}});
    };
    row("eval sorted, 10 a segment", 10 * points.size(), true, false);
    row("eval sorted, 1 a segment", points.size(), true, false);
    row("eval in random order", 100000, false, false);
    row("eval one a call, sorted", 10 * points.size(), true, true);
    row("eval one a call, random", 100000, false, true);
}

template <size_t D> void projecting(const Points<D> &points) {
    const std::string work = "closest point, a query";
    if (work.find(filter) == std::string::npos) return;
    const Ours<D> ours(points);
    Random random;
    Points<D> queries(1000);
    for (auto &query : queries) {
        query = points[static_cast<size_t>(random() * points.size())];
        for (double &coordinate : query) coordinate += 10 * random() - 5;
    }
    std::vector<double> t(queries.size());
    const Handle(Geom_BSplineCurve) curve = occt_interpolate(points);
    GeomAPI_ProjectPointOnCurve projector;
    projector.Init(curve, curve->FirstParameter(), curve->LastParameter());
    size_t next = 0;
    race(
        work, D, points.size(),
        {{"", [&] { check(meq_spline_closest(ours.spline, queries[0].data(), t.size(), t.data(), nullptr)); },
          t.size()},
         {"Open CASCADE", [&] { projector.Perform(occt_point(queries[next++ % queries.size()])); }, 1}});
}

template <size_t D> void run() {
    for (size_t count : {10, 10000, 1000000}) {
        const Points<D> points = path<D>(count);
        building(points);
        evaluating(points);
        // Open CASCADE takes 20 seconds a query on a million points.
        if (count <= 10000) projecting(points);
    }
}

static void editing() {
    Points<2> points = path<2>(100000);
    const Ours<2> ours(points);
    Random random;
    const auto move = [&] {
        const size_t index = static_cast<size_t>(random() * points.size());
        const double point[2] = {points[index][0] + 0.01 * random(), points[index][1]};
        meq_change change;
        size_t count;
        double beziers[4][4][2];
        check(meq_spline_move_point(ours.spline, index, point));
        check(meq_spline_changes(ours.spline, &change, 1, &count));
        check(meq_spline_bezier_range(ours.spline, change.first, change.inserted, beziers[0][0]));
    };
    race("move a point and fetch the change", 2, points.size(),
         {{"", move, 1}, {"our rebuild", [&] { keep(Ours<2>(points)); }, 1}});
}

// What an editor does on each frame of a drag, after as many moves as a long session has.
static void dragging(size_t earlier_moves) {
    Points<2> points = path<2>(100000);
    Random random;
    const auto queries = [&](const meq_spline *spline, const double *pointer) {
        double first, last, t, length;
        check(meq_spline_closest(spline, pointer, 1, &t, nullptr));
        check(meq_spline_domain(spline, &first, &last));
        check(meq_spline_length(spline, first, last, &length));
    };
    const Ours<2> ours(points);
    const auto frame = [&] {
        const size_t index = static_cast<size_t>(random() * points.size());
        for (double &coordinate : points[index]) coordinate += 20 * random() - 10;
        check(meq_spline_move_point(ours.spline, index, points[index].data()));
        queries(ours.spline, points[index].data());
    };
    const std::string work =
        "drag after " + std::to_string(earlier_moves) + " moves: move, closest point, length";
    if (work.find(filter) == std::string::npos) return;
    for (size_t move = 0; move < earlier_moves; ++move) frame();
    race(work, 2, points.size(),
         {{"", frame, 1}, {"our rebuild", [&] { queries(Ours<2>(points).spline, points[0].data()); }, 1}});
}

// Long strokes close together, whose boxes along the axes all overlap once they are slanted.
static void hatching() {
    const size_t n = 100000;
    Points<2> points[2], queries[2];
    const auto add = [](Points<2>(&both)[2], double along, double across) {
        both[0].push_back({(along - across) * M_SQRT1_2, (along + across) * M_SQRT1_2});
        both[1].push_back({along, across});
    };
    Random random;
    for (size_t i = 0; i < n; ++i) add(points, i % 2 * 1000.0, i * 1000.0 / n);
    for (size_t i = 0; i < 200; ++i) add(queries, 1000 * random(), 1000 * random());
    const Ours<2> slanted(points[0]), aligned(points[1]);
    double t[200];
    const auto on = [&](const Ours<2> &ours, const Points<2> &at) {
        return [&] { check(meq_spline_closest(ours.spline, at[0].data(), at.size(), t, nullptr)); };
    };
    race("closest point on a hatch at 45 degrees, a query", 2, n,
         {{"", on(slanted, queries[0]), 200}, {"our aligned hatch", on(aligned, queries[1]), 200}});
}

static void compare_with_spiro(const char *name, meq_method method, const std::vector<Points<2>> &sketches) {
    double logarithms = 0, worst = 0;
    size_t compared = 0, over = 0;
    for (const Points<2> &points : sketches) {
        const Spiro spiro(points, true);
        if (!spiro.converged()) continue;
        meq_energy energy;
        check(meq_spline_energy(Ours<2>(points, method, true).spline, &energy));
        const double ratio = energy.bending * energy.length / spiro.score();
        logarithms += std::log(ratio), worst = std::max(worst, ratio), over += ratio > 1.25, ++compared;
    }
    std::fprintf(
        stderr,
        "%s's score over libspiro's on %zu outlines: geometric mean %.3f, worst %.3f, %zu over 1.25\n", name,
        compared, std::exp(logarithms / compared), worst, over);
}

static void fairing() {
    for (size_t n : {10, 10000, 100000}) {
        const Points<2> points = path<2>(n);
        race("FAIR, a point", 2, n,
             {{"", [&] { keep(Ours<2>(points, MEQ_METHOD_FAIR)); }, n},
              {"libspiro", [&] { keep(Spiro(points, false)); }, n}});
    }
    Random random;
    std::vector<Points<2>> sketches;
    size_t total = 0;
    while (sketches.size() < 1000) total += sketches.emplace_back(sketch(random)).size();
    const auto all = [&](auto build) {
        return [&, build] { std::for_each(sketches.begin(), sketches.end(), build); };
    };
    race("FAIR on sparse outlines, a point", 2, total / sketches.size(),
         {{"", all([](const Points<2> &points) { keep(Ours<2>(points, MEQ_METHOD_FAIR, true)); }), total},
          {"libspiro", all([](const Points<2> &points) { keep(Spiro(points, true)); }), total}});

    if (filter != "" && filter != "FAIR") return;
    compare_with_spiro("FAIR", MEQ_METHOD_FAIR, sketches);
    compare_with_spiro("SMOOTH", MEQ_METHOD_SMOOTH, sketches);
}

int main(int argc, char **argv) {
    if (argc > 1) filter = argv[1];
    run<2>();
    run<3>();
    editing();
    dragging(0);
    dragging(10000);
    hatching();
    fairing();
}
