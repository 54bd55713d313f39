/* Stochastic acceptability analysis. */
#include "bridge.h"

static void free_analysis(void *analysis) { capgen_acceptability_free(analysis); }

static const handle_kind analysis_kind = {"analysis", free_analysis};

typedef struct {
    capgen_acceptability *analysis;
    const capgen_sampler *sampler;
    uint64_t first;
} stream;

static capgen_status add_chunk(void *context, uint64_t done, size_t length) {
    const stream *rows = context;
    return capgen_acceptability_add(rows->analysis, rows->sampler, rows->first + done, length);
}

/* A list of the values and their standard errors, with one alternative a column. */
static SEXP estimates(const capgen_acceptability *analysis, int alternatives, int length,
                      capgen_status (*write)(const capgen_acceptability *, double *, double *)) {
    SEXP both = PROTECT(Rf_allocVector(VECSXP, 2));
    SEXP values = SET_VECTOR_ELT(both, 0, Rf_allocMatrix(REALSXP, length, alternatives));
    SEXP errors = SET_VECTOR_ELT(both, 1, Rf_allocMatrix(REALSXP, length, alternatives));
    check(write(analysis, REAL(values), REAL(errors)));
    UNPROTECT(1);
    return both;
}

/* `scores` has one alternative a column. Gives the ranks, pairwise indices and central capacities. */
static SEXP r_acceptability(SEXP sampler, SEXP scores, SEXP first, SEXP count) {
    stream rows = {.sampler = handle_address(sampler, &sampler_kind), .first = as_whole(first)};
    const int m = Rf_ncols(scores);
    uint32_t n;
    size_t row_length, chunk_length;
    check(capgen_sampler_shape(rows.sampler, &n, &row_length));
    if ((uint32_t)Rf_nrows(scores) != n) Rf_error("sampler was changed by hand; make it again");

    SEXP handle = PROTECT(new_handle(&analysis_kind));
    check(capgen_acceptability_new(rows.sampler, m, REAL(scores), &rows.analysis));
    R_SetExternalPtrAddr(handle, rows.analysis);
    check(capgen_acceptability_chunk_length(rows.analysis, rows.sampler, &chunk_length));
    for_each_chunk(as_whole(count), chunk_length, add_chunk, &rows);

    SEXP result = PROTECT(Rf_allocVector(VECSXP, 3));
    SET_VECTOR_ELT(result, 0, estimates(rows.analysis, m, m, capgen_acceptability_ranks));
    SET_VECTOR_ELT(result, 1, estimates(rows.analysis, m, m, capgen_acceptability_pairwise));
    SET_VECTOR_ELT(result, 2, estimates(rows.analysis, m, row_length, capgen_acceptability_central));
    /* R cannot see how large the tallies are, and might keep them for long. */
    R_ClearExternalPtr(handle);
    capgen_acceptability_free(rows.analysis);
    UNPROTECT(2);
    return result;
}

const R_CallMethodDef acceptability_routines[] = {ROUTINE(acceptability, 4), END_OF_ROUTINES};
