/* A program written against release 1.2, with the data that its users stored. It uses what that
 * release added. Each .bin file is what the function of its name made and saved under that release.
 * The scores are p = (0.6, 0.2), q = (0, 1) and s = (0.8, 0), so with weights w and 1 - w,
 * "p over q" means w >= 4/7. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <capgen.h>

#include "declarations.h"

#define REQUIRE(condition) \
    ((condition) ? (void)0 : (printf("line %d: %s: %s\n", __LINE__, #condition, capgen_last_error()), exit(1)))
#define OK(call) REQUIRE((call) == CAPGEN_OK)
#define NEAR(found, wanted) REQUIRE(fabs((found) - (wanted)) < 1e-8)
#define ARGUMENTS(...) \
    sizeof((capgen_argument[]){__VA_ARGS__}) / sizeof(capgen_argument), (capgen_argument[]){__VA_ARGS__}

#define POINTER(type, name, parameters) type (*released_##name) parameters = name;
RELEASED_FUNCTIONS(POINTER)

static uint8_t bytes[1 << 16];
static char text[4096];
static size_t length;

static size_t read_file(const char *name) {
    FILE *file = fopen(name, "rb");
    REQUIRE(file);
    const size_t count = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    return count;
}

static capgen_scores *scores(void) {
    capgen_scores *made;
    const size_t count = read_file("offers.csv");
    OK(capgen_scores_new(ARGUMENTS(
        {"data", "offers.csv", NULL, 0, NULL, NULL, bytes, count}, {"minimize", .text = "cost"},
        {"separator", .text = ";"}, {"decimal", .text = ","}, {"alternatives", .text = "offer"},
        {"worst", .label = "cost", .number = 10}, {"best", .number = 0}, {"best", .number = 10},
        {"groups", .label = "both", .text = "cost"}, {"groups", .label = "both", .text = "grade"}), &made));
    return made;
}

static capgen_constraints *constraints(const capgen_scores *table) {
    capgen_constraints *said;
    OK(capgen_constraints_on(table, CAPGEN_FORM_GENERAL, &said));
    OK(capgen_constraints_state(said, "family", ARGUMENTS({"family", .text = "k_additive"}, {"k", .number = 1})));
    OK(capgen_constraints_state(said, "preference", ARGUMENTS({"better", .text = "p"}, {"worse", .number = 1})));
    OK(capgen_constraints_state(said, "importance", ARGUMENTS(
        {"more", .text = "cost"}, {"less", .text = "grade"}, {"within", .text = "both"})));
    return said;
}

static capgen_sampler *sampler(const capgen_scores *table) {
    capgen_sampler *made;
    OK(capgen_sampler_of_kind("method", NULL, 7, ARGUMENTS(
        {"n", .scores = table}, {"method", .text = "markov"}, {"steps", .number = 9}, {"threads", .number = 1}), &made));
    return made;
}

static capgen_sampler *compatible(const capgen_constraints *said) {
    capgen_sampler *made;
    OK(capgen_sampler_of_kind("compatible", said, 7, 0, NULL, &made));
    return made;
}

static void check_scores(capgen_scores *table) {
    capgen_table *part;
    OK(capgen_scores_part(table, "scores", &part));
    REQUIRE(part->rows == 3 && !strcmp(part->row_names[2], "s") && !strcmp(part->headings[1], "grade"));
    NEAR(part->numbers[0], 0.6);
    capgen_table_free(part);
    OK(capgen_scores_part(table, "levels", &part));
    REQUIRE(part->numbers[0] == 10 && part->numbers[3] == 10);
    capgen_table_free(part);
    OK(capgen_scores_shapley(table, CAPGEN_FORM_GENERAL, 1, (double[]){0, 0.5, 0.1, 1}, ARGUMENTS({"within", .text = "both"}), &part));
    NEAR(part->numbers[0], 0.7);
    capgen_table_free(part);
    OK(capgen_scores_report(table, ARGUMENTS({"top", .number = 2}, {"digits", .number = 1}), sizeof text, text, &length));
    REQUIRE(strstr(text, "grade") && strlen(text) == length);
    OK(capgen_scores_saved_length(table, &length));
    OK(capgen_scores_save(table, length, bytes));
    capgen_scores_free(table);
}

static void check_constraints(capgen_constraints *said) {
    uint32_t n, form;
    double margin, least[3], greatest[3], shortfalls[4];
    capgen_scores *table;
    capgen_table *result, *summary;
    OK(capgen_constraints_shape(said, &n, &form));
    REQUIRE(n == 2 && form == CAPGEN_FORM_GENERAL);
    OK(capgen_constraints_greatest_margin(said, &margin));
    NEAR(margin, 0.6);
    OK(capgen_lead_ranges(said, 3, (double[]){0.6, 0.2, 0, 1, 0.8, 0}, least, greatest));
    NEAR(least[2], 0.2 / 7), NEAR(greatest[2], 0.2);
    OK(capgen_constraints_analyse(said, "lead_ranges", ARGUMENTS({"within", .text = "both"}), &result));
    NEAR(result->numbers[2], -0.8);
    OK(capgen_table_report(result, 0, NULL, sizeof text, text, &length));
    capgen_table_free(result);
    OK(capgen_constraints_analyse(said, "necessary_preferences", 0, NULL, &result));
    OK(capgen_table_summary(result, &summary));
    REQUIRE(summary->numbers[2 * summary->columns] == 2);
    capgen_table_free(result), capgen_table_free(summary);
    OK(capgen_constraints_report(said, sizeof text, text, &length));
    REQUIRE(strstr(text, "p is preferred to q"));
    OK(capgen_constraints_scores(said, &table));
    check_scores(table);
    OK(capgen_constraints_saved_length(said, &length));
    OK(capgen_constraints_save(said, length, bytes));

    OK(capgen_constraints_state(said, "preference", ARGUMENTS({"better", .text = "p"}, {"worse", .text = "s"})));
    capgen_notice notice;
    REQUIRE(capgen_constraints_analyse(said, "shapley_ranges", 0, NULL, &result) == CAPGEN_INFEASIBLE);
    OK(capgen_last_notice(0, &notice));
    REQUIRE(notice.message && notice.topic && notice.row == -1 && notice.column == -1);
    REQUIRE(notice.statements[notice.statement_count - 1] == 3);
    OK(capgen_constraints_repair(said, shortfalls));
    NEAR(shortfalls[3], 0.2 / 7);
    capgen_constraints_free(said);
}

static void check_sampler(capgen_sampler *named) {
    capgen_sampler *plain;
    capgen_scores *table = scores();
    capgen_acceptability *analysis;
    double rows[2][40];
    size_t pair[2];
    OK(capgen_sampler_new_with_steps(2, CAPGEN_METHOD_MARKOV, 9, 7, &plain));
    OK(capgen_sampler_fill(named, 0, 10, rows[0]));
    OK(capgen_sampler_fill(plain, 0, 10, rows[1]));
    REQUIRE(!memcmp(rows[0], rows[1], sizeof rows[0]));
    OK(capgen_sampler_description(named, sizeof text, text, &length));
    REQUIRE(strstr(text, "grade"));
    OK(capgen_sampler_saved_length(named, &length));
    OK(capgen_sampler_save(named, length, bytes));
    OK(capgen_acceptability_on(named, ARGUMENTS({"scores", .scores = table}), &analysis));
    OK(capgen_acceptability_add(analysis, named, 0, 2000));
    OK(capgen_acceptability_deciding_question(analysis, pair));
    REQUIRE(pair[0] == 1 && pair[1] == 2);
    OK(capgen_acceptability_report(analysis, table, 0, NULL, sizeof text, text, &length));
    capgen_acceptability_free(analysis);
    capgen_scores_free(table);
    capgen_sampler_free(plain), capgen_sampler_free(named);
}

static void check_compatible(capgen_sampler *agreeing) {
    double rows[100][4];
    capgen_scores *table;
    OK(capgen_sampler_fill(agreeing, 0, 100, rows[0]));
    for (int row = 0; row < 100; row++) REQUIRE(rows[row][1] >= 4.0 / 7 - 1e-9);
    OK(capgen_sampler_scores(agreeing, &table));
    check_scores(table);
    capgen_sampler_free(agreeing);
}

static void columns_and_summaries(void) {
    const capgen_table sample = {.columns = 4, .headings = (const char *[]){"{}", "{b}", "{a}", "{a,b}"}};
    uint32_t places[4];
    capgen_table *result;
    OK(capgen_read_columns(&sample, ARGUMENTS({"as", .text = "general"}), places, &result));
    REQUIRE(places[3] == 3 && result->columns == 2 && !strcmp(result->name, "general"));
    capgen_table_free(result);

    double rows[100][8];
    capgen_assessment *assessment;
    OK(capgen_sample(3, 100, 1, rows[0]));
    OK(capgen_assess(3, 100, rows[0], 4, &assessment));
    OK(capgen_assessment_summary(assessment, &result));
    REQUIRE(result->rows == 2);
    capgen_table_free(result);
    capgen_assessment_free(assessment);
}

int main(void) {
    REQUIRE(CAPGEN_MAX_FILE_BYTES >= 64 << 20);
    capgen_scores *table = scores();
    capgen_constraints *said = constraints(table);
    check_sampler(sampler(table));
    check_compatible(compatible(said));
    check_constraints(said);
    check_scores(table);

    capgen_sampler *stored;
    OK(capgen_scores_load(read_file("scores.bin"), bytes, &table));
    check_scores(table);
    OK(capgen_constraints_load(read_file("constraints.bin"), bytes, &said));
    check_constraints(said);
    OK(capgen_sampler_load(read_file("sampler.bin"), bytes, 0, &stored));
    check_sampler(stored);
    OK(capgen_sampler_load(read_file("compatible.bin"), bytes, 1, &stored));
    check_compatible(stored);
    columns_and_summaries();
    return EXIT_SUCCESS;
}
