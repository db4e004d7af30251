#include "core/shell_and_tube/keys/design_keys.hpp"
#include "core/shell_and_tube/mechanical/thicknesses.hpp"
#include "core/shell_and_tube/mechanical/tube_count.hpp"
#include "studies/rate.hpp"
#include "studies/search/practice.hpp"
#include "tests/support/cases.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Default designs keep a shop's rules, are drawn as rated, and rate again as designed") {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        CAPTURE(seed);
        Case spec = benchmarks::ordinary_duty(seed);
        const DesignStudy study = find_design(spec, {.optimizer = "exact", .top = 1});
        REQUIRE(study.feasible());
        const Rating& best = *study.best;
        CHECK(best.overdesign >= 0.1);
        CHECK(best.design.number("tube_od") >= 0.01905);
        CHECK(best.design.number("tube_bwg") <= 14);
        CHECK(Range{best.design.find("baffle_type") != nullptr ? 0.15 : 0.2, 0.35}.contains(
            best.design.number("baffle_cut")));
        CHECK(best.design.number("tube_length") <= 6.096);
        const bool is_hot_inside = best.design.word("tube_side") == "hot";
        if (spec.streams[is_hot_inside ? Side::hot : Side::cold].fouling > 0.00035)
            CHECK(best.design.word("bundle") != "u_tube");
        if (spec.streams[is_hot_inside ? Side::cold : Side::hot].fouling > 0.00035)
            CHECK((best.design.word("bundle") != "fixed_tubesheet" &&
                   best.design.number("layout") != 30));

        const SolvedCase solved{spec};
        const shell_and_tube::CaseConstants constants{solved};
        const auto built = shell_and_tube::built_layout(
            solved, shell_and_tube::geometry_from(best.design, constants).bundle);
        CHECK(std::ssize(built.layout.tubes) == best.design.count("tube_count"));
        CHECK(built.spec.has_tie_rods);

        spec.design = best.design;
        const Rating again = rate_given_design(spec);
        CHECK(again.feasible());
        CHECK(again.objectives.values == best.objectives.values);
    }
}

TEST_CASE("On the shop basis a longer bundle never costs less") {
    Case spec = example_case("methanol_cooler", "shop");
    for (const double option : {3, 8, 19}) {
        for (const double shell : {0.305, 0.991, 1.524}) {
            double before = 0.0;
            for (int step = 0; step < 40; ++step) {
                spec.design = with({},
                                   {{"table_option", option},
                                    {"shell_diameter", shell},
                                    {"layout", option == 19 ? 90 : 30},
                                    {"tube_passes", 2},
                                    {"tube_bwg", 16},
                                    {"tube_length", 1 + 0.2 * step},
                                    {"baffles", 4},
                                    {"baffle_cut", 0.25}},
                                   {{"tube_side", "cold"}});
                const double price = rate_given_design(spec).objectives[Objective::purchase_cost];
                CHECK(price > std::exchange(before, price));
            }
        }
    }
}

TEST_CASE("The mechanical formulas give published thicknesses") {
    namespace st = shell_and_tube;

    CHECK(st::cylinder_thickness(2e6, 0.591, 138e6, 0.0032) == near(8.34556e-3, 1e-5));
    CHECK(st::cover_thickness(2e6, 0.62, 138e6, 0.0032) == near(44.0816e-3, 1e-5));
    st::Bundle bundle;
    bundle.tube.od = 0.01905;
    bundle.tube_pitch = 0.0254;
    bundle.layout = st::Layout::square;
    bundle.shell_diameter = 1.26;
    CHECK(st::tubesheet_for_pressure(bundle, 0.56e6, 1.46, 136e6) == near(41.79e-3, 1e-4));
    CHECK(st::tubesheet_for_pressure(bundle, 0.56e6, 0.1, 136e6) == near(6.43e-3, 1e-3));
}

TEST_CASE("Each saving is what a case that eases that rule really gains") {
    const io::InputFile file =
        example_file("methanol_cooler", "shop").with("cold.max_pressure_drop", "15 kPa");
    const DesignStudy study = find_design(io::read_case(file), {.optimizer = both_optimizers});
    const auto saving_of = [&](const std::string& name) {
        const auto found = std::ranges::find(study.savings, name, &Saving::name);
        return found == study.savings.end() ? 0.0 : found->yearly;
    };
    const auto gain_from = [&](const char* key, const char* value) {
        return value_of(study) -
               value_of(find_design(io::read_case(file.with(key, value)), {.optimizer = "exact"}));
    };
    CHECK(study.search.proved_optimal);
    CHECK(saving_of("spare_area") > 0.0);
    CHECK(saving_of("spare_area") == near(gain_from("limits.overdesign.min", "0"), 1e-9));
    CHECK(saving_of("tube_wall") ==
          near(gain_from("practice.metals.carbon_steel.least_wall", "0"), 1e-9));
    CHECK(saving_of("cold_pressure_drop") ==
          Approx(gain_from("cold.max_pressure_drop", "18 kPa")).margin(1e-6));
}

}  // namespace
}  // namespace hxopt::test
