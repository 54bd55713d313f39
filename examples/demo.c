#include <stdio.h>

#include <capgen.h>

int main(void) {
    enum { N = 3, COUNT = 10000, SEED = 42 };
    static double capacities[COUNT][1 << N];
    double mean[1 << N], error;

    if (capgen_sample(N, COUNT, SEED, capacities[0]) ||
        capgen_centroid(N, COUNT, capacities[0], mean) || capgen_squared_error(N, mean, &error)) {
        fprintf(stderr, "%s\n", capgen_last_error());
        return 1;
    }
    for (int row = 0; row < 3; row++) {
        for (int subset = 0; subset < 1 << N; subset++) printf(" %.3f", capacities[row][subset]);
        printf("\n");
    }
    printf("Squared error of their mean: %.6f\n", error);
}
