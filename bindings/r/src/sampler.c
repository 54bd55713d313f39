/* Making samplers, and drawing from them. */
#include "bridge.h"

/* `set` is the handle of its statements, or NULL. */
static SEXP r_sampler_new(SEXP kind, SEXP set, SEXP seed, SEXP entries) {
    const arguments given = arguments_of(entries);
    const capgen_constraints *statements = Rf_isNull(set) ? NULL : object_of(set, CONSTRAINTS).constraints;
    SEXP handle = new_handle(SAMPLER);
    object made = {NULL};
    const capgen_status status = capgen_sampler_of_kind(
        text_of(kind, 0), statements, as_whole(seed), given.count, given.list, &made.sampler);
    return adopt_under(set, handle, made, status);
}

static SEXP r_sampler_scores(SEXP sampler) {
    SEXP handle = new_handle(SCORES);
    object made = {NULL};
    const capgen_status status = capgen_sampler_scores(object_of(sampler, SAMPLER).sampler, &made.scores);
    return adopt(handle, made, status);
}

static SEXP r_sampler_set_threads(SEXP handle, SEXP threads) {
    check(capgen_sampler_set_threads(object_of(handle, SAMPLER).sampler, as_whole(threads)));
    return R_NilValue;
}

/* The number of its way, and then `count` diagnostics. */
static SEXP r_sampler_diagnostics(SEXP handle, SEXP count) {
    const capgen_sampler *sampler = object_of(handle, SAMPLER).sampler;
    uint32_t way;
    check(capgen_sampler_way(sampler, &way));
    SEXP figures = PROTECT(Rf_allocVector(REALSXP, 1 + as_whole(count)));
    REAL(figures)[0] = way;
    for (uint32_t i = 0; i < as_whole(count); i++) {
        check(capgen_sampler_diagnostic(sampler, i, REAL(figures) + 1 + i));
    }
    UNPROTECT(1);
    return figures;
}

/* The rows that are asked for, and the matrix that receives them, one a row. */
typedef struct {
    const capgen_sampler *sampler;
    uint32_t n, form;
    size_t row_length, chunk_length;
    uint64_t first;
    size_t count;
    SEXP matrix;
    const uint32_t *order; /* The place in a row of each column, or NULL for the same place. */
    void *scratch;
} request;

static request request_of(SEXP handle, uint64_t first, size_t count) {
    request asked = {.sampler = object_of(handle, SAMPLER).sampler, .first = first, .count = count};
    check(capgen_sampler_shape(asked.sampler, &asked.n, &asked.row_length));
    check(capgen_sampler_form(asked.sampler, &asked.form));
    check(capgen_sampler_chunk_length(asked.sampler, &asked.chunk_length));
    return asked;
}

static capgen_status fill_capacities(void *context, uint64_t done, size_t length) {
    const request *asked = context;
    double **columns = asked->scratch, *top = REAL(asked->matrix) + done;
    for (size_t column = 0; column < asked->row_length; column++) {
        columns[asked->order ? asked->order[column] : column] = top + column * asked->count;
    }
    return capgen_sampler_fill_columns(asked->sampler, asked->first + done, length, columns);
}

static SEXP r_sample_capacities(SEXP handle, SEXP first, SEXP count, SEXP by_cardinality) {
    request asked = request_of(handle, as_whole(first), as_whole(count));
    asked.matrix = PROTECT(new_result(REALSXP, asked.count, asked.row_length));
    asked.scratch = R_alloc(asked.row_length, sizeof(double *));
    if (Rf_asLogical(by_cardinality) && asked.form == CAPGEN_FORM_GENERAL) {
        uint32_t *order = (uint32_t *)R_alloc(asked.row_length, sizeof *order);
        check(capgen_cardinality_order(asked.n, order));
        asked.order = order;
    }
    for_each_chunk(asked.count, asked.chunk_length, fill_capacities, &asked);
    UNPROTECT(1);
    return asked.matrix;
}

static capgen_status fill_extensions(void *context, uint64_t done, size_t length) {
    const request *asked = context;
    const size_t width = asked->row_length - 2;
    uint32_t *masks = asked->scratch;
    const capgen_status status =
        capgen_sampler_fill_extensions(asked->sampler, asked->first + done, length, masks);
    for (size_t rank = 0; status == CAPGEN_OK && rank < width; rank++) {
        int *column = INTEGER(asked->matrix) + rank * asked->count + done;
        for (size_t row = 0; row < length; row++) column[row] = (int)masks[row * width + rank];
    }
    return status;
}

static SEXP r_sample_extensions(SEXP handle, SEXP first, SEXP count) {
    enum { SCRATCH_MASKS = 1 << 20 };
    request asked = request_of(handle, as_whole(first), as_whole(count));
    /* An empty call refuses a compact form, whose rows may be shorter than two values. */
    check(capgen_sampler_fill_extensions(asked.sampler, 0, 0, NULL));
    asked.matrix = PROTECT(new_result(INTSXP, asked.count, asked.row_length - 2));
    size_t rows = asked.chunk_length;
    if (rows > SCRATCH_MASKS / asked.row_length) rows = SCRATCH_MASKS / asked.row_length;
    asked.scratch = R_alloc(rows * asked.row_length, sizeof(uint32_t));
    for_each_chunk(asked.count, rows, fill_extensions, &asked);
    UNPROTECT(1);
    return asked.matrix;
}

const R_CallMethodDef sampler_routines[] = {
    ROUTINE(sampler_new, 4),
    ROUTINE(sampler_scores, 1),
    ROUTINE(sampler_set_threads, 2),
    ROUTINE(sampler_diagnostics, 2),
    ROUTINE(sample_capacities, 4),
    ROUTINE(sample_extensions, 3),
    END_OF_ROUTINES,
};
