/* Large requests under a cap on the address space. Each runs in a child, under ever looser caps:
 * it must return CAPGEN_OUT_OF_MEMORY under the tightest, and never die on its way to CAPGEN_OK. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

enum { N = 18, KILOBYTE = 1024, STATUS_BASE = 100 };

/* The caller's own buffers exist before any cap. */
static double row[1 << N], out[1 << 22], scores[1 << 16];

static void leave_spare(size_t bytes) {
    unsigned long pages;
    FILE *usage = fopen("/proc/self/statm", "r");
    CHECK(usage && fscanf(usage, "%lu", &pages) == 1);
    fclose(usage);
    rlim_t cap = pages * (rlim_t)sysconf(_SC_PAGESIZE) + bytes;
    CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap}) == 0);
}

#define TRY(call) do { capgen_status status = (call); if (status != CAPGEN_OK) return status; } while (0)

static capgen_sampler *sampler;

static capgen_status draw(uint32_t n, uint32_t method, size_t count) {
    TRY(capgen_sampler_new(n, method, 1, &sampler));
    return capgen_sampler_fill(sampler, 0, count, out);
}

static capgen_status two_layer(void) { return capgen_sample(N, 2, 1, out); }
static capgen_status counting(void) { return draw(6, CAPGEN_METHOD_EXACT, 10); }
static capgen_status coupling(void) { return draw(13, CAPGEN_METHOD_EXACT, 1); }
static capgen_status random_node(void) { return draw(N, CAPGEN_METHOD_RANDOM_NODE, 1); }

static capgen_status markov_extensions(void) {
    TRY(capgen_sampler_new_markov(N, 10, 1, &sampler));
    return capgen_sampler_fill_extensions(sampler, 0, 1, (uint32_t *)out);
}

static capgen_status block_symmetric_columns(void) {
    static double *columns[1 << N];
    for (size_t j = 0; j < LENGTH(columns); j++) columns[j] = out + 2 * j;
    TRY(capgen_sampler_new_block_symmetric(3, (uint32_t[]){6, 6, 6}, 1, &sampler));
    return capgen_sampler_fill_columns(sampler, 0, 2, columns);
}

static capgen_status orders_and_checks(void) {
    TRY(capgen_cardinality_order(N, (uint32_t *)out));
    TRY(capgen_to_cardinality_order(N, 1, row));
    capgen_status refusal = capgen_check_capacities(N, 1, row, 1e-9);
    return refusal == CAPGEN_NOT_A_CAPACITY ? CAPGEN_OK : refusal;
}

static capgen_status centroid_and_histograms(void) {
    TRY(capgen_centroid(N, 1, row, out));
    return capgen_histograms(N, 1, row, 4, (uint64_t *)out);
}

static capgen_status exact_laws(void) {
    TRY(capgen_extension_count(6, 64, (char *)out));
    TRY(capgen_exact_centroid(6, out));
    return capgen_exact_bin_probabilities(6, 3, 1 << 14, out);
}

static capgen_status assessment(void) {
    capgen_assessment *first, *second;
    size_t length;
    TRY(capgen_sample(16, 1, 1, out));
    TRY(capgen_assess(16, 1, out, 4, &first));
    TRY(capgen_assessment_saved_length(first, &length));
    CHECK(length <= sizeof out);
    TRY(capgen_assessment_save(first, length, (uint8_t *)out));
    TRY(capgen_assessment_load(length, (uint8_t *)out, &second));
    TRY(capgen_assessment_merge(first, second));
    for (uint32_t measure = 0; measure <= CAPGEN_MEASURE_RESOLUTION; measure++) {
        TRY(capgen_assessment_length(first, measure, &length));
        if (length > 0) TRY(capgen_assessment_measure(first, measure, length, out));
    }
    return CAPGEN_OK;
}

static capgen_status total_variation(void) {
    capgen_assessment *seen;
    TRY(capgen_sample(4, 10000, 1, out));
    TRY(capgen_assess(4, 10000, out, 4, &seen));
    return capgen_assessment_measure(seen, CAPGEN_MEASURE_TOTAL_VARIATION, 1, out);
}

static capgen_status arithmetic(void) {
    TRY(capgen_choquet_batch(N, CAPGEN_FORM_GENERAL, 1, row, LENGTH(scores) / N, scores, out));
    TRY(capgen_shapley(N, row, out));
    TRY(capgen_interactions(N, row, out));
    TRY(capgen_sampler_new_two_additive(N, 1, &sampler));
    TRY(capgen_sampler_fill(sampler, 0, 1, scores));
    TRY(capgen_expand_two_additive(N, 1, scores, out));
    TRY(capgen_to_moebius(N, 1, out));
    return capgen_conjugate(N, 1, row);
}

static capgen_status ranked_criteria(void) {
    capgen_constraints *statements;
    TRY(capgen_constraints_new(7, &statements));
    for (uint32_t i = 0; i < 6; i++) TRY(capgen_constraints_add_importance(statements, i, i + 1, 0.01));
    TRY(capgen_sampler_new_constrained(statements, 1, &sampler));
    return capgen_sampler_fill(sampler, 0, 10, out);
}

static capgen_status compatible(void) {
    capgen_constraints *statements;
    int8_t signs[4];
    TRY(capgen_constraints_new_two_additive(12, &statements));
    for (uint32_t i = 0; i < 11; i++) TRY(capgen_constraints_add_importance(statements, i, i + 1, 0));
    TRY(capgen_sampler_new_compatible(statements, 1, &sampler));
    TRY(capgen_sampler_fill(sampler, 0, 10, out));
    return capgen_necessary_preferences(statements, 2, out, signs);
}

static capgen_status conflict(void) {
    capgen_constraints *statements;
    size_t length, indices[CAPGEN_MAX_STATEMENTS];
    TRY(capgen_constraints_new(9, &statements));
    for (uint32_t i = 0; i < 3; i++) TRY(capgen_constraints_add_importance(statements, i, (i + 1) % 3, 0.01));
    return capgen_constraints_conflict(statements, &length, indices);
}

static capgen_status acceptability(void) {
    enum { ALTERNATIVES = 1000 };
    capgen_acceptability *analysis;
    TRY(capgen_sampler_new(8, CAPGEN_METHOD_TWO_LAYER, 1, &sampler));
    TRY(capgen_acceptability_new(sampler, ALTERNATIVES, scores, &analysis));
    TRY(capgen_acceptability_add(analysis, sampler, 0, 100));
    TRY(capgen_acceptability_ranks(analysis, out, out + LENGTH(out) / 2));
    TRY(capgen_acceptability_pairwise(analysis, out, out + LENGTH(out) / 2));
    return capgen_acceptability_central(analysis, out, out + LENGTH(out) / 2);
}

static capgen_status recommendation(void) {
    const capgen_table cells = {.rows = 100, .columns = 7, .numbers = scores};
    const capgen_argument table = capgen_cells("scores", &cells);
    capgen_constraints *statements;
    capgen_recommendation *advice;
    TRY(capgen_constraints_new(7, &statements));
    TRY(capgen_constraints_add_positive_interaction(statements, 0, 1, 0));
    return capgen_recommend(statements, 1, 1, &table, &advice);
}

/* From a file to a saved set of statements, and the reports on the way. */
static capgen_status sitting(void) {
    static char file[1 << 20], text[1 << 22];
    size_t length = (size_t)sprintf(file, "name;a;b;c\n");
    for (int row = 0; row < 30000; row++) {
        length += (size_t)sprintf(file + length, "n%d;%d,5;%d;%d\n", row, row % 97, row % 89, row % 83);
    }
    const capgen_argument data = {"data", .file = (const uint8_t *)file, .length = length};
    const capgen_argument answer[] = {{"better", .text = "n2"}, {"worse", .text = "n1"}}, all = {"top", .number = 30000};
    capgen_scores *table;
    capgen_constraints *statements;
    capgen_table *part;
    const capgen_argument amended[] = {data, {"exclude", .text = "n7"}, {"missing", .text = "worst"},
                                       {"best", .number = 50}, {"clip", .text = "true"}};
    TRY(capgen_scores_new(LENGTH(amended), amended, &table));
    TRY(capgen_scores_part(table, "scores", &part));
    TRY(capgen_scores_report(table, 1, &all, sizeof text, text, &length));
    TRY(capgen_constraints_on(table, CAPGEN_FORM_GENERAL, &statements));
    TRY(capgen_constraints_state(statements, "preference", 2, answer));
    TRY(capgen_constraints_saved_length(statements, &length));
    TRY(capgen_constraints_save(statements, length, (uint8_t *)text));
    return capgen_constraints_load(length, (const uint8_t *)text, &statements);
}

static void *idle(void *argument) { return argument; }

/* A thread's stack does not fit under this cap, so the calling thread must do all the work. */
static capgen_status no_thread_can_start(void) {
    enum { COUNT = LENGTH(out) / 2 / 32 };
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, idle, NULL) != 0);
    TRY(capgen_sample(5, COUNT, 1, out));
    setenv("CAPGEN_NUM_THREADS", "1", 1);
    TRY(capgen_sample(5, COUNT, 1, out + LENGTH(out) / 2));
    CHECK(memcmp(out, out + LENGTH(out) / 2, sizeof out / 2) == 0);
    return CAPGEN_OK;
}

static capgen_status no_byte_is_left(void) {
    static void *volatile taken;
    for (size_t bytes = 1 << 20; bytes > 0; bytes /= 2) {
        while ((taken = malloc(bytes))) continue;
    }
    return capgen_sample(2, 1, 1, out);
}

/* Here the caps pass the points where threads begin to get their stacks, and then their heaps. */
static capgen_status threads(void) { return capgen_sample(5, 20000, 1, out); }

static capgen_status under_cap(capgen_status (*request)(void), const char *name, size_t spare) {
    int outcome;
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        leave_spare(spare);
        _exit(STATUS_BASE + request());
    }
    CHECK(waitpid(child, &outcome, 0) == child);
    CHECK((WIFEXITED(outcome) && WEXITSTATUS(outcome) >= STATUS_BASE) ||
          !fprintf(stderr, "%s died with %zu bytes to spare\n", name, spare));
    return WEXITSTATUS(outcome) - STATUS_BASE;
}

#define NAMED(request) {request, #request}

int main(void) {
    static const struct { capgen_status (*run)(void); const char *name; } requests[] = {
        NAMED(two_layer), NAMED(counting), NAMED(coupling), NAMED(random_node), NAMED(markov_extensions),
        NAMED(block_symmetric_columns), NAMED(orders_and_checks), NAMED(centroid_and_histograms),
        NAMED(exact_laws), NAMED(assessment), NAMED(total_variation), NAMED(arithmetic),
        NAMED(ranked_criteria), NAMED(compatible), NAMED(conflict), NAMED(acceptability),
        NAMED(recommendation), NAMED(sitting)};
    /* Not drawn by the library, whose freed memory would serve the children in spite of the cap. */
    for (size_t subset = 0; subset < LENGTH(row); subset++) row[subset] = (double)subset / (LENGTH(row) - 1);
    for (size_t i = 0; i < LENGTH(scores); i++) scores[i] = (double)(i * i % 1009);
    setenv("CAPGEN_NUM_THREADS", "4", 1);

    for (size_t i = 0; i < LENGTH(requests); i++) {
        size_t spare = 0, refusals = 0;
        capgen_status status;
        for (; (status = under_cap(requests[i].run, requests[i].name, spare)) != CAPGEN_OK; refusals++) {
            CHECK(status == CAPGEN_OUT_OF_MEMORY && spare < 1024 * KILOBYTE * KILOBYTE);
            spare += spare / 6 + 64 * KILOBYTE;
        }
        printf("ok %s: refused under %zu caps, done with %zu kB\n", requests[i].name, refusals, spare / KILOBYTE);
        fflush(stdout);
        CHECK(refusals > 0);
    }
    CHECK(under_cap(no_thread_can_start, "no_thread_can_start", 1024 * KILOBYTE) == CAPGEN_OK);
    for (size_t spare = 1; spare < 300; spare++) {
        CHECK(under_cap(threads, "threads", spare * 1031 * KILOBYTE) == CAPGEN_OK);
    }
    puts("ok work goes on when threads cannot start");
    CHECK(under_cap(no_byte_is_left, "no_byte_is_left", 0) == CAPGEN_OUT_OF_MEMORY);
    puts("ok a full heap gets a status");
    return EXIT_SUCCESS;
}
