/* Preference statements, and what they make certain. */
#include "bridge.h"

static SEXP r_constraints_on(SEXP scores, SEXP form) {
    SEXP handle = new_handle(CONSTRAINTS);
    object made = {NULL};
    return adopt(handle, &made, capgen_constraints_on(
        object_of(scores, SCORES).scores, as_whole(form), &made.constraints));
}

static SEXP r_state(SEXP set, SEXP kind, SEXP elements) {
    const arguments given = arguments_of(elements);
    check(capgen_constraints_state(object_of(set, CONSTRAINTS).constraints, text_of(kind, 0),
                                   given.count, given.list));
    return R_NilValue;
}

static SEXP r_remove(SEXP set, SEXP index) {
    check(capgen_constraints_remove(object_of(set, CONSTRAINTS).constraints, as_whole(index)));
    return R_NilValue;
}

static SEXP r_analyse(SEXP set, SEXP analysis, SEXP elements) {
    const arguments given = arguments_of(elements);
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    return matrix_of(adopt_under(set, handle, &made, capgen_constraints_analyse(
        object_of(set, CONSTRAINTS).constraints, text_of(analysis, 0), given.count, given.list, &made.table)));
}

const R_CallMethodDef statements_routines[] = {
    ROUTINE(constraints_on, 2), ROUTINE(state, 3), ROUTINE(remove, 2), ROUTINE(analyse, 3),
    END_OF_ROUTINES,
};
