// Prints the G-code that cuts out a part with a 6 mm tool: its outline, offset outward, as lines and arcs.
#include <meqspline.h>
#include <stdio.h>

static void print_moves(const meq_array *arcs) {
    const double *row = arcs->values;
    printf("G0 Z5\nG0 X%.4f Y%.4f\nG1 Z-1\n", row[0], row[1]);
    for (size_t i = 0; i + 1 < arcs->rows; ++i, row += 3) {
        const double dx = row[3] - row[0], dy = row[4] - row[1], bulge = row[2];
        // An arc that is flatter than the last digit would have a centre out of the machine's range.
        if (bulge * bulge * (dx * dx + dy * dy) < 1e-8) {
            printf("G1 X%.4f Y%.4f\n", row[3], row[4]);
        } else {
            const double k = (1 / bulge - bulge) / 4;
            printf("G%d X%.4f Y%.4f I%.4f J%.4f\n", bulge > 0 ? 3 : 2, row[3], row[4], dx / 2 - k * dy,
                   dy / 2 + k * dx);
        }
    }
}

int main(void) {
    const double points[] = {0, 0, 60, 0, 70, 25, 35, 30, 0, 40};
    const meq_constraint edge = {.index = 0, .kind = MEQ_CONSTRAINT_CORNER_LINE};
    const meq_options options = {.size = sizeof options,
                                 .method = MEQ_METHOD_SMOOTH,
                                 .closed = 1,
                                 .constraints = &edge,
                                 .constraint_count = 1};
    meq_spline *part = NULL;
    meq_spline_list *paths = NULL;
    // The outline runs counterclockwise, so outward is to its right.
    meq_status status = meq_spline_new(points, 5, 2, &options, &part);
    if (status == MEQ_OK) status = meq_spline_offset(part, -3, 0.001, &paths);
    puts("G21 G17 G90 F600");
    for (size_t i = 0; status == MEQ_OK && i < paths->count; ++i) {
        meq_array *arcs = NULL;
        status = meq_spline_arcs(paths->splines[i], 0.02, &arcs);
        if (status == MEQ_OK) print_moves(arcs);
        meq_array_free(arcs);
    }
    puts("G0 Z5\nM2");
    if (status != MEQ_OK) fprintf(stderr, "%s\n", meq_last_error());
    meq_spline_list_free(paths);
    meq_spline_free(part);
    return status != MEQ_OK;
}
