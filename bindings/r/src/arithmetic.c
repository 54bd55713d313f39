/* Capacity arithmetic, and the 2-additive family. Matrices have one capacity a column. */
#include "bridge.h"

/* Room for `each` results for each capacity. */
static SEXP new_columns(size_t each, SEXP capacities) {
    return Rf_allocMatrix(REALSXP, (int)each, Rf_ncols(capacities));
}

/* `scores` has one alternative a column. */
static SEXP r_choquet(SEXP n, SEXP form, SEXP capacities, SEXP scores) {
    SEXP out = PROTECT(new_columns(Rf_ncols(scores), capacities));
    check(capgen_choquet_batch(as_whole(n), as_whole(form), Rf_ncols(capacities), REAL(capacities),
                               Rf_ncols(scores), REAL(scores), REAL(out)));
    UNPROTECT(1);
    return out;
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

/* `which` is 0 for the Moebius transform, 1 for its inverse, and 2 for the conjugate. */
static SEXP r_transform(SEXP which, SEXP n, SEXP rows) {
    capgen_status (*const all[])(uint32_t, size_t, double *) = {
        capgen_to_moebius, capgen_from_moebius, capgen_conjugate};
    SEXP out = PROTECT(Rf_duplicate(rows));
    check(all[as_whole(which)](as_whole(n), Rf_ncols(out), REAL(out)));
    UNPROTECT(1);
    return out;
}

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
    ROUTINE(shapley, 3),
    ROUTINE(interactions, 3),
    ROUTINE(transform, 3),
    ROUTINE(expand_two_additive, 2),
    END_OF_ROUTINES,
};
