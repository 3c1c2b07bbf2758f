// Succeeds if the spline from (0, 0) to (3, 4) is 5 long.
#include <array>
#include <cmath>
#include <vector>

#include <meqspline.hpp>

int main() {
    const std::vector<std::array<double, 2>> points{{0, 0}, {3, 4}};
    return std::abs(meq::Spline<2>(points).length() - 5) < 0.001 ? 0 : 1;
}
