/* Preference statements, and the sampler that is uniform under them. */
#include "bridge.h"

#include <string.h>

static void free_constraints(void *constraints) { capgen_constraints_free(constraints); }

static const handle_kind constraints_kind = {"constraints", free_constraints};

static SEXP r_constraints_new(SEXP n, SEXP compact) {
    SEXP handle = PROTECT(new_handle(&constraints_kind));
    capgen_constraints *constraints;
    check(Rf_asLogical(compact) ? capgen_constraints_new_two_additive(as_whole(n), &constraints)
                                : capgen_constraints_new(as_whole(n), &constraints));
    R_SetExternalPtrAddr(handle, constraints);
    UNPROTECT(1);
    return handle;
}

/* Calls capgen_constraints_add_<kind>. `arguments` holds all its numbers in order, those of its
 * arrays too, so their count tells how long the arrays are. */
static SEXP r_constraints_add(SEXP handle, SEXP kind, SEXP arguments) {
    capgen_constraints *set = handle_address(handle, &constraints_kind);
    const char *name = CHAR(Rf_asChar(kind));
    const double *x = REAL(arguments);
    const size_t count = XLENGTH(arguments);
    const double *second = x + (count - 1) / 2, last = x[count - 1], before_last = x[count - 2];
#define ADD(kind, ...) \
    if (strcmp(name, #kind) == 0) check(capgen_constraints_add_##kind(set, __VA_ARGS__))
    ADD(linear, x, before_last, last);
    ADD(preference, x, second, last);
    ADD(indifference, x, second, last);
    ADD(importance, x[0], x[1], last);
    ADD(shapley_interval, x[0], before_last, last);
    ADD(positive_interaction, x[0], x[1], last);
    ADD(negative_interaction, x[0], x[1], last);
    ADD(interaction_interval, x[0], x[1], before_last, last);
    ADD(capacity_interval, x[0], before_last, last);
    return R_NilValue;
}

static SEXP r_constraints_conflict(SEXP handle) {
    size_t length, indices[CAPGEN_MAX_STATEMENTS];
    check(capgen_constraints_conflict(handle_address(handle, &constraints_kind), &length, indices));
    SEXP numbers = Rf_allocVector(INTSXP, length);
    for (size_t i = 0; i < length; i++) INTEGER(numbers)[i] = (int)indices[i] + 1;
    return numbers;
}

static SEXP r_sampler_new_constrained(SEXP constraints, SEXP seed) {
    SEXP handle = PROTECT(new_handle(&sampler_kind));
    capgen_sampler *sampler;
    check(capgen_sampler_new_constrained(handle_address(constraints, &constraints_kind),
                                         as_whole(seed), &sampler));
    R_SetExternalPtrAddr(handle, sampler);
    UNPROTECT(1);
    return handle;
}

/* The number of the way, and then each diagnostic. */
static SEXP r_sampler_diagnostics(SEXP handle) {
    enum { DIAGNOSTICS = CAPGEN_DIAGNOSTIC_THINNING + 1 };
    const capgen_sampler *sampler = handle_address(handle, &sampler_kind);
    uint32_t way;
    check(capgen_sampler_way(sampler, &way));
    SEXP figures = PROTECT(Rf_allocVector(REALSXP, 1 + DIAGNOSTICS));
    REAL(figures)[0] = way;
    for (uint32_t diagnostic = 0; diagnostic < DIAGNOSTICS; diagnostic++) {
        check(capgen_sampler_diagnostic(sampler, diagnostic, REAL(figures) + 1 + diagnostic));
    }
    UNPROTECT(1);
    return figures;
}

const R_CallMethodDef preferences_routines[] = {
    ROUTINE(constraints_new, 2),      ROUTINE(constraints_add, 3),
    ROUTINE(constraints_conflict, 1), ROUTINE(sampler_new_constrained, 2),
    ROUTINE(sampler_diagnostics, 1),  END_OF_ROUTINES,
};
