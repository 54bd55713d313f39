/* A program written against release 1.3, with the data that its users stored. It uses what that
 * release added. Each .bin file is what the function of its name made and saved under that release,
 * and all are in format 2.
 *
 * The scores are p = (0.6, 0.5, 0.5), q = (0, 1, 0.2) and s = (0.8, 0, 1). The statements ask for
 * weights a, b and c in which a is at least 0.6 of a + b. So s always beats q, and falls behind p by
 * at most 0.08. Nothing here depends on the rows of a compatible sampler, which may change. */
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
#define SAME(found, wanted) REQUIRE(!strcmp(found, wanted))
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

static size_t read_stored(const char *name, const char *format) {
    const size_t count = read_file(name);
    REQUIRE(!memcmp(bytes, format, strlen(format)));
    return count;
}

static capgen_argument word(const char *name, const char *label, const char *value) {
    return capgen_labelled(label, capgen_text(name, value));
}

static capgen_argument level(const char *name, const char *criterion, double value) {
    return capgen_labelled(criterion, capgen_number(name, value));
}

static capgen_scores *scores(void) {
    capgen_scores *made;
    const size_t count = read_file("offers.csv");
    OK(capgen_scores_new(ARGUMENTS(
        capgen_file("data", count, bytes), capgen_number("skip", 1), capgen_text("encoding", "UTF-8"),
        capgen_text("minimize", "cost"), level("worst", "cost", 10), level("best", "cost", 0),
        level("worst", "speed", 0), level("best", "speed", 10), capgen_flag("clip", 1),
        word("grades", "service", "poor"), word("grades", "service", "fair"), word("grades", "service", "good"),
        capgen_text("exclude", "Average"), capgen_text("missing", "worst"),
        word("groups", "main", "cost"), word("groups", "main", "service")), &made));
    return made;
}

static capgen_constraints *constraints(const capgen_scores *table) {
    capgen_constraints *said;
    OK(capgen_constraints_on(table, CAPGEN_FORM_GENERAL, &said));
    OK(capgen_constraints_add_family(said, CAPGEN_FAMILY_K_ADDITIVE, 1, 0));
    OK(capgen_constraints_state(said, "importance", ARGUMENTS(
        capgen_text("more", "cost"), capgen_text("less", "service"), capgen_number("margin", 0.2),
        capgen_text("within", "main"), capgen_flag("relative", 1))));
    OK(capgen_constraints_add_orness_interval(said, 0.2, 0.6));
    return said;
}

static capgen_sampler *compatible(const capgen_constraints *said) {
    capgen_sampler *made;
    OK(capgen_sampler_new_compatible(said, 7, &made));
    return made;
}

static capgen_acceptability *acceptability(const capgen_sampler *agreeing) {
    capgen_acceptability *made;
    const size_t count = read_file("lower.csv");
    OK(capgen_acceptability_on(agreeing, ARGUMENTS(capgen_file("lower", count, bytes)), &made));
    OK(capgen_acceptability_add(made, agreeing, 0, 2000));
    return made;
}

static void check_scores(capgen_scores *table) {
    const double wanted[] = {0.6, 0.5, 0.5, 0, 1, 0.2, 0.8, 0, 1};
    capgen_table *part;
    OK(capgen_scores_part(table, "scores", &part));
    REQUIRE(part->rows == 3 && part->columns == 3);
    for (int cell = 0; cell < 9; cell++) NEAR(part->numbers[cell], wanted[cell]);
    capgen_table_free(part);
    OK(capgen_scores_part(table, "parents", &part));
    SAME(part->row_names[0], "main");
    capgen_table_free(part);
    OK(capgen_scores_report(table, 0, NULL, sizeof text, text, &length));
    REQUIRE(strstr(text, "Average") && strstr(text, "fair"));

    /* A new alternative is read by the table's grades, and clipped as it was. */
    capgen_constraints *said;
    double margin;
    OK(capgen_constraints_on(table, CAPGEN_FORM_GENERAL, &said));
    OK(capgen_constraints_state(said, "preference", ARGUMENTS(
        capgen_text("better", "s"), level("worse", "cost", 99), word("worse", "service", "poor"),
        level("worse", "speed", 4))));
    OK(capgen_constraints_greatest_margin(said, &margin));
    NEAR(margin, 0.8);
    capgen_constraints_free(said);
    capgen_scores_free(table);
}

static void check_open_advice(const capgen_recommendation *advice) {
    REQUIRE(!strcmp(advice->verdict, "open") || !strcmp(advice->verdict, "likely"));
    SAME(advice->choice, "s"), SAME(advice->rival, "p");
    REQUIRE(strcmp(advice->question[0], advice->question[1]) && strstr(advice->report, "cost"));
    REQUIRE(advice->second_opinion);
    NEAR(advice->regret, 0.08);
    SAME(advice->chances->headings[0], "can_win"), SAME(advice->chances->headings[1], "uniform_share");
    SAME(advice->chances->headings[2], "wide_share"), SAME(advice->capacity->headings[0], "value");
    REQUIRE(advice->chances->numbers[0] == 1 && advice->chances->numbers[advice->chances->columns] == 0);
    const double *mu = advice->capacity->numbers, *reasons = advice->reasons->numbers;
    NEAR(reasons[0], 0.2 * mu[1]), NEAR(reasons[1], -0.5 * mu[2]), NEAR(reasons[2], 0.5 * mu[4]);
    NEAR(advice->group_reasons->numbers[0], reasons[0] + reasons[1]);
    SAME(advice->importance->headings[0], "mean"), SAME(advice->importance->headings[4], "greatest");
}

static void check_constraints(capgen_constraints *said) {
    capgen_table *result;
    OK(capgen_constraints_analyse(said, "shapley_ranges", ARGUMENTS(capgen_text("within", "main")), &result));
    NEAR(result->numbers[0], 0.6);
    SAME(result->texts[0], "main");
    capgen_table_free(result);
    OK(capgen_constraints_analyse(said, "elements", 0, NULL, &result));
    int relative = 0;
    for (size_t row = 0; row < result->rows; row++) relative += !strcmp(result->row_names[row], "relative");
    REQUIRE(relative == 1);
    capgen_table_free(result);

    capgen_recommendation *advice;
    capgen_scores *table;
    OK(capgen_recommend(said, 7, 0, NULL, &advice));
    check_open_advice(advice);
    capgen_recommendation_free(advice);
    OK(capgen_constraints_scores(said, &table));
    OK(capgen_constraints_state(said, "preference", ARGUMENTS(capgen_text("better", "s"), capgen_text("worse", "p"))));
    OK(capgen_recommend(said, 7, ARGUMENTS(capgen_scores_argument("scores", table)), &advice));
    REQUIRE(!strcmp(advice->verdict, "certain") && !advice->question && advice->regret == 0);
    capgen_recommendation_free(advice);
    check_scores(table);
    capgen_constraints_free(said);
}

static void check_compatible(capgen_sampler *agreeing) {
    double rows[100][8];
    capgen_scores *table;
    OK(capgen_sampler_fill(agreeing, 0, 100, rows[0]));
    for (int row = 0; row < 100; row++) REQUIRE(rows[row][1] >= 0.6 * rows[row][3] - 1e-9);
    OK(capgen_sampler_scores(agreeing, &table));
    check_scores(table);
    capgen_sampler_free(agreeing);
}

/* q beats s in some draws, but the statements order them, so only p and s are worth a question. */
static void check_acceptability(capgen_acceptability *analysis, const char *last_name) {
    double wins[9], errors[9];
    size_t pair[2];
    capgen_table *names;
    OK(capgen_acceptability_pairwise(analysis, wins, errors));
    REQUIRE(wins[1 * 3 + 2] > 0);
    OK(capgen_acceptability_next_question(analysis, pair));
    REQUIRE(pair[0] == 0 && pair[1] == 2);
    OK(capgen_acceptability_names(analysis, &names));
    SAME(names->row_names[2], last_name);
    capgen_table_free(names);
    capgen_acceptability_free(analysis);
}

static void cells_and_arithmetic(void) {
    const capgen_table cells = {.rows = 2, .columns = 2, .numbers = (const double[]){1, 4, 3, 2}};
    const double capacity[] = {0, 0.5, 0.1, 1};
    capgen_scores *table;
    capgen_table *part;
    double value;
    OK(capgen_scores_new(ARGUMENTS(capgen_cells("data", &cells)), &table));
    OK(capgen_scores_part(table, "scores", &part));
    REQUIRE(part->numbers[0] == 0 && part->numbers[1] == 1);
    capgen_table_free(part), capgen_scores_free(table);
    OK(capgen_sugeno_batch(2, CAPGEN_FORM_GENERAL, 1, capacity, 1, (const double[]){0.9, 0.2}, &value));
    NEAR(value, 0.5);
    OK(capgen_orness_batch(2, CAPGEN_FORM_GENERAL, 1, capacity, &value));
    NEAR(value, 0.3);
}

int main(void) {
    capgen_scores *table = scores();
    capgen_constraints *said = constraints(table);
    capgen_sampler *agreeing = compatible(said);
    check_acceptability(acceptability(agreeing), "s");
    check_compatible(agreeing);
    check_constraints(said);
    check_scores(table);

    capgen_sampler *stored;
    capgen_acceptability *analysis;
    OK(capgen_scores_load(read_stored("scores.bin", "capgen scores 2"), bytes, &table));
    check_scores(table);
    OK(capgen_constraints_load(read_stored("constraints.bin", "capgen constraints 2"), bytes, &said));
    check_constraints(said);
    OK(capgen_sampler_load(read_stored("compatible.bin", "capgen sampler 2"), bytes, 1, &stored));
    check_compatible(stored);
    OK(capgen_acceptability_load(read_stored("acceptability.bin", "capgen acceptability 2"), bytes, &analysis));
    check_acceptability(analysis, "3");
    cells_and_arithmetic();
    return EXIT_SUCCESS;
}
