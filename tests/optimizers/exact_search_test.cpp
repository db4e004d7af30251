#include <algorithm>
#include <numeric>

#include "core/shell_and_tube/geometry/tema_type.hpp"
#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "optimizers/dominance.hpp"
#include "optimizers/parallel.hpp"
#include "studies/pareto.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/small_catalogues.hpp"

namespace hxopt::test {
namespace {

/// A search does not choose the heads and the other metals, but takes those that the service asks
/// for.
Design fitted_for_service(const SolvedCase& solved, Design design) {
    namespace tubular = shell_and_tube;
    if (!solved.screens_service() || design.find("tube_side") == nullptr) return design;
    tubular::Bundle bundle;
    bundle.tube_side = side_named(design.word("tube_side"));
    const tubular::PartMetals metals = tubular::usual_metals(
        solved, bundle.tube_side, *find_tube_material(design.word("tube_material")));
    design.set("shell_material", std::string{metals.shell->name});
    if (solved.spec().exchanger == "hairpin") return design;
    design.set("channel_material", std::string{metals.channel->name});
    design.set("tubesheet_material", std::string{metals.tubesheet->name});
    bundle.type = design.find("bundle") != nullptr
                      ? tubular::bundle_type_named(design.word("bundle"))
                      : tube_counts::option_field(design.count("table_option")).bundle;
    bundle.shell_type = &tubular::shell_type_named(design.word("shell_type"));
    tubular::choose_heads(solved, bundle);
    design.set("tema_type", tubular::tema_type_name(bundle));

    return design;
}

/// Rates every combination of the case's choices through `rate`, and returns the objectives of the
/// feasible ones. It shares no code with the search.
std::vector<Objectives> brute_force(const Case& spec) {
    const SolvedCase solved{spec};
    std::vector<Objectives> feasible;
    std::size_t combinations = 1;
    for (const auto& entry : spec.search) combinations *= entry.second.choices.size();
    for (std::size_t index = 0; index < combinations; ++index) {
        Design design;
        std::size_t rest = index;
        for (const auto& [key, restriction] : spec.search) {
            design.set(key, restriction.choices[rest % restriction.choices.size()]);
            rest /= restriction.choices.size();
        }
        if (design.find("plates") != nullptr &&
            (design.count("plates") + 1) %
                    (2 * std::lcm(design.count("hot_passes"), design.count("cold_passes"))) !=
                0)
            continue;
        // A small shell with no tubes in the window can be rated, but no search offers it.
        if (design.optional_word("baffle_type") == "no_tubes_in_window" &&
            design.number("shell_diameter") < 0.3)
            continue;
        try {
            const Rating rating = exchanger_type_named(spec.exchanger)
                                      .model.rate(solved, fitted_for_service(solved, design));
            // A hairpin may have either stream inside, and a search leaves out the side that is
            // unsafe.
            const bool is_left_out =
                spec.exchanger == "hairpin" &&
                std::ranges::count(rating.hazards, "construction_unsuited", &Notice::code) > 0;
            if (rating.feasible() && !is_left_out)
                feasible.push_back(surcharged(rating.objectives, rating.surcharge()));
        } catch (const InputError&) {
            continue;  // The tables have no such design.
        }
    }
    return feasible;
}

std::vector<double> column_of(const std::vector<Objectives>& all, Objective objective,
                              std::size_t top) {
    std::vector<double> values(all.size());
    std::transform(all.begin(), all.end(), values.begin(),
                   [&](const Objectives& each) { return each[objective]; });
    std::sort(values.begin(), values.end());
    values.resize(std::min(values.size(), top));
    return values;
}

void check_against_brute_force(std::uint64_t first_seed, std::uint64_t count,
                               decltype(single_phase_case)* make_case, std::size_t kinds = 3) {
    const std::string basis = GENERATE("textbook", "shop");
    struct Rated {
        Objectives objectives;
    };
    std::map<std::string, int> checked;
    for (std::uint64_t seed = first_seed; seed < first_seed + count; ++seed) {
        CAPTURE(seed, basis);
        Draw draw{seed};
        Case spec = make_case(seed, basis, draw);
        if (spec.limits.overdesign.min > 0.0) spec.practice.spare_area = 0.0;
        const DesignStudy start =
            find_design(spec, {.max_evaluations = 1500, .standard = true}, Advice::none);
        if (!start.feasible()) continue;
        surround(spec, start.best->design, draw);
        // A second nozzle doubles the brute force, so only every third catalogue keeps it.
        for (const char* key : {"shell_nozzle_bore", "tube_nozzle_bore"})
            if (seed % 3 != 0 && spec.search.contains(key))
                spec.search[key].choices = {start.best->design.number(key)};

        // So does a second metal.
        if (seed % 3 != 1 && spec.exchanger == "shell_and_tube")
            spec.search["tube_material"].choices.resize(1);
        const std::vector<Objectives> all = brute_force(spec);

        REQUIRE(!all.empty());
        ++checked[spec.exchanger];
        const CaseSpaces spaces = spaces_for(spec, {true});
        for (const ObjectiveInfo& objective : objective_table) {
            CAPTURE(objective.name);
            const std::size_t top = draw.one_of<std::size_t>({1, 4, 30});
            const Findings found =
                search_spaces(spaces, {objective.id}, {.optimizer = "exact", .top = top});
            std::vector<double> values;
            for (const Found& each : found.by_space.front())
                values.push_back(each.objectives[objective.id]);
            CHECK(values == column_of(all, objective.id, top));
            CHECK(found.summary.proved_optimal);
        }
        const Goals goals{Objective::purchase_cost,
                          draw.one_of<Objective>({Objective::pressure_drop,
                                                  Objective::eco_indicator, Objective::mass})};
        Front<Rated> front{goals};
        for (const Objectives& each : all) front.add({each});
        CHECK(goal_table(search_spaces(spaces, goals, {.optimizer = "exact"}).merged(goals),
                         goals) == goal_table(front.points(), goals));
    }
    CHECK(checked.size() == kinds);
}

TEST_CASE("The exact search equals brute force on small random catalogues") {
    check_against_brute_force(2000, 14, single_phase_case);
}

TEST_CASE("The exact search equals brute force on many more catalogues", "[long]") {
    check_against_brute_force(3000, 250, single_phase_case);
}

TEST_CASE("The exact search equals brute force with hairpins and other constructions") {
    check_against_brute_force(4000, 8, unusual_case, 2);
}

TEST_CASE("The exact search equals brute force on many more hairpins and constructions", "[long]") {
    check_against_brute_force(4008, 64, unusual_case, 2);
}

TEST_CASE("The exact search equals brute force on condensers and kettles") {
    check_against_brute_force(100, 12, two_phase_case);
}

TEST_CASE("The exact search equals brute force on many more condensers and kettles", "[long]") {
    check_against_brute_force(200, 100, two_phase_case);
}

TEST_CASE("The exact search covers over 1e10 candidates, the same on any number of threads") {
    const Case spec = example_case("methanol_cooler");
    std::vector<DesignStudy> studies;
    for (const int threads : {1, 2})
        with_threads(threads,
                     [&] { studies.push_back(find_design(spec, {.optimizer = "exact"})); });
    CHECK(*studies[0].search.candidates > 1e10);
    CHECK(studies[0].search.evaluations == studies[1].search.evaluations);
    CHECK(studies[0].alternatives.back().design == studies[1].alternatives.back().design);
}

TEST_CASE("An exact search that is cut short claims no proof") {
    const Case spec = example_case("methanol_cooler");
    const DesignStudy limited = find_design(spec, {.optimizer = "exact", .max_evaluations = 20000});
    CHECK_FALSE(limited.search.proved_optimal);
    CHECK(limited.search.evaluations <= 20000);
    const std::atomic<bool> stop{true};
    CHECK_FALSE(find_design(spec, {.optimizer = "exact", .stop = &stop}).search.proved_optimal);
}

}  // namespace
}  // namespace hxopt::test
