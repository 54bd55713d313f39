/* Seeded arguments: mostly valid, and otherwise NULL, zero, extreme, NaN or infinite.
 *
 * A buffer has exactly the documented length, so that valgrind sees any access past it. Where no
 * such buffer can exist, it has one byte, and the library must refuse before it looks. */
#ifndef ARGUMENTS_H
#define ARGUMENTS_H

#include <float.h>
#include <math.h>

#include "../check.h"

static uint64_t random_state = 1;

static size_t below(size_t bound) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (size_t)(random_state >> 33) % bound;
}

static int is_hostile(void) { return below(7) == 0; }

#define ONE_OF(type, ...) ((type[]){__VA_ARGS__}[below(sizeof((type[]){__VA_ARGS__}) / sizeof(type))])

static uint32_t criteria(void) {
    return is_hostile() ? ONE_OF(uint32_t, 0, 21, 65, 1u << 31, UINT32_MAX) : 1 + (uint32_t)below(4);
}

/* A method, form, measure or index, of which those below `valid` are allowed. */
static uint32_t choice(uint32_t valid) {
    return is_hostile() ? ONE_OF(uint32_t, valid, 1u << 31, UINT32_MAX) : (uint32_t)below(valid);
}

static size_t size(void) {
    return is_hostile() ? ONE_OF(size_t, 0, SIZE_MAX / 8 + 1, SIZE_MAX / 2 + 1, SIZE_MAX) : 1 + below(20);
}

static uint64_t word(void) { return is_hostile() ? ONE_OF(uint64_t, 0, 1ull << 63, UINT64_MAX) : 1 + below(6); }

static double hostile_real(void) {
    return ONE_OF(double, NAN, INFINITY, -INFINITY, DBL_MAX, -DBL_MAX, DBL_MIN, 5e-324, -0.0, -1.0, 1.0, 1e300);
}

static double real(double typical) { return is_hostile() ? hostile_real() : typical * (double)below(100) / 99; }

static size_t times(size_t left, size_t right) { return right && left > SIZE_MAX / right ? SIZE_MAX : left * right; }
static size_t subsets(uint32_t n) { return n <= CAPGEN_MAX_CRITERIA ? (size_t)1 << n : SIZE_MAX; }
static size_t pairs(uint32_t n) { return times(n, n - 1) / 2; }
static size_t row_of(uint32_t n, uint32_t form) { return form == CAPGEN_FORM_GENERAL ? subsets(n) : pairs(n) + n; }

enum { LARGEST_BUFFER = 1 << 25, UNTOUCHED = 0x5A };

/* The buffers of the current call. An output comes with a copy of what it held before. */
static struct { unsigned char *bytes, *before; size_t length; } buffers[64];
static size_t buffer_count;

static void *allocate(size_t length, size_t item) {
    size_t bytes = times(length, item) > LARGEST_BUFFER ? 1 : length * item;
    CHECK(buffer_count < LENGTH(buffers));
    buffers[buffer_count].length = bytes;
    buffers[buffer_count].before = NULL;
    return buffers[buffer_count++].bytes = memset(malloc(bytes ? bytes : 1), UNTOUCHED, bytes);
}

static void *or_null(void *pointer) { return below(16) == 0 ? NULL : pointer; }

/* Marks the newest buffer as one that a refused call must leave as it is. */
static void *watched(void *pointer) {
    size_t last = buffer_count - 1, length = buffers[last].length;
    buffers[last].before = memcpy(malloc(length ? length : 1), buffers[last].bytes, length);
    return pointer;
}

#define OUT(type, length) ((type *)or_null(watched(allocate(length, sizeof(type)))))

static double *spoiled(double *values) {
    size_t length = buffers[buffer_count - 1].length / sizeof(double);
    for (size_t spoils = is_hostile() ? 1 + below(4) : 0; length && spoils; spoils--) {
        values[below(length)] = hostile_real();
    }
    return or_null(values);
}

static double *reals(size_t length) {
    double *values = allocate(length, sizeof(double));
    for (size_t i = 0; i < buffers[buffer_count - 1].length / sizeof(double); i++) values[i] = (double)below(10) / 9;
    return spoiled(values);
}

static double *capacities(uint32_t n, uint32_t form, size_t count) {
    double *rows = allocate(times(row_of(n, form), count), sizeof(double));
    capgen_sampler *sampler = NULL;
    if (buffers[buffer_count - 1].length < sizeof(double)) return or_null(rows);
    if (form == CAPGEN_FORM_GENERAL) capgen_sampler_new(n, CAPGEN_METHOD_TWO_LAYER, word(), &sampler);
    else capgen_sampler_new_two_additive(n, word(), &sampler);
    if (sampler) SUCCEEDS(capgen_sampler_fill(sampler, 0, count, rows));
    capgen_sampler_free(sampler);
    return spoiled(rows);
}

static double *general(uint32_t n, size_t count) { return capacities(n, CAPGEN_FORM_GENERAL, count); }

/* Frees the buffers of a call, and tells whether all its outputs are as they were. */
static int release_buffers(void) {
    int untouched = 1;
    while (buffer_count > 0) {
        size_t last = --buffer_count;
        if (buffers[last].before) untouched &= !memcmp(buffers[last].before, buffers[last].bytes, buffers[last].length);
        free(buffers[last].before);
        free(buffers[last].bytes);
    }
    return untouched;
}

#endif
