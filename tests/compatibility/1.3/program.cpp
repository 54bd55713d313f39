// A program written against release 1.3. It uses the names that this added. See program.c for the data.
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include <capgen.hpp>

#define REQUIRE(condition) ((condition) ? (void)0 : (std::printf("line %d: %s\n", __LINE__, #condition), std::exit(1)))

using namespace capgen;

static bool near(double found, double wanted) { return std::abs(found - wanted) < 1e-8; }

static ScoreTable offers() {
    TableOptions options;
    options.skip(1).encoding("UTF-8").separator(';').decimal(',').header(true);
    options.alternatives("offer").criteria({"cost", "service", "speed"}).minimize("cost");
    options.worst("cost", 10).best("cost", 0).levels("speed", 0, 10).clip();
    options.grades("service", {"poor", "fair", "good"}).grade_levels("service", "poor", "good");
    options.exclude("Average").missing(Missing::worst).group("main", {"cost", "service"});
    return score_table("offers.csv", options);
}

static Constraints answers() {
    Constraints said(offers());
    said.add_family(Family::k_additive, 1).add_importance("cost", "service", 0.2, Within("main").relative());
    return said.add_orness_interval(0.2, 0.6);
}

static void tables() {
    const Table cells{{"a", "b"}, {"x", "y"}, {1, 4, 3, 2}};
    REQUIRE(score_table(cells).scores() == ScoreTable::from_measurements(Source(cells)).scores());
    REQUIRE(ScoreTable::from_scores(cells).scores() == cells.numbers);
    const Source graded = Source::with_texts(cells, {"", "good", "", "poor"});
    const auto options = TableOptions{}.grades("y", {"poor", "good"});
    for (const Missing rule : {Missing::error, Missing::drop}) {
        REQUIRE(ScoreTable::from_measurements(graded, TableOptions(options).missing(rule)).scores()[1] == 1);
    }
    const auto named = ScoreTable::from_criteria(TableOptions{}.criteria({"x", "y"}).group("both", {"x", "y"}));
    REQUIRE(near(named.shapley_values({0, 0.5, 0.1, 1}, Form::general, "both")(0, 0), 0.7));
    REQUIRE(ScoreTable::from({Argument::cells("scores", {"a"}, {"x", "y"}, {0.5, 0.25})}).alternatives()[0] == "a");
}

static void statements() {
    Constraints said(offers(), Form::two_additive);
    said.add_preference(Subject::at(2), Subject::cells({"9", "poor", "1"}), 0.01);
    said.add_indifference("p", Subject::scores({0.5, 0.5, 0.5}), 0.5);
    said.add_intensity("s", "q", "p", Subject::measurements({5, 2, 5}));
    said.add_ranking({{"s"}, {"p", "q"}}).add_ranking(std::vector<std::string>{"s", "q"});
    said.add_equal_importance("cost", "speed", 0.5).add_importance_ranking({{"cost"}, {"service"}});
    said.add_importance_ranking(std::vector<std::string>{"speed", "service"});
    said.add_positive_interaction("cost", "speed").add_negative_interaction("cost", "service");
    said.add_higher_interaction("cost", "speed", "cost", "service").add_shapley_interval("cost", 0.1, 0.9);
    said.add_interaction_interval("cost", "speed", 0, 0.5).add_capacity_interval({"cost", "speed"}, 0.1, 1);

    Constraints again(said.scores(), Form::two_additive);
    for (const Statement &statement : said.statements()) again.say(statement);
    REQUIRE(again.size() == 15 && again.statements()[14].kind == Statement::Kind::capacity_interval);
    const Subject first = said.statements()[0].subjects[0];
    REQUIRE(first.kind() == Subject::Kind::name && first.name() == "s" && first != Subject("p"));

    const Statement family = answers().statements()[0], margin = answers().statements()[1];
    REQUIRE(family.family == Family::k_additive && family.k == 1u && !family.level);
    REQUIRE(margin.margin == 0.2 && margin.within == "main" && margin.relative == true && !margin.tolerance);
    REQUIRE(answers().statements()[2].lower == 0.2 && answers().statements()[2].upper == 0.6);
}

static void analyses() {
    Constraints said = Constraints::load(answers().save());
    const Leads leads = said.leads(Scope{}.scores(offers()));
    REQUIRE(leads.size() == 3 && leads[2].alternative == "s" && near(leads[2].least, -0.08) && leads[1].greatest < 0);
    const NecessaryPreferences pairs = said.necessary_preferences(Scope{}.within("main"));
    REQUIRE(pairs.alternatives()[2] == "s" && pairs.is_necessary(2, 1) && pairs.is_possible(0, 2));
    REQUIRE(pairs.relation(2, 1) == Relation::above && pairs.relation(1, 2) == Relation::below);
    REQUIRE(pairs.relation(0, 2) == Relation::open && pairs.relation(0, 0) == Relation::tied);
    const IndexRange share = said.shapley_ranges("main")[0];
    REQUIRE(share.name == "cost" && share.parent == "main" && near(share.least, 0.6) && near(share.greatest, 1));
    REQUIRE(said.interaction_ranges().size() == 3 && said.collapsed().empty());
    REQUIRE(!leads.report(2).empty() && !pairs.report().empty());

    const Recommendation advice = said.recommend(7);
    REQUIRE(advice.verdict == Verdict::open || advice.verdict == Verdict::likely);
    REQUIRE(advice.choice == "s" && advice.rival == "p" && advice.question && near(advice.regret, 0.08));
    const Chance &chance = advice.chances[1];
    REQUIRE(chance.alternative == "q" && !chance.can_win && chance.uniform_share == 0 && chance.wide_share == 0.0);
    const Reason &reason = advice.reasons[0];
    REQUIRE(reason.name == "cost" && near(reason.amount, 0.2 * advice.capacity[1]) && advice.group_reasons.size() == 1);
    const Importance &cost = advice.importance[0];
    REQUIRE(cost.low < cost.mean && cost.mean < cost.high && cost.allowed.name == "cost");
    REQUIRE(advice.second_opinion && !advice.report().empty());

    const Sampler agreeing = compatible_sampler(said, 7);
    Uncertainty unsure;
    unsure.lower(Source::file("lower.csv")).separator(';').decimal(',').header(true).skip(0).encoding("UTF-8");
    auto analysis = Acceptability::of_table(agreeing, Scope{}, unsure);
    analysis.add(agreeing, 0, 2000);
    const Prospects prospects = analysis.prospects();
    const Prospect &of_s = prospects[2];
    const Estimate first = of_s.ranks[0];
    REQUIRE(of_s.alternative == "s" && first.value > first.standard_error && of_s.beats[1].value > 0.5);
    REQUIRE(of_s.expected_rank.value > 1 && of_s.central.size() == 8 && of_s.confidence);
    REQUIRE(prospects.deciding_question()->second == "s" && !analysis.report().empty() && !analysis.report(2).empty());
    const Source bounds = Source::file("lower.csv");
    REQUIRE(Uncertainty{}.upper(bounds).draw(bounds).arguments().size() == 2);

    REQUIRE(said.add_preference("s", "p").recommend(7).verdict == Verdict::certain);
    REQUIRE(take_warnings().empty());
    const Repair repair = Constraints(offers()).add_preference("q", "s", 2).shortfalls();
    const Shortfall &shortfall = repair[0];
    REQUIRE(near(shortfall.amount, 1) && !shortfall.exceeds_margin && !shortfall.statement.empty());
}

int main() {
    tables();
    statements();
    analyses();
    const std::vector<double> capacity{0, 0.5, 0.1, 1}, scores{0.9, 0.2};
    REQUIRE(near(sugeno(2, capacity, scores), 0.5) && near(sugeno_batch(2, capacity, scores)[0], 0.5));
    REQUIRE(near(orness(2, capacity)[0], 0.3));
}
