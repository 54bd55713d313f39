/* Prints a few random capacities on three criteria, and the mean of many. */
#include <stdio.h>
#include <stdlib.h>

#include <capgen.h>

enum { N = 3, SUBSETS = 1 << N, SHOWN = 4, COUNT = 100000, SEED = 42 };

static void check(capgen_status status) {
    if (status != CAPGEN_OK) {
        fprintf(stderr, "capgen: %s\n", capgen_last_error());
        exit(EXIT_FAILURE);
    }
}

static void print_label(uint32_t subset) {
    char label[2 * N + 2] = "{";
    int end = 1;
    for (int criterion = 0; criterion < N; criterion++) {
        if (subset >> criterion & 1) {
            end += sprintf(label + end, end > 1 ? ",%d" : "%d", criterion + 1);
        }
    }
    label[end] = '}';
    printf("%9s", label);
}

static void print_row(const char *name, const double *capacity, const uint32_t *order) {
    printf("\n%-6s", name);
    for (int i = 0; i < SUBSETS; i++) printf("%9.4f", capacity[order[i]]);
}

int main(void) {
    static double capacities[COUNT][SUBSETS];
    double mean[SUBSETS];
    uint32_t order[SUBSETS];
    check(capgen_sample(N, COUNT, SEED, capacities[0]));
    check(capgen_centroid(N, COUNT, capacities[0], mean));
    check(capgen_cardinality_order(N, order));

    printf("capgen %s: %d of %d capacities, and their mean\n%6s", capgen_version(), SHOWN, COUNT, "");
    for (int i = 0; i < SUBSETS; i++) print_label(order[i]);
    for (int row = 0; row < SHOWN; row++) print_row("", capacities[row], order);
    print_row("mean", mean, order);
    printf("\n");
    return EXIT_SUCCESS;
}
