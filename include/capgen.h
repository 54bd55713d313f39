/* capgen: random capacities, and measures of how uniform they are.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/ffi by `make header`; do not edit.
 *
 * Where to start. docs/c.md names the dozen calls that most programs need, and docs/functions.md
 * lists all by task. Below, the functions of each object stand in the order of their use. The
 * last section has those that are superseded: they keep working, but new programs need none.
 *
 * Layout. A capacity on n criteria is 2^n doubles indexed by bit mask: bit i stands for
 * criterion i + 1. Index 0 holds 0 and index 2^n - 1 holds 1. Capacities follow one another.
 *
 * Buffers. The caller owns every buffer. An output may not overlap another argument. NULL is
 * accepted only for a buffer of length zero. Text is UTF-8, or else is read as Windows-1252.
 *
 * Failure. A function returns CAPGEN_OK or a status, and capgen_last_error() then names the
 * cause. A call refused for its arguments leaves its outputs untouched. Messages count rows,
 * criteria and statements from 1. The library never prints, aborts or unwinds.
 */

#ifndef CAPGEN_H
#define CAPGEN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Start here ---- */

/**
 * CAPGEN_OK, or the class of a failure. Later releases may add classes.
 */
typedef int32_t capgen_status;

/**
 * Success.
 */
#define CAPGEN_OK 0

/**
 * An argument makes no sense: NULL, NaN, an unknown method.
 */
#define CAPGEN_INVALID_ARGUMENT 1

/**
 * The request is past a stated limit.
 */
#define CAPGEN_LIMIT_EXCEEDED 2

/**
 * Working memory could not be allocated.
 */
#define CAPGEN_OUT_OF_MEMORY 3

/**
 * A buffer does not hold capacities.
 */
#define CAPGEN_NOT_A_CAPACITY 4

/**
 * Preference statements contradict one another.
 */
#define CAPGEN_INFEASIBLE 5

/**
 * A Markov chain could not be shown to mix.
 */
#define CAPGEN_NOT_MIXED 6

/**
 * A fault in capgen itself. Please report it.
 */
#define CAPGEN_INTERNAL 7

/**
 * The callback of capgen_set_progress stopped the call.
 */
#define CAPGEN_INTERRUPTED 8

/**
 * Draws `count` capacities by the 2-layer method into `out_buf`, which holds count * 2^n doubles.
 *
 * Equals capgen_sampler_new(n, CAPGEN_METHOD_TWO_LAYER, seed) and capgen_sampler_fill(0, count).
 */
capgen_status capgen_sample(uint32_t n, size_t count, uint64_t seed, double *out_buf);

/**
 * The version of the library, as in "1.3.0".
 */
const char *capgen_version(void);

/* ---- Failures, warnings and progress ---- */

/**
 * A warning or a failure.
 */
typedef struct capgen_notice {
  /**
   * What it is, and the remedy. NULL if there is no such notice.
   */
  const char *message;
  /**
   * What it is about: "argument", "length", "table", "columns", "reading", "form", "order",
   * "scale", "collapsed" or "other". Later releases may add topics.
   */
  const char *topic;
  /**
   * The row at fault from 0, which in a file is its line, or else -1.
   */
  int64_t row;
  /**
   * The column at fault from 0, or else -1.
   */
  int64_t column;
  /**
   * The number of statements that it is about, such as those that conflict or collapse.
   */
  size_t statement_count;
  /**
   * Their indices, from 0.
   */
  const uint16_t *statements;
} capgen_notice;

/**
 * Follows a long call, and stops it by returning a value other than 0.
 *
 * `stage` says in a few words what the call is doing, and lasts until the callback returns.
 * `fraction` is the share of that stage that is done, or NaN. The callback must not jump or throw,
 * nor change or free an argument of the call. It may call capgen, and those calls do not invoke it.
 */
typedef int (*capgen_progress_callback)(void *context, const char *stage, double fraction);

/**
 * The message of this thread's last failure, or "" if it has had none. Never NULL.
 *
 * The text stays as it is until this thread's next failure.
 */
const char *capgen_last_error(void);

/**
 * Gives a notice of this thread's last call that returned a status, other than this function.
 *
 * The warnings come first, from `index` 0 on, and then the failure if there was one. A warning says
 * that a result is probably not what was meant, so show it to the user. Past the last notice,
 * `message` is NULL. The pointers last until the thread's next such call.
 */
capgen_status capgen_last_notice(size_t index, struct capgen_notice *out);

/**
 * Sets the callback for the later calls of this thread, or clears it with NULL.
 *
 * A long call invokes it on this thread, about every 50 ms. A call that it stops returns
 * CAPGEN_INTERRUPTED: every handle is as it was, and an output buffer may be partly written.
 */
capgen_status capgen_set_progress(capgen_progress_callback callback, void *context);

/**
 * Gives the name of a constant, such as "two_layer" for the list "method" and the number 0.
 *
 * `list` is "status", "method", "measure", "form", "way", "diagnostic" or "family". Numbers run
 * from 0 with no gap, and past the last one `*out` is NULL. The name lives as long as the library.
 */
capgen_status capgen_constant_name(const char *list, uint32_t number, const char **out);

/* ---- Capacities: buffers and arithmetic ---- */

/**
 * The largest n for which a capacity is stored as 2^n values.
 */
#define CAPGEN_MAX_CRITERIA 20

/**
 * A row is the 2^n values of a capacity, indexed by bit mask. n up to 20.
 */
#define CAPGEN_FORM_GENERAL 0

/**
 * A row is the n(n+1)/2 Moebius values m_1..m_n, m_12, m_13, .., m_1n, m_23, ... n up to 64.
 */
#define CAPGEN_FORM_TWO_ADDITIVE 1

/**
 * Gives count * 2^n, the doubles in `count` capacities. Fails if their bytes would overflow.
 */
capgen_status capgen_buffer_length(uint32_t n, size_t count, size_t *out);

/**
 * Writes the 2^n masks in cardinality order: by size, then lexicographic, as in kappalab.
 */
capgen_status capgen_cardinality_order(uint32_t n, uint32_t *out);

/**
 * Rearranges `count` rows of 2^n values, in place, from mask order to cardinality order.
 */
capgen_status capgen_to_cardinality_order(uint32_t n, size_t count, double *rows);

/**
 * Rearranges `count` rows of 2^n values, in place, from cardinality order to mask order.
 */
capgen_status capgen_from_cardinality_order(uint32_t n, size_t count, double *rows);

/**
 * Checks that `count` rows of 2^n values are capacities, to within a `tolerance` in [0, 1).
 *
 * If not, returns CAPGEN_NOT_A_CAPACITY, and the message names the first row and subsets at fault.
 */
capgen_status capgen_check_capacities(uint32_t n,
                                      size_t count,
                                      const double *rows,
                                      double tolerance);

/**
 * Gives the Choquet integral of n scores, which may be negative or tied, under one capacity.
 *
 * Like all the arithmetic, it takes any finite set function: see capgen_check_capacities.
 */
capgen_status capgen_choquet(uint32_t n, const double *capacity, const double *scores, double *out);

/**
 * Writes the Choquet integrals of several alternatives under `count` rows of a CAPGEN_FORM_.
 *
 * `scores` holds n values for each alternative. out[c * alternative_count + a] gets the integral
 * of alternative a under capacity c.
 */
capgen_status capgen_choquet_batch(uint32_t n,
                                   uint32_t form,
                                   size_t count,
                                   const double *capacities,
                                   size_t alternative_count,
                                   const double *scores,
                                   double *out);

/**
 * Like capgen_choquet_batch, for the Sugeno integral: the greatest min(mu(S), the least score in S).
 *
 * It compares scores with the values of a capacity, so they must be from 0 to 1.
 */
capgen_status capgen_sugeno_batch(uint32_t n,
                                  uint32_t form,
                                  size_t count,
                                  const double *capacities,
                                  size_t alternative_count,
                                  const double *scores,
                                  double *out);

/**
 * Writes the orness of each of `count` rows of a CAPGEN_FORM_. n is at least 2.
 *
 * That is the mean, over the sizes 1 to n - 1, of the mean value of the subsets of that size. It is 0
 * for the minimum, 1/2 for any weighted mean, and 1 for the maximum.
 */
capgen_status capgen_orness_batch(uint32_t n,
                                  uint32_t form,
                                  size_t count,
                                  const double *capacities,
                                  double *out);

/**
 * Writes the n Shapley values of one capacity.
 */
capgen_status capgen_shapley(uint32_t n, const double *capacity, double *out);

/**
 * Writes the n Shapley values of each of `count` rows of a CAPGEN_FORM_.
 */
capgen_status capgen_shapley_batch(uint32_t n,
                                   uint32_t form,
                                   size_t count,
                                   const double *capacities,
                                   double *out);

/**
 * Writes the n(n-1)/2 interaction indices I_12, I_13, .., I_1n, I_23, ... of one capacity.
 */
capgen_status capgen_interactions(uint32_t n, const double *capacity, double *out);

/**
 * Writes the n(n-1)/2 interaction indices of each of `count` rows of a CAPGEN_FORM_.
 */
capgen_status capgen_interactions_batch(uint32_t n,
                                        uint32_t form,
                                        size_t count,
                                        const double *capacities,
                                        double *out);

/**
 * Replaces each of `count` rows of 2^n values, in place, by its Moebius transform.
 */
capgen_status capgen_to_moebius(uint32_t n, size_t count, double *rows);

/**
 * Replaces each of `count` rows of 2^n Moebius values, in place, by its set function.
 */
capgen_status capgen_from_moebius(uint32_t n, size_t count, double *rows);

/**
 * Replaces each of `count` rows of 2^n values, in place, by its conjugate mu(N) - mu(N minus S).
 */
capgen_status capgen_conjugate(uint32_t n, size_t count, double *rows);

/**
 * Writes the 2^n values of each of `count` rows of CAPGEN_FORM_TWO_ADDITIVE. n up to 20.
 *
 * Each row must be a capacity to within 1e-9, and its expansion is one exactly.
 */
capgen_status capgen_expand_two_additive(uint32_t n,
                                         size_t count,
                                         const double *compact,
                                         double *out);

/* ---- Named arguments and score tables ---- */

/**
 * The most bytes in a file. A program need read no more than one byte past that to have it refused.
 */
#define CAPGEN_MAX_FILE_BYTES 67108864

/**
 * A score table: alternatives by criteria, with its names, its scale and its groups. It never
 * changes, and several threads may use it at once.
 */
typedef struct capgen_scores capgen_scores;

/**
 * A table of fewer than 2^31 rows and columns. Only `numbers` is needed; other pointers may be
 * NULL. A table that the library gives has names, and `texts` only where its call says so.
 */
typedef struct capgen_table {
  /**
   * The number of rows: the alternatives.
   */
  size_t rows;
  /**
   * The number of columns: the criteria.
   */
  size_t columns;
  /**
   * A number for each cell, row after row. It is NaN for a cell that is empty or holds text.
   */
  const double *numbers;
  /**
   * The text of each cell, or "". "NA" and "missing" stand for a missing value.
   */
  const char *const *texts;
  /**
   * The name of each row.
   */
  const char *const *row_names;
  /**
   * The name of each column.
   */
  const char *const *headings;
  /**
   * What messages call the table, or the analysis whose result it is.
   */
  const char *name;
} capgen_table;

/**
 * One element of a named argument. To give several, repeat the name.
 *
 * Make it with one of the functions below, which check it. If you fill it in yourself, its value is
 * the first of `scores`, `table`, `file` and `text` that is not NULL, or else `number`. A name that
 * happens to be NULL, or a value that was forgotten, then means the number 0: the first alternative.
 *
 * The page docs/arguments.md lists the arguments of each call, which refuses any other.
 */
typedef struct capgen_argument {
  /**
   * The argument, such as "minimize" or "better".
   */
  const char *name;
  /**
   * What this element is for: the criterion of a level, the subject of a bound, the group of a
   * member, the place in a ranking, or what a file or a new alternative is called. A label that has
   * no use gives a warning, and in a report an error.
   */
  const char *label;
  /**
   * A name or a word.
   */
  const char *text;
  /**
   * An amount, or the index from 0 of a criterion or an alternative.
   */
  double number;
  /**
   * A score table.
   */
  const struct capgen_scores *scores;
  /**
   * Cells.
   */
  const struct capgen_table *table;
  /**
   * The contents of a file.
   */
  const uint8_t *file;
  /**
   * The bytes of that file.
   */
  size_t length;
} capgen_argument;

/**
 * An element that is a name or a word.
 *
 * This and the next six functions cannot fail and copy nothing. Where they are given NULL, the call
 * that gets their element refuses it.
 */
struct capgen_argument capgen_text(const char *name, const char *text);

/**
 * An element that is an amount, or the index from 0 of a criterion or an alternative.
 */
struct capgen_argument capgen_number(const char *name, double number);

/**
 * An element that is true, or false for 0. It is never taken for a number or a name.
 */
struct capgen_argument capgen_flag(const char *name, int flag);

/**
 * An element that is the `length` bytes of a delimited file.
 */
struct capgen_argument capgen_file(const char *name, size_t length, const uint8_t *bytes);

/**
 * An element that is a table of cells.
 */
struct capgen_argument capgen_cells(const char *name, const struct capgen_table *table);

/**
 * An element that is a score table.
 */
struct capgen_argument capgen_scores_argument(const char *name, const struct capgen_scores *scores);

/**
 * The same element with a label, as in `capgen_labelled("price", capgen_number("worst", 60000))`.
 */
struct capgen_argument capgen_labelled(const char *label, struct capgen_argument element);

/**
 * Makes a score table. Free it with capgen_scores_free. See capgen_last_notice for its warnings.
 *
 * "data" is a file or a table of measurements. Each criterion is rescaled from 0 at its worst level
 * to 1 at its best: "minimize" names a cost, and "worst" and "best" give levels. "alternatives" and
 * "criteria" choose columns, and "groups" has a member of the group that it is labelled with.
 * "grades" has the words of the criterion in its label, from worst to best. "exclude" names a row to
 * leave out, "missing" is "drop" or "worst", and "clip" is a flag for measurements beyond a level.
 * A file takes "skip", "separator", "decimal", "header" and "encoding".
 * A table "scores" is taken as it is instead. With neither, "criteria" just names the criteria.
 */
capgen_status capgen_scores_new(size_t count,
                                const struct capgen_argument *arguments,
                                struct capgen_scores **out);

/**
 * What was assumed and done, and then the scores, for a person to read.
 *
 * The arguments are "top" and "digits". `length` receives the bytes of the text, without its closing
 * zero. `out` holds `size` bytes, which must be more than that, or 0 to ask for the length alone.
 */
capgen_status capgen_scores_report(const struct capgen_scores *scores,
                                   size_t count,
                                   const struct capgen_argument *arguments,
                                   size_t size,
                                   char *out,
                                   size_t *length);

/**
 * Gives a part of a score table, with names. Free it with capgen_table_free.
 *
 * "scores" has the alternatives by the criteria. "levels" has a row for each criterion, whose name
 * describes it, and the columns "worst" and "best". A table of plain scores has no such rows.
 * "general" and "two_additive" have just headings: the subset of each value of a capacity. "parents" has
 * a row for each group, and if any lies in another, a text for each: the name of its parent, or "".
 */
capgen_status capgen_scores_part(const struct capgen_scores *scores,
                                 const char *part,
                                 struct capgen_table **out);

/**
 * Gives the Shapley values of `rows` capacities of a CAPGEN_FORM_, as a row each.
 *
 * The columns are the criteria, and then each group among its siblings. With the argument "within"
 * they are the members of that group instead. Free the result with capgen_table_free.
 */
capgen_status capgen_scores_shapley(const struct capgen_scores *scores,
                                    uint32_t form,
                                    size_t rows,
                                    const double *capacities,
                                    size_t count,
                                    const struct capgen_argument *arguments,
                                    struct capgen_table **out);

/**
 * Gives the number of bytes that capgen_scores_save writes.
 */
capgen_status capgen_scores_saved_length(const struct capgen_scores *scores, size_t *out);

/**
 * Writes the table into `out`, which holds exactly that `length`. Every later release loads it.
 */
capgen_status capgen_scores_save(const struct capgen_scores *scores, size_t length, uint8_t *out);

/**
 * Makes a score table from the `length` bytes that were saved. Damaged bytes are refused.
 */
capgen_status capgen_scores_load(size_t length, const uint8_t *bytes, struct capgen_scores **out);

/**
 * Frees a score table. NULL is fine. What was made from it lives on.
 */
void capgen_scores_free(struct capgen_scores *scores);

/**
 * Reads the headings of a table with one capacity a row, such as "{1,2}", "X.1.2." or "mu12".
 *
 * `places` gets the place of each column in a row of this library. `out` gets a table without rows
 * whose headings are the criteria, and whose name is the form; free it with capgen_table_free. The
 * argument "as" is "general", "any" to allow compact rows too, or "sample" to allow rows that lack the
 * empty or the full set. "order" is "mask" or "cardinality", for columns that name no subsets.
 */
capgen_status capgen_read_columns(const struct capgen_table *table,
                                  size_t count,
                                  const struct capgen_argument *arguments,
                                  uint32_t *places,
                                  struct capgen_table **out);

/**
 * Frees a table that the library gave. NULL is fine.
 */
void capgen_table_free(struct capgen_table *table);

/* ---- Statements ---- */

/**
 * The most statements in one set. It also holds at most 262144 divided by the length of a row.
 */
#define CAPGEN_MAX_STATEMENTS 1000

/**
 * The Moebius transform is 0 on sets of more than k criteria. k = 1 is additive.
 */
#define CAPGEN_FAMILY_K_ADDITIVE 0

/**
 * mu(S or T) + mu(S and T) >= mu(S) + mu(T).
 */
#define CAPGEN_FAMILY_SUPERMODULAR 1

/**
 * mu(S or T) + mu(S and T) <= mu(S) + mu(T).
 */
#define CAPGEN_FAMILY_SUBMODULAR 2

/**
 * The Moebius transform is nowhere negative.
 */
#define CAPGEN_FAMILY_BELIEF 3

/**
 * The conjugate of a belief function.
 */
#define CAPGEN_FAMILY_PLAUSIBILITY 4

/**
 * mu is 1 on sets of k or more criteria. General form only.
 */
#define CAPGEN_FAMILY_K_TOLERANT 5

/**
 * mu rises evenly with the size, from `level` at k + 1 criteria to 1. General form only.
 */
#define CAPGEN_FAMILY_K_INTERACTIVE 6

/**
 * What a decision maker has said about a capacity, for capgen_recommend and the other analyses.
 *
 * Add statements by name with capgen_constraints_state. An infinite bound is no bound, and equal
 * bounds make an equality. A margin or a tolerance is finite and at least 0.
 *
 * The capgen_constraints_add_ calls are for programs that have no names. Each adds one statement,
 * and a ranking one for each step. They take a criterion as its index from 0, and an alternative as
 * its scores, which are never rescaled: numbers that look like measurements of the table give a warning.
 */
typedef struct capgen_constraints capgen_constraints;

/**
 * Makes an empty set of statements on a score table, about capacities of a CAPGEN_FORM_.
 *
 * The general form takes up to 10 criteria, and the 2-additive one up to 30. The set keeps the table.
 */
capgen_status capgen_constraints_on(const capgen_scores *scores,
                                    uint32_t form,
                                    struct capgen_constraints **out);

/**
 * Makes an empty set of statements about general capacities. n up to 10.
 */
capgen_status capgen_constraints_new(uint32_t n, struct capgen_constraints **out);

/**
 * Makes an empty set of statements about rows of CAPGEN_FORM_TWO_ADDITIVE. n up to 30.
 */
capgen_status capgen_constraints_new_two_additive(uint32_t n, struct capgen_constraints **out);

/**
 * Makes a set with the same statements, which changes on its own.
 */
capgen_status capgen_constraints_copy(const struct capgen_constraints *constraints,
                                      struct capgen_constraints **out);

/**
 * Adds statements about the alternatives, criteria and groups of the set's table, by name or number.
 *
 * `kind` and the names of the arguments are those of capgen_constraints_add_<kind>, such as
 * "preference" with "better", "worse" and "margin". An argument with several elements makes a
 * statement for each, and a labelled margin or bound goes to the statement about its label. "within"
 * names a group. A "ranking" takes "alternatives", and an "importance_ranking" "criteria": labels
 * that are numbers are their places, and equal labels tie. If one is refused, none is added.
 *
 * Results within a group are divided by its weight. The flag "relative" says whether a margin or a
 * tolerance is in that unit too. Without the flag it is not, and gives a warning unless it is 0.
 *
 * Two things mean something else here than there. Each element of "subset" is one member, and no bit
 * mask. The numbers of an alternative are measurements if the table has levels, and are rescaled.
 */
capgen_status capgen_constraints_state(struct capgen_constraints *constraints,
                                       const char *kind,
                                       size_t count,
                                       const capgen_argument *arguments);

/**
 * The Choquet integral of the n scores `better` exceeds that of `worse` by at least `margin`.
 */
capgen_status capgen_constraints_add_preference(struct capgen_constraints *constraints,
                                                const double *better,
                                                const double *worse,
                                                double margin);

/**
 * Prefers each of `count` alternatives to the next: `scores` has the n of each, from the best down.
 *
 * That is count - 1 statements. If one is refused, none is added. The same scores may not
 * stand twice: rank two alternatives that have them by name, with capgen_constraints_state.
 */
capgen_status capgen_constraints_add_ranking(struct capgen_constraints *constraints,
                                             size_t count,
                                             const double *scores,
                                             double margin);

/**
 * The Choquet integrals of two alternatives, of n scores each, differ by at most `tolerance`.
 */
capgen_status capgen_constraints_add_indifference(struct capgen_constraints *constraints,
                                                  const double *first,
                                                  const double *second,
                                                  double tolerance);

/**
 * The lead of `better` over `worse` exceeds that of `other_better` over `other_worse` by at least
 * `margin`. Each has n scores. It does not say that either lead is positive.
 */
capgen_status capgen_constraints_add_intensity(struct capgen_constraints *constraints,
                                               const double *better,
                                               const double *worse,
                                               const double *other_better,
                                               const double *other_worse,
                                               double margin);

/**
 * The Shapley value of criterion `more` exceeds that of `less` by at least `margin`.
 */
capgen_status capgen_constraints_add_importance(struct capgen_constraints *constraints,
                                                uint32_t more,
                                                uint32_t less,
                                                double margin);

/**
 * Like capgen_constraints_add_ranking, for `count` criteria from the most important down.
 */
capgen_status capgen_constraints_add_importance_ranking(struct capgen_constraints *constraints,
                                                        size_t count,
                                                        const uint32_t *criteria,
                                                        double margin);

/**
 * The Shapley values of two criteria differ by at most `tolerance`.
 */
capgen_status capgen_constraints_add_equal_importance(struct capgen_constraints *constraints,
                                                      uint32_t first,
                                                      uint32_t second,
                                                      double tolerance);

/**
 * The Shapley value of `criterion` lies from `lower` to `upper`.
 */
capgen_status capgen_constraints_add_shapley_interval(struct capgen_constraints *constraints,
                                                      uint32_t criterion,
                                                      double lower,
                                                      double upper);

/**
 * Two criteria are complementary: their interaction index is at least `margin`.
 */
capgen_status capgen_constraints_add_positive_interaction(struct capgen_constraints *constraints,
                                                          uint32_t first,
                                                          uint32_t second,
                                                          double margin);

/**
 * Two criteria are redundant: their interaction index is at most -margin.
 */
capgen_status capgen_constraints_add_negative_interaction(struct capgen_constraints *constraints,
                                                          uint32_t first,
                                                          uint32_t second,
                                                          double margin);

/**
 * The interaction index of `first` and `second` exceeds that of `third` and `fourth` by at least
 * `margin`. Signs count: -0.1 is higher than -0.3.
 */
capgen_status capgen_constraints_add_higher_interaction(struct capgen_constraints *constraints,
                                                        uint32_t first,
                                                        uint32_t second,
                                                        uint32_t third,
                                                        uint32_t fourth,
                                                        double margin);

/**
 * The interaction index of two criteria lies from `lower` to `upper`.
 */
capgen_status capgen_constraints_add_interaction_interval(struct capgen_constraints *constraints,
                                                          uint32_t first,
                                                          uint32_t second,
                                                          double lower,
                                                          double upper);

/**
 * mu(subset) lies from `lower` to `upper`, where `subset` is a bit mask.
 */
capgen_status capgen_constraints_add_capacity_interval(struct capgen_constraints *constraints,
                                                       uint64_t subset,
                                                       double lower,
                                                       double upper);

/**
 * The orness, which capgen_orness_batch defines, lies from `lower` to `upper`.
 */
capgen_status capgen_constraints_add_orness_interval(struct capgen_constraints *constraints,
                                                     double lower,
                                                     double upper);

/**
 * lower <= sum over S of coefficients[S] * mu(S) <= upper, with 2^n coefficients.
 *
 * On 2-additive capacities there are n(n+1)/2, which multiply the Moebius values of a row.
 */
capgen_status capgen_constraints_add_linear(struct capgen_constraints *constraints,
                                            const double *coefficients,
                                            double lower,
                                            double upper);

/**
 * One statement: the capacity belongs to a CAPGEN_FAMILY_. `k` and `level` are 0 where unused.
 */
capgen_status capgen_constraints_add_family(struct capgen_constraints *constraints,
                                            uint32_t family,
                                            uint32_t k,
                                            double level);

/**
 * Removes the statement at `index`, from 0. Those after it move up.
 */
capgen_status capgen_constraints_remove(struct capgen_constraints *constraints, size_t index);

/**
 * All statements in numbered lines. `size`, `out` and `length` are as for capgen_scores_report.
 */
capgen_status capgen_constraints_report(const struct capgen_constraints *constraints,
                                        size_t size,
                                        char *out,
                                        size_t *length);

/**
 * The statement at `index`, from 0, in words: "price is more important than speed".
 *
 * With a `name_count` of 0 it has the names that it was stated with. Otherwise `names` has those of the
 * n criteria, and then of this statement's alternatives.
 * Where one is missing or empty, the text numbers the criterion from 1, or lists the
 * alternative's scores. `length` receives the bytes of the text, without its closing zero. `out`
 * holds `size` bytes, which must be more than that, or 0 to ask for the length alone.
 */
capgen_status capgen_constraints_text(const struct capgen_constraints *constraints,
                                      size_t index,
                                      size_t name_count,
                                      const char *const *names,
                                      size_t size,
                                      char *out,
                                      size_t *length);

/**
 * Gives the number of statements in a set, and the most that it can hold.
 */
capgen_status capgen_constraints_count(const struct capgen_constraints *constraints,
                                       size_t *count,
                                       size_t *limit);

/**
 * Gives the number of criteria and the CAPGEN_FORM_ that the statements are about.
 */
capgen_status capgen_constraints_shape(const struct capgen_constraints *constraints,
                                       uint32_t *n,
                                       uint32_t *form);

/**
 * Gives the score table that the statements are on. Free it with capgen_scores_free.
 */
capgen_status capgen_constraints_scores(const struct capgen_constraints *constraints,
                                        capgen_scores **out);

/**
 * Gives the number of bytes that capgen_constraints_save would now write.
 */
capgen_status capgen_constraints_saved_length(const struct capgen_constraints *constraints,
                                              size_t *out);

/**
 * Writes the statements and their table into `out`, which holds exactly that `length`.
 */
capgen_status capgen_constraints_save(const struct capgen_constraints *constraints,
                                      size_t length,
                                      uint8_t *out);

/**
 * Makes a set from the `length` bytes that were saved. Damaged bytes are refused.
 */
capgen_status capgen_constraints_load(size_t length,
                                      const uint8_t *bytes,
                                      struct capgen_constraints **out);

/**
 * Frees a set of statements. NULL is fine. Samplers made from it live on.
 */
void capgen_constraints_free(struct capgen_constraints *constraints);

/* ---- Recommendations ---- */

/**
 * The alternative to take, how sure that is and why, and what to ask next. It owns all that it points
 * to. Only the library makes one, and later releases may add fields at its end.
 */
typedef struct capgen_recommendation {
  /**
   * "certain" if nothing can beat the choice. "likely" if it comes first under at least 97% of
   * uniform compatible capacities, and of those of a second opinion. Otherwise "open".
   */
  const char *verdict;
  /**
   * The name of the alternative to take if one had to choose now.
   */
  const char *choice;
  /**
   * The name of its closest rival, or NULL if there is no other alternative.
   */
  const char *rival;
  /**
   * The names of the two alternatives to ask about, or NULL if the verdict is certain.
   */
  const char *const *question;
  /**
   * The most by which the choice can fall behind.
   */
  double regret;
  /**
   * "uneven criteria" or "uneven groups", or NULL if no second opinion could be had.
   */
  const char *second_opinion;
  /**
   * All of it, for a client to read.
   */
  const char *report;
  /**
   * A row for each alternative: whether it "can_win", as 0 or 1, and its share of first places as
   * "uniform_share" and "wide_share". The last is that of the second opinion, or else NaN.
   */
  const capgen_table *chances;
  /**
   * The mean of the drawn capacities that put the choice first, with a row for each subset. Its
   * column is "value", or "moebius" in the 2-additive form.
   */
  const capgen_table *capacity;
  /**
   * What each criterion adds to the lead of the choice over its rival, under that capacity.
   */
  const capgen_table *reasons;
  /**
   * The same for each group, which is the sum over its criteria.
   */
  const capgen_table *group_reasons;
  /**
   * The rows and texts of the analysis "shapley_ranges". The columns are the "mean" of the draws, the
   * "low" and "high" ends of their middle 95%, and the "least" and "greatest" value that is allowed.
   */
  const capgen_table *importance;
} capgen_recommendation;

/**
 * Takes a whole step of a sitting. Free the result with capgen_recommendation_free.
 *
 * The argument "scores" is by default the table of the statements, and "within" names a group. A `seed`
 * names one result within a minor version. It fails and warns as capgen_sampler_new_compatible does.
 */
capgen_status capgen_recommend(const capgen_constraints *constraints,
                               uint64_t seed,
                               size_t count,
                               const capgen_argument *arguments,
                               struct capgen_recommendation **out);

/**
 * Frees a recommendation, with its tables. NULL is fine.
 */
void capgen_recommendation_free(struct capgen_recommendation *recommendation);

/* ---- What is certain ---- */

/**
 * Gives the result of an analysis, as a table with names. Free it with capgen_table_free.
 *
 * "necessary_preferences" and "lead_ranges" have a row for each alternative of the argument "scores",
 * which by default is the table of the statements. They and "shapley_ranges" take "within". The others
 * are "interaction_ranges", "greatest_margin", "repair", "conflict", "collapsed" and "statements"; the
 * last four name their rows by the texts of statements. Another scale, and statements that collapse,
 * give a warning.
 *
 * If some Shapley value is a share of a group, the table has `texts`, and those of its row name that
 * group. The text of a shortfall that no lower margin can make up for is "exceeds its margin".
 *
 * "elements" gives the statements back as data, in a table with `texts`. Each row is named by an
 * argument of capgen_constraints_state, or by "kind", and has its "statement", "label" and "value".
 * An alternative that is not in the table has a row for each of its scores.
 */
capgen_status capgen_constraints_analyse(const capgen_constraints *constraints,
                                         const char *analysis,
                                         size_t count,
                                         const capgen_argument *arguments,
                                         capgen_table **out);

/**
 * The result of an analysis, which its name tells, for a person to read.
 *
 * The argument "top" is the most alternatives to show. "criteria", which is a score table or names,
 * and "within" get a line of their own. Pass the flag "edited" with numbers that were changed since,
 * and they get no verdict. `size`, `out` and `length` are as for capgen_scores_report.
 */
capgen_status capgen_table_report(const capgen_table *result,
                                  size_t count,
                                  const capgen_argument *arguments,
                                  size_t size,
                                  char *out,
                                  size_t *length);

/**
 * Gives four figures for each alternative of a table named "necessary_preferences" or "ranks".
 *
 * Of the first, they count the others that it is "above", "below" or "tied" with, and those "open".
 * Of rank acceptabilities, they are "first", "expected_rank", "best_rank" and "worst_rank".
 */
capgen_status capgen_table_summary(const capgen_table *result, capgen_table **out);

/**
 * Writes to `out[a * alternatives + b]` the sign of the least C(a) - C(b) over the compatible capacities.
 *
 * That is 1 if a always beats b, 0 if it never loses but may tie, and -1 if it can lose. Ties are
 * those of capgen_acceptability. `scores` holds n values for each of 1 to 1000 alternatives.
 * CAPGEN_INFEASIBLE means that no capacity is compatible. Scores that look like measurements of the
 * statements' table give a warning.
 */
capgen_status capgen_necessary_preferences(const capgen_constraints *constraints,
                                           size_t alternatives,
                                           const double *scores,
                                           int8_t *out);

/**
 * Writes, for each alternative a, the least and the greatest lead, C(a) - max C(b) over the other b,
 * among the compatible capacities.
 *
 * So a can come first if its greatest lead is not negative, and always wins if its least is positive.
 * Minus the least lead is its maximum regret. A tie is exactly 0, and a lone alternative leads by
 * INFINITY. `scores` is as for capgen_necessary_preferences.
 */
capgen_status capgen_lead_ranges(const capgen_constraints *constraints,
                                 size_t alternatives,
                                 const double *scores,
                                 double *least,
                                 double *greatest);

/**
 * Writes the least and the greatest of each of the n Shapley values over the compatible capacities.
 */
capgen_status capgen_shapley_ranges(const capgen_constraints *constraints,
                                    double *least,
                                    double *greatest);

/**
 * The same for the n(n-1)/2 interaction indices, in the order of capgen_interactions.
 */
capgen_status capgen_interaction_ranges(const capgen_constraints *constraints,
                                        double *least,
                                        double *greatest);

/**
 * Finds statements that contradict one another, and that no longer do without any one of them.
 *
 * Writes their number to `length`, which is 0 if all statements can hold, and their indices from
 * 0 to `indices`, which has room for as many as there are statements.
 */
capgen_status capgen_constraints_conflict(const capgen_constraints *constraints,
                                          size_t *length,
                                          size_t *indices);

/**
 * Gives the most that can be added to the margin of every statement that has one, all at once.
 *
 * It is negative if the statements contradict one another, and -INFINITY if those without a margin
 * do so by themselves. Otherwise it is INFINITY if no statement has a margin.
 */
capgen_status capgen_constraints_greatest_margin(const capgen_constraints *constraints,
                                                 double *out);

/**
 * Writes, for each statement, by how much it falls short under a capacity that makes the sum least.
 *
 * Each shortfall is in its statement's own unit. Families always hold. All are 0 if there is no
 * contradiction. Several repairs may have the same sum.
 */
capgen_status capgen_constraints_repair(const capgen_constraints *constraints, double *shortfalls);

/* ---- Samplers ---- */

/**
 * The 2-layer method of Grabisch, Labreuche and Sun: fast and nearly uniform. n up to 20.
 */
#define CAPGEN_METHOD_TWO_LAYER 0

/**
 * Exactly uniform. n up to 16.
 */
#define CAPGEN_METHOD_EXACT 1

/**
 * The Karzanov-Khachiyan chain on linear extensions, with its default steps. n up to 8.
 */
#define CAPGEN_METHOD_MARKOV 2

/**
 * The random node generator: a strongly biased baseline. n up to 20.
 */
#define CAPGEN_METHOD_RANDOM_NODE 3

/**
 * Ranks a uniformly chosen maximal subset at each step: fast and biased. n up to 20.
 */
#define CAPGEN_METHOD_MINIMALS 4

/**
 * Minimals with fixed weights, of Combarro and others: fast and nearly uniform. n up to 20.
 */
#define CAPGEN_METHOD_MINIMALS_PLUS 5

/**
 * The weighted swap chain of Bubley and Dyer, with its default steps. n up to 8.
 */
#define CAPGEN_METHOD_BUBLEY_DYER 6

/**
 * The insertion chain on linear extensions, with its default steps. n up to 8.
 */
#define CAPGEN_METHOD_INSERTION 7

/**
 * The largest n for which a 2-additive capacity is stored as a compact row.
 */
#define CAPGEN_MAX_TWO_ADDITIVE_CRITERIA 64

/**
 * Rejection from an exact sampler. Rows are independent and exactly uniform.
 */
#define CAPGEN_WAY_REJECTION 0

/**
 * Sweeps of coordinate hit-and-run, a Markov chain that passed its pilot. Rows are nearly independent.
 */
#define CAPGEN_WAY_CHAIN 1

/**
 * The statements leave one capacity, and every row is that capacity.
 */
#define CAPGEN_WAY_SINGLE_POINT 2

/**
 * The exact sampler of a family. Rows are independent and exactly uniform.
 */
#define CAPGEN_WAY_DIRECT 3

/**
 * Flights of the billiard walk, a Markov chain that passed its pilot. Rows are nearly independent.
 */
#define CAPGEN_WAY_BILLIARD 4

/**
 * Of rejection: the share of the pilot's candidates that satisfied the statements.
 */
#define CAPGEN_DIAGNOSTIC_ACCEPTANCE_RATE 0

/**
 * Of a chain: the worst split R-hat of its pilot, from chains that started far apart.
 */
#define CAPGEN_DIAGNOSTIC_R_HAT 1

/**
 * Of a chain: the least bulk effective size of the pilot's draws. Rows are thinned further.
 */
#define CAPGEN_DIAGNOSTIC_EFFECTIVE_SAMPLE_SIZE 2

/**
 * Of a chain: the sweeps or flights that it discards.
 */
#define CAPGEN_DIAGNOSTIC_BURN_IN 3

/**
 * Of a chain: the sweeps or flights from one row to the next.
 */
#define CAPGEN_DIAGNOSTIC_THINNING 4

/**
 * Of a chain of a compatible sampler: the least tail effective size of the pilot's draws.
 */
#define CAPGEN_DIAGNOSTIC_TAIL_EFFECTIVE_SAMPLE_SIZE 5

/**
 * An endless sequence of capacities, named by a seed.
 *
 * Make one with capgen_sampler_new, or under statements with capgen_sampler_new_compatible.
 * Row i is the same, bit for bit, for every count, chunking, thread count, CPU and language.
 * Several threads may fill from one sampler at once.
 */
typedef struct capgen_sampler capgen_sampler;

/**
 * Makes a sampler for a CAPGEN_METHOD_ constant. Free it with capgen_sampler_free.
 */
capgen_status capgen_sampler_new(uint32_t n,
                                 uint32_t method,
                                 uint64_t seed,
                                 struct capgen_sampler **out);

/**
 * Makes a sampler whose method runs a chain for `steps` steps per capacity. n up to 20.
 *
 * The three Markov chains take from 1 to 2^40 in place of their default; too few bias the sample,
 * and nothing warns of it. Minimals and Minimals Plus follow their draw with that many steps of the
 * Karzanov-Khachiyan chain, and by default with none. No other method takes steps.
 */
capgen_status capgen_sampler_new_with_steps(uint32_t n,
                                            uint32_t method,
                                            uint64_t steps,
                                            uint64_t seed,
                                            struct capgen_sampler **out);

/**
 * Makes a sampler of exactly uniform 2-additive capacities, in CAPGEN_FORM_TWO_ADDITIVE.
 */
capgen_status capgen_sampler_new_two_additive(uint32_t n,
                                              uint64_t seed,
                                              struct capgen_sampler **out);

/**
 * Makes a sampler of exactly uniform capacities that are symmetric within blocks of criteria.
 *
 * Blocks are consecutive: sizes 2 and 3 mean {1, 2} and {3, 4, 5}. The sizes sum to n, at most 20,
 * and the product of each size plus one is at most 65536. Rows have all 2^n values.
 */
capgen_status capgen_sampler_new_block_symmetric(size_t block_count,
                                                 const uint32_t *block_sizes,
                                                 uint64_t seed,
                                                 struct capgen_sampler **out);

/**
 * Makes a sampler that is uniform on the capacities that satisfy the statements, in their form.
 *
 * A seed names one sequence within a minor version. CAPGEN_INFEASIBLE means that the statements
 * contradict one another: see capgen_last_notice. CAPGEN_NOT_MIXED means that a Markov chain is
 * needed and could not be shown to mix. Statements that collapse give a warning.
 */
capgen_status capgen_sampler_new_compatible(const capgen_constraints *constraints,
                                            uint64_t seed,
                                            struct capgen_sampler **out);

/**
 * Makes any sampler, with names for its criteria and a limit on its "threads" from the start.
 *
 * The `kind` "method" takes "n", "method" and "steps"; "two_additive" takes "n"; and
 * "block_symmetric" takes "block_sizes". For these `constraints` is NULL, and "criteria" or a score
 * table as "n" gives names. "compatible" and "constrained" have those of `constraints`.
 */
capgen_status capgen_sampler_of_kind(const char *kind,
                                     const capgen_constraints *constraints,
                                     uint64_t seed,
                                     size_t count,
                                     const capgen_argument *arguments,
                                     struct capgen_sampler **out);

/**
 * Limits the threads of later calls to at most 1024. No other call may be using the sampler.
 *
 * The default, 0, means CAPGEN_NUM_THREADS, read at each call, or else the cores available.
 * Small jobs use one thread, and no thread outlives its call.
 */
capgen_status capgen_sampler_set_threads(struct capgen_sampler *sampler, uint32_t threads);

/**
 * Gives the number of criteria, and the doubles in a row: 2^n, unless the form is compact.
 */
capgen_status capgen_sampler_shape(const struct capgen_sampler *sampler,
                                   uint32_t *n,
                                   size_t *row_length);

/**
 * Gives the CAPGEN_FORM_ of the rows.
 */
capgen_status capgen_sampler_form(const struct capgen_sampler *sampler, uint32_t *out);

/**
 * Gives a count that keeps all threads busy for a fraction of a second.
 *
 * Fill in chunks of this many rows to keep your buffer small without losing speed.
 */
capgen_status capgen_sampler_chunk_length(const struct capgen_sampler *sampler, size_t *out);

/**
 * Writes rows `first` to `first + count - 1` of the sequence into `out`.
 *
 * Of the rows before `first`, only those in its own batch of at most 512 may have to be drawn. So a
 * cluster can split one job. first + count is at most 2^64.
 */
capgen_status capgen_sampler_fill(const struct capgen_sampler *sampler,
                                  uint64_t first,
                                  size_t count,
                                  double *out);

/**
 * Writes the linear extensions of the same rows into `out`, which holds count * (2^n - 2) masks.
 *
 * Each lists the subsets other than the empty and the full set, by rising value.
 */
capgen_status capgen_sampler_fill_extensions(const struct capgen_sampler *sampler,
                                             uint64_t first,
                                             size_t count,
                                             uint32_t *out);

/**
 * Like capgen_sampler_fill, but writes value j of row `first + i` to `columns[j][i]`.
 *
 * `columns` holds one pointer for each value of a row, each to `count` doubles that overlap no
 * others. This fills a column-major matrix or a data frame, in any order, with no second copy.
 */
capgen_status capgen_sampler_fill_columns(const struct capgen_sampler *sampler,
                                          uint64_t first,
                                          size_t count,
                                          double *const *columns);

/**
 * Gives the CAPGEN_WAY_ that a sampler under statements took.
 */
capgen_status capgen_sampler_way(const struct capgen_sampler *sampler, uint32_t *out);

/**
 * Gives a CAPGEN_DIAGNOSTIC_ of a sampler under statements, or NaN if it belongs to another way.
 */
capgen_status capgen_sampler_diagnostic(const struct capgen_sampler *sampler,
                                        uint32_t diagnostic,
                                        double *out);

/**
 * Gives the statements of a compatible sampler whose inequality can hold only as an equality.
 *
 * That is seldom meant: it comes of a cycle of preferences, or of preferring a dominated
 * alternative. Writes their number to `length`, and their indices from 0 to `indices`, which has
 * room for as many as there were statements.
 */
capgen_status capgen_sampler_collapsed(const struct capgen_sampler *sampler,
                                       size_t *length,
                                       size_t *indices);

/**
 * A few lines on the way and the pilot of a sampler under statements, for a person to read.
 *
 * If statements have collapsed, the last line says so. `size`, `out` and `length` are as for
 * capgen_scores_report.
 */
capgen_status capgen_sampler_report(const struct capgen_sampler *sampler,
                                    size_t size,
                                    char *out,
                                    size_t *length);

/**
 * What any sampler draws, its seed and its criteria, and then its report if it has statements.
 *
 * `size`, `out` and `length` are as for capgen_scores_report.
 */
capgen_status capgen_sampler_description(const struct capgen_sampler *sampler,
                                         size_t size,
                                         char *out,
                                         size_t *length);

/**
 * Gives the score table of its statements, or else one that just names its criteria. Free it.
 */
capgen_status capgen_sampler_scores(const struct capgen_sampler *sampler, capgen_scores **out);

/**
 * Gives the number of bytes that capgen_sampler_save writes.
 */
capgen_status capgen_sampler_saved_length(const struct capgen_sampler *sampler, size_t *out);

/**
 * Writes what the sampler was made from into `out`, which holds exactly that `length`.
 */
capgen_status capgen_sampler_save(const struct capgen_sampler *sampler,
                                  size_t length,
                                  uint8_t *out);

/**
 * Sets a saved sampler up again, on at most so many `threads`, or 0 for automatic.
 *
 * A compatible sampler that another minor version saved gives a warning: its rows may differ.
 */
capgen_status capgen_sampler_load(size_t length,
                                  const uint8_t *bytes,
                                  uint32_t threads,
                                  struct capgen_sampler **out);

/**
 * Frees a sampler. NULL is fine.
 */
void capgen_sampler_free(struct capgen_sampler *sampler);

/* ---- Acceptability ---- */

/**
 * A stochastic acceptability analysis (SMAA) of m alternatives, ranked by Choquet integral.
 *
 * Its memory does not grow with the capacities added, and its results are the same, bit for bit,
 * for every chunking, thread count and CPU. Standard errors take the rows to be independent.
 *
 * Ties. One alternative beats another if its integral is higher by more than 1e-11 times the sum
 * of their largest absolute scores. A rank is 1 plus the number of alternatives that beat it.
 */
typedef struct capgen_acceptability capgen_acceptability;

/**
 * Makes an empty analysis of the score table "scores", which by default is that of the statements.
 *
 * Columns are matched to the sampler's criteria by name, and another scale gives a warning. The tables
 * or files "lower" and "upper", or "draws", make the scores uncertain, and are in the units of the
 * table's data. "within" names a group. Add capacities with capgen_acceptability_add.
 */
capgen_status capgen_acceptability_on(const capgen_sampler *sampler,
                                      size_t count,
                                      const capgen_argument *arguments,
                                      struct capgen_acceptability **out);

/**
 * Makes an empty analysis for samplers with the shape of `sampler`, which it does not keep.
 *
 * `scores` holds n values for each alternative in turn; higher is better. There are from 1 to
 * 4096 alternatives, and at most 2^26 / row_length. Free it with capgen_acceptability_free. Scores
 * that look like measurements of the statements' table give a warning.
 */
capgen_status capgen_acceptability_new(const capgen_sampler *sampler,
                                       size_t alternatives,
                                       const double *scores,
                                       struct capgen_acceptability **out);

/**
 * Makes an empty analysis in which each score is uniform from its `lower` to its `upper` bound.
 *
 * Both are laid out like the scores of capgen_acceptability_new. Each capacity gets independent
 * scores of its own, which the seed of `sampler` names.
 */
capgen_status capgen_acceptability_new_intervals(const capgen_sampler *sampler,
                                                 size_t alternatives,
                                                 const double *lower,
                                                 const double *upper,
                                                 struct capgen_acceptability **out);

/**
 * Makes an empty analysis in which row i of a sampler meets table i of `draws`, both from 0.
 *
 * `draws` holds `tables` tables, each laid out like the scores of capgen_acceptability_new. The
 * analysis keeps a copy.
 */
capgen_status capgen_acceptability_new_draws(const capgen_sampler *sampler,
                                             size_t alternatives,
                                             size_t tables,
                                             const double *draws,
                                             struct capgen_acceptability **out);

/**
 * Adds rows `first` to `first + count - 1` of `sampler`, on its threads.
 *
 * An analysis takes at most 2^40 rows. With uncertain scores it takes each row once, and all from
 * one sampler. With plain scores, a row that it has had before gives a warning. After a failure it is
 * as it was before. No other call may be using the analysis.
 */
capgen_status capgen_acceptability_add(struct capgen_acceptability *analysis,
                                       const capgen_sampler *sampler,
                                       uint64_t first,
                                       size_t count);

/**
 * Gives a count for capgen_acceptability_add that keeps all threads busy for a moment.
 */
capgen_status capgen_acceptability_chunk_length(const struct capgen_acceptability *analysis,
                                                const capgen_sampler *sampler,
                                                size_t *out);

/**
 * Adds what `other` has counted, with the same bits as if its rows had been added to `analysis`.
 *
 * Both must have the same scores, and separate rows of one sampler: the same method, statements
 * and seed. After a failure `analysis` is as it was before.
 */
capgen_status capgen_acceptability_merge(struct capgen_acceptability *analysis,
                                         const struct capgen_acceptability *other);

/**
 * The rank acceptabilities and the deciding question, for a person to read.
 *
 * Pass NULL as `scores` for the names that the analysis was made with. One that was loaded, or made of
 * bare scores, has none, and takes those of `scores`. A table that is not the one that was analysed is
 * refused. The arguments are "top", "width" and "within". `size`, `out` and `length` are as for
 * capgen_scores_report.
 */
capgen_status capgen_acceptability_report(const struct capgen_acceptability *analysis,
                                          const capgen_scores *scores,
                                          size_t count,
                                          const capgen_argument *arguments,
                                          size_t size,
                                          char *out,
                                          size_t *length);

/**
 * Gives the number of alternatives, of values in a capacity, and of capacities so far.
 */
capgen_status capgen_acceptability_shape(const struct capgen_acceptability *analysis,
                                         size_t *alternatives,
                                         size_t *row_length,
                                         uint64_t *count);

/**
 * Gives a table without columns, whose rows are named by the alternatives that the analysis was made
 * on. One that was loaded, or made of bare scores, numbers them. Free it with capgen_table_free.
 */
capgen_status capgen_acceptability_names(const struct capgen_acceptability *analysis,
                                         capgen_table **out);

/**
 * Writes the rank acceptabilities and their standard errors, m * m values each.
 *
 * `out[a * m + r]` is the share of capacities that give alternative a rank r, both from 0.
 */
capgen_status capgen_acceptability_ranks(const struct capgen_acceptability *analysis,
                                         double *out,
                                         double *standard_errors);

/**
 * Writes the pairwise winning indices and their standard errors, m * m values each.
 *
 * `out[a * m + b]` is the share of capacities under which alternative a beats b. A tie counts for
 * neither.
 */
capgen_status capgen_acceptability_pairwise(const struct capgen_acceptability *analysis,
                                            double *out,
                                            double *standard_errors);

/**
 * Writes the central capacities and their standard errors, m * row_length values each.
 *
 * Row a is the mean of the capacities that put alternative a first, in the sampler's form. It is
 * NaN if none did, and its standard errors are NaN if fewer than two did.
 */
capgen_status capgen_acceptability_central(const struct capgen_acceptability *analysis,
                                           double *out,
                                           double *standard_errors);

/**
 * Writes the mean rank of each alternative, where the best is 1, and its standard error: m each.
 */
capgen_status capgen_acceptability_expected_ranks(const struct capgen_acceptability *analysis,
                                                  double *out,
                                                  double *standard_errors);

/**
 * Writes the mean of all capacities and its standard errors, row_length values each.
 */
capgen_status capgen_acceptability_mean_capacity(const struct capgen_acceptability *analysis,
                                                 double *out,
                                                 double *standard_errors);

/**
 * Writes the confidence factors and their standard errors, m values each.
 *
 * That of an alternative is the share of tables in which it comes first under its own central
 * capacity, or NaN if it has none. The tables are all the draws, or else new ones from the
 * intervals: as many as there are capacities, up to 100,000. This call does that work.
 */
capgen_status capgen_acceptability_confidence(const struct capgen_acceptability *analysis,
                                              double *out,
                                              double *standard_errors);

/**
 * Writes the two alternatives, from 0, whose order is least certain: of all pairs, the one in which
 * the alternative that wins less often has the most wins. Both are 0 if no pair was seen both ways.
 */
capgen_status capgen_acceptability_next_question(const struct capgen_acceptability *analysis,
                                                 size_t *pair);

/**
 * Writes the two alternatives to ask about in order to settle the winner; both 0 if one always won.
 *
 * With uncertain scores, neither question is about a pair that the statements order at the scores of
 * the table. Both are 0 too if no other pair is left.
 */
capgen_status capgen_acceptability_deciding_question(const struct capgen_acceptability *analysis,
                                                     size_t *pair);

/**
 * Gives the number of bytes that capgen_acceptability_save would now write.
 */
capgen_status capgen_acceptability_saved_length(const struct capgen_acceptability *analysis,
                                                size_t *out);

/**
 * Writes the analysis and its scores into `out`, which holds exactly that `length`.
 */
capgen_status capgen_acceptability_save(const struct capgen_acceptability *analysis,
                                        size_t length,
                                        uint8_t *out);

/**
 * Makes an analysis from the `length` bytes that were saved. Damaged bytes are refused.
 */
capgen_status capgen_acceptability_load(size_t length,
                                        const uint8_t *bytes,
                                        struct capgen_acceptability **out);

/**
 * Frees an analysis. NULL is fine.
 */
void capgen_acceptability_free(struct capgen_acceptability *analysis);

/* ---- Assessments of uniformity ---- */

/**
 * 2^n values: the mean of mu(S).
 */
#define CAPGEN_MEASURE_CENTROID 0

/**
 * 2^n values: the standard error of each mean. It is infinite for a single capacity.
 */
#define CAPGEN_MEASURE_STANDARD_ERRORS 1

/**
 * The sum of the squared differences from the exact centroid. n up to 6.
 */
#define CAPGEN_MEASURE_SQUARED_ERROR 2

/**
 * The mean squared error of uniform samples of the same count. n up to 6.
 */
#define CAPGEN_MEASURE_SQUARED_ERROR_NOISE 3

/**
 * 2^n * bins values: for each subset in turn, the counts of mu(S) in equal bins of [0, 1].
 */
#define CAPGEN_MEASURE_HISTOGRAMS 4

/**
 * 2^n values: D(histogram || exact law) in nats, and 0 for the ends. n up to 6.
 */
#define CAPGEN_MEASURE_KL_DIVERGENCES 5

/**
 * The largest Kolmogorov distance between the histograms of subsets of equal cardinality.
 */
#define CAPGEN_MEASURE_CARDINALITY_DISTANCE 6

/**
 * The largest Kolmogorov distance between the histograms of mu(S) and 1 - mu(N \ S).
 */
#define CAPGEN_MEASURE_COMPLEMENT_DISTANCE 7

/**
 * The largest gap between the means of subsets of equal cardinality.
 */
#define CAPGEN_MEASURE_CARDINALITY_INDEX 8

/**
 * The largest gap between the means of mu(S) and 1 - mu(N \ S).
 */
#define CAPGEN_MEASURE_COMPLEMENT_INDEX 9

/**
 * The total variation distance to uniform over linear extensions. n up to 4.
 */
#define CAPGEN_MEASURE_TOTAL_VARIATION 10

/**
 * The mean total variation distance of uniform samples of the same count. n up to 4.
 */
#define CAPGEN_MEASURE_TOTAL_VARIATION_NOISE 11

/**
 * n * bins values: for each i in turn, the counts of the weights mu(A_i) - mu(A_i-1) in the same bins.
 */
#define CAPGEN_MEASURE_WEIGHT_HISTOGRAMS 12

/**
 * n values: the entropy of each histogram of weights, in nats.
 */
#define CAPGEN_MEASURE_WEIGHT_ENTROPIES 13

/**
 * n - 1 values: for each cardinality from 1, the statistic of the conditional test.
 */
#define CAPGEN_MEASURE_STATISTICS 14

/**
 * n - 1 values: for each cardinality from 1, the p-value of the conditional test.
 */
#define CAPGEN_MEASURE_P_VALUES 15

/**
 * The p-value of the whole sample: of the conditional test, unless the pooled one overrules it.
 */
#define CAPGEN_MEASURE_P_VALUE 16

/**
 * The verdict: 1 if that p-value is below 0.01, and otherwise 0.
 */
#define CAPGEN_MEASURE_REJECTED 17

/**
 * The step of the rounding that the test allowed for in the finest row: from 1 down to 1e-6.
 */
#define CAPGEN_MEASURE_RESOLUTION 18

/**
 * The p-value of the test that all values, pooled, are uniform.
 */
#define CAPGEN_MEASURE_POOLED_P_VALUE 19

/**
 * The share of the sample that carried evidence for the conditional test, in spite of rounding.
 */
#define CAPGEN_MEASURE_EVIDENCE 20

/**
 * 1 if the sample is not rejected, but too small or too coarse to show even a gross bias; else 0.
 */
#define CAPGEN_MEASURE_INCONCLUSIVE 21

/**
 * Every measure of a sample of up to 2^40 capacities, in constant memory.
 *
 * Its measures are the same, bit for bit, however the sample is cut, ordered and merged. It takes
 * 2^n * (8 * bins + 48) bytes, and up to 15 MB besides. Several threads may read it at once, but
 * none while another adds to it: give each thread its own, and merge them.
 */
typedef struct capgen_assessment capgen_assessment;

/**
 * Assesses `count` capacities, at least one. Equals capgen_assessment_new and _add.
 */
capgen_status capgen_assess(uint32_t n,
                            size_t count,
                            const double *samples,
                            size_t bins,
                            struct capgen_assessment **out);

/**
 * Makes an assessment of no capacities yet. Free it with capgen_assessment_free.
 *
 * Each histogram has `bins` bins, at most 2^16, and 2^n * bins is at most 2^25.
 */
capgen_status capgen_assessment_new(uint32_t n, size_t bins, struct capgen_assessment **out);

/**
 * Adds `count` capacities. If one is refused, none is added; the message counts rows in this call.
 *
 * Nor is any added if the call is interrupted. With a progress callback, a call for over 2^21
 * values therefore takes the memory of a second assessment.
 */
capgen_status capgen_assessment_add(struct capgen_assessment *assessment,
                                    size_t count,
                                    const double *samples);

/**
 * Adds all that `other` has seen, which is another assessment with the same n and bins.
 */
capgen_status capgen_assessment_merge(struct capgen_assessment *assessment,
                                      const struct capgen_assessment *other);

/**
 * Writes a report for people to read: a heading, the verdict on the second line, and the measures.
 *
 * `*length` gets its bytes, without the closing zero. If `size` is 0 that is all, and otherwise
 * `out` holds `size` bytes, which must be more. Later releases may word the report differently.
 */
capgen_status capgen_assessment_report(const struct capgen_assessment *assessment,
                                       size_t size,
                                       char *out,
                                       size_t *length);

/**
 * Gives the main measures by cardinality, as a table with names. Free it with capgen_table_free.
 */
capgen_status capgen_assessment_summary(const struct capgen_assessment *assessment,
                                        capgen_table **out);

/**
 * Gives the number of criteria, of bins, and of capacities so far.
 */
capgen_status capgen_assessment_shape(const struct capgen_assessment *assessment,
                                      uint32_t *n,
                                      size_t *bins,
                                      uint64_t *count);

/**
 * Gives the number of values in a CAPGEN_MEASURE_, or 0 if n is past that measure's limit.
 */
capgen_status capgen_assessment_length(const struct capgen_assessment *assessment,
                                       uint32_t measure,
                                       size_t *out);

/**
 * Writes the values of a CAPGEN_MEASURE_ into `out`, which holds exactly that `length`.
 *
 * No value is NaN. Fails if there are no capacities yet, or if n is past the measure's limit.
 */
capgen_status capgen_assessment_measure(const struct capgen_assessment *assessment,
                                        uint32_t measure,
                                        size_t length,
                                        double *out);

/**
 * Gives the number of bytes that capgen_assessment_save would now write.
 */
capgen_status capgen_assessment_saved_length(const struct capgen_assessment *assessment,
                                             size_t *out);

/**
 * Writes the assessment into `out`, which holds exactly that `length`, for another process to load.
 */
capgen_status capgen_assessment_save(const struct capgen_assessment *assessment,
                                     size_t length,
                                     uint8_t *out);

/**
 * Makes an assessment from the `length` bytes that were saved. Damaged bytes are refused.
 */
capgen_status capgen_assessment_load(size_t length,
                                     const uint8_t *bytes,
                                     struct capgen_assessment **out);

/**
 * Frees an assessment. NULL is fine.
 */
void capgen_assessment_free(struct capgen_assessment *assessment);

/* ---- Single measures and exact laws ---- */

/**
 * How far a value may lie outside [0, 1], or above that of a superset, in the input of a metric.
 *
 * Past it, the metric returns CAPGEN_NOT_A_CAPACITY, and the message names the row and subset.
 */
#define CAPGEN_METRIC_TOLERANCE 1e-6

/**
 * Writes the mean of `count` capacities, at least one, into `out`, which holds 2^n doubles.
 */
capgen_status capgen_centroid(uint32_t n, size_t count, const double *samples, double *out);

/**
 * Gives 2^n * bins, the counts in the histograms of all subsets. Fails if that is past 2^25, or
 * if `bins` is not from 1 to 2^16.
 */
capgen_status capgen_histograms_length(uint32_t n, size_t bins, size_t *out);

/**
 * Writes, for each subset in turn, the counts of mu(S) in `bins` equal bins of [0, 1].
 *
 * `out` holds 2^n * bins counts. A value x falls in bin floor(x * bins), and 1 in the last.
 */
capgen_status capgen_histograms(uint32_t n,
                                size_t count,
                                const double *samples,
                                size_t bins,
                                uint64_t *out);

/**
 * Gives D(p || q), the sum of p ln(p / q), for two histograms of counts or probabilities.
 *
 * Each has `bins` values, at most 2^16, and is first scaled to sum to 1. A bin that is empty in
 * `p` adds nothing. A bin that is empty in `q` alone makes the result infinite. It is never NaN.
 */
capgen_status capgen_kl_divergence(size_t bins, const double *p, const double *q, double *out);

/**
 * Writes the mean of all capacities into `out`, which holds 2^n doubles. n up to 6.
 */
capgen_status capgen_exact_centroid(uint32_t n, double *out);

/**
 * Gives the sum of the squared differences between the 2^n doubles of `centroid` and the exact
 * centroid. n up to 6.
 */
capgen_status capgen_squared_error(uint32_t n, const double *centroid, double *out);

/**
 * Writes the probability that mu(S) is at most each of `count` points into `out`.
 *
 * mu is a uniform capacity, n is up to 6, and the `cardinality` of S is from 1 to n - 1.
 */
capgen_status capgen_exact_cdf(uint32_t n,
                               uint32_t cardinality,
                               size_t count,
                               const double *points,
                               double *out);

/**
 * Writes the density of mu(S) at each of `count` points into `out`.
 *
 * mu is a uniform capacity, n is up to 6, and the `cardinality` of S is from 1 to n - 1.
 */
capgen_status capgen_exact_density(uint32_t n,
                                   uint32_t cardinality,
                                   size_t count,
                                   const double *points,
                                   double *out);

/**
 * Writes the probability that mu(S) falls in each of `bins` equal bins of [0, 1] into `out`.
 *
 * n and `cardinality` are as for capgen_exact_cdf, and `bins` is at most 2^16. None is 0.
 */
capgen_status capgen_exact_bin_probabilities(uint32_t n,
                                             uint32_t cardinality,
                                             size_t bins,
                                             double *out);

/**
 * Writes the number of linear extensions of the subsets, in decimal, with a closing zero byte.
 *
 * n is up to 6. `out` holds `size` bytes, and 64 are always enough.
 */
capgen_status capgen_extension_count(uint32_t n, size_t size, char *out);

/* ---- Superseded ---- */

/**
 * The place that capgen_read_table gives to the column of names.
 */
#define CAPGEN_NAME_COLUMN -1

/**
 * What is known of a table beforehand; all zeros if nothing is. Names that are "1", "2" and so on
 * count as no names.
 */
typedef struct capgen_table_request {
  /**
   * Nonzero if it holds measurements. Those may be on any scales, and beside other columns.
   */
  uint8_t measurements;
  /**
   * The heading of the column that names the alternatives, or NULL to look for one.
   */
  const char *name_column;
  /**
   * The number of criteria that it must have.
   */
  size_t criterion_count;
  /**
   * Their names.
   */
  const char *const *criteria;
  /**
   * The number of alternatives that it must have, if it goes with another table.
   */
  size_t alternative_count;
  /**
   * Their names.
   */
  const char *const *alternatives;
} capgen_table_request;

/**
 * Superseded by capgen_sampler_new_with_steps, which gives the same rows for CAPGEN_METHOD_MARKOV.
 *
 * Makes a sampler that runs the Markov chain for `steps` steps per capacity. n up to 20.
 *
 * `steps` is from 1 to 2^40. Too few steps bias the sample, and nothing warns of it.
 */
capgen_status capgen_sampler_new_markov(uint32_t n,
                                        uint64_t steps,
                                        uint64_t seed,
                                        capgen_sampler **out);

/**
 * Superseded by capgen_sampler_new_compatible, which has the same law and is far faster.
 *
 * A seed of this one names the same sequence in every release. It takes no family, and its limit on
 * statements is 65536 divided by the length of a row.
 */
capgen_status capgen_sampler_new_constrained(const capgen_constraints *constraints,
                                             uint64_t seed,
                                             capgen_sampler **out);

/**
 * Superseded by capgen_constraints_state, which takes each argument by its name.
 *
 * Does what capgen_constraints_add_<kind> does, for programs that hold statements as data.
 *
 * `arguments` has all `length` numbers of that call, one after another, those of its arrays too.
 * The kind "importance" with {0, 2, 0.1} says that criterion 0 exceeds criterion 2 by 0.1.
 * The two rankings are no kinds of their own.
 */
capgen_status capgen_constraints_add(capgen_constraints *constraints,
                                     const char *kind,
                                     size_t length,
                                     const double *arguments);

/**
 * Superseded by capgen_last_notice, whose notice of a failure has its `statements`.
 *
 * Gives the statements that this thread's last failure named, if it was CAPGEN_INFEASIBLE.
 *
 * Writes their number to `length`, which is 0 after any other failure, and their indices from 0
 * to `indices`, which has room for as many as there were statements.
 */
capgen_status capgen_last_conflict(size_t *length, size_t *indices);

/**
 * Superseded by capgen_scores_new, whose table remembers its names and its scale.
 *
 * Turns a table of measurements into scores, from 0 at each column's worst level to 1 at its best.
 *
 * `minimize`, `worst` and `best` have a value for each column, of which there are at most 64. A
 * level that is NaN is replaced by the column's own least or greatest value, so the scores then
 * depend on which alternatives are listed. A column is a cost if its `minimize` is nonzero, or if
 * its best level is given below its worst. A measurement beyond the levels is refused.
 *
 * `scores` gets a value for each cell. `description` says what was done, a line for each column.
 * `*length` gets its bytes without the closing zero; `size` must exceed that, or be 0 for no text.
 * The levels are written in either case, and a second call on them gives the same description.
 */
capgen_status capgen_score_table(const capgen_table *table,
                                 const uint8_t *minimize,
                                 double *worst,
                                 double *best,
                                 double *scores,
                                 size_t size,
                                 char *description,
                                 size_t *length);

/**
 * Superseded by capgen_scores_new, whose table remembers its names and its scale.
 *
 * Writes the scores of further measurements, on the levels that capgen_score_table gave.
 *
 * One beyond the levels is refused. If `uncertain` is nonzero, as for bounds and draws, it scores
 * below 0 or above 1 instead. `warning` is empty unless the numbers look like scores already; it
 * is written like the description of capgen_score_table.
 */
capgen_status capgen_rescale(const capgen_table *table,
                             const double *worst,
                             const double *best,
                             uint8_t uncertain,
                             double *scores,
                             size_t size,
                             char *warning,
                             size_t *length);

/**
 * Superseded by capgen_scores_new, whose table remembers its names and its scale.
 *
 * Finds the scores in a table as a user saved it, and checks it for the usual mistakes.
 *
 * `row_places` and `column_places` get, for each row and column, its place among the alternatives
 * or the criteria, from 1. It is 0 for one that is left out, as blank ones and row numbers are, or
 * CAPGEN_NAME_COLUMN. `warnings` has a line for each likely mistake; it is written like the
 * description of capgen_score_table.
 */
capgen_status capgen_read_table(const capgen_table *table,
                                const struct capgen_table_request *request,
                                int32_t *row_places,
                                int32_t *column_places,
                                size_t size,
                                char *warnings,
                                size_t *length);

/* The version of this header; capgen_version() gives that of the library. */
#define CAPGEN_VERSION_MAJOR 1
#define CAPGEN_VERSION_MINOR 3
#define CAPGEN_VERSION_PATCH 0

#ifdef __cplusplus
}
#endif

#endif
