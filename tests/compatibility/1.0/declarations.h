/* The constants and functions of release 1.0. */

#define RELEASED_CONSTANTS(X) \
    X(CAPGEN_METHOD_TWO_LAYER, 0) \
    X(CAPGEN_METHOD_EXACT, 1) \
    X(CAPGEN_METHOD_MARKOV, 2) \
    X(CAPGEN_METHOD_RANDOM_NODE, 3) \
    X(CAPGEN_METRIC_TOLERANCE, 1e-6) \
    X(CAPGEN_MEASURE_CENTROID, 0) \
    X(CAPGEN_MEASURE_STANDARD_ERRORS, 1) \
    X(CAPGEN_MEASURE_SQUARED_ERROR, 2) \
    X(CAPGEN_MEASURE_SQUARED_ERROR_NOISE, 3) \
    X(CAPGEN_MEASURE_HISTOGRAMS, 4) \
    X(CAPGEN_MEASURE_KL_DIVERGENCES, 5) \
    X(CAPGEN_MEASURE_CARDINALITY_DISTANCE, 6) \
    X(CAPGEN_MEASURE_COMPLEMENT_DISTANCE, 7) \
    X(CAPGEN_MEASURE_CARDINALITY_INDEX, 8) \
    X(CAPGEN_MEASURE_COMPLEMENT_INDEX, 9) \
    X(CAPGEN_MEASURE_TOTAL_VARIATION, 10) \
    X(CAPGEN_MEASURE_TOTAL_VARIATION_NOISE, 11) \
    X(CAPGEN_MEASURE_WEIGHT_HISTOGRAMS, 12) \
    X(CAPGEN_MEASURE_WEIGHT_ENTROPIES, 13) \
    X(CAPGEN_MEASURE_STATISTICS, 14) \
    X(CAPGEN_MEASURE_P_VALUES, 15) \
    X(CAPGEN_MEASURE_P_VALUE, 16) \
    X(CAPGEN_MEASURE_REJECTED, 17) \
    X(CAPGEN_MEASURE_RESOLUTION, 18) \
    X(CAPGEN_FORM_GENERAL, 0) \
    X(CAPGEN_FORM_TWO_ADDITIVE, 1) \
    X(CAPGEN_WAY_REJECTION, 0) \
    X(CAPGEN_WAY_CHAIN, 1) \
    X(CAPGEN_WAY_SINGLE_POINT, 2) \
    X(CAPGEN_DIAGNOSTIC_ACCEPTANCE_RATE, 0) \
    X(CAPGEN_DIAGNOSTIC_R_HAT, 1) \
    X(CAPGEN_DIAGNOSTIC_EFFECTIVE_SAMPLE_SIZE, 2) \
    X(CAPGEN_DIAGNOSTIC_BURN_IN, 3) \
    X(CAPGEN_DIAGNOSTIC_THINNING, 4) \
    X(CAPGEN_OK, 0) \
    X(CAPGEN_INVALID_ARGUMENT, 1) \
    X(CAPGEN_LIMIT_EXCEEDED, 2) \
    X(CAPGEN_OUT_OF_MEMORY, 3) \
    X(CAPGEN_NOT_A_CAPACITY, 4) \
    X(CAPGEN_INFEASIBLE, 5) \
    X(CAPGEN_NOT_MIXED, 6) \
    X(CAPGEN_INTERNAL, 7)

#define RELEASED_FUNCTIONS(X) \
    X(const char *, capgen_last_error, (void)) \
    X(capgen_status, capgen_sample, (uint32_t, size_t, uint64_t, double *)) \
    X(capgen_status, capgen_sampler_new, (uint32_t, uint32_t, uint64_t, capgen_sampler **)) \
    X(capgen_status, capgen_sampler_new_markov, (uint32_t, uint64_t, uint64_t, capgen_sampler **)) \
    X(capgen_status, capgen_sampler_new_block_symmetric, (size_t, const uint32_t *, uint64_t, capgen_sampler **)) \
    X(capgen_status, capgen_sampler_set_threads, (capgen_sampler *, uint32_t)) \
    X(capgen_status, capgen_sampler_shape, (const capgen_sampler *, uint32_t *, size_t *)) \
    X(capgen_status, capgen_sampler_chunk_length, (const capgen_sampler *, size_t *)) \
    X(capgen_status, capgen_sampler_fill, (const capgen_sampler *, uint64_t, size_t, double *)) \
    X(capgen_status, capgen_sampler_fill_extensions, (const capgen_sampler *, uint64_t, size_t, uint32_t *)) \
    X(void, capgen_sampler_free, (capgen_sampler *)) \
    X(capgen_status, capgen_sampler_fill_columns, (const capgen_sampler *, uint64_t, size_t, double *const *)) \
    X(const char *, capgen_version, (void)) \
    X(capgen_status, capgen_buffer_length, (uint32_t, size_t, size_t *)) \
    X(capgen_status, capgen_cardinality_order, (uint32_t, uint32_t *)) \
    X(capgen_status, capgen_to_cardinality_order, (uint32_t, size_t, double *)) \
    X(capgen_status, capgen_from_cardinality_order, (uint32_t, size_t, double *)) \
    X(capgen_status, capgen_check_capacities, (uint32_t, size_t, const double *, double)) \
    X(capgen_status, capgen_centroid, (uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_histograms_length, (uint32_t, size_t, size_t *)) \
    X(capgen_status, capgen_histograms, (uint32_t, size_t, const double *, size_t, uint64_t *)) \
    X(capgen_status, capgen_kl_divergence, (size_t, const double *, const double *, double *)) \
    X(capgen_status, capgen_exact_centroid, (uint32_t, double *)) \
    X(capgen_status, capgen_squared_error, (uint32_t, const double *, double *)) \
    X(capgen_status, capgen_exact_cdf, (uint32_t, uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_exact_density, (uint32_t, uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_exact_bin_probabilities, (uint32_t, uint32_t, size_t, double *)) \
    X(capgen_status, capgen_extension_count, (uint32_t, size_t, char *)) \
    X(capgen_status, capgen_assess, (uint32_t, size_t, const double *, size_t, capgen_assessment **)) \
    X(capgen_status, capgen_assessment_new, (uint32_t, size_t, capgen_assessment **)) \
    X(capgen_status, capgen_assessment_add, (capgen_assessment *, size_t, const double *)) \
    X(capgen_status, capgen_assessment_merge, (capgen_assessment *, const capgen_assessment *)) \
    X(capgen_status, capgen_assessment_shape, (const capgen_assessment *, uint32_t *, size_t *, uint64_t *)) \
    X(capgen_status, capgen_assessment_length, (const capgen_assessment *, uint32_t, size_t *)) \
    X(capgen_status, capgen_assessment_measure, (const capgen_assessment *, uint32_t, size_t, double *)) \
    X(capgen_status, capgen_assessment_saved_length, (const capgen_assessment *, size_t *)) \
    X(capgen_status, capgen_assessment_save, (const capgen_assessment *, size_t, uint8_t *)) \
    X(capgen_status, capgen_assessment_load, (size_t, const uint8_t *, capgen_assessment **)) \
    X(void, capgen_assessment_free, (capgen_assessment *)) \
    X(capgen_status, capgen_choquet, (uint32_t, const double *, const double *, double *)) \
    X(capgen_status, capgen_choquet_batch, (uint32_t, uint32_t, size_t, const double *, size_t, const double *, double *)) \
    X(capgen_status, capgen_shapley, (uint32_t, const double *, double *)) \
    X(capgen_status, capgen_shapley_batch, (uint32_t, uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_interactions, (uint32_t, const double *, double *)) \
    X(capgen_status, capgen_interactions_batch, (uint32_t, uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_to_moebius, (uint32_t, size_t, double *)) \
    X(capgen_status, capgen_from_moebius, (uint32_t, size_t, double *)) \
    X(capgen_status, capgen_conjugate, (uint32_t, size_t, double *)) \
    X(capgen_status, capgen_sampler_new_constrained, (const capgen_constraints *, uint64_t, capgen_sampler **)) \
    X(capgen_status, capgen_sampler_way, (const capgen_sampler *, uint32_t *)) \
    X(capgen_status, capgen_sampler_diagnostic, (const capgen_sampler *, uint32_t, double *)) \
    X(capgen_status, capgen_constraints_new, (uint32_t, capgen_constraints **)) \
    X(capgen_status, capgen_constraints_new_two_additive, (uint32_t, capgen_constraints **)) \
    X(capgen_status, capgen_constraints_add_linear, (capgen_constraints *, const double *, double, double)) \
    X(capgen_status, capgen_constraints_add_preference, (capgen_constraints *, const double *, const double *, double)) \
    X(capgen_status, capgen_constraints_add_indifference, (capgen_constraints *, const double *, const double *, double)) \
    X(capgen_status, capgen_constraints_add_importance, (capgen_constraints *, uint32_t, uint32_t, double)) \
    X(capgen_status, capgen_constraints_add_shapley_interval, (capgen_constraints *, uint32_t, double, double)) \
    X(capgen_status, capgen_constraints_add_positive_interaction, (capgen_constraints *, uint32_t, uint32_t, double)) \
    X(capgen_status, capgen_constraints_add_negative_interaction, (capgen_constraints *, uint32_t, uint32_t, double)) \
    X(capgen_status, capgen_constraints_add_interaction_interval, (capgen_constraints *, uint32_t, uint32_t, double, double)) \
    X(capgen_status, capgen_constraints_add_capacity_interval, (capgen_constraints *, uint64_t, double, double)) \
    X(capgen_status, capgen_constraints_conflict, (const capgen_constraints *, size_t *, size_t *)) \
    X(void, capgen_constraints_free, (capgen_constraints *)) \
    X(capgen_status, capgen_sampler_new_two_additive, (uint32_t, uint64_t, capgen_sampler **)) \
    X(capgen_status, capgen_expand_two_additive, (uint32_t, size_t, const double *, double *)) \
    X(capgen_status, capgen_acceptability_new, (const capgen_sampler *, size_t, const double *, capgen_acceptability **)) \
    X(capgen_status, capgen_acceptability_add, (capgen_acceptability *, const capgen_sampler *, uint64_t, size_t)) \
    X(capgen_status, capgen_acceptability_chunk_length, (const capgen_acceptability *, const capgen_sampler *, size_t *)) \
    X(capgen_status, capgen_acceptability_ranks, (const capgen_acceptability *, double *, double *)) \
    X(capgen_status, capgen_acceptability_pairwise, (const capgen_acceptability *, double *, double *)) \
    X(capgen_status, capgen_acceptability_central, (const capgen_acceptability *, double *, double *)) \
    X(void, capgen_acceptability_free, (capgen_acceptability *))
