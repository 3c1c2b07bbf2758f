// Eigen's vectors and matrices as points.
#include <Eigen/Core>
#include <meqspline.hpp>

template <class Matrix> static bool is_refused(const Matrix &matrix) {
    try {
        meq::Spline<3>{meq::Points<3>(matrix)};
    } catch (const std::invalid_argument &) {
        return true;
    }
    return false;
}

int main() {
    const std::vector<Eigen::Vector3d> vectors{{0, 0, 0}, {1, 3, 1}, {2, 1, 0}, {3, 2, 5}};
    const Eigen::Matrix3Xd columns = Eigen::Map<const Eigen::Matrix3Xd>(vectors[0].data(), 3, 4);
    const Eigen::Matrix<double, Eigen::Dynamic, 3, Eigen::RowMajor> rows = columns.transpose();
    const Eigen::MatrixX3d scattered = rows;

    const auto expected = meq::Spline<3>({{0, 0, 0}, {1, 3, 1}, {2, 1, 0}, {3, 2, 5}}).beziers();
    const bool agrees =
        meq::Spline<3>(vectors).beziers() == expected && meq::Spline<3>(columns).beziers() == expected &&
        meq::Spline<3>(rows).beziers() == expected && meq::point<3>(vectors[3]) == expected[2][3];
    return agrees && is_refused(scattered) ? 0 : 1;
}
