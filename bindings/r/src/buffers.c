/* The version, the names of constants, cardinality order, the check of capacities, and transposition. */
#include "bridge.h"

static SEXP r_version(void) { return Rf_mkString(capgen_version()); }

static const char *name_of(SEXP list, uint32_t number) {
    const char *name;
    check(capgen_constant_name(text_of(list, 0), number, &name));
    return name;
}

static SEXP r_constant_names(SEXP list) {
    uint32_t count = 0;
    while (name_of(list, count)) count++;
    SEXP names = PROTECT(Rf_allocVector(STRSXP, count));
    for (uint32_t i = 0; i < count; i++) SET_STRING_ELT(names, i, Rf_mkChar(name_of(list, i)));
    UNPROTECT(1);
    return names;
}

static SEXP r_cardinality_order(SEXP n) {
    size_t length;
    check(capgen_buffer_length(as_whole(n), 1, &length));
    SEXP masks = PROTECT(Rf_allocVector(INTSXP, length));
    check(capgen_cardinality_order(as_whole(n), (uint32_t *)INTEGER(masks)));
    UNPROTECT(1);
    return masks;
}

/* `capacities` has one capacity a column. */
static SEXP r_check_capacities(SEXP n, SEXP capacities, SEXP tolerance) {
    check(capgen_check_capacities(as_whole(n), Rf_ncols(capacities), REAL(capacities),
                                  Rf_asReal(tolerance)));
    return R_NilValue;
}

/* Like t() on a matrix of doubles, without its names. Ctrl-C cannot stop t(), which takes seconds on
 * a large sample. */
static SEXP r_transpose(SEXP matrix) {
    enum { TILE = 64 };
    const size_t rows = Rf_nrows(matrix), columns = Rf_ncols(matrix);
    SEXP result = PROTECT(Rf_allocMatrix(REALSXP, (int)columns, (int)rows));
    const double *from = REAL(matrix);
    double *to = REAL(result);
    for (size_t top = 0, tiles = 0; top < rows; top += TILE) {
        for (size_t left = 0; left < columns; left += TILE) {
            if (++tiles % 256 == 0) R_CheckUserInterrupt();
            for (size_t j = left; j < columns && j < left + TILE; j++) {
                for (size_t i = top; i < rows && i < top + TILE; i++) to[i * columns + j] = from[j * rows + i];
            }
        }
    }
    UNPROTECT(1);
    return result;
}

/* The least integer stands for NA. */
static SEXP r_from_integer64(SEXP bits) {
    SEXP numbers = Rf_duplicate(bits);
    for (R_xlen_t i = 0; i < XLENGTH(bits); i++) {
        const union { double bits; int64_t whole; } value = {REAL(bits)[i]};
        REAL(numbers)[i] = value.whole == INT64_MIN ? NA_REAL : (double)value.whole;
    }
    return numbers;
}

const R_CallMethodDef buffers_routines[] = {
    ROUTINE(version, 0),          ROUTINE(constant_names, 1), ROUTINE(cardinality_order, 1),
    ROUTINE(check_capacities, 3), ROUTINE(transpose, 1),      ROUTINE(from_integer64, 1),
    END_OF_ROUTINES,
};
