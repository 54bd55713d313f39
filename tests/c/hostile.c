/* Drives every export with seeded hostile arguments. Usage: hostile HEADER CALLS_PER_EXPORT
 *
 * No call may crash, hang, or report a fault of the library. One that is refused must leave its
 * outputs untouched. Every export must be seen both to succeed and to refuse. */
#include "hostile/calls.h"

#define WITH_STATUS(name, call) \
    static capgen_status drive_##name(void) { __typeof__(name) *F = name; return call; }
#define WITHOUT_STATUS(name, call) \
    static capgen_status drive_##name(void) { __typeof__(name) *F = name; call; return CAPGEN_OK; }
EXPORTS(WITH_STATUS, WITHOUT_STATUS)

#define CAN_FAIL(name, call) {#name, drive_##name, 0, 0},
#define CANNOT_FAIL(name, call) {#name, drive_##name, 0, 1},
static struct { const char *name; capgen_status (*drive)(void); int succeeded, failed; } exports[] = {
    EXPORTS(CAN_FAIL, CANNOT_FAIL)};

static void the_list_matches_the_header(const char *path) {
    char line[256];
    size_t declared = 0;
    FILE *header = fopen(path, "r");
    CHECK(header);
    while (fgets(line, sizeof line, header)) {
        char *end = strchr(line, '('), *name = end;
        size_t i = 0;
        if (!end || strchr(" /#", line[0]) || !strncmp(line, "typedef", 7)) continue;
        for (*end = '\0'; name > line && !strchr(" *", name[-1]);) name--;
        while (i < LENGTH(exports) && strcmp(exports[i].name, name) != 0) i++;
        CHECK(i < LENGTH(exports) || !fprintf(stderr, "%s is not driven\n", name));
        declared++;
    }
    fclose(header);
    CHECK(declared == LENGTH(exports));
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    the_list_matches_the_header(argv[1]);
    for (size_t call = 0; call < strtoul(argv[2], NULL, 10) * LENGTH(exports); call++) {
        size_t i = below(LENGTH(exports));
        n = criteria(), form = choice(2), count = size(), bins = size();
        capgen_status status = exports[i].drive();
        int untouched = release_buffers();
        int sound = status == CAPGEN_OK || (untouched && status > 0 && status < CAPGEN_INTERNAL && *capgen_last_error());
        CHECK(sound || !fprintf(stderr, "call %zu, of %s: %s\n", call, exports[i].name, capgen_last_error()));
        *(status == CAPGEN_OK ? &exports[i].succeeded : &exports[i].failed) = 1;
    }
    for (size_t i = 0; i < LENGTH(exports); i++) {
        CHECK((exports[i].succeeded && exports[i].failed) || !fprintf(stderr, "%s: one outcome\n", exports[i].name));
    }
    capgen_scores_free(scores);
    capgen_table_free(result);
    capgen_sampler_free(sampler);
    capgen_assessment_free(assessment);
    capgen_assessment_free(other_assessment);
    capgen_constraints_free(constraints);
    capgen_acceptability_free(analysis);
    capgen_acceptability_free(other_analysis);
    printf("ok all %zu exports stand hostile arguments\n", LENGTH(exports));
    return EXIT_SUCCESS;
}
