// Score tables with names, statements on them, warnings, and saving.
#include <cmath>
#include <cstdio>
#include <fstream>

#include "check.hpp"

using namespace capgen;

static bool has(const std::string &text, const char *words) { return text.find(words) != std::string::npos; }

static ScoreTable of_text(const char *text, const Arguments &arguments = {}) {
    const std::string path = std::string(P_tmpdir) + "/capgen-sitting.csv";
    std::ofstream(path) << text;
    return score_table(path, arguments);
}

int main() {
    const char *sites = "site;rent;tax;rail\nA;1;2,5;3\nB;3;1;1\nC;2;3;2\n";
    const auto scores = of_text(sites, {{"minimize", "rent"}, {"groups", "cost", "rent"}, {"groups", "cost", "tax"}});
    CHECK(scores.alternatives()[1] == "B" && scores[0] == std::vector<double>{1, 0.75, 1} && scores.worst()[0] == 3);
    CHECK(ScoreTable::load(scores.save()).report() == scores.report() && has(scores.report(), "decimal comma"));
    CHECK(scores.shapley({0.5, 0.25, 0.25, 0, 0, 0}, Form::two_additive)(0, 3) == 0.75);
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "a file that can be read", score_table("/no/such/file"));
    try {
        of_text("a,b\n\n1,2\n3,n/a\n");
        CHECK(false);
    } catch (const Error &error) {
        CHECK(error.notice().row == 3 && error.notice().column == 1 && error.notice().topic == "table");
    }

    Constraints said(scores);
    said.state("importance", {{"more", "cost"}, {"less", 2}}).state("preference", {{"better", 2}, {"worse", "B"}});
    CHECK(Constraints::load(said.save()).text(0) == "cost is more important than rail");
    CHECK(has(said.report(), "2. C is preferred to B") && said.repair() == std::vector<double>{0, 0});
    CHECK(lead_ranges(said, scores).greatest == lead_ranges(said, scores.scores()).greatest);
    CHECK(said.analyse("necessary_preferences").summary()(1, 1) == 2 && take_warnings().empty());
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "repeats itself", said.add_ranking({1, 0, 0, 0, 1, 0, 1, 0, 0}));

    const auto sampler = Sampler::load(sampler_of_kind("compatible", &said, 7, {{"threads", 1}}).save());
    CHECK(sampler.sample(3) == compatible_sampler(said, 7).sample(3) && has(sampler.description(), "rent, tax"));
    CHECK(acceptability(scores, sampler, 1000).deciding_question().has_value() && take_warnings().empty());
    acceptability(of_text(sites), sampler, 1);
    CHECK(take_warnings().at(0).topic == "scale");
    shapley_ranges(said.state("importance", {{"more", "rail"}, {"less", "cost"}}));
    CHECK(take_warnings().at(0).statements == std::vector<std::size_t>{0, 2});
}
