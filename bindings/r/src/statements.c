/* Preference statements, and what they make certain. */
#include "bridge.h"

static capgen_constraints *set_of(SEXP handle) { return object_of(handle, CONSTRAINTS).constraints; }

static SEXP r_constraints_on(SEXP scores, SEXP form) {
    const capgen_scores *table = object_of(scores, SCORES).scores;
    SEXP handle = new_handle(CONSTRAINTS);
    object made = {NULL};
    const capgen_status status = capgen_constraints_on(table, as_whole(form), &made.constraints);
    return adopt(handle, made, status);
}

static SEXP r_constraints_scores(SEXP set) {
    SEXP handle = new_handle(SCORES);
    object made = {NULL};
    const capgen_status status = capgen_constraints_scores(set_of(set), &made.scores);
    return adopt(handle, made, status);
}

static SEXP r_constraints_form(SEXP set) {
    uint32_t n, form;
    check(capgen_constraints_shape(set_of(set), &n, &form));
    return Rf_ScalarInteger((int)form);
}

static SEXP r_state(SEXP set, SEXP kind, SEXP entries) {
    const arguments given = arguments_of(entries);
    check(capgen_constraints_state(set_of(set), text_of(kind, 0), given.count, given.list));
    return R_NilValue;
}

static SEXP r_remove(SEXP set, SEXP index) {
    check(capgen_constraints_remove(set_of(set), as_whole(index)));
    return R_NilValue;
}

static SEXP r_analyse(SEXP set, SEXP analysis, SEXP entries) {
    const arguments given = arguments_of(entries);
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    const capgen_status status =
        capgen_constraints_analyse(set_of(set), text_of(analysis, 0), given.count, given.list, &made.table);
    return matrix_of(adopt_under(set, handle, made, status));
}

const R_CallMethodDef statements_routines[] = {
    ROUTINE(constraints_on, 2),
    ROUTINE(constraints_scores, 1),
    ROUTINE(constraints_form, 1),
    ROUTINE(state, 3),
    ROUTINE(remove, 2),
    ROUTINE(analyse, 3),
    END_OF_ROUTINES,
};
