// A target that names no standard gets one that the C++ header compiles in.
#include <meqspline.hpp>
