// Each benchmark times two things in turn, in one run, and reports their ratio.

#include <algorithm>
#include <cmath>

#include <benchmark/benchmark.h>

#include "benchmarks/benchmark_cases.hpp"
#include "benchmarks/plain_enumeration.hpp"
#include "benchmarks/random_network.hpp"
#include "core/network/simulation.hpp"
#include "core/shell_and_tube/stages/rating_stages.hpp"
#include "optimizers/parallel.hpp"
#include "problems/shell_and_tube/exact/bafflings.hpp"
#include "studies/compare.hpp"
#include "studies/design.hpp"

namespace hxopt::benchmarks {
namespace {

namespace st = shell_and_tube;

template <class Work>
double seconds_for(const Work& work) {
    const Stopwatch clock;
    work();
    return clock.seconds();
}

/// Times `slow` and `fast` in every iteration, and reports the mean of each and their ratio.
template <class Slow, class Fast>
void race(benchmark::State& state, const char* slow_name, const Slow& slow, const char* fast_name,
          const Fast& fast) {
    double slow_seconds = 0.0;
    double fast_seconds = 0.0;
    while (state.KeepRunning()) {
        slow_seconds += seconds_for(slow);
        fast_seconds += seconds_for(fast);
    }
    state.counters[slow_name] = {slow_seconds, benchmark::Counter::kAvgIterations};
    state.counters[fast_name] = {fast_seconds, benchmark::Counter::kAvgIterations};
    state.counters["ratio"] = slow_seconds / fast_seconds;
}

/// Times plain enumeration against the exact search, each on one thread and from the case to the
/// answer.
void exact_against_enumeration(benchmark::State& state, const Case& spec) {
    double plain = 0.0;
    double exact = 0.0;
    const auto search = [&] {
        exact = find_design(spec, {.optimizer = "exact", .top = 1})
                    .best.value()
                    .objectives[Objective::total_annual_cost];
    };
    race(
        state, "plain_s", [&] { plain = enumerate_plainly(spec); }, "exact_s",
        [&] { with_threads(1, search); });
    state.counters["exact_all_cores_s"] = seconds_for(search);
    if (plain != exact) state.SkipWithError("the two optima differ");
}

/// Times single ratings against the batch kernel. Both take every baffling of one exchanger through
/// to its objectives, with no screening.
void batch_against_single(benchmark::State& state, const Case& spec,
                          const st::BatchKernel& kernel) {
    const SolvedCase solved{spec};
    const st::CaseConstants constants{solved};
    const st::Choices choices{constants, true};
    const st::Bundle bundle = choices.bundle({}, choices.shells({})[8]);
    const st::BundleInService in_service{constants, bundle};
    const st::UnbaffledExchanger unbaffled{in_service, 6.096};
    const st::ShellSideBank bank{constants, bundle};
    const st::Openings openings{choices, bundle, bank};
    const st::BaffleLanes lanes{choices, *choices.constructions.front().shell_type};
    const st::BatchRequest request = st::request_for(unbaffled, bank, openings, lanes, 45, 360);
    std::vector<st::BatchRating> ratings(request.lanes * openings.bypasses.size());
    std::vector<double> batched(ratings.size());
    std::vector<double> single(ratings.size());
    const auto rate_batch = [&] {
        kernel.rate(request, ratings.data());
        for (std::size_t i = 0; i < ratings.size(); ++i) {
            const st::BatchRating& rating = ratings[i];
            const bool has_joint =
                rating.metal_temperature_difference > in_service.without_joint.max;
            batched[i] = solved.objectives(st::totals_of<double>(
                unbaffled,
                request.counts[rating.lane] * openings.window_of(rating.bypass).baffle_mass,
                has_joint ? unbaffled.joint_price : 0.0, rating.tube_pressure_drop,
                rating.shell_pressure_drop))[Objective::total_annual_cost];
        }
    };
    const auto rate_singly = [&] {
        for (std::size_t i = 0; i < ratings.size(); ++i)
            single[i] = st::score(constants, {bundle, unbaffled.tube_length,
                                              st::baffling_of(request, openings, ratings[i])})
                            .objectives[Objective::total_annual_cost];
    };
    rate_batch();
    race(state, "single_s", rate_singly, "batch_s", rate_batch);
    double worst = 0.0;
    for (std::size_t i = 0; i < ratings.size(); ++i)
        worst = std::max(worst, std::abs(batched[i] / single[i] - 1));
    state.counters["candidates"] = static_cast<double>(ratings.size());
    state.counters["worst_difference"] = worst;
}

/// Times the exact search on a duty with a bent heat curve against the case as given. The bent
/// duty's hot stream has a viscosity that rises fourfold as it cools, and a peak in its specific
/// heat.
void bent_against_straight(benchmark::State& state, const Case& straight) {
    Case bent = straight;
    const Flow hot = solve_duty(straight.streams).flows.hot;
    std::vector<PropertyRow> rows;
    for (const auto& [along, specific_heat] :
         {std::pair{-3.0, 0.9}, {0.5, 0.9}, {0.7, 1.4}, {0.9, 0.9}, {1.1, 0.9}})
        rows.push_back(
            {std::lerp(hot.outlet, hot.inlet, along),
             {hot.fluid.density, specific_heat * hot.fluid.specific_heat,
              hot.fluid.viscosity * std::pow(4.0, 0.5 - along), hot.fluid.conductivity}});
    rows.front().temperature = std::max(rows.front().temperature, -200.0);
    bent.streams.hot.fluid = tabulated_fluid(rows);
    const auto searching = [](const Case& spec) {
        return [&spec] { with_threads(1, [&] { find_design(spec, {.optimizer = "exact"}); }); };
    };
    race(state, "bent_s", searching(bent), "straight_s", searching(straight));
    state.counters["zones"] = static_cast<double>(solve_duty(bent.streams).zones.size());
}

/// Times the whole default design of a two-phase example against that of the methanol cooler.
void two_phase_against_single(benchmark::State& state, const std::string& example,
                              const std::string& exchanger) {
    const auto designing = [&](const std::string& name) {
        Case spec = io::read_case(io::load_input("examples/" + name + ".json", io::read_from_disk));
        spec.exchanger = exchanger;
        return [spec] { find_design(spec, {.optimizer = both_optimizers}); };
    };
    race(state, "two_phase_s", designing(example), "single_phase_s", designing("methanol_cooler"));
}

void threads_on_compare(benchmark::State& state, const Case& spec) {
    const auto on_threads = [&](int threads) {
        return [&spec, threads] {
            with_threads(threads, [&] { compare_optimizers({spec}, {{"ga", "sga"}, 10, {}, {}}); });
        };
    };
    race(state, "one_thread_s", on_threads(1), "two_threads_s", on_threads(2));
}

/// Times the solution of 500 exchangers against that of 50. If `whole` is set, the time includes
/// the sensitivities, pinch targets and utility paths.
void network_scaling(benchmark::State& state, bool whole) {
    const auto solving = [whole](std::size_t exchangers) {
        return [whole, plant = random_network(exchangers, exchangers / 5, 1)] {
            if (whole) return benchmark::DoNotOptimize(network::simulate(plant));
            const network::Flowsheet sheet{plant};
            std::vector<double> effectiveness;
            for (const auto& capability : network::capabilities(plant, sheet))
                effectiveness.push_back(capability.effectiveness);
            benchmark::DoNotOptimize(sheet.temperatures(effectiveness));
        };
    };
    race(state, "of_500_s", solving(500), "of_50_s", solving(50));
}

void register_benchmarks() {
    const std::vector<Case> cases = benchmark_cases("textbook");
    for (const Case& spec : cases)
        if (spec.exchanger == "shell_and_tube")
            benchmark::RegisterBenchmark(("exact/" + spec.name).c_str(), exact_against_enumeration,
                                         spec)
                ->Iterations(1);
    for (const Case& spec : cases)
        benchmark::RegisterBenchmark(("zones/" + spec.name).c_str(), bent_against_straight, spec)
            ->Iterations(3);
    for (const char* example : {"steam_heater", "overhead_condenser", "kettle_reboiler"})
        for (const char* exchanger : {"shell_and_tube", "any"})
            benchmark::RegisterBenchmark(text("two_phase/", example, "/", exchanger).c_str(),
                                         two_phase_against_single, example, exchanger)
                ->Iterations(3);
    const Case& methanol = *std::ranges::find(cases, "Methanol cooler", &Case::name);
    for (const st::BatchKernel& kernel : st::batch_kernels())
        benchmark::RegisterBenchmark(text("batch/", kernel.instruction_set).c_str(),
                                     batch_against_single, methanol, kernel);
    benchmark::RegisterBenchmark("threads/compare", threads_on_compare, methanol)->Iterations(2);
    benchmark::RegisterBenchmark("network/solve", network_scaling, false);
    benchmark::RegisterBenchmark("network/whole_report", network_scaling, true);
}

}  // namespace
}  // namespace hxopt::benchmarks

int main(int count, char** arguments) {
    benchmark::Initialize(&count, arguments);
    hxopt::benchmarks::register_benchmarks();
    benchmark::RunSpecifiedBenchmarks();
}
