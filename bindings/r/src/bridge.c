/* The core's warnings and failures, as conditions of R. */
#include "bridge.h"

#include <stdio.h>

/* R counts from 1, and has NA for none. */
static SEXP place_of(int64_t index) { return Rf_ScalarInteger(index < 0 ? NA_INTEGER : (int)index + 1); }

static SEXP list_of(const capgen_notice *notice) {
    const char *names[] = {"message", "topic", "row", "column", "statements", ""};
    SEXP list = PROTECT(Rf_mkNamed(VECSXP, names));
    SET_VECTOR_ELT(list, 0, Rf_ScalarString(Rf_mkCharCE(notice->message, CE_UTF8)));
    SET_VECTOR_ELT(list, 1, Rf_mkString(notice->topic));
    SET_VECTOR_ELT(list, 2, place_of(notice->row));
    SET_VECTOR_ELT(list, 3, place_of(notice->column));
    SEXP numbers = SET_VECTOR_ELT(list, 4, Rf_allocVector(INTSXP, notice->statement_count));
    for (size_t i = 0; i < notice->statement_count; i++) INTEGER(numbers)[i] = notice->statements[i] + 1;
    UNPROTECT(1);
    return list;
}

static void call_package(const char *function, SEXP what, capgen_status status, SEXP constraints) {
    SEXP number = PROTECT(Rf_ScalarInteger(status));
    SEXP package = PROTECT(Rf_mkString("capgen"));
    SEXP call = PROTECT(Rf_lang4(Rf_install(function), what, number, constraints));
    Rf_eval(call, PROTECT(R_FindNamespace(package)));
    UNPROTECT(4);
}

/* A handler may call the core again, so all notices are read before the first is raised. */
void check_under(SEXP constraints, capgen_status status) {
    finish_progress();
    capgen_notice notice;
    size_t count = 0;
    while (capgen_last_notice(count, &notice) == CAPGEN_OK && notice.message) count++;
    if (count == 0) return;
    SEXP notices = PROTECT(Rf_allocVector(VECSXP, count));
    for (size_t i = 0; i < count && capgen_last_notice(i, &notice) == CAPGEN_OK; i++) {
        SET_VECTOR_ELT(notices, i, list_of(&notice));
    }
    call_package("signal", notices, status, constraints);
    UNPROTECT(1);
}

uint64_t as_whole(SEXP number) { return (uint64_t)Rf_asReal(number); }

typedef struct {
    SEXPTYPE type;
    size_t count, columns;
} matrix_shape;

static SEXP allocate(void *context) {
    const matrix_shape *shape = context;
    return Rf_allocMatrix(shape->type, (int)shape->count, (int)shape->columns);
}

static SEXP refuse_size(SEXP condition, void *context) {
    const matrix_shape *shape = context;
    char text[128];
    snprintf(text, sizeof text, "count is %zu; that many rows of %zu values do not fit in memory",
             shape->count, shape->columns);
    call_package("raise", PROTECT(Rf_mkString(text)), CAPGEN_OUT_OF_MEMORY, R_NilValue);
    UNPROTECT(1);
    return condition;
}

SEXP new_result(SEXPTYPE type, size_t count, size_t columns) {
    matrix_shape shape = {type, count, columns};
    /* A calling handler keeps no reference to the matrix, which would make R copy it later. */
    return R_withCallingErrorHandler(allocate, &shape, refuse_size, &shape);
}
