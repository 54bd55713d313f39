// call c|c++ N COUNT THREADS: prints the seconds of one large call, and the bytes it added at its peak.
#include <sys/resource.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>

#include <capgen.hpp>

static double peak_bytes() {
    rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * usage.ru_maxrss;
}

int main(int argc, char **argv) {
    if (argc != 5) return EXIT_FAILURE;
    const std::uint32_t n = std::stoul(argv[2]);
    const std::size_t count = std::stoull(argv[3]);
    capgen::Sampler sampler(n, capgen::Method::two_layer, 1);
    sampler.set_threads(std::stoul(argv[4]));
    sampler.sample(1);

    const double before = peak_bytes();
    const auto start = std::chrono::steady_clock::now();
    const auto report = [&] {
        const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
        std::printf("%f %.0f\n", time.count(), peak_bytes() - before);
    };
    // Every language gets fresh memory for its result, so C does too.
    if (argv[1] == std::string("c")) {
        auto *rows = static_cast<double *>(std::malloc((count << n) * sizeof(double)));
        if (capgen_sampler_fill(sampler.get(), 0, count, rows) != CAPGEN_OK) return EXIT_FAILURE;
        report();
        std::free(rows);
    } else {
        const auto rows = sampler.sample(count);
        report();
    }
}
