/* Score tables, and the columns of tables of capacities. */
#include "bridge.h"

static SEXP r_scores_new(SEXP elements) {
    const arguments given = arguments_of(elements);
    SEXP handle = new_handle(SCORES);
    object made = {NULL};
    return adopt(handle, &made, capgen_scores_new(given.count, given.list, &made.scores));
}

static SEXP r_scores_part(SEXP scores, SEXP part) {
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    return matrix_of(adopt(handle, &made, capgen_scores_part(
        object_of(scores, SCORES).scores, text_of(part, 0), &made.table)));
}

/* `capacities` has one capacity a column, on the criteria of `scores`. */
static SEXP r_scores_shapley(SEXP scores, SEXP form, SEXP capacities, SEXP elements) {
    const arguments given = arguments_of(elements);
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    return matrix_of(adopt(handle, &made, capgen_scores_shapley(
        object_of(scores, SCORES).scores, as_whole(form), Rf_ncols(capacities), REAL(capacities),
        given.count, given.list, &made.table)));
}

/* Gives the place of each column from 0, and a matrix whose columns are named by the criteria. */
static SEXP r_read_columns(SEXP cells, SEXP elements) {
    const capgen_table *table = table_of(cells);
    const arguments given = arguments_of(elements);
    SEXP result = PROTECT(Rf_allocVector(VECSXP, 2));
    uint32_t *places = (uint32_t *)INTEGER(SET_VECTOR_ELT(result, 0, Rf_allocVector(INTSXP, table->columns)));
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    adopt(handle, &made, capgen_read_columns(table, given.count, given.list, places, &made.table));
    SET_VECTOR_ELT(result, 1, matrix_of(handle));
    UNPROTECT(1);
    return result;
}

const R_CallMethodDef tables_routines[] = {
    ROUTINE(scores_new, 1), ROUTINE(scores_part, 2), ROUTINE(scores_shapley, 4), ROUTINE(read_columns, 2),
    END_OF_ROUTINES,
};
