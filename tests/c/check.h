// Checks that stop a test program, whatever NDEBUG says.
#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <meqspline.h>

static inline void require(int holds, const char *text, int line) {
    if (holds) return;
    fprintf(stderr, "line %d: %s (last error: %s)\n", line, text, meq_last_error());
    exit(EXIT_FAILURE);
}

#define REQUIRE(condition) require(!!(condition), #condition, __LINE__)
#define CHECK(call) REQUIRE((call) == MEQ_OK)
#define NEAR(found, expected, tolerance) REQUIRE(fabs((found) - (expected)) <= (tolerance))

#endif
