#include "core/laws/tube_flow.hpp"
#include "core/shell_and_tube/correlations/bell_delaware.hpp"
#include "core/shell_and_tube/correlations/purohit.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

namespace st = shell_and_tube;
namespace bd = st::bell_delaware;

TEST_CASE("The five J factors match the ht library") {
    for (const Reference& row : references("baffle_correction_Bell"))
        CHECK(bd::cut_correction(row["crossflow_tube_fraction"]) == near(row.value, 1e-10));
    for (const Reference& row : references("baffle_leakage_Bell")) {
        const double leak = row["Ssb"] + row["Stb"];
        CHECK(bd::leakage_correction(row["Ssb"] / leak, leak / row["Sm"]) ==
              near(row.value, 1e-10));
    }
    for (const Reference& row : references("bundle_bypassing_Bell"))
        CHECK(bd::bypass_correction(bd::open_bypass(row["bypass_area_fraction"],
                                                    row["seal_strips"] / row["crossflow_rows"]),
                                    row.is("laminar")) == near(row.value, 1e-10));
    for (const Reference& row : references("unequal_baffle_spacing_Bell"))
        CHECK(bd::end_spacing_correction(row["baffles"],
                                         row["baffle_spacing_in"] / row["baffle_spacing"],
                                         row["baffle_spacing_out"] / row["baffle_spacing"],
                                         row.is("laminar")) == near(row.value, 1e-10));
    for (const Reference& row : references("laminar_correction_Bell"))
        CHECK(
            bd::gradient_correction(row["Re"], bd::creeping_correction(row["total_row_passes"])) ==
            near(row.value, 1e-10));
}

TEST_CASE("Taborek's example gives his R factors and ideal bank") {
    CHECK(bd::leakage_drop_correction(3442.0 / 10335, 10335.0 / 35096) == near(0.427, 2e-3));
    CHECK(bd::bypass_drop_correction(0.1165, false) == near(0.650, 1e-3));
    CHECK(bd::bank_30.j.at(20672.0, std::log(20672.0), bd::log_pitch_term(1.3)) ==
          near(0.00680, 1e-3));
    CHECK(bd::bank_30.f.at(20672.0, std::log(20672.0), bd::log_pitch_term(1.3)) ==
          near(0.1104, 1e-3));
}

TEST_CASE("The ideal bank steps only where the published fit does") {
    for (const st::Layout layout :
         {st::Layout::triangular, st::Layout::rotated_square, st::Layout::square}) {
        for (const double edge : {10.0, 100.0, 1e3, 1e4}) {
            const auto step = [&](const bd::BankFit& fit) {
                return fit.at(edge, std::log(edge), 0.06) /
                           fit.at(edge - 1e-9, std::log(edge), 0.06) -
                       1;
            };
            const double published = layout == st::Layout::rotated_square && edge == 1e3 ? 0.040
                                     : layout == st::Layout::square && edge == 1e4       ? 0.054
                                                                                         : 0.0;
            CHECK(step(bd::ideal_bank(layout).j) == Approx(published).margin(0.009));
            CHECK(step(bd::ideal_bank(layout).f) == Approx(0).margin(0.004));
        }
    }
}

TubeFlow tube_flow_at(double reynolds, double prandtl) {
    return {{1000, prandtl * 0.5 / 1e-3, 1e-3, 0.5}, reynolds * 1e-3 * pi * 0.02 / 4, 0.02};
}

TEST_CASE("The tube side matches Gnielinski, and Poiseuille in laminar flow") {
    for (const Reference& row : references("turbulent_Gnielinski")) {
        CHECK(gnielinski_nusselt(row["Re"], row["Pr"], row["fd"]) == near(row.value, 1e-10));
        CHECK(petukhov_friction(row["Re"]) == near(row["fd"], 1e-6));
        if (row["Re"] >= 1e4)
            CHECK(tube_flow_at(row["Re"], row["Pr"]).nusselt(5) == near(row.value, 1e-6));
    }
    CHECK(tube_flow_at(2, 5000).nusselt(5) >= 3.66);
    CHECK(tube_flow_at(500, 500).nusselt(5) == near(3.66 + 66.8 / 5, 1e-9));
    CHECK(tube_flow_at(500, 500).friction() == near(64.0 / 500, 1e-12));
}

TEST_CASE("Tube flow has no step from Re 2000 to 11000") {
    for (int reynolds = 2000; reynolds < 11000; reynolds += 2) {
        const TubeFlow here = tube_flow_at(reynolds, 7);
        const TubeFlow next = tube_flow_at(reynolds + 2, 7);
        REQUIRE(next.nusselt(4) == near(here.nusselt(4), 3e-3));
        REQUIRE(next.friction() == near(here.friction(), 2e-3));
    }
}

TEST_CASE("Purohit's price gives the worked example, and each correction its size") {
    st::Bundle bundle;
    bundle.type = st::BundleType::floating_head;
    bundle.shell_diameter = 25 * inch;
    bundle.tube.od = 0.75 * inch;
    bundle.tube_pitch = inch;
    bundle.layout = st::Layout::square;
    bundle.passes = 4;
    bundle.tube.wall = st::wall_of_gauge(14);
    bundle.tube_material = find_tube_material("carbon_steel");
    bundle.shell_material = bundle.channel_material = bundle.tubesheet_material = &carbon_steel();
    const double area = 1200 * foot * foot;
    const auto purohit = [&] {
        return st::PurohitPrice{bundle, {300 * psi + atmosphere, 300 * psi + atmosphere}, {}};
    };
    const double base = 13.835 * 1200 * 797.9 / 314;
    CHECK(purohit().shell(area, 16 * foot) == near(60582, 1e-4));
    CHECK(purohit().shell(area, 20 * foot) == near(base * (1 + 0.03 + 0.0908 + 0.0423), 1e-4));
    CHECK(purohit().expansion_joint(area) ==
          near(base * (0.467 - 0.006655 * 25 + 2.733e-5 * 625), 1e-4));
    bundle.tube_material = find_tube_material("copper_nickel");
    bundle.tubesheet_material = &bundle.tube_material->metal;
    CHECK(purohit().shell(area, 16 * foot) ==
          near(60582 + base * (0.1498 * 2.5 + 0.04 * 3.6), 1e-4));
}

}  // namespace
}  // namespace hxopt::test
