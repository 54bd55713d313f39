/* The functions that release 1.2 added. */

#define RELEASED_FUNCTIONS(X) \
    X(capgen_status, capgen_last_notice, (size_t, capgen_notice *)) \
    X(void, capgen_table_free, (capgen_table *)) \
    X(capgen_status, capgen_scores_new, (size_t, const capgen_argument *, capgen_scores **)) \
    X(capgen_status, capgen_scores_part, (const capgen_scores *, const char *, capgen_table **)) \
    X(capgen_status, capgen_scores_report, \
      (const capgen_scores *, size_t, const capgen_argument *, size_t, char *, size_t *)) \
    X(capgen_status, capgen_scores_shapley, \
      (const capgen_scores *, uint32_t, size_t, const double *, size_t, const capgen_argument *, capgen_table **)) \
    X(capgen_status, capgen_scores_saved_length, (const capgen_scores *, size_t *)) \
    X(capgen_status, capgen_scores_save, (const capgen_scores *, size_t, uint8_t *)) \
    X(capgen_status, capgen_scores_load, (size_t, const uint8_t *, capgen_scores **)) \
    X(void, capgen_scores_free, (capgen_scores *)) \
    X(capgen_status, capgen_read_columns, \
      (const capgen_table *, size_t, const capgen_argument *, uint32_t *, capgen_table **)) \
    X(capgen_status, capgen_constraints_on, (const capgen_scores *, uint32_t, capgen_constraints **)) \
    X(capgen_status, capgen_constraints_greatest_margin, (const capgen_constraints *, double *)) \
    X(capgen_status, capgen_constraints_repair, (const capgen_constraints *, double *)) \
    X(capgen_status, capgen_constraints_shape, (const capgen_constraints *, uint32_t *, uint32_t *)) \
    X(capgen_status, capgen_constraints_scores, (const capgen_constraints *, capgen_scores **)) \
    X(capgen_status, capgen_constraints_report, (const capgen_constraints *, size_t, char *, size_t *)) \
    X(capgen_status, capgen_constraints_saved_length, (const capgen_constraints *, size_t *)) \
    X(capgen_status, capgen_constraints_save, (const capgen_constraints *, size_t, uint8_t *)) \
    X(capgen_status, capgen_constraints_load, (size_t, const uint8_t *, capgen_constraints **)) \
    X(capgen_status, capgen_constraints_state, \
      (capgen_constraints *, const char *, size_t, const capgen_argument *)) \
    X(capgen_status, capgen_sampler_of_kind, \
      (const char *, const capgen_constraints *, uint64_t, size_t, const capgen_argument *, capgen_sampler **)) \
    X(capgen_status, capgen_sampler_scores, (const capgen_sampler *, capgen_scores **)) \
    X(capgen_status, capgen_sampler_description, (const capgen_sampler *, size_t, char *, size_t *)) \
    X(capgen_status, capgen_sampler_saved_length, (const capgen_sampler *, size_t *)) \
    X(capgen_status, capgen_sampler_save, (const capgen_sampler *, size_t, uint8_t *)) \
    X(capgen_status, capgen_sampler_load, (size_t, const uint8_t *, uint32_t, capgen_sampler **)) \
    X(capgen_status, capgen_constraints_analyse, \
      (const capgen_constraints *, const char *, size_t, const capgen_argument *, capgen_table **)) \
    X(capgen_status, capgen_table_report, \
      (const capgen_table *, size_t, const capgen_argument *, size_t, char *, size_t *)) \
    X(capgen_status, capgen_table_summary, (const capgen_table *, capgen_table **)) \
    X(capgen_status, capgen_lead_ranges, \
      (const capgen_constraints *, size_t, const double *, double *, double *)) \
    X(capgen_status, capgen_acceptability_on, \
      (const capgen_sampler *, size_t, const capgen_argument *, capgen_acceptability **)) \
    X(capgen_status, capgen_acceptability_deciding_question, (const capgen_acceptability *, size_t *)) \
    X(capgen_status, capgen_acceptability_report, \
      (const capgen_acceptability *, const capgen_scores *, size_t, const capgen_argument *, size_t, char *, size_t *)) \
    X(capgen_status, capgen_assessment_summary, (const capgen_assessment *, capgen_table **))
