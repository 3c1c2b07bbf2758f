// Builds a spline through four points, and prints its length and five points along it.
#include <stdio.h>

#include <meqspline.h>

int main(void) {
    const double points[] = {0, 0, 1, 3, 2, 1, 3, 2};
    double along[5][2];
    meq_energy energy;
    meq_spline *spline = NULL;

    if (meq_spline_new(points, 4, 2, NULL, &spline) != MEQ_OK ||
        meq_spline_energy(spline, &energy) != MEQ_OK ||
        meq_spline_divide(spline, 5, along[0], NULL) != MEQ_OK) {
        fprintf(stderr, "%s\n", meq_last_error());
        meq_spline_free(spline);
        return 1;
    }
    printf("length %.6f\n", energy.length);
    for (int i = 0; i < 5; ++i) printf("%.6f %.6f\n", along[i][0], along[i][1]);
    meq_spline_free(spline);
    return 0;
}
