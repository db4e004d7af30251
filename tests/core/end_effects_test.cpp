#include <numeric>

#include "core/laws/tube_flow.hpp"
#include "core/rating/prediction.hpp"
#include "core/shell_and_tube/mechanical/tube_checks.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

Design drawn_exchanger() {
    return with({},
                {{"shell_diameter", 0.6},
                 {"tube_count", 300},
                 {"tube_passes", 2},
                 {"tube_length", 4},
                 {"tube_od", 0.02},
                 {"tube_wall", 0.002},
                 {"tube_pitch", 0.025},
                 {"layout", 30},
                 {"baffles", 12},
                 {"baffle_cut", 0.25},
                 {"shell_nozzle_bore", 0.2},
                 {"tube_nozzle_bore", 0.2}},
                {{"tube_side", "cold"}});
}

Rating rate_ends(const Design& design, bool is_itemised, double shell_flow = 30) {
    Case spec = case_of(stream(shell_flow, 90, 85), stream(40, 20, {}));
    spec.model.itemises_end_losses = spec.model.checks_u_bends = is_itemised;
    return rate_case(shell_and_tube::model(), spec, design);
}

TEST_CASE("Tube returns lose Serth's velocity heads") {
    CHECK(return_heads(4, false, 1e4) == near(6.5, 1e-12));
    CHECK(return_heads(4, true, 1e4) == near(4.9, 1e-12));
    CHECK(return_heads(4, false, 500) == near(11.5, 1e-12));
    CHECK(return_heads(4, true, 500) == near(8.02, 1e-12));
    // The 150 tubes of 16 mm carry 40 kg/s at 1.3263 m/s, whose velocity head is 879.5 Pa.
    // Itemising the end losses turns 5 heads into 2.5.
    CHECK(rate_ends(drawn_exchanger(), false).streams.cold.pressure_drop -
              rate_ends(drawn_exchanger(), true).streams.cold.pressure_drop ==
          near(2.5 * 879.5, 1e-4));
}

TEST_CASE("The bundle's entrance and exit each lose a head in TEMA's area") {
    // The areas were worked out independently. The shell's curve takes 8.579 mm, which leaves
    // 0.021228 m2 round the impingement plate and 0.013459 m2 at the exit, of which 0.006283 m2
    // lies between the tubes.
    const Design design = with(drawn_exchanger(), {{"inlet_room", 0.048365}, {"outlet_room", 0.02}},
                               {{"impingement_plate", "yes"}});
    CHECK(rate_ends(design, true).streams.hot.pressure_drop -
              rate_ends(design, false).streams.hot.pressure_drop ==
          near(900.0 / 2000 * (1 / square(0.021228) + 1 / square(0.013459)), 1e-3));
}

TEST_CASE("A built exchanger's entrances do not change with the flow, and widen as tubes go") {
    const Design built = rate_ends(drawn_exchanger(), true).design;
    const double at_design = rate_ends(built, true).streams.hot.nozzle_pressure_drop;
    CHECK(rate_ends(built, true, 90).streams.hot.nozzle_pressure_drop ==
          near(9 * at_design, 1e-12));
    CHECK_THAT(warnings(rate_ends(built, true, 90)), Contains("need an impingement plate"));
    CHECK(rate_ends(with(drawn_exchanger(), {{"tube_count", 440}}), true)
              .streams.hot.nozzle_pressure_drop > at_design);
}

/// Returns the lowest frequency, in rad/s, of half a U-bend of radius 1 and the span beside it, for
/// unit stiffness and mass. It uses unit loads and power iteration, in bending and torsion.
double exact_bend_frequency(double span) {
    constexpr int pieces = 24;
    const double arc = pi / 2 / pieces;
    const double piece = span / pieces;
    std::vector<std::vector<double>> strains;
    for (int load = 0; load < 2 * pieces; ++load) {
        const bool is_on_bend = load < pieces;
        const double p = is_on_bend ? (load + 0.5) * arc : (load - pieces + 0.5) * piece;
        const double weight = std::sqrt(is_on_bend ? arc : piece);
        std::vector<double>& strain = strains.emplace_back();
        for (int at = 0; at < pieces; ++at) {
            const double t = (at + 0.5) * arc;
            const double x = (at + 0.5) * piece;
            const double past = std::max(0.0, t - p);
            const double on_bend = is_on_bend ? weight * std::sqrt(arc) : 0.0;
            strain.push_back(on_bend * (std::sin(t) - std::sin(p) * std::cos(t) - std::sin(past)));
            strain.push_back(on_bend * std::sqrt(1.3) *
                             (std::cos(past) - std::cos(t) - std::sin(p) * std::sin(t)));
            strain.push_back(
                weight * std::sqrt(piece) *
                (is_on_bend ? -std::sin(p) * x : std::min(x, p) * (span - std::max(x, p))) / span);
        }
    }
    std::vector<double> shape(strains.front().size(), 1.0);
    double growth = 0.0;
    for (int round = 0; round < 40; ++round) {
        std::vector<double> next(shape.size());
        for (const std::vector<double>& strain : strains) {
            const double deflection =
                std::inner_product(strain.begin(), strain.end(), shape.begin(), 0.0);
            for (std::size_t i = 0; i < next.size(); ++i) next[i] += deflection * strain[i];
        }
        growth = std::sqrt(std::inner_product(next.begin(), next.end(), next.begin(), 0.0));
        std::ranges::transform(next, shape.begin(), [&](double each) { return each / growth; });
    }
    return 1 / std::sqrt(growth);
}

TEST_CASE("A U-bend's frequency is at most a tenth below that of the whole beam") {
    CHECK(exact_bend_frequency(300) == near(square(pi / 300), 0.005));
    for (const double span : {0.2, 1.0, 2.0, 3.0, 5.0, 12.0}) {
        CAPTURE(span);
        CHECK(
            Range{0.9, 1.002}.contains(pi * pi / shell_and_tube::span_squared_with_bend(span, 1.0) /
                                       exact_bend_frequency(span)));
    }
    const Design bent = with(drawn_exchanger(), {}, {{"bundle", "u_tube"}});
    CHECK(detail(rate_ends(bent, true), "natural_frequency") <
          0.7 * detail(rate_ends(bent, false), "natural_frequency"));
}

}  // namespace

}  // namespace hxopt::test
