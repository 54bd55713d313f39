#include <cmath>

#include "check.hpp"

// At n = 2 the integrals of these alternatives are mu({1}), 0.25 and 0.
static const std::vector<double> scores{1, 0, 0.25, 0.25, 0, 0};

static void estimates_follow_from_the_rows(const capgen::Sampler &sampler) {
    const std::size_t count = 1000;
    const auto rows = sampler.sample(count, 5);
    double firsts = 0, sum = 0;
    for (std::size_t row = 0; row < count; row++) {
        if (rows[4 * row + 1] > 0.25) firsts += 1, sum += rows[4 * row + 1];
    }
    const auto analysis = capgen::acceptability(scores, sampler, count, 5);
    const auto ranks = analysis.ranks(), central = analysis.central();
    const double share = firsts / count;
    CHECK(analysis.alternatives() == 3 && analysis.chunk_length(sampler) > 0);
    CHECK(ranks(0, 0) == share && ranks(1, 1) == share && ranks(2, 2) == 1);
    CHECK(std::abs(ranks.standard_errors[0] - std::sqrt(share * (1 - share) / count)) < 1e-15);
    CHECK(analysis.pairwise()(0, 1) == share && analysis.pairwise()(2, 0) == 0);
    CHECK(std::abs(central(0, 1) - sum / firsts) < 1e-12 && central(1, 3) == 1);
    CHECK(std::isnan(central(2, 1)));
}

static void bad_arguments_throw(const capgen::Sampler &sampler) {
    using capgen::Acceptability;
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "scores has 3 values", Acceptability(sampler, {1, 2, 3}));
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "0 alternatives", Acceptability(sampler, {}));
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "alternative 2, criterion 2",
                 Acceptability(sampler, {1, 2, 3, NAN}));
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "0 capacities", Acceptability(sampler, scores).ranks());
}

int main() {
    const capgen::Sampler sampler(2, capgen::Method::exact, 1);
    estimates_follow_from_the_rows(sampler);
    bad_arguments_throw(sampler);
}
