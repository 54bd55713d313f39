// Capacities on eight criteria that are ranked by importance: 1 in 40,320 of all capacities.
#include <cstdio>

#include <capgen.hpp>

int main() {
    capgen::Constraints said(8);
    for (std::uint32_t less = 1; less < 8; less++) said.add_importance(less - 1, less);

    const auto sampler = capgen::constrained_sampler(said, 42);
    const auto report = capgen::diagnostics(sampler);
    if (report.way == capgen::Way::chain) std::printf("R-hat %.3f\n", report.r_hat);
    for (double value : capgen::shapley(8, sampler.sample(1))) std::printf("%.3f\n", value);
}
