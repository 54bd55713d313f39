/* Score tables, and the columns of tables of capacities. */
#include "bridge.h"

static SEXP r_scores_new(SEXP entries) {
    const arguments given = arguments_of(entries);
    SEXP handle = new_handle(SCORES);
    object made = {NULL};
    const capgen_status status = capgen_scores_new(given.count, given.list, &made.scores);
    return adopt(handle, made, status);
}

static SEXP r_scores_part(SEXP scores, SEXP part) {
    const capgen_scores *table = object_of(scores, SCORES).scores;
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    const capgen_status status = capgen_scores_part(table, text_of(part, 0), &made.table);
    return matrix_of(adopt(handle, made, status));
}

/* `capacities` has one capacity a column, on the criteria of `scores`. */
static SEXP r_scores_shapley(SEXP scores, SEXP form, SEXP capacities, SEXP entries) {
    const capgen_scores *table = object_of(scores, SCORES).scores;
    const arguments given = arguments_of(entries);
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    const capgen_status status = capgen_scores_shapley(
        table, as_whole(form), Rf_ncols(capacities), REAL(capacities), given.count, given.list, &made.table);
    return matrix_of(adopt(handle, made, status));
}

/* Gives the `places` of the columns from 0, and a matrix whose columns are named by the `criteria`. */
static SEXP r_read_columns(SEXP cells, SEXP entries) {
    const capgen_table *table = table_of(cells);
    const arguments given = arguments_of(entries);
    const char *names[] = {"places", "criteria", ""};
    SEXP result = PROTECT(Rf_mkNamed(VECSXP, names));
    SEXP places = SET_VECTOR_ELT(result, 0, Rf_allocVector(INTSXP, table->columns));
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    const capgen_status status =
        capgen_read_columns(table, given.count, given.list, (uint32_t *)INTEGER(places), &made.table);
    SET_VECTOR_ELT(result, 1, matrix_of(adopt(handle, made, status)));
    UNPROTECT(1);
    return result;
}

const R_CallMethodDef tables_routines[] = {
    ROUTINE(scores_new, 1),
    ROUTINE(scores_part, 2),
    ROUTINE(scores_shapley, 4),
    ROUTINE(read_columns, 2),
    END_OF_ROUTINES,
};
