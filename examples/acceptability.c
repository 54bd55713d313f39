/* How often each of three cars comes first, if nothing is known of the buyer's preferences. */
#include <stdio.h>
#include <stdlib.h>

#include <capgen.h>

enum { N = 3, CARS = 3 };

int main(void) {
    const double scores[CARS * N] = {9, 3, 4, 6, 7, 5, 2, 6, 10};
    double ranks[CARS * CARS], errors[CARS * CARS];
    capgen_sampler *sampler = NULL;
    capgen_acceptability *analysis = NULL;
    const int failed = capgen_sampler_new(N, CAPGEN_METHOD_EXACT, 1, &sampler) ||
                       capgen_acceptability_new(sampler, CARS, scores, &analysis) ||
                       capgen_acceptability_add(analysis, sampler, 0, 10000) ||
                       capgen_acceptability_ranks(analysis, ranks, errors);
    capgen_acceptability_free(analysis);
    capgen_sampler_free(sampler);

    if (failed) {
        fprintf(stderr, "capgen: %s\n", capgen_last_error());
        return EXIT_FAILURE;
    }
    for (int car = 0; car < CARS; car++) {
        printf("car %d is first: %.3f +- %.3f\n", car + 1, ranks[car * CARS], errors[car * CARS]);
    }
    return EXIT_SUCCESS;
}
