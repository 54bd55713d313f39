/* Capacity arithmetic, and the 2-additive family. Matrices have one capacity a column. */
#include "bridge.h"

/* Room for `each` results for each capacity. */
static SEXP new_columns(size_t each, SEXP capacities) {
    return Rf_allocMatrix(REALSXP, (int)each, Rf_ncols(capacities));
}

typedef capgen_status (*integral_function)(uint32_t, uint32_t, size_t, const double *, size_t, const double *,
                                           double *);

/* `scores` has one alternative a column. */
static SEXP integrals(integral_function function, SEXP n, SEXP form, SEXP capacities, SEXP scores) {
    SEXP out = PROTECT(new_columns(Rf_ncols(scores), capacities));
    check(function(as_whole(n), as_whole(form), Rf_ncols(capacities), REAL(capacities), Rf_ncols(scores),
                   REAL(scores), REAL(out)));
    UNPROTECT(1);
    return out;
}

static SEXP r_choquet(SEXP n, SEXP form, SEXP capacities, SEXP scores) {
    return integrals(capgen_choquet_batch, n, form, capacities, scores);
}

static SEXP r_sugeno(SEXP n, SEXP form, SEXP capacities, SEXP scores) {
    return integrals(capgen_sugeno_batch, n, form, capacities, scores);
}

typedef capgen_status (*index_function)(uint32_t, uint32_t, size_t, const double *, double *);

static SEXP indices(index_function function, size_t each, SEXP n, SEXP form, SEXP capacities) {
    SEXP out = PROTECT(new_columns(each, capacities));
    check(function(as_whole(n), as_whole(form), Rf_ncols(capacities), REAL(capacities), REAL(out)));
    UNPROTECT(1);
    return out;
}

static SEXP r_shapley(SEXP n, SEXP form, SEXP capacities) {
    return indices(capgen_shapley_batch, as_whole(n), n, form, capacities);
}

static SEXP r_interactions(SEXP n, SEXP form, SEXP capacities) {
    const size_t pairs = as_whole(n) * (as_whole(n) - 1) / 2;
    return indices(capgen_interactions_batch, pairs, n, form, capacities);
}

static SEXP r_orness(SEXP n, SEXP form, SEXP capacities) {
    return indices(capgen_orness_batch, 1, n, form, capacities);
}

static SEXP transformed(capgen_status (*transform)(uint32_t, size_t, double *), SEXP n, SEXP rows) {
    SEXP out = PROTECT(Rf_duplicate(rows));
    check(transform(as_whole(n), Rf_ncols(out), REAL(out)));
    UNPROTECT(1);
    return out;
}

static SEXP r_to_moebius(SEXP n, SEXP rows) { return transformed(capgen_to_moebius, n, rows); }

static SEXP r_from_moebius(SEXP n, SEXP rows) { return transformed(capgen_from_moebius, n, rows); }

static SEXP r_conjugate(SEXP n, SEXP rows) { return transformed(capgen_conjugate, n, rows); }

static SEXP r_expand_two_additive(SEXP n, SEXP compact) {
    size_t length;
    check(capgen_buffer_length(as_whole(n), 1, &length));
    SEXP out = PROTECT(new_columns(length, compact));
    check(capgen_expand_two_additive(as_whole(n), Rf_ncols(compact), REAL(compact), REAL(out)));
    UNPROTECT(1);
    return out;
}

const R_CallMethodDef arithmetic_routines[] = {
    ROUTINE(choquet, 4),
    ROUTINE(sugeno, 4),
    ROUTINE(shapley, 3),
    ROUTINE(interactions, 3),
    ROUTINE(orness, 3),
    ROUTINE(to_moebius, 2),
    ROUTINE(from_moebius, 2),
    ROUTINE(conjugate, 2),
    ROUTINE(expand_two_additive, 2),
    END_OF_ROUTINES,
};
