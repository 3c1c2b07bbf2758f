// Succeeds if the spline from (0, 0) to (3, 4) is 5 long.
#include <meqspline.h>

int main(void) {
    const double points[] = {0, 0, 3, 4};
    meq_spline *spline = NULL;
    meq_energy energy;
    const int is_measured =
        meq_spline_new(points, 2, 2, NULL, &spline) == MEQ_OK && meq_spline_energy(spline, &energy) == MEQ_OK;
    meq_spline_free(spline);
    return is_measured && energy.length > 4.999 && energy.length < 5.001 ? 0 : 1;
}
