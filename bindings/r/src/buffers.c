/* The version, cardinality order, and the check of capacities. */
#include "bridge.h"

static SEXP r_version(void) { return Rf_mkString(capgen_version()); }

static SEXP r_cardinality_order(SEXP n) {
    size_t length;
    check(capgen_buffer_length(as_whole(n), 1, &length));
    SEXP masks = PROTECT(Rf_allocVector(INTSXP, length));
    check(capgen_cardinality_order(as_whole(n), (uint32_t *)INTEGER(masks)));
    UNPROTECT(1);
    return masks;
}

/* `capacities` has one capacity a column. */
static SEXP r_check_capacities(SEXP n, SEXP capacities, SEXP tolerance) {
    check(capgen_check_capacities(as_whole(n), Rf_ncols(capacities), REAL(capacities),
                                  Rf_asReal(tolerance)));
    return R_NilValue;
}

const R_CallMethodDef buffers_routines[] = {
    ROUTINE(version, 0),
    ROUTINE(cardinality_order, 1),
    ROUTINE(check_capacities, 3),
    END_OF_ROUTINES,
};
