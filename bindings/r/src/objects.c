/* The objects of the core. R keeps them as saved bytes, and holds a handle while it works on one. */
#include "bridge.h"

#include <string.h>

/* The tag of a handle points into this list. */
static const char *const KINDS[] = {"scores", "constraints", "sampler", "assessment", "analysis", "table"};

static object_kind kind_of(SEXP handle) {
    SEXP tag = TYPEOF(handle) == EXTPTRSXP ? R_ExternalPtrTag(handle) : R_NilValue;
    for (object_kind kind = SCORES; TYPEOF(tag) == EXTPTRSXP && kind <= TABLE; kind++) {
        if (R_ExternalPtrAddr(tag) == &KINDS[kind]) return kind;
    }
    Rf_error("this is not an object of capgen");
}

object object_of(SEXP handle, object_kind kind) {
    if (kind_of(handle) != kind) Rf_error("this is not a capgen %s object", KINDS[kind]);
    return (object){R_ExternalPtrAddr(handle)};
}

/* R's collector cannot see how large an object is, so large ones are not left to it. */
SEXP r_close(SEXP handle) {
    const object own = {R_ExternalPtrAddr(handle)};
    switch (kind_of(handle)) {
    case SCORES: capgen_scores_free(own.scores); break;
    case CONSTRAINTS: capgen_constraints_free(own.constraints); break;
    case SAMPLER: capgen_sampler_free(own.sampler); break;
    case ASSESSMENT: capgen_assessment_free(own.assessment); break;
    case ANALYSIS: capgen_acceptability_free(own.analysis); break;
    case TABLE: capgen_table_free(own.table); break;
    }
    R_ClearExternalPtr(handle);
    return R_NilValue;
}

static void finalize(SEXP handle) { r_close(handle); }

SEXP new_handle(object_kind kind) {
    SEXP handle = PROTECT(R_MakeExternalPtr(NULL, R_NilValue, R_NilValue));
    R_SetExternalPtrTag(handle, R_MakeExternalPtr((void *)&KINDS[kind], R_NilValue, R_NilValue));
    R_RegisterCFinalizerEx(handle, finalize, TRUE);
    return handle;
}

SEXP adopt_under(SEXP constraints, SEXP handle, const object *made, capgen_status status) {
    R_SetExternalPtrAddr(handle, made->any);
    check_under(constraints, status);
    UNPROTECT(1);
    return handle;
}

/* R saves an external pointer as NULL. */
static SEXP r_is_alive(SEXP handle) {
    return Rf_ScalarLogical(TYPEOF(handle) == EXTPTRSXP && R_ExternalPtrAddr(handle) != NULL);
}

/* Without `out`, it asks for the length. */
static capgen_status save(SEXP handle, size_t *length, uint8_t *out) {
    const void *own = R_ExternalPtrAddr(handle);
#define SAVE(type) out ? capgen_##type##_save(own, *length, out) : capgen_##type##_saved_length(own, length)
    switch (kind_of(handle)) {
    case SCORES: return SAVE(scores);
    case CONSTRAINTS: return SAVE(constraints);
    case SAMPLER: return SAVE(sampler);
    case ASSESSMENT: return SAVE(assessment);
    default: return (own = object_of(handle, ANALYSIS).any, SAVE(acceptability));
    }
}

static SEXP r_save(SEXP handle) {
    size_t length;
    check(save(handle, &length, NULL));
    SEXP bytes = PROTECT(Rf_allocVector(RAWSXP, length));
    check(save(handle, &length, RAW(bytes)));
    UNPROTECT(1);
    return bytes;
}

static capgen_status load(object_kind kind, SEXP saved, uint32_t threads, object *out) {
    const size_t length = TYPEOF(saved) == RAWSXP ? XLENGTH(saved) : 0;
    const uint8_t *bytes = length ? RAW(saved) : NULL;
    switch (kind) {
    case CONSTRAINTS: return capgen_constraints_load(length, bytes, &out->constraints);
    case SAMPLER: return capgen_sampler_load(length, bytes, threads, &out->sampler);
    case ASSESSMENT: return capgen_assessment_load(length, bytes, &out->assessment);
    default: return capgen_acceptability_load(length, bytes, &out->analysis);
    }
}

static SEXP r_load(SEXP name, SEXP saved, SEXP threads) {
    object_kind kind = CONSTRAINTS;
    while (kind < ANALYSIS && strcmp(KINDS[kind], text_of(name, 0)) != 0) kind++;
    SEXP handle = new_handle(kind);
    object made = {NULL};
    return adopt(handle, &made, load(kind, saved, as_whole(threads), &made));
}

static capgen_status report(SEXP of, arguments given, size_t size, char *out, size_t *length) {
    if (TYPEOF(of) == VECSXP) return capgen_table_report(table_of(of), given.count, given.list, size, out, length);
    const object own = {R_ExternalPtrAddr(of)};
    switch (kind_of(of)) {
    case SCORES: return capgen_scores_report(own.scores, given.count, given.list, size, out, length);
    case CONSTRAINTS: return capgen_constraints_report(own.constraints, size, out, length);
    case SAMPLER: return capgen_sampler_description(own.sampler, size, out, length);
    default: return capgen_assessment_report(object_of(of, ASSESSMENT).assessment, size, out, length);
    }
}

/* `of` is a handle, or the cells of a result. */
static SEXP r_report(SEXP of, SEXP elements) {
    const arguments given = arguments_of(elements);
    size_t length;
    check(report(of, given, 0, NULL, &length));
    char *text = R_alloc(length + 1, 1);
    check(report(of, given, length + 1, text, &length));
    return Rf_ScalarString(Rf_mkCharCE(text, CE_UTF8));
}

/* `of` is the handle of an assessment, or the cells of a result. */
static SEXP r_summary(SEXP of) {
    SEXP handle = new_handle(TABLE);
    object made = {NULL};
    return matrix_of(adopt(handle, &made, TYPEOF(of) == VECSXP
        ? capgen_table_summary(table_of(of), &made.table)
        : capgen_assessment_summary(object_of(of, ASSESSMENT).assessment, &made.table)));
}

const R_CallMethodDef objects_routines[] = {
    ROUTINE(close, 1), ROUTINE(is_alive, 1), ROUTINE(save, 1),
    ROUTINE(load, 3),  ROUTINE(report, 2),   ROUTINE(summary, 1),
    END_OF_ROUTINES,
};
