// A program written against release 1.2. It uses every name that this added. See program.c for the data.
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include <capgen.hpp>

#define REQUIRE(condition) ((condition) ? (void)0 : (std::printf("line %d: %s\n", __LINE__, #condition), std::exit(1)))

static bool near(double found, double wanted) { return std::abs(found - wanted) < 1e-8; }

int main() {
    using namespace capgen;
    const Arguments levels{{"minimize", "cost"}, {"worst", "cost", 10}, {"best", 0.0}, {"best", 10},
                           {"groups", "both", "cost"}, {"groups", "both", "grade"}};
    const ScoreTable scores = ScoreTable::load(score_table("offers.csv", levels).save());
    REQUIRE(scores.alternatives()[2] == "s" && scores.criteria()[1] == "grade" && scores.get());
    REQUIRE(near(scores.shapley({0, 0.5, 0.1, 1}, Form::general, {{"within", "both"}})(0, 0), 0.7));
    const ScoreTable other = ScoreTable::from({Argument::file("data", "offers.csv")});
    REQUIRE(other.report({{"top", 1}}) != scores.report());

    Constraints made(scores, Form::general);
    made.state("family", {{"family", "k_additive"}, {"k", 1}}).state("preference", {{"better", "p"}, {"worse", 1}});
    Constraints said = Constraints::load(made.save());
    REQUIRE(said.report() == made.report() && said.scores().criteria() == scores.criteria());
    REQUIRE(near(said.greatest_margin(), 0.6) && said.repair() == std::vector<double>(2));
    REQUIRE(near(lead_ranges(said, scores).least[2], 0.2 / 7) && near(lead_ranges(said, scores.scores()).greatest[2], 0.2));
    const Sheet signs = said.analyse("necessary_preferences", {{"scores", scores}});
    REQUIRE(signs.name == "necessary_preferences" && signs.row_names == signs.headings && signs.numbers[6] == 1);
    REQUIRE(signs.summary()(2, 0) == 2 && !signs.report().empty());

    const Sampler sampler = Sampler::load(sampler_of_kind("compatible", &said, 7, {{"threads", 1}}).save(), 1);
    REQUIRE(sampler.description().find("grade") != std::string::npos);
    auto analysis = Acceptability::on(sampler, {{"within", "both"}});
    analysis.add(sampler, 0, 100);
    REQUIRE(!analysis.deciding_question() && !analysis.report(scores).empty() && take_warnings().empty());
    acceptability(other, sampler, 1);
    const Notice warning = take_warnings().at(0);
    REQUIRE(warning.topic == "scale" && !warning.message.empty() && warning.statements.empty());
    REQUIRE(assess(3, sample(3, 100, 1)).summary().row_names.size() == 2);

    const double numbers[] = {1, 2, NAN, 4};
    capgen_table cells{};
    cells.rows = cells.columns = 2, cells.numbers = numbers;
    try {
        ScoreTable::from({{"data", cells}});
        REQUIRE(false);
    } catch (const Error &error) {
        REQUIRE(error.notice().row == 1 && error.notice().column == 0);
    }
}
