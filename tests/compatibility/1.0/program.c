/* A program written against release 1.0, with the seeds and the data that its users stored. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <capgen.h>

#include "declarations.h"

#define REQUIRE(condition) \
    ((condition) ? (void)0 : (printf("line %d: %s: %s\n", __LINE__, #condition, capgen_last_error()), exit(1)))
#define OK(call) REQUIRE((call) == CAPGEN_OK)

/* A function whose type has changed does not compile, and one that is gone does not link. */
#define POINTER(result, name, parameters) result (*released_##name) parameters = name;
RELEASED_FUNCTIONS(POINTER)

static double rows[1 << 20];
static capgen_sampler *sampler;

static uint64_t bits_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static void test_vectors_hold(void) {
    static const char *methods[] = {"two_layer", "exact", "markov", "random_node"};
    char name[16];
    uint32_t n, mask, lines = 0;
    uint64_t seed, row, bits;
    FILE *file = fopen("vectors.csv", "r");
    REQUIRE(file && fscanf(file, "%*s") == 0);
    while (fscanf(file, " %15[^,],%" SCNu32 ",%" SCNu64 ",%" SCNu64 ",%" SCNu32 ",%" SCNx64, name, &n, &seed, &row,
                  &mask, &bits) == 6) {
        uint32_t method = 0;
        while (method < 4 && strcmp(methods[method], name) != 0) method++;
        OK(capgen_sampler_new(n, method, seed, &sampler));
        OK(capgen_sampler_fill(sampler, row, 1, rows));
        capgen_sampler_free(sampler);
        REQUIRE(bits_of(rows[mask]) == bits);
        lines++;
    }
    REQUIRE(feof(file) && lines > 0);
    fclose(file);
}

/* Mixes every bit of `count` rows of the sampler into one word, and frees it. */
static uint64_t digest(capgen_status made, size_t count) {
    uint64_t hash = 0;
    uint32_t n;
    size_t length;
    OK(made);
    OK(capgen_sampler_shape(sampler, &n, &length));
    OK(capgen_sampler_fill(sampler, 1000, count, rows));
    capgen_sampler_free(sampler);
    for (size_t i = 0; i < count * length; i++) hash = (hash ^ hash >> 29 ^ bits_of(rows[i])) * 0x9E3779B97F4A7C15u;
    return hash;
}

static void sequences_are_the_same(void) {
    const double better[] = {0.9, 0.2, 0.6, 0.4}, worse[] = {0.3, 0.8, 0.5, 0.5};
    capgen_constraints *said[2];
    REQUIRE(digest(capgen_sampler_new(5, CAPGEN_METHOD_TWO_LAYER, 7, &sampler), 20000) == 0xF261F9CC89BDC3F2u);
    REQUIRE(digest(capgen_sampler_new(9, CAPGEN_METHOD_TWO_LAYER, 7, &sampler), 1000) == 0x4D95F7299B82EA7Du);
    REQUIRE(digest(capgen_sampler_new(20, CAPGEN_METHOD_TWO_LAYER, 7, &sampler), 1) == 0x06F5312A55788353u);
    REQUIRE(digest(capgen_sampler_new(6, CAPGEN_METHOD_EXACT, 7, &sampler), 10000) == 0x5F5E91D24C2B03B0u);
    REQUIRE(digest(capgen_sampler_new(7, CAPGEN_METHOD_EXACT, 7, &sampler), 5000) == 0x33905756A4194D4Cu);
    REQUIRE(digest(capgen_sampler_new(12, CAPGEN_METHOD_EXACT, 7, &sampler), 4) == 0xEC59F5E8C2550426u);
    REQUIRE(digest(capgen_sampler_new(4, CAPGEN_METHOD_MARKOV, 7, &sampler), 1000) == 0x4B80FC3B4ED10467u);
    REQUIRE(digest(capgen_sampler_new(7, CAPGEN_METHOD_RANDOM_NODE, 7, &sampler), 1000) == 0x196AA570547FEAFCu);
    REQUIRE(digest(capgen_sampler_new_markov(9, 12345, 7, &sampler), 100) == 0x421376A5F5E491CFu);
    REQUIRE(digest(capgen_sampler_new_block_symmetric(3, (uint32_t[]){2, 1, 3}, 7, &sampler), 5000) == 0x2223BF292E134BE5u);
    REQUIRE(digest(capgen_sampler_new_two_additive(30, 7, &sampler), 1000) == 0x3C88C9176BEFBBECu);

    OK(capgen_constraints_new(4, &said[0]));
    OK(capgen_constraints_new_two_additive(4, &said[1]));
    for (int form = 0; form < 2; form++) {
        OK(capgen_constraints_add_preference(said[form], better, worse, 0.02));
        OK(capgen_constraints_add_positive_interaction(said[form], 0, 2, 0.0));
    }
    REQUIRE(digest(capgen_sampler_new_constrained(said[0], 7, &sampler), 1000) == 0x4CAB9A75CC0BDEE9u);
    REQUIRE(digest(capgen_sampler_new_constrained(said[1], 7, &sampler), 1000) == 0xF0EE132C40E8F8CEu);
    for (int form = 0; form < 2; form++) OK(capgen_constraints_add_shapley_interval(said[form], 1, 0.2, 0.2));
    REQUIRE(digest(capgen_sampler_new_constrained(said[0], 7, &sampler), 1000) == 0xA10A3070269273B1u);
    REQUIRE(digest(capgen_sampler_new_constrained(said[1], 7, &sampler), 1000) == 0x845ECCFCE68B8300u);
    for (int form = 0; form < 2; form++) capgen_constraints_free(said[form]);
}

/* The file holds the assessment of capgen_sample(3, 1000, 7) with 20 bins. */
static void a_stored_assessment_opens_whole(void) {
    static uint8_t bytes[1 << 16];
    capgen_assessment *stored, *fresh;
    FILE *file = fopen("assessment.bin", "rb");
    REQUIRE(file);
    OK(capgen_assessment_load(fread(bytes, 1, sizeof bytes, file), bytes, &stored));
    fclose(file);
    OK(capgen_sample(3, 1000, 7, rows));
    OK(capgen_assess(3, 1000, rows, 20, &fresh));
    for (uint32_t measure = 0; measure <= CAPGEN_MEASURE_RESOLUTION; measure++) {
        size_t length;
        OK(capgen_assessment_length(stored, measure, &length));
        OK(capgen_assessment_measure(stored, measure, length, rows));
        OK(capgen_assessment_measure(fresh, measure, length, rows + length));
        REQUIRE(length > 0 && memcmp(rows, rows + length, length * sizeof *rows) == 0);
    }
    capgen_assessment_free(stored);
    capgen_assessment_free(fresh);
}

static void layouts_and_statuses_are_the_same(void) {
    double capacity[] = {0, 0.1, 0.5, 0.4, 0.6, 0.5, 0.7, 1}, value;
    REQUIRE(capgen_check_capacities(3, 1, capacity, 0) == CAPGEN_NOT_A_CAPACITY);
    OK(capgen_from_cardinality_order(3, 1, capacity));
    OK(capgen_choquet(3, capacity, (double[]){4, 6, 8}, &value));
    REQUIRE(capacity[3] == 0.6 && fabs(value - 6.2) < 1e-12);
    REQUIRE(capgen_sample(0, 1, 7, rows) == CAPGEN_INVALID_ARGUMENT);
    REQUIRE(capgen_sample(3, SIZE_MAX, 7, rows) == CAPGEN_LIMIT_EXCEEDED);
}

int main(void) {
#define SAME(name, value) REQUIRE(name == value);
    RELEASED_CONSTANTS(SAME)
    test_vectors_hold();
    sequences_are_the_same();
    a_stored_assessment_opens_whole();
    layouts_and_statuses_are_the_same();
    puts("ok release 1.0 still holds");
    return 0;
}
