// The paper's worked example and its Table 1, from table1.csv in the working folder.
#include <string.h>

#include "check.h"

static const double SETS[4][8] = {
    {0, 0, 1, 3, 2, 1, 3, 2}, {0, 0, 0, 3, 3, 3, 3, 0}, {0, 0, 1, 0, 2, 0, 3, 3}, {0, 0, 1, 0, 2, 1, 3, 3}};

static void worked_example(void) {
    const double points[] = {0, 0, 0.5, 1, 1, 0};
    double t, tangent[2], a[3][2], curvature;
    meq_energy energy;
    CHECK(meq_solve_root(points, 2, MEQ_OBJECTIVE_ENERGY, &t));
    CHECK(meq_parabola_eval(points, 2, MEQ_OBJECTIVE_ENERGY, &t, 1, 1, tangent));
    CHECK(meq_parabola_coefficients(points, 2, MEQ_OBJECTIVE_ENERGY, a[0]));
    CHECK(meq_parabola_curvature(points, 2, MEQ_OBJECTIVE_ENERGY, &t, 1, &curvature));
    CHECK(meq_parabola_energy(points, 2, MEQ_OBJECTIVE_ENERGY, &energy));
    REQUIRE(t == 0.5 && tangent[0] == 1 && tangent[1] == 0 && curvature == -8);
    NEAR(energy.energy, 3 * acos(-1), 1e-14);
    NEAR(energy.length, sqrt(17) / 2 + asinh(4) / 8, 1e-14);
    printf("T %g, tangent (%g, %g), a1 (%g, %g), a2 (%g, %g), energy %.9g, length %.9g\n", t, tangent[0],
           tangent[1], a[0][0], a[0][1], a[1][0], a[1][1], energy.energy, energy.length);
}

static meq_method method_named(const char *name) {
    const char *names[] = {"MIN_ENERGY", "CATMULL_ROM", "CARDINAL", "KOCHANEK_BARTELS"};
    meq_method method = 0;
    while (method < 3 && strcmp(names[method], name) != 0) ++method;
    return method;
}

// The middle segment of a set. In 3D it lies in the plane z = 7.
static meq_energy measure(const double *set, size_t dim, const meq_options *options) {
    double points[12], tangents[12];
    meq_energy energy;
    for (size_t i = 0; i < 4 * dim; ++i) points[i] = i % dim == 2 ? 7 : set[i / dim * 2 + i % dim];
    CHECK(meq_tangents(points, 4, dim, options, tangents, NULL));
    CHECK(
        meq_hermite_energy(points + dim, points + 2 * dim, tangents + dim, tangents + 2 * dim, dim, &energy));
    return energy;
}

int main(void) {
    meq_options options = {.size = sizeof options, .knots = MEQ_KNOTS_UNIFORM};
    double printed[2], exact[3];
    char name[32];
    int set, rows = 0;
    FILE *table = fopen("table1.csv", "r");
    REQUIRE(table && fscanf(table, "%*s") == 0);
    worked_example();
    while (fscanf(table, "%d,%31[^,],%lf,%lf,%lf,%lf,%lf,%lf,%lf", &set, name, &options.tension,
                  &options.bias, &printed[0], &printed[1], &exact[0], &exact[1], &exact[2]) == 9) {
        options.method = method_named(name);
        for (size_t dim = 2; dim <= 3; ++dim) {
            const meq_energy energy = measure(SETS[set - 1], dim, &options);
            NEAR(energy.energy, printed[0], 0.005);
            NEAR(energy.energy / exact[0], 1, 1e-10);
            NEAR(energy.variation / exact[1], 1, 1e-10);
            NEAR(energy.bending / exact[2], 1, 1e-10);
            if (dim == 2)
                printf("set %d %-16s %4g %4g  E %6.2f  V %8.1f\n", set, name, options.tension, options.bias,
                       energy.energy, energy.variation);
        }
        ++rows;
    }
    REQUIRE(rows == 24);
    return fclose(table);
}
