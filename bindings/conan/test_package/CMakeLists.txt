cmake_minimum_required(VERSION 3.20)
project(test_package C CXX)
find_package(meqspline REQUIRED)
link_libraries(meqspline::meqspline)

add_executable(from_c length.c)
add_executable(from_cpp length.cpp)
target_compile_features(from_cpp PRIVATE cxx_std_17)
