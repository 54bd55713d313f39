/* Assessments. */
#include "bridge.h"

static SEXP r_assessment_new(SEXP n, SEXP bins) {
    SEXP handle = new_handle(ASSESSMENT);
    object made = {NULL};
    const capgen_status status = capgen_assessment_new(as_whole(n), as_whole(bins), &made.assessment);
    return adopt(handle, made, status);
}

static SEXP r_assessment_shape(SEXP handle) {
    uint32_t n;
    size_t bins;
    uint64_t count;
    check(capgen_assessment_shape(object_of(handle, ASSESSMENT).assessment, &n, &bins, &count));
    const char *names[] = {"n", "bins", "count", ""};
    SEXP shape = Rf_mkNamed(REALSXP, names);
    REAL(shape)[0] = n;
    REAL(shape)[1] = (double)bins;
    REAL(shape)[2] = (double)count;
    return shape;
}

/* `capacities` has one capacity a column, on the n of the assessment. */
static SEXP r_assessment_add(SEXP handle, SEXP capacities) {
    capgen_assessment *assessment = object_of(handle, ASSESSMENT).assessment;
    const size_t count = Rf_ncols(capacities);
    const double *values = REAL(capacities);
    check(capgen_assessment_add(assessment, count, values));
    return R_NilValue;
}

static SEXP r_assessment_merge(SEXP handle, SEXP other) {
    check(capgen_assessment_merge(object_of(handle, ASSESSMENT).assessment,
                                  object_of(other, ASSESSMENT).assessment));
    return R_NilValue;
}

/* NULL where n is past the limit of the measure. */
static SEXP r_assessment_measure(SEXP handle, SEXP measure) {
    const capgen_assessment *assessment = object_of(handle, ASSESSMENT).assessment;
    size_t length;
    check(capgen_assessment_length(assessment, as_whole(measure), &length));
    if (length == 0) return R_NilValue;
    SEXP values = PROTECT(Rf_allocVector(REALSXP, length));
    check(capgen_assessment_measure(assessment, as_whole(measure), length, REAL(values)));
    UNPROTECT(1);
    return values;
}

const R_CallMethodDef assessment_routines[] = {
    ROUTINE(assessment_new, 2),   ROUTINE(assessment_shape, 1),   ROUTINE(assessment_add, 2),
    ROUTINE(assessment_merge, 2), ROUTINE(assessment_measure, 2), END_OF_ROUTINES,
};
