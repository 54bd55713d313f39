/* Draws exactly uniform capacities on four criteria, and looks at the subset {1,3}. */
#include <stdio.h>
#include <stdlib.h>

#include <capgen.h>

static void check(capgen_status status) {
    if (status != CAPGEN_OK) {
        fprintf(stderr, "capgen: %s\n", capgen_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    enum { N = 4, COUNT = 10000, SEED = 42, SUBSET = 1 << 0 | 1 << 2 };
    static double capacities[COUNT][1 << N];

    capgen_sampler *sampler;
    check(capgen_sampler_new(N, CAPGEN_METHOD_EXACT, SEED, &sampler));
    check(capgen_sampler_fill(sampler, 0, COUNT, capacities[0]));
    capgen_sampler_free(sampler);

    double sum = 0;
    for (int row = 0; row < COUNT; row++) sum += capacities[row][SUBSET];
    printf("mu({1,3}): first %.6f, mean %.6f\n", capacities[0][SUBSET], sum / COUNT);
    return EXIT_SUCCESS;
}
