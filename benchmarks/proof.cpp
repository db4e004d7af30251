#include <atomic>

#include <fmt/core.h>
#include <fmt/ranges.h>

#include "benchmarks/proof_properties.hpp"
#include "optimizers/parallel.hpp"

namespace hxopt::benchmarks {

int try_to_beat_the_proof(std::uint64_t first_seed, std::size_t duties) {
    std::atomic<int> feasible = 0;
    std::atomic<int> comparisons = 0;
    std::atomic<int> beaten = 0;
    for_each_index(duties, [&](std::size_t index) {
        const Stopwatch clock;
        const Case spec = proof_duty(first_seed + index);
        const ProofTrial trial{first_seed + index};
        feasible += trial.best() ? 1 : 0;
        comparisons += trial.comparisons();
        beaten += trial.faults().empty() ? 0 : 1;
        fmt::print("{} {} {} {} {:.1f} s: {} {}\n", first_seed + index, spec.basis, spec.exchanger,
                   info_of(spec.objective).name, clock.seconds(),
                   trial.best() ? trial.best()->summary : "no design",
                   fmt::join(trial.faults(), "; "));
        std::fflush(stdout);
    });
    fmt::print("{} duties, of which {} have a design; {} comparisons; {} duties with a fault\n",
               duties, feasible.load(), comparisons.load(), beaten.load());
    return beaten == 0 ? 0 : 1;
}

}  // namespace hxopt::benchmarks

/// The arguments are the number of duties and the first seed.
int main(int count, char** arguments) {
    return hxopt::benchmarks::try_to_beat_the_proof(count > 2 ? std::stoul(arguments[2]) : 100000,
                                                    count > 1 ? std::stoul(arguments[1]) : 1000);
}
