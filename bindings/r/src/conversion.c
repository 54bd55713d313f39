/* Strings, cells and arguments on their way to the core, and tables on their way back. */
#include "bridge.h"

#include <string.h>

/* Bytes that R cannot translate, and would write as "<eb>", are left to the core's rule for text. */
const char *text_of(SEXP strings, R_xlen_t index) {
    SEXP string = STRING_ELT(strings, index);
    const char *text = Rf_getCharCE(string) == CE_BYTES ? CHAR(string) : Rf_translateCharUTF8(string);
    return strchr(text, '<') && !strchr(CHAR(string), '<') ? CHAR(string) : text;
}

/* NULL unless there are `count` of them. */
static const char *const *texts_of(SEXP strings, R_xlen_t count) {
    if (count == 0 || Rf_xlength(strings) != count) return NULL;
    const char **texts = (const char **)R_alloc(count, sizeof *texts);
    for (R_xlen_t i = 0; i < count; i++) texts[i] = text_of(strings, i);
    return texts;
}

const capgen_table *table_of(SEXP cells) {
    SEXP numbers = VECTOR_ELT(cells, 0);
    capgen_table *table = (capgen_table *)R_alloc(1, sizeof *table);
    *table = (capgen_table){
        .rows = Rf_ncols(numbers),
        .columns = Rf_nrows(numbers),
        .numbers = REAL(numbers),
        .texts = texts_of(VECTOR_ELT(cells, 1), XLENGTH(numbers)),
        .row_names = texts_of(VECTOR_ELT(cells, 2), Rf_ncols(numbers)),
        .headings = texts_of(VECTOR_ELT(cells, 3), Rf_nrows(numbers)),
        .name = text_of(VECTOR_ELT(cells, 4), 0),
    };
    return table;
}

/* A vector of strings or doubles has an element for each of its own. */
static R_xlen_t length_of(SEXP value) { return Rf_isString(value) || Rf_isReal(value) ? XLENGTH(value) : 1; }

/* Each entry is a list of a name, one label or one for each element, and a value. */
arguments arguments_of(SEXP entries) {
    size_t count = 0;
    for (R_xlen_t i = 0; i < Rf_xlength(entries); i++) count += length_of(VECTOR_ELT(VECTOR_ELT(entries, i), 2));
    capgen_argument *list = (capgen_argument *)R_alloc(count, sizeof *list), *next = list;
    for (R_xlen_t i = 0; i < Rf_xlength(entries); i++) {
        SEXP entry = VECTOR_ELT(entries, i), labels = VECTOR_ELT(entry, 1), value = VECTOR_ELT(entry, 2);
        for (R_xlen_t j = 0; j < length_of(value); j++, next++) {
            *next = (capgen_argument){.name = text_of(VECTOR_ELT(entry, 0), 0)};
            if (Rf_xlength(labels) > 0) next->label = text_of(labels, j % XLENGTH(labels));
            switch (TYPEOF(value)) {
            case STRSXP: next->text = text_of(value, j); break;
            case REALSXP: next->number = REAL(value)[j]; break;
            case RAWSXP: next->file = RAW(value), next->length = XLENGTH(value); break;
            case VECSXP: next->table = table_of(value); break;
            default: next->scores = object_of(value, SCORES).scores;
            }
        }
    }
    return (arguments){count, list};
}

SEXP matrix_of(SEXP handle) {
    const capgen_table *table = object_of(PROTECT(handle), TABLE).table;
    SEXP matrix = PROTECT(Rf_allocMatrix(REALSXP, (int)table->rows, (int)table->columns));
    for (size_t cell = 0; cell < table->rows * table->columns; cell++) {
        REAL(matrix)[cell] = table->numbers[cell % table->rows * table->columns + cell / table->rows];
    }
    SEXP names = PROTECT(Rf_allocVector(VECSXP, 2));
    for (int side = 0; side < 2; side++) {
        SEXP own = SET_VECTOR_ELT(names, side, Rf_allocVector(STRSXP, side ? table->columns : table->rows));
        for (R_xlen_t i = 0; i < XLENGTH(own); i++) {
            if (i % 16384 == 16383) R_CheckUserInterrupt();
            SET_STRING_ELT(own, i, Rf_mkCharCE((side ? table->headings : table->row_names)[i], CE_UTF8));
        }
    }
    Rf_setAttrib(matrix, R_DimNamesSymbol, names);
    r_close(handle);
    UNPROTECT(3);
    return matrix;
}
