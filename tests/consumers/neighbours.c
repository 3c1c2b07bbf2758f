// Links our static library beside another one from Rust, and calls the C library's mathematics.
#include <math.h>

#include <meqspline.h>

int other_catches_a_panic(void);

int main(void) {
    const double points[] = {0, 0, 0.5, 1, 1, 0};
    double t = 0;
    const int solved = meq_solve_root(points, 2, MEQ_OBJECTIVE_ENERGY, &t) == MEQ_OK;
    return !(solved && other_catches_a_panic() && sqrt(t * t) == fmod(2.5, cbrt(8)));
}
