/* Stochastic acceptability analysis. */
#include "bridge.h"

typedef struct {
    capgen_acceptability *analysis;
    const capgen_sampler *sampler;
    uint64_t first;
} stream;

static capgen_status add_chunk(void *context, uint64_t done, size_t length) {
    const stream *rows = context;
    return capgen_acceptability_add(rows->analysis, rows->sampler, rows->first + done, length);
}

/* A list of the `values` and their `standard_errors`, with one row of the core a column. */
static SEXP estimates(const capgen_acceptability *analysis, size_t rows, size_t length,
                      capgen_status (*write)(const capgen_acceptability *, double *, double *)) {
    const char *names[] = {"values", "standard_errors", ""};
    SEXP both = PROTECT(Rf_mkNamed(VECSXP, names));
    SEXP values = SET_VECTOR_ELT(both, 0, Rf_allocMatrix(REALSXP, (int)length, (int)rows));
    SEXP errors = SET_VECTOR_ELT(both, 1, Rf_allocMatrix(REALSXP, (int)length, (int)rows));
    check(write(analysis, REAL(values), REAL(errors)));
    UNPROTECT(1);
    return both;
}

/* Two alternatives, from 1. */
static SEXP question(const capgen_acceptability *analysis,
                     capgen_status (*ask)(const capgen_acceptability *, size_t *)) {
    size_t pair[2];
    check(ask(analysis, pair));
    if (pair[0] == pair[1]) return R_NilValue;
    SEXP numbers = Rf_allocVector(INTSXP, 2);
    INTEGER(numbers)[0] = (int)pair[0] + 1;
    INTEGER(numbers)[1] = (int)pair[1] + 1;
    return numbers;
}

/* Only `uncertain` scores get confidence factors. */
static SEXP r_acceptability_results(SEXP handle, SEXP uncertain) {
    const capgen_acceptability *analysis = object_of(handle, ANALYSIS).analysis;
    const char *names[] = {"ranks", "pairwise", "central", "expected_ranks", "mean_capacity",
                           "confidence", "next_question", "deciding_question", "count", ""};
    size_t m, row_length;
    uint64_t count;
    check(capgen_acceptability_shape(analysis, &m, &row_length, &count));
    SEXP all = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(all, 0, estimates(analysis, m, m, capgen_acceptability_ranks));
    SET_VECTOR_ELT(all, 1, estimates(analysis, m, m, capgen_acceptability_pairwise));
    SET_VECTOR_ELT(all, 2, estimates(analysis, m, row_length, capgen_acceptability_central));
    SET_VECTOR_ELT(all, 3, estimates(analysis, 1, m, capgen_acceptability_expected_ranks));
    SET_VECTOR_ELT(all, 4, estimates(analysis, 1, row_length, capgen_acceptability_mean_capacity));
    if (Rf_asLogical(uncertain)) {
        SET_VECTOR_ELT(all, 5, estimates(analysis, 1, m, capgen_acceptability_confidence));
    }
    SET_VECTOR_ELT(all, 6, question(analysis, capgen_acceptability_next_question));
    SET_VECTOR_ELT(all, 7, question(analysis, capgen_acceptability_deciding_question));
    SET_VECTOR_ELT(all, 8, Rf_ScalarReal((double)count));
    UNPROTECT(1);
    return all;
}

static SEXP r_acceptability(SEXP sampler, SEXP entries, SEXP first, SEXP count) {
    const arguments given = arguments_of(entries);
    stream rows = {.sampler = object_of(sampler, SAMPLER).sampler, .first = as_whole(first)};
    SEXP handle = new_handle(ANALYSIS);
    object made = {NULL};
    const capgen_status status = capgen_acceptability_on(rows.sampler, given.count, given.list, &made.analysis);
    PROTECT(adopt(handle, made, status));
    rows.analysis = made.analysis;
    size_t chunk_length;
    check(capgen_acceptability_chunk_length(rows.analysis, rows.sampler, &chunk_length));
    for_each_chunk(as_whole(count), chunk_length, add_chunk, &rows);
    UNPROTECT(1);
    return handle;
}

static SEXP r_acceptability_merge(SEXP whole, SEXP part) {
    check(capgen_acceptability_merge(object_of(whole, ANALYSIS).analysis, object_of(part, ANALYSIS).analysis));
    close_handle(part);
    return R_NilValue;
}

const R_CallMethodDef acceptability_routines[] = {
    ROUTINE(acceptability, 4), ROUTINE(acceptability_results, 2), ROUTINE(acceptability_merge, 2),
    END_OF_ROUTINES,
};
