// The peers, each set up as its manual suggests.
#pragma once

#include <complex>
#include <cstddef>
#include <memory>

#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <boost/math/interpolators/catmull_rom.hpp>
#include <gsl/gsl_spline.h>
extern "C" {
#include <spiroentrypoints.h>
}

#include "points.hpp"

// The tangents by the paper's appendix, but for the two roots that it computes and drops.
template <size_t D> void closed_form_tangents(const Points<D> &points, Points<D> &tangents) {
    for (size_t i = 1; i + 1 < points.size(); ++i) {
        std::array<double, D> near, far;
        double near2 = 0, far2 = 0, both = 0;
        for (size_t axis = 0; axis < D; ++axis) {
            near[axis] = points[i][axis] - points[i - 1][axis];
            far[axis] = points[i + 1][axis] - points[i - 1][axis];
            near2 += near[axis] * near[axis];
            far2 += far[axis] * far[axis];
            both += near[axis] * far[axis];
        }
        const double x = both / far2, beta = 1 - 2 * x, base = 4 * (x - near2 / far2) - 3;
        const double gamma = base * base * base / 27, radius = std::pow(-gamma, 1.0 / 6);
        const double angle = std::atan2(std::sqrt(-gamma - beta * beta), beta) / 3;
        const double t = 0.5 - 0.5 * radius * (std::cos(angle) - std::sqrt(3.0) * std::sin(angle));
        const double spans = std::sqrt(near2) + std::sqrt(far2 - 2 * both + near2);
        for (size_t axis = 0; axis < D; ++axis) {
            tangents[i][axis] =
                ((2 * t - 1) * (near[axis] - far[axis] * t) / (t * t - t) + far[axis]) / spans;
        }
    }
}

// One natural cubic spline an axis, over chord length.
template <size_t D> class Gsl {
  public:
    explicit Gsl(const Points<D> &points) {
        std::vector<double> knots(points.size()), values(points.size());
        for (size_t i = 1; i < points.size(); ++i) {
            double squared = 0;
            for (size_t axis = 0; axis < D; ++axis)
                squared += std::pow(points[i][axis] - points[i - 1][axis], 2);
            knots[i] = knots[i - 1] + std::sqrt(squared);
        }
        last = knots.back();
        for (size_t axis = 0; axis < D; ++axis) {
            for (size_t i = 0; i < points.size(); ++i) values[i] = points[i][axis];
            axes[axis].reset(gsl_spline_alloc(gsl_interp_cspline, points.size()));
            gsl_spline_init(axes[axis].get(), knots.data(), values.data(), points.size());
        }
    }

    std::array<double, D> operator()(double t) {
        std::array<double, D> point;
        for (size_t axis = 0; axis < D; ++axis)
            point[axis] = gsl_spline_eval(axes[axis].get(), t, &accelerator);
        return point;
    }

    double last;

  private:
    struct Free {
        void operator()(gsl_spline *spline) const { gsl_spline_free(spline); }
    };
    std::array<std::unique_ptr<gsl_spline, Free>, D> axes;
    gsl_interp_accel accelerator{};
};

template <size_t D> using Boost = boost::math::catmull_rom<std::array<double, D>>;

template <size_t D> gp_Pnt occt_point(const std::array<double, D> &point) {
    return {point[0], point[1], D == 3 ? point[D - 1] : 0};
}

template <size_t D> Handle(Geom_BSplineCurve) occt_interpolate(const Points<D> &points) {
    Handle(TColgp_HArray1OfPnt) array = new TColgp_HArray1OfPnt(1, static_cast<int>(points.size()));
    for (size_t i = 0; i < points.size(); ++i)
        array->SetValue(static_cast<int>(i) + 1, occt_point(points[i]));
    GeomAPI_Interpolate interpolation(array, false, 1e-9);
    interpolation.Perform();
    return interpolation.Curve();
}

// libspiro's G2 spline, solved but not yet turned into Beziers.
class Spiro {
  public:
    Spiro(const Points<2> &points, bool closed) : points(points) {
        std::vector<spiro_cp> controls;
        for (const auto &[x, y] : points) controls.push_back({x, y, SPIRO_G2});
        if (!closed) {
            controls.front().ty = SPIRO_OPEN_CONTOUR;
            controls.back().ty = SPIRO_END_OPEN_CONTOUR;
        }
        segments.reset(run_spiro(controls.data(), static_cast<int>(controls.size())));
    }

    bool converged() const { return segments != nullptr; }

    // Bending times length of a closed curve, from its spirals: their curvature is linear.
    double score() const {
        double bending = 0, length = 0;
        for (size_t i = 0; i < points.size(); ++i) {
            const double *k = segments.get()[i].ks;
            std::complex<double> chord;
            for (double s = -0.4995; s < 0.5; s += 0.001)
                chord += std::polar(0.001, k[0] * s + k[1] * s * s / 2);
            const auto &from = points[i], &to = points[(i + 1) % points.size()];
            const double arc = std::hypot(to[0] - from[0], to[1] - from[1]) / std::abs(chord);
            bending += (k[0] * k[0] + k[1] * k[1] / 12) / arc;
            length += arc;
        }
        return bending * length;
    }

  private:
    const Points<2> &points;
    std::unique_ptr<spiro_seg, decltype(&free_spiro)> segments{nullptr, free_spiro};
};
