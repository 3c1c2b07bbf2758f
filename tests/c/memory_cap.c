// Under a cap on its address space, the process gets statuses and lives on. Linux only.
#define _XOPEN_SOURCE 700
#include <sys/resource.h>
#include <unistd.h>

#include "check.h"

#define EXHAUSTED(call) (REQUIRE((call) == MEQ_ERROR_MEMORY), printf("%s\n", #call))

static size_t address_space(void) {
    size_t pages;
    FILE *usage = fopen("/proc/self/statm", "r");
    REQUIRE(usage && fscanf(usage, "%zu", &pages) == 1 && fclose(usage) == 0);
    return pages * sysconf(_SC_PAGESIZE);
}

// Raises the cap step by step until a region's offset has room.
static void sweep(void) {
    enum { COUNT = 1000 };
    static double points[COUNT][2];
    const meq_options closed = {.size = sizeof closed, .closed = 1};
    meq_spline *outline;
    for (int i = 0; i < COUNT; ++i) points[i][0] = i, points[i][1] = i * i % 7;
    CHECK(meq_spline_new(points[0], COUNT, 2, &closed, &outline));

    struct rlimit wide;
    REQUIRE(getrlimit(RLIMIT_AS, &wide) == 0);
    meq_spline_list *region = NULL;
    int refusals = 0;
    for (size_t used = address_space(), room = 1 << 16; !region; room += room / 8) {
        REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){used + room, wide.rlim_max}) == 0);
        const meq_status status = meq_offset_region(&outline, 1, 0.3, 0.01, NULL, &region);
        REQUIRE(setrlimit(RLIMIT_AS, &wide) == 0 && (status == MEQ_OK || status == MEQ_ERROR_MEMORY));
        refusals += status != MEQ_OK;
    }
    REQUIRE(refusals > 10 && region->count > 0);
    meq_spline_list_free(region);
    meq_spline_free(outline);
}

static void million_points(void) {
    enum { COUNT = 1000000 };
    double *points = malloc(sizeof(double[COUNT][2])), *tangents = malloc(sizeof(double[COUNT][2])), t = 1,
           value[2];
    const meq_options fair = {.size = sizeof fair, .method = MEQ_METHOD_FAIR};
    meq_spline *spline, *other = NULL;
    meq_array *array;
    size_t count;
    for (int i = 0; i < COUNT; ++i) points[2 * i] = i, points[2 * i + 1] = i % 3;
    CHECK(meq_spline_new(points, COUNT, 2, NULL, &spline));

    struct rlimit wide, narrow;
    REQUIRE(getrlimit(RLIMIT_AS, &wide) == 0);
    narrow = (struct rlimit){address_space() + (2 << 20), wide.rlim_max};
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
}

int main(void) {
    million_points();
    sweep();
    return 0;
}
