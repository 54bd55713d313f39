/* Elements that say their kind, and the calls that must not take one thing for another. */
#include <math.h>

#include "check.h"

#define ARGUMENTS(...) LENGTH(((capgen_argument[]){__VA_ARGS__})), (capgen_argument[]){__VA_ARGS__}

static const uint8_t OFFERS[] = "offer,price,lifetime\nAlder,42000,6\nElm,52000,12\nOak,57000,8\n";
static const uint8_t RESORTED[] = "offer,price,lifetime\nOak,57000,8\nElm,52000,12\nAlder,42000,6\n";

static capgen_scores *scores;
static capgen_constraints *said;
static char text[2000];
static size_t length;

static capgen_scores *table_of(const uint8_t *file) {
    capgen_scores *made;
    const capgen_argument data = capgen_file("data", strlen((const char *)file), file);
    const capgen_argument cost = capgen_labelled("price", capgen_flag("minimize", 1));
    SUCCEEDS(capgen_scores_new(ARGUMENTS(data, cost, capgen_flag("header", 2)), &made));
    return made;
}

/* Whether the last call has a warning with these words. NULL stands for having none. */
static int warned(const char *words) {
    capgen_notice notice;
    SUCCEEDS(capgen_last_notice(0, &notice));
    return words ? notice.message && strstr(notice.message, words) : !notice.message;
}

static void a_null_or_a_flag_is_never_the_first_alternative(void) {
    const capgen_argument oak = capgen_text("worse", "Oak");
    const capgen_argument nulls[] = {capgen_text("better", NULL), capgen_cells("better", NULL),
                                     capgen_scores_argument("better", NULL), capgen_file("better", 1, NULL)};
    for (size_t i = 0; i < LENGTH(nulls); i++) {
        FAILS(capgen_constraints_state(said, "preference", ARGUMENTS(nulls[i], oak)), CAPGEN_INVALID_ARGUMENT,
              "better is NULL");
    }
    const capgen_argument unlabelled = capgen_labelled(NULL, capgen_text("better", "Elm"));
    FAILS(capgen_constraints_state(said, "preference", ARGUMENTS(unlabelled, oak)), CAPGEN_INVALID_ARGUMENT,
          "a label of better is NULL");
    FAILS(capgen_constraints_state(said, "preference", ARGUMENTS(capgen_flag("better", 0), oak)),
          CAPGEN_INVALID_ARGUMENT, "better is false");

    SUCCEEDS(capgen_constraints_state(said, "preference", ARGUMENTS(capgen_number("better", 0), oak)));
    SUCCEEDS(capgen_constraints_text(said, 0, 0, NULL, sizeof text, text, &length));
    CHECK(strcmp(text, "Alder is preferred to Oak") == 0);
}

static void statements_come_back_as_elements(void) {
    capgen_table *elements;
    SUCCEEDS(capgen_constraints_analyse(said, "elements", 0, NULL, &elements));
    const char *arguments[] = {"kind", "better", "worse", "margin"}, *values[] = {"preference", "Alder", "Oak", ""};
    CHECK(elements->rows == 4 && elements->columns == 3 && elements->numbers[3 * 3 + 2] == 0);
    for (size_t row = 0; row < 4; row++) {
        CHECK(strcmp(elements->row_names[row], arguments[row]) == 0);
        CHECK(strcmp(elements->texts[3 * row + 2], values[row]) == 0);
    }
    capgen_table_free(elements);
}

static void an_analysis_keeps_its_names_and_counts_each_row_once(void) {
    capgen_sampler *sampler;
    capgen_acceptability *analysis;
    capgen_table *names;
    capgen_scores *resorted = table_of(RESORTED);
    SUCCEEDS(capgen_sampler_new_compatible(said, 1, &sampler));
    SUCCEEDS(capgen_acceptability_on(sampler, 0, NULL, &analysis));
    SUCCEEDS(capgen_acceptability_add(analysis, sampler, 0, 100));
    CHECK(warned(NULL));
    SUCCEEDS(capgen_acceptability_report(analysis, NULL, 0, NULL, sizeof text, text, &length));
    CHECK(strstr(text, "\nOak      0 "));
    FAILS(capgen_acceptability_report(analysis, resorted, 0, NULL, sizeof text, text, &length),
          CAPGEN_INVALID_ARGUMENT, "another table");
    SUCCEEDS(capgen_acceptability_names(analysis, &names));
    CHECK(names->rows == 3 && strcmp(names->row_names[2], "Oak") == 0);

    SUCCEEDS(capgen_acceptability_add(analysis, sampler, 0, 100));
    CHECK(warned("100 of the 200 capacities"));
    SUCCEEDS(capgen_acceptability_add(analysis, sampler, 100, 100));
    CHECK(warned(NULL));
    capgen_table_free(names);
    capgen_scores_free(resorted);
    capgen_acceptability_free(analysis);
    capgen_sampler_free(sampler);
}

static void euros_in_the_place_of_scores_draw_a_warning(void) {
    const double euros[] = {52000, 12, 42000, 6}, plain[] = {0.3, 1, 1, 0};
    double least[2], greatest[2];
    int8_t signs[4];
    capgen_sampler *sampler;
    capgen_acceptability *analysis;
    SUCCEEDS(capgen_lead_ranges(said, 2, plain, least, greatest));
    CHECK(warned(NULL));
    SUCCEEDS(capgen_lead_ranges(said, 2, euros, least, greatest));
    CHECK(warned("looks like measurements"));
    SUCCEEDS(capgen_necessary_preferences(said, 2, euros, signs));
    CHECK(warned("looks like measurements"));
    SUCCEEDS(capgen_sampler_new_compatible(said, 1, &sampler));
    SUCCEEDS(capgen_acceptability_new(sampler, 2, euros, &analysis));
    CHECK(warned("looks like measurements"));
    SUCCEEDS(capgen_constraints_add_preference(said, euros, euros + 2, 0));
    CHECK(warned("statement 2 looks like measurements"));
    SUCCEEDS(capgen_constraints_add_preference(said, plain, plain + 2, 0));
    CHECK(warned(NULL));
    capgen_acceptability_free(analysis);
    capgen_sampler_free(sampler);
}

static void orness_and_sugeno_are_reached(void) {
    const double capacity[] = {0, 0.3, 0.5, 1}, two[] = {0.9, 0.2, 0.4, 0.6};
    double out[2];
    SUCCEEDS(capgen_orness_batch(2, CAPGEN_FORM_GENERAL, 1, capacity, out));
    CHECK(fabs(out[0] - 0.4) < 1e-15);
    SUCCEEDS(capgen_sugeno_batch(2, CAPGEN_FORM_GENERAL, 1, capacity, 2, two, out));
    CHECK(out[0] == 0.3 && out[1] == 0.5);
    SUCCEEDS(capgen_constraints_add_orness_interval(said, 0.2, INFINITY));
    SUCCEEDS(capgen_constraints_report(said, sizeof text, text, &length));
    CHECK(strstr(text, "the orness is at least 0.2"));
}

static void a_recommendation_has_names_and_tables(void) {
    capgen_constraints *sitting;
    capgen_recommendation *advice;
    SUCCEEDS(capgen_constraints_on(scores, CAPGEN_FORM_TWO_ADDITIVE, &sitting));
    SUCCEEDS(capgen_recommend(sitting, 1, 0, NULL, &advice));
    CHECK(!strcmp(advice->verdict, "open") && !strcmp(advice->question[0], "Elm"));
    CHECK(!strcmp(advice->rival, "Alder") && fabs(advice->regret - 2.0 / 3) < 1e-12);
    CHECK(advice->chances->rows == 3 && advice->chances->numbers[2 * advice->chances->columns] == 0);
    CHECK(advice->reasons->numbers[0] < 0 && !strcmp(advice->capacity->headings[0], "moebius"));
    CHECK(advice->group_reasons->rows == 0 && advice->importance->texts == NULL);
    capgen_recommendation_free(advice);

    SUCCEEDS(capgen_constraints_state(sitting, "preference",
                                      ARGUMENTS(capgen_text("better", "Alder"), capgen_text("worse", "Elm"))));
    SUCCEEDS(capgen_recommend(sitting, 1, 0, NULL, &advice));
    CHECK(!strcmp(advice->verdict, "certain") && !strcmp(advice->choice, "Alder") && !advice->question);
    capgen_recommendation_free(advice);
    capgen_constraints_free(sitting);
}

static void a_table_takes_grades_gaps_and_stray_rows(void) {
    static const uint8_t file[] = "Bids,of,May\nbid,fit,price\nA,good,9\nB,,30\nC,fair,1\nMean,fair,13\n";
    static const double expected[] = {1, 0.1, 0, 0, 0.5, 0.9};
    capgen_scores *made;
    capgen_table *part;
    SUCCEEDS(capgen_scores_new(
        ARGUMENTS(capgen_file("data", sizeof file - 1, file), capgen_number("skip", 1),
                  capgen_labelled("fit", capgen_text("grades", "poor")),
                  capgen_labelled("fit", capgen_text("grades", "fair")),
                  capgen_labelled("fit", capgen_text("grades", "good")), capgen_text("exclude", "Mean"),
                  capgen_text("missing", "worst"), capgen_number("worst", 10), capgen_number("best", 0),
                  capgen_flag("clip", 1)),
        &made));
    CHECK(warned(NULL));
    SUCCEEDS(capgen_scores_part(made, "scores", &part));
    CHECK(part->rows == 3 && part->columns == 2);
    for (size_t cell = 0; cell < LENGTH(expected); cell++) CHECK(part->numbers[cell] == expected[cell]);
    capgen_table_free(part);
    capgen_scores_free(made);
}

int main(void) {
    scores = table_of(OFFERS);
    SUCCEEDS(capgen_constraints_on(scores, CAPGEN_FORM_GENERAL, &said));
    RUN(a_null_or_a_flag_is_never_the_first_alternative);
    RUN(statements_come_back_as_elements);
    RUN(an_analysis_keeps_its_names_and_counts_each_row_once);
    RUN(euros_in_the_place_of_scores_draw_a_warning);
    RUN(orness_and_sugeno_are_reached);
    RUN(a_recommendation_has_names_and_tables);
    RUN(a_table_takes_grades_gaps_and_stray_rows);
    capgen_constraints_free(said);
    capgen_scores_free(scores);
    return EXIT_SUCCESS;
}
