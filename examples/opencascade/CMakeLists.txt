cmake_minimum_required(VERSION 3.20)
project(meqspline_opencascade LANGUAGES CXX)

find_package(meqspline REQUIRED)
# Open CASCADE's own package file demands every one of its modules; these few are enough.
find_path(OCCT_INCLUDE_DIR Geom_BSplineCurve.hxx PATH_SUFFIXES opencascade REQUIRED)

add_executable(edge edge.cpp)
target_compile_features(edge PRIVATE cxx_std_17)
target_include_directories(edge SYSTEM PRIVATE "${OCCT_INCLUDE_DIR}")
target_link_libraries(edge PRIVATE meqspline::meqspline TKOffset TKPrim TKTopAlgo TKBRep TKGeomBase TKG3d TKMath TKernel)
