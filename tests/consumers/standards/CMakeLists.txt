# Who is asked for C++17. Build it with a compiler whose default is older.
cmake_minimum_required(VERSION 3.20)
project(standards C)
find_package(meqspline REQUIRED)
add_subdirectory(cpp)

# C++ is enabled in the folder below, but not in this one.
add_executable(in_c ../../../examples/sample.c)
target_link_libraries(in_c PRIVATE meqspline::meqspline m)
