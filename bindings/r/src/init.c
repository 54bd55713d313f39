/* Registers the routines. Each area has a file that ends with its table, `<area>_routines`. */
#include "bridge.h"

#include <R_ext/Visibility.h>

#define AREAS(AREA) \
    AREA(handles) AREA(objects) AREA(buffers) AREA(tables) AREA(statements) AREA(sampler) \
    AREA(acceptability) AREA(arithmetic) AREA(metrics) AREA(assessment)

#define DECLARE(area) extern const R_CallMethodDef area##_routines[];
#define LIST(area) area##_routines,

AREAS(DECLARE)

attribute_visible void R_init_capgen(DllInfo *library) {
    const R_CallMethodDef *tables[] = {AREAS(LIST) NULL};
    size_t count = 0;
    for (const R_CallMethodDef **table = tables; *table; table++) {
        for (const R_CallMethodDef *routine = *table; routine->name; routine++) count++;
    }
    R_CallMethodDef *routines = R_Calloc(count + 1, R_CallMethodDef), *next = routines;
    for (const R_CallMethodDef **table = tables; *table; table++) {
        for (const R_CallMethodDef *routine = *table; routine->name; routine++) *next++ = *routine;
    }
    R_registerRoutines(library, NULL, routines, NULL, NULL);
    R_Free(routines);
    R_useDynamicSymbols(library, FALSE);
    R_forceSymbols(library, TRUE);
    capgen_set_progress(follow_progress, NULL);
}
