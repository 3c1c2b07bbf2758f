# Follows a sample from the docs, to try the static target too.
find_package(Eigen3 REQUIRED NO_MODULE)
add_executable(eigen eigen.cpp)
target_link_libraries(eigen PRIVATE meqspline::static Eigen3::Eigen)
