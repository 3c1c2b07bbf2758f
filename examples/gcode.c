// Prints the G-code that cuts out a part with a hole, with a 6 mm tool, as lines and arcs.
#include <meqspline.h>
#include <stdio.h>

// The arcs were made for a resolution of 0.0001, so each can be printed to four decimals as it is.
static void print_moves(const meq_array *arcs) {
    const double *row = arcs->values;
    printf("G0 X%.4f Y%.4f\nG1 Z-1\n", row[0], row[1]);
    for (size_t i = 0; i + 1 < arcs->rows; ++i, row += 3) {
        const double dx = row[3] - row[0], dy = row[4] - row[1], bulge = row[2];
        if (bulge == 0) {
            printf("G1 X%.4f Y%.4f\n", row[3], row[4]);
        } else {
            const double k = (1 / bulge - bulge) / 4;
            printf("G%d X%.4f Y%.4f I%.4f J%.4f\n", bulge > 0 ? 3 : 2, row[3], row[4], dx / 2 - k * dy,
                   dy / 2 + k * dx);
        }
    }
    puts("G0 Z5");
}

static meq_status print_program(const meq_spline_list *paths) {
    const meq_arc_options printed = {.size = sizeof printed, .resolution = 0.0001};
    puts("G21 G17 G90 F600\nG0 Z5\nM3 S12000");
    // Holes follow their outline, so going backward cuts them while the part is still held.
    for (size_t i = paths->count; i-- > 0;) {
        meq_array *arcs;
        const meq_status status = meq_spline_arcs_with(paths->splines[i], 0.02, &printed, &arcs);
        if (status != MEQ_OK) return puts("M5"), status;
        print_moves(arcs);
        meq_array_free(arcs);
    }
    puts("M5\nM2");
    return MEQ_OK;
}

int main(void) {
    const double outline[] = {0, 0, 60, 0, 70, 25, 35, 30, 0, 40}, hole[] = {24, 16, 16, 24, 8, 16, 16, 8};
    const meq_constraint edge = {.index = 0, .kind = MEQ_CONSTRAINT_CORNER_LINE};
    const meq_options round = {.size = sizeof round, .method = MEQ_METHOD_ROUND, .closed = 1};
    const meq_options smooth = {.size = sizeof smooth,
                                .method = MEQ_METHOD_SMOOTH,
                                .closed = 1,
                                .constraints = &edge,
                                .constraint_count = 1};
    const meq_region_options nested = {.size = sizeof nested, .fill = MEQ_FILL_EVENODD};
    meq_spline *part[2] = {NULL, NULL};
    meq_spline_list *paths = NULL;

    meq_status status = meq_spline_new(outline, 5, 2, &smooth, &part[0]);
    if (status == MEQ_OK) status = meq_spline_new(hole, 4, 2, &round, &part[1]);
    // The tool's centre runs along the edge of the part grown by its radius.
    if (status == MEQ_OK) status = meq_offset_region(part, 2, 3, 0.001, &nested, &paths);
    if (status == MEQ_OK) status = print_program(paths);
    if (status != MEQ_OK) fprintf(stderr, "%s\n", meq_last_error());
    meq_spline_list_free(paths);
    meq_spline_free(part[0]);
    meq_spline_free(part[1]);
    return status != MEQ_OK;
}
