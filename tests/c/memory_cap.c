// Under a cap on its address space, the process gets statuses and lives on. Linux only.
#define _XOPEN_SOURCE 700
#include <sys/resource.h>
#include <unistd.h>

#include "check.h"

#define EXHAUSTED(call) (REQUIRE((call) == MEQ_ERROR_MEMORY), printf("%s\n", #call))

int main(void) {
    enum { COUNT = 1000000 };
    double *points = malloc(sizeof(double[COUNT][2])), *tangents = malloc(sizeof(double[COUNT][2])), t = 1,
           value[2];
    const meq_options fair = {.size = sizeof fair, .method = MEQ_METHOD_FAIR};
    meq_spline *spline, *other = NULL;
    meq_array *array;
    size_t count, pages;
    for (int i = 0; i < COUNT; ++i) points[2 * i] = i, points[2 * i + 1] = i % 3;
    CHECK(meq_spline_new(points, COUNT, 2, NULL, &spline));

    struct rlimit wide, narrow;
    FILE *usage = fopen("/proc/self/statm", "r");
    REQUIRE(usage && fscanf(usage, "%zu", &pages) == 1 && fclose(usage) == 0 &&
            getrlimit(RLIMIT_AS, &wide) == 0);
    narrow = (struct rlimit){pages * sysconf(_SC_PAGESIZE) + (2 << 20), wide.rlim_max};
    REQUIRE(setrlimit(RLIMIT_AS, &narrow) == 0);
    EXHAUSTED(meq_spline_new(points, COUNT, 2, NULL, &other));
    EXHAUSTED(meq_spline_clone(spline, &other));
    EXHAUSTED(meq_tangents(points, COUNT, 2, &fair, tangents, NULL));
    EXHAUSTED(meq_spline_length(spline, 0, 1, value));
    EXHAUSTED(meq_spline_closest(spline, points, 1, value, NULL));
    EXHAUSTED(meq_spline_flatten(spline, 0.1, NULL, 0, &count));
    EXHAUSTED(meq_spline_polyline(spline, 0.1, &array));
    EXHAUSTED(meq_spline_bspline(spline, points, NULL, SIZE_MAX, &count));
    EXHAUSTED(meq_spline_insert_point(spline, 0, points + 4, NULL));
    CHECK(meq_tangents(points, COUNT, 2, NULL, tangents, NULL));
    CHECK(meq_spline_move_point(spline, 5, points));
    CHECK(meq_spline_eval(spline, &t, 1, 0, value));

    REQUIRE(other == NULL && setrlimit(RLIMIT_AS, &wide) == 0);
    CHECK(meq_spline_length(spline, 0, 1, value));
    meq_spline_free(spline);
    free(points);
    free(tangents);
    return 0;
}
