// Inputs for the benchmarks, from a seeded generator that is the same everywhere.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <vector>

template <size_t D> using Points = std::vector<std::array<double, D>>;

struct Random {
    uint64_t state = 1;

    double operator()() {
        state = state * 6364136223846793005u + 1442695040888963407u;
        return std::ldexp(static_cast<double>(state >> 11), -53);
    }
};

// It turns up to 0.6 radians a step, and its steps vary a hundredfold.
template <size_t D> Points<D> path(size_t count) {
    Random random;
    Points<D> points(count);
    std::array<double, D> at{};
    double heading = 0;
    for (auto &point : points) {
        heading += 1.2 * random() - 0.6;
        const double step = std::pow(100, random()) / 10;
        at[0] += step * std::cos(heading);
        at[1] += step * std::sin(heading);
        if constexpr (D == 3) at[2] += step * (random() - 0.5);
        point = at;
    }
    return points;
}

// A sparse closed outline: 8 to 16 points at random angles and radii around the origin.
inline Points<2> sketch(Random &random) {
    std::vector<double> angles(8 + static_cast<size_t>(9 * random()));
    for (double &angle : angles) angle = 2 * M_PI * random();
    std::sort(angles.begin(), angles.end());
    Points<2> points;
    for (double angle : angles) {
        const double radius = 40 + 60 * random();
        points.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
    return points;
}

// A closed outline with steps of about 1, and a tooth of height 6 for every 20 points, turned by a share of a
// tooth.
inline Points<2> gear(size_t count, double turn) {
    Points<2> points;
    for (size_t i = 0; i < count; ++i) {
        const double angle = 2 * M_PI * i / count,
                     radius = count / (2 * M_PI) + 3 * std::sin(2 * M_PI * (i / 20.0 + turn));
        points.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
    return points;
}
