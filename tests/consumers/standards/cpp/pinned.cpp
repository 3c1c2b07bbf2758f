// A target that chose an older standard keeps it, and can use the C header.
#include <meqspline.h>

static_assert(__cplusplus == 201103L, "the standard is still C++11");
