// One sitting with a buyer: from the offers of six suppliers to a choice.
#include <cstdio>
#include <fstream>

#include <capgen.hpp>

static void print(const std::string &report) {
    for (const auto &warning : capgen::take_warnings()) std::fprintf(stderr, "%s\n", warning.message.c_str());
    std::puts(report.c_str());
}

int main() {
    std::ofstream("tutorial-offers.csv") << "supplier,price,lifetime,delivery,service\n"
                                            "Alder,42000,6,32,3\n"
                                            "Birch,55500,13,24,3\n"
                                            "Cedar,47000,9,30,3\n"
                                            "Elm,52000,12,16,2\n"
                                            "Maple,44000,10,50,4\n"
                                            "Oak,57000,8,40,4\n";
    const auto scores = capgen::score_table("tutorial-offers.csv", {
        {"minimize", "price"}, {"minimize", "delivery"},
        {"worst", 60000}, {"worst", 5}, {"worst", 60}, {"worst", 1},
        {"best", 40000}, {"best", 15}, {"best", 10}, {"best", 5},
    });
    std::remove("tutorial-offers.csv");
    print(scores.report());

    capgen::Constraints said(scores, capgen::Form::two_additive);
    said.state("importance", {{"more", "lifetime"}, {"less", "service"}, {"margin", 0.05}})
        .state("positive_interaction", {{"first", "lifetime"}, {"second", "delivery"}, {"margin", 0.05}})
        .state("preference", {{"better", "Elm"}, {"worse", "Maple"}, {"margin", 0.02}})
        .state("preference", {{"better", "Oak"}, {"worse", "Birch"}, {"margin", 0.02}});
    print(said.analyse("repair").report());

    said.remove(3);
    print(said.analyse("lead_ranges").report({{"criteria", scores}}));
    print(acceptability(scores, compatible_sampler(said, 2024), 10000).report(scores));

    said.state("preference", {{"better", "Elm"}, {"worse", "Birch"}, {"margin", 0.02}});
    print(acceptability(scores, compatible_sampler(said, 2024), 10000).report(scores));

    const std::vector<std::uint8_t> sitting = said.save();
    auto next_day = capgen::Constraints::load(sitting);
    next_day.state("ranking", {{"alternatives", "1", "Elm"}, {"alternatives", "2", "Cedar"},
                               {"alternatives", "2", "Maple"}, {"alternatives", "3", "Alder"},
                               {"margin", 0.02}});
    print(next_day.analyse("lead_ranges").report({{"criteria", next_day.scores()}}));
    std::printf("Greatest margin: %.3f\n", next_day.greatest_margin());
}
