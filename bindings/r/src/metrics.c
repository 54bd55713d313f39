/* Single metrics, and the exact figures. `capacities` has one capacity a column. */
#include "bridge.h"

static SEXP new_capacity(SEXP n) {
    size_t length;
    check(capgen_buffer_length(as_whole(n), 1, &length));
    return Rf_allocVector(REALSXP, length);
}

static SEXP r_centroid(SEXP n, SEXP capacities) {
    SEXP means = PROTECT(new_capacity(n));
    check(capgen_centroid(as_whole(n), Rf_ncols(capacities), REAL(capacities), REAL(means)));
    UNPROTECT(1);
    return means;
}

static SEXP r_histograms(SEXP n, SEXP capacities, SEXP bins) {
    size_t length;
    check(capgen_histograms_length(as_whole(n), as_whole(bins), &length));
    SEXP result = PROTECT(Rf_allocVector(REALSXP, length));
    uint64_t *counts = (uint64_t *)R_alloc(length, sizeof *counts);
    check(capgen_histograms(as_whole(n), Rf_ncols(capacities), REAL(capacities), as_whole(bins),
                            counts));
    double *doubles = REAL(result);
    for (size_t cell = 0; cell < length; cell++) doubles[cell] = (double)counts[cell];
    UNPROTECT(1);
    return result;
}

static SEXP r_kl_divergence(SEXP p, SEXP q) {
    double divergence;
    check(capgen_kl_divergence(XLENGTH(p), REAL(p), REAL(q), &divergence));
    return Rf_ScalarReal(divergence);
}

static SEXP r_exact_centroid(SEXP n) {
    SEXP means = PROTECT(new_capacity(n));
    check(capgen_exact_centroid(as_whole(n), REAL(means)));
    UNPROTECT(1);
    return means;
}

static SEXP r_squared_error(SEXP n, SEXP centroid) {
    double error;
    check(capgen_squared_error(as_whole(n), REAL(centroid), &error));
    return Rf_ScalarReal(error);
}

static SEXP r_exact_law(SEXP n, SEXP cardinality, SEXP points, SEXP cumulative) {
    SEXP values = PROTECT(Rf_allocVector(REALSXP, XLENGTH(points)));
    check((Rf_asLogical(cumulative) ? capgen_exact_cdf : capgen_exact_density)(
        as_whole(n), as_whole(cardinality), XLENGTH(points), REAL(points), REAL(values)));
    UNPROTECT(1);
    return values;
}

static SEXP r_exact_bin_probabilities(SEXP n, SEXP cardinality, SEXP bins) {
    size_t length;
    check(capgen_histograms_length(1, as_whole(bins), &length)); /* Refuses too many bins. */
    SEXP values = PROTECT(Rf_allocVector(REALSXP, as_whole(bins)));
    check(capgen_exact_bin_probabilities(as_whole(n), as_whole(cardinality), as_whole(bins),
                                         REAL(values)));
    UNPROTECT(1);
    return values;
}

static SEXP r_extension_count(SEXP n) {
    char digits[64];
    check(capgen_extension_count(as_whole(n), sizeof digits, digits));
    return Rf_mkString(digits);
}

const R_CallMethodDef metrics_routines[] = {
    ROUTINE(centroid, 2),        ROUTINE(histograms, 3),
    ROUTINE(kl_divergence, 2),   ROUTINE(exact_centroid, 1),
    ROUTINE(squared_error, 2),   ROUTINE(exact_law, 4),
    ROUTINE(extension_count, 1), ROUTINE(exact_bin_probabilities, 3),
    END_OF_ROUTINES,
};
