// Choosing among six suppliers, from a table of scores to how often each comes first.
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include <capgen.hpp>

int main() {
    enum Criterion { price, quality, delivery, service, environment };
    const char *suppliers[] = {"Alder", "Birch", "Cedar", "Elm", "Maple", "Oak"};
    const std::vector<double> alder{9, 4, 6, 7, 5}, birch{4, 9, 7, 6, 6}, cedar{7, 6, 6, 7, 7},
        elm{6, 8, 8, 4, 5}, maple{8, 7, 4, 6, 8}, oak{3, 8, 5, 9, 9};
    std::vector<double> scores;
    for (const auto &row : {alder, birch, cedar, elm, maple, oak}) {
        scores.insert(scores.end(), row.begin(), row.end());
    }

    capgen::Constraints said(5);
    said.add_importance(quality, price, 0.05)
        .add_positive_interaction(quality, delivery, 0.05)
        .add_preference(elm, oak, 0.2);

    const auto agreeing = capgen::constrained_sampler(said, 2024);
    const auto ranks = capgen::acceptability(scores, agreeing, 10000).ranks();
    for (std::size_t supplier = 0; supplier < 6; supplier++) {
        std::printf("%-6s is first in %4.1f%%\n", suppliers[supplier], 100 * ranks(supplier, 0));
    }

    // The figures that docs/tutorial.md quotes.
    const long quoted[] = {0, 10, 8, 63, 18, 0};
    for (std::size_t supplier = 0; supplier < 6; supplier++) {
        if (std::lround(100 * ranks(supplier, 0)) != quoted[supplier]) return EXIT_FAILURE;
    }
}
