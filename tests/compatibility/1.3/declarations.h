/* The functions that release 1.3 added. */

#define RELEASED_FUNCTIONS(X) \
    X(capgen_argument, capgen_text, (const char *, const char *)) \
    X(capgen_argument, capgen_number, (const char *, double)) \
    X(capgen_argument, capgen_flag, (const char *, int)) \
    X(capgen_argument, capgen_file, (const char *, size_t, const uint8_t *)) \
    X(capgen_argument, capgen_cells, (const char *, const capgen_table *)) \
    X(capgen_argument, capgen_scores_argument, (const char *, const capgen_scores *)) \
    X(capgen_argument, capgen_labelled, (const char *, capgen_argument)) \
    X(capgen_status, capgen_sugeno_batch, \
      (uint32_t, uint32_t, size_t, const double *, size_t, const double *, double *)) \
    X(capgen_status, capgen_orness_batch, (uint32_t, uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_constraints_add_orness_interval, (capgen_constraints *, double, double)) \
    X(capgen_status, capgen_recommend, \
      (const capgen_constraints *, uint64_t, size_t, const capgen_argument *, capgen_recommendation **)) \
    X(void, capgen_recommendation_free, (capgen_recommendation *)) \
    X(capgen_status, capgen_acceptability_names, (const capgen_acceptability *, capgen_table **))
