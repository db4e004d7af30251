// This program measures how good the searches' answers are. `main` lists the studies.

#include <algorithm>
#include <functional>
#include <map>

#include <fmt/format.h>

#include "benchmarks/benchmark_cases.hpp"
#include "benchmarks/random_duty.hpp"
#include "benchmarks/random_phase_duty.hpp"
#include "benchmarks/rivals.hpp"
#include "benchmarks/wide_duty.hpp"
#include "io/input/case/case_edit.hpp"
#include "io/input/plant/network_reader.hpp"
#include "optimizers/statistics.hpp"
#include "studies/compare.hpp"
#include "studies/design.hpp"
#include "studies/pareto.hpp"
#include "studies/retrofit.hpp"

namespace hxopt::benchmarks {
namespace {

const char* sizes_name(bool standard) {
    return standard ? "standard" : "continuous";
}

CaseComparison run_ga(const Case& spec, unsigned runs, bool standard,
                      const Goals& front_goals = {}) {
    return compare_optimizers({spec}, {{"ga"}, runs, front_goals, {.standard = standard}})
        .cases.front();
}

/// Returns the values of the `standard` option to try. The shop basis has only standard sizes.
std::vector<bool> size_settings(const std::string& basis) {
    return basis == "shop" ? std::vector{true} : std::vector{true, false};
}

void benchmark_case_success(const std::string& basis) {
    for (const Case& spec : benchmark_cases(basis)) {
        const CaseComparison compared = run_ga(spec, 100, false);
        const OptimizerResult& ga = compared.results.front();
        const double best = ga.best.value_or(unlimited);
        fmt::print(
            "{:34} optimum {:6.0f}  success {:3.0f}/100  expected ratings {:5.0f}  best {:+.2f} %  "
            "worst seed {:.2f} % above the best\n",
            spec.name, compared.optimum.value(), 100 * ga.success_rate,
            ga.expected_ratings.value_or(unlimited), 100 * (best / compared.optimum.value() - 1),
            100 * (ga.worst.value_or(unlimited) / best - 1));
    }
}

void random_duty_success(const std::string& basis) {
    constexpr int duties = 200;
    for (const bool standard : size_settings(basis)) {
        int scored = 0;
        int successes = 0;
        // A duty with no feasible standard design has no optimum to reach, and is drawn again.
        for (std::uint64_t seed = 200000; scored < duties; ++seed) {
            const Case spec = on_basis(random_duty(seed), basis);
            const CaseComparison compared = run_ga(spec, 1, standard);
            if (!compared.optimum) continue;
            ++scored;
            const RunRecord& run = compared.results.front().runs.front();
            successes += run.success ? 1 : 0;
            if (!run.success)
                fmt::print("  missed {} ({}, {}) by {:.2f} %\n", spec.name, spec.exchanger,
                           info_of(spec.objective).name,
                           100 * (run.value.value_or(unlimited) / *compared.optimum - 1));
        }
        fmt::print("{}: {} of {}\n", sizes_name(standard), successes, duties);
    }
}

void front_quality(const std::string& basis) {
    for (const Case& spec : benchmark_cases(basis)) {
        for (const Objective second : {Objective::pressure_drop, Objective::eco_indicator}) {
            const Goals goals{Objective::purchase_cost, second};
            fmt::print("{:34} {:13} median hypervolume:", spec.name, info_of(second).name);
            for (const bool standard : size_settings(basis))
                fmt::print(" {} {:6.2f} % ", sizes_name(standard),
                           100 * run_ga(spec, 5, standard, goals).results.front().median.value());
            fmt::print(" seconds: default {:.2f}  exact {:.2f}\n",
                       find_front(spec, goals, {}).search.seconds,
                       find_front(spec, goals, {.optimizer = "exact"}).search.seconds);
        }
    }
}

void default_designs(const std::string& basis) {
    constexpr int duties = 200;
    std::map<std::string, int> tally;
    std::map<std::string, std::vector<double>> costs;
    for (std::uint64_t seed = 100000; seed < 100000 + duties; ++seed) {
        const Case spec = on_basis(ordinary_duty(seed), basis);
        const DesignStudy study = find_design(spec, {.optimizer = both_optimizers});
        for (const Saving& saving : study.savings)
            costs[saving.name].push_back(100 * saving.yearly /
                                         study.best->objectives[Objective::total_annual_cost]);
        const bool is_sound =
            study.feasible() && study.search.proved_optimal && study.best->rules_given_way.empty();
        tally["meet every rule, and are proved"] += is_sound ? 1 : 0;
        if (!is_sound)
            fmt::print("  {}: {}\n", spec.name,
                       study.feasible() ? "gives way on " + join(study.best->rules_given_way)
                                        : "not feasible");
        if (!study.best) continue;
        tally["carry a warning"] += study.best->notices.empty() ? 0 : 1;
        for (const Notice& notice : study.best->notices) ++tally["warning " + notice.code];
    }
    for (const auto& [what, count] : tally) fmt::print("{:3} of {}: {}\n", count, duties, what);
    for (const auto& [name, shares] : costs)
        fmt::print("{:22} binds in {:3}: median saving {:4.1f} %, most {:4.1f} %\n", name,
                   shares.size(), quantile(shares, 0.5), quantile(shares, 1.0));
}

/// Prints the optima of random two-phase duties, for a reader to judge as a buyer would, and how
/// far ten seeds differ.
void two_phase_designs(const std::string& basis) {
    constexpr int duties = 20;
    int usual = 0;
    double widest_spread = 0.0;
    for (std::uint64_t seed = 0; seed < duties; ++seed) {
        const PhaseDuty duty{seed};
        const Case spec = duty.on_basis(basis);
        std::vector<double> costs;
        DesignStudy study;
        for (unsigned run = 10; run >= 1; --run) {
            study = find_design(spec, {.optimizer = both_optimizers, .seed = run}, Advice::none);
            costs.push_back(study.feasible() ? study.best->objectives[Objective::total_annual_cost]
                                             : unlimited);
        }
        const Rating& best = study.best.value();
        const auto [least, most] = std::ranges::minmax(costs);
        widest_spread = std::max(widest_spread, most / least - 1);
        usual += duty.usual_u.contains(best.u_fouled) ? 1 : 0;
        std::vector<std::string> remarks;
        for (const Constraint& constraint : best.constraints)
            if (constraint.margin() < 0.05 && !info_of(constraint.limit).is_yes_or_no())
                remarks.emplace_back(info_of(constraint.limit).name);
        for (const Notice& notice : best.notices) remarks.push_back("warns " + notice.code);
        fmt::print(
            "{}, {:.0f} kW\n  {}\n  U {:.0f} (usual {:.0f} to {:.0f}), {:.0f} % spare, {}; near "
            "its limit in {}\n",
            spec.name, best.duty / 1e3, best.summary, best.u_fouled, duty.usual_u.min,
            duty.usual_u.max, 100 * best.overdesign,
            study.search.proved_optimal ? "proved" : "not proved", join(remarks));
    }
    fmt::print("U is usual in {} of {}; ten seeds differ by at most {:.3f} %\n", usual, duties,
               100 * widest_spread);
}

/// Returns true if the case is feasible once the study's advice is taken.
bool remedy_works(io::Json document, const DesignStudy& study) {
    for (const Relaxation& change : study.remedies.empty() ? Remedy{} : study.remedies.front())
        io::set_at(document, info_of(change.limit).key_of_bound(change.is_maximum),
                   text(change.to));
    Case spec = io::read_case(document);
    spec.balance.duty = spec.balance.duty.value() / study.trains.value_or(1);
    return find_design(spec, {.optimizer = "exact"}, Advice::none).feasible();
}

/// Prints a line for each duty's design, for a reader to judge as a buyer would.
void designs_of_every_size(const std::string& basis) {
    constexpr int duties = 200;
    std::map<std::string, int> tally;
    for (std::uint64_t seed = 100000; seed < 100000 + duties; ++seed) {
        io::Json document = wide_duty(seed);
        document["basis"] = basis;
        const DesignStudy study = find_design(io::read_case(document),
                                              {.optimizer = "exact", .top = 1}, Advice::remedies);
        if (!study.feasible()) {
            const bool works = remedy_works(document, study);
            ++tally[works ? "none, and the advice works" : "none, and no advice that works"];
            fmt::print("{} none; advice {}: {}\n", seed, works ? "works" : "fails",
                       document.dump());
            continue;
        }
        const Rating& best = study.best.value();
        ++tally[best.exchanger];
        std::vector<std::string> codes;
        for (const Notice& notice : best.notices)
            if (notice.code != "kind_not_searched") codes.push_back(notice.code);
        const auto& [hot, cold] = best.streams;
        fmt::print(
            "{} | {:.0f} kW | {:.3g} m2 | {:.0f} % spare | U {:.0f} | {:.0f} USD | {:.2g}, {:.2g} "
            "m/s | {:.1f} s | {} | {}\n",
            seed, best.duty / 1e3, best.area, 100 * best.overdesign, best.u_fouled,
            best.objectives[Objective::purchase_cost], hot.velocity, cold.velocity,
            study.search.seconds, best.summary, join(codes));
    }
    for (const auto& [outcome, count] : tally) fmt::print("{}: {} of {}\n", outcome, count, duties);
}

void retrofit_agreement(const std::string& basis) {
    const network::Network plant = io::read_network(
        io::load_input("examples/crude_preheat_network.json", io::read_from_disk, basis));
    std::vector<double> benefits;
    for (unsigned seed = 1; seed <= 10; ++seed)
        benefits.push_back(find_retrofit(plant, {.seed = seed}).plan.benefit());
    const auto [least, most] = std::ranges::minmax(benefits);
    fmt::print("ten seeds: benefit from {:.0f} to {:.0f} USD a year, {:.3f} % apart\n", least, most,
               100 * (most / least - 1));
}

/// Optimizes with a constant fouling resistance in place of the scale, and then lengthens that
/// exchanger, at nearly the same baffle spacing, until it does the duty under the scale that forms.
/// Lengthening can break other limits, so the study also finds the best enlargement with the same
/// tubes and passes.
void scaling_benefit(const std::string& basis) {
    const Case scaling =
        io::read_case(io::load_input("examples/hard_water_cooler.json", io::read_from_disk, basis));
    const Rating aware = find_design(scaling, {}).best.value();
    const double aware_cost = aware.objectives[Objective::total_annual_cost];
    fmt::print("with scaling: {:.0f} USD a year, {:.2f} m/s, fouling {:.5f}, {}\n", aware_cost,
               aware.streams.cold.velocity, aware.streams.cold.fouling, aware.summary);
    for (const double resistance : {0.00018, 0.00035, 0.00053}) {
        Case constant = scaling;
        constant.streams.cold.scaling.reset();
        constant.streams.cold.fouling = resistance;
        constant.search["tube_side"].choices = {std::string{"cold"}};
        const Rating blind = find_design(constant, {}).best.value();
        const auto enlarged = [&](double factor) {
            Design design = blind.design;
            design.set("tube_length", factor * design.number("tube_length"));
            design.set("baffles", std::ceil(factor * (design.number("baffles") + 1) - 1 - 1e-9));
            return exchanger_type_named(blind.exchanger).model.rate(SolvedCase{scaling}, design);
        };
        double factor = 1.0;
        while (enlarged(factor).overdesign < 0.0) factor += 0.001;
        const Rating fixed = enlarged(factor);
        const double cost = fixed.objectives[Objective::total_annual_cost];
        fmt::print(
            "constant {:.5f}: {:.2f} m/s, overdesign under scale {:+.1f} %; {:.1f} % longer it "
            "costs {:.0f} USD a year "
            "({:+.1f} %) and is {}\n",
            resistance, blind.streams.cold.velocity, 100 * enlarged(1.0).overdesign,
            100 * (factor - 1), cost, 100 * (cost / aware_cost - 1),
            fixed.feasible() ? "feasible" : "over another limit");
        Case regrown = scaling;
        for (const char* kept : {"table_option", "layout", "tube_bwg", "tube_passes"})
            regrown.search[kept].choices = {blind.design.number(kept)};
        for (const char* grown : {"shell_diameter", "tube_length", "shells_in_series"})
            regrown.search[grown].range.min = blind.design.number(grown);
        const Rating best = find_design(regrown, {}).best.value();
        fmt::print("  its best enlargement: {:.0f} USD a year ({:+.1f} %), {}, {}\n",
                   best.objectives[Objective::total_annual_cost],
                   100 * (best.objectives[Objective::total_annual_cost] / aware_cost - 1),
                   best.feasible() ? "feasible" : "infeasible", best.summary);
    }
}

}  // namespace
}  // namespace hxopt::benchmarks

int main(int count, char** arguments) {
    using namespace hxopt::benchmarks;
    const std::map<std::string, std::function<void(const std::string&)>> studies{
        {"cases", benchmark_case_success},
        {"random", random_duty_success},
        {"defaults", default_designs},
        {"fronts", front_quality},
        {"retrofit", retrofit_agreement},
        {"scaling", scaling_benefit},
        {"two_phase", two_phase_designs},
        {"sizes", designs_of_every_size},
        {"tune", tune_rivals},
        {"rivals", compare_rivals}};
    if (count < 2 || count > 3 || !studies.contains(arguments[1])) {
        fmt::print(stderr,
                   "usage: quality "
                   "cases|random|defaults|fronts|retrofit|scaling|two_phase|sizes|tune|rivals "
                   "[shop|textbook]\n");
        return 2;
    }
    studies.at(arguments[1])(count == 3 ? arguments[2] : "shop");
}
