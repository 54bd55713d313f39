// Draws exactly uniform capacities on four criteria, and looks at the subset {1,3}.
#include <cstdio>

#include <capgen.hpp>

int main() {
    const std::size_t count = 10000, subset = 0b0101;
    const capgen::Sampler sampler(4, capgen::Method::exact, 42);
    const std::vector<double> capacities = sampler.sample(count);

    double sum = 0;
    for (std::size_t row = 0; row < count; row++) {
        sum += capacities[row * sampler.row_length() + subset];
    }
    std::printf("mu({1,3}): first %.6f, mean %.6f\n", capacities[subset], sum / count);
}
