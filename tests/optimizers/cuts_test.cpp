#include "problems/cuts.hpp"

#include <fstream>
#include <set>

#include <catch2/catch.hpp>

#include "studies/design.hpp"
#include "tests/support/small_catalogues.hpp"

namespace hxopt::test {
namespace {

/// Widens a small catalogue by other passes, layouts, diameters and shells in parallel.
void widen_bundles(Case& spec, const Design& good, Draw& draw) {
    if (spec.exchanger != "shell_and_tube") return;
    const auto add = [&](const char* key, const std::vector<double>& others) {
        std::vector<double> choices = others;
        choices.push_back(good.number(key));
        allow(spec, key, choices);
    };
    const double passes = good.number("tube_passes");
    add("tube_passes", {passes == 2 ? draw.one_of<double>({1, 4}) : 2});
    add("shells_in_parallel", {good.number("shells_in_parallel") + 1});
    add("layout", {good.number("layout") == 45 ? 90.0 : 45.0, 30});
    const auto shells = tube_counts::shell_diameters(2);
    const auto next =
        std::ranges::upper_bound(shells, good.number("shell_diameter") + 0.001) - shells.begin();
    const auto shell_at = [&](std::ptrdiff_t index) {
        return shells[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(shells) - 1)];
    };
    add("shell_diameter", {shell_at(next - 2), shell_at(next), shell_at(next + 4)});
    // The tables of a triangular and a square layout differ, so no table is named.
    spec.search.erase("table_option");
    for (const char* key : {"bundle", "tube_od", "tube_pitch"})
        spec.search[key].choices = {*good.find(key)};
    if (good.word("bundle") == "fixed_tubesheet")
        spec.search["bundle"].choices.emplace_back("floating_head");
}

/// Brings limits that are seldom active up close to a good design, so that their cuts have work to
/// do.
void press_limits(Case& spec, const Rating& good, Draw& draw) {
    if (draw.chance(0.5)) return;
    const auto& [hot, cold] = good.streams;
    if (spec.exchanger == "shell_and_tube") {
        spec.limits.f_factor.min = 0.995 * constraint(good, Limit::f_factor).value;
        spec.practice.checks_temperatures = true;
        spec.streams.cold.fluid.one_phase.max = good.wall_temperatures.max + draw.between(0.3, 3);
        if (draw.chance(0.5))
            spec.limits.window_velocity.max = draw.between(1, 2) * std::max(hot.velocity, 0.3);
    } else if (spec.exchanger != "hairpin") {
        spec.limits.channel_velocity.max = 1.05 * std::max(hot.velocity, cold.velocity);
        allow(spec, "units_in_parallel",
              {1, good.design.number("units_in_parallel") + 1,
               good.design.number("units_in_parallel") + 3});
        allow(spec, "units_in_series", {1, 2, 4});
        spec.search["plates"].choices.emplace_back(11.0);
        if (draw.chance(0.5)) spec.streams.cold.max_pressure_drop = 2 * cold.nozzle_pressure_drop;
        if (spec.streams.hot.phases) spec.search.erase("units_in_series");
    }
}

/// Designs that tie may change places, so each is known by its objective and its annual cost.
std::vector<std::pair<double, double>> best_30(const CaseSpaces& spaces, Objective goal,
                                               const Cuts& cuts) {
    const Findings findings =
        search_spaces(spaces, {goal}, {.optimizer = "exact", .top = 30, .cuts = cuts});
    REQUIRE(findings.summary.complete);
    std::vector<std::pair<double, double>> values;
    for (const Found& found : findings.by_space.front())
        values.emplace_back(found.objectives[goal], found.objectives[Objective::total_annual_cost]);
    return values;
}

Cuts no_cuts() {
    Cuts cuts;
    for (const CutInfo& info : cut_table()) cuts = cuts.without(info.cut);
    return cuts;
}

/// Returns the spaces of a small catalogue round a good design, or nothing if there is no such
/// design.
std::optional<CaseSpaces> spaces_round_a_design(Case spec, Draw& draw) {
    if (spec.limits.overdesign.min > 0.0) spec.practice.spare_area = 0.0;
    const DesignStudy start =
        find_design(spec, {.max_evaluations = 1500, .standard = true}, Advice::none);
    if (!start.feasible()) return std::nullopt;
    surround(spec, start.best->design, draw);
    widen_bundles(spec, start.best->design, draw);
    press_limits(spec, *start.best, draw);
    return CaseSpaces{{exchanger_type_named(spec.exchanger).make_space(spec, {true})}, {}};
}

/// Switches off each cut that fires on these duties, and then all of them. Returns the names of the
/// cuts that fired in a search with 30 designs to keep.
std::set<std::string_view> audit_cuts(std::uint64_t first_seed, std::uint64_t count) {
    std::set<std::string_view> fired;
    for (std::uint64_t seed = first_seed; seed < first_seed + count; ++seed) {
        for (const auto make_case : {single_phase_case, unusual_case, two_phase_case}) {
            const std::string basis = seed / 8 % 2 == 0 ? "shop" : "textbook";
            Draw draw{seed};
            const Case spec = make_case(seed, basis, draw);
            CAPTURE(seed, basis, spec.name, spec.exchanger);
            const auto spaces = spaces_round_a_design(spec, draw);
            if (!spaces) continue;
            const Objective goal = draw.chance(0.5)
                                       ? Objective::total_annual_cost
                                       : objective_table[draw.below(objective_table.size())].id;
            CutTally tally{};
            const auto with_all = best_30(*spaces, goal, Cuts{}.counted_in(tally));
            CHECK(best_30(*spaces, goal, no_cuts()) == with_all);
            for (const CutInfo& info : cut_table()) {
                if (tally[static_cast<std::size_t>(info.cut)] == 0) continue;
                CAPTURE(info.name);
                CHECK(best_30(*spaces, goal, Cuts{}.without(info.cut)) == with_all);
                if (with_all.size() == 30) fired.insert(info.name);
            }
        }
    }
    return fired;
}

}  // namespace

TEST_CASE("Switching off a cut changes none of the best 30 designs") {
    CHECK(audit_cuts(5000, 2).size() > 8);
}

TEST_CASE("Every cut fires, and changes none of the best 30 designs", "[long]") {
    const std::set<std::string_view> fired = audit_cuts(5002, 96);
    for (const CutInfo& info : cut_table()) {
        CAPTURE(info.name);
        CHECK(fired.contains(info.name));
    }
}

TEST_CASE("A search with no cuts rates every design and counts no cut") {
    Case spec = example_case("methanol_cooler");
    for (const auto& [key, choices] :
         std::map<std::string, std::vector<double>>{{"table_option", {2}},
                                                    {"shell_diameter", {0.686, 0.737}},
                                                    {"tube_passes", {1, 2}},
                                                    {"tube_bwg", {14, 16}},
                                                    {"shells_in_series", {1, 2}},
                                                    {"shells_in_parallel", {1}},
                                                    {"tube_length", {4.8768}},
                                                    {"baffles", {2, 12, 200}},
                                                    {"baffle_cut", {0.25}},
                                                    {"inlet_spacing_ratio", {1}},
                                                    {"outlet_spacing_ratio", {1}},
                                                    {"sealing_strip_pairs", {0, 2}}})
        allow(spec, key, choices);
    CutTally tally{};
    const Findings findings =
        search_spaces(spaces_for(spec, {true}), {spec.objective},
                      {.optimizer = "exact", .cuts = no_cuts().counted_in(tally)});
    // Two tube sides, and two choices each of five keys, meet three baffle counts.
    CHECK(findings.summary.evaluations == 2 * 32 * 3);
    CHECK(std::ranges::all_of(tally, [](const auto& count) { return count == 0; }));
}

TEST_CASE("A new shell type or shell-side method starts with no cuts") {
    for (const CutInfo& info : cut_table()) {
        CAPTURE(info.name);
        CHECK_FALSE(Cuts{}.for_shell('?', "bell_delaware").uses(info.cut));
        CHECK_FALSE(Cuts{}.for_shell('E', "another_method").uses(info.cut));
    }
    CHECK(Cuts{}.for_shell('E', "bell_delaware").uses(Cut::best_shell_film));
}

TEST_CASE("Every cut states its assumption, and the manual names it and its judged margin") {
    std::ostringstream page;
    page << std::ifstream{HXOPT_ROOT "/docs/optimizers.md"}.rdbuf();
    const std::string manual = page.str();
    const std::string margins = manual.substr(manual.find("judged and not derived"));
    for (const CutInfo& info : cut_table()) {
        CAPTURE(info.name);
        CHECK(info.assumption.ends_with('.'));
        CHECK_THAT(info.judged_margin.empty() ? manual : margins,
                   Contains(text('`', info.name, '`')));
    }
}

}  // namespace hxopt::test
