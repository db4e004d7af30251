#include <cmath>

#include "core/fluids/water.hpp"
#include "core/laws/condensing.hpp"
#include "core/laws/tube_flow.hpp"
#include "core/rating/zone_solution.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

std::vector<Reference> two_phase_values(const std::string& function) {
    return references(function, "phase_change_values.csv");
}

PhaseState state_in(const Reference& row) {
    const auto value = [&](const char* name) {
        return row.inputs.contains(name) ? row[name] : 1.0;
    };
    return {0.0,
            0.0,
            value("x"),
            {value("rhol"), value("Cpl"), value("mul"), value("kl")},
            {value("rhog"), 1.0, value("mug"), 1.0}};
}

template <class Value>
void check_values(const std::string& function, const Value& value_of, double tolerance = 1e-8) {
    for (const Reference& row : two_phase_values(function)) {
        CAPTURE(function, row.inputs);
        CHECK(value_of(row, state_in(row)) == near(row.value, tolerance));
    }
}

using Row = const Reference&;
using State = const PhaseState&;

TEST_CASE("Condensing films give their reference values") {
    using namespace condensing;
    check_values("Boyko_Kruzhilin", [](Row row, State state) {
        return tube_shear_film(state, row["m"] / circle_area(row["D"]), row["D"]);
    });
    check_values("Lockhart_Martinelli_Xtt", [](Row, State state) { return martinelli(state); });
    check_values("Zivi", [](Row, State state) { return void_fraction(state); });
    check_values("homogeneous",
                 [](Row row, State state) { return row["x"] * state.density() / row["rhog"]; });
    check_values("kern_bundle", [](Row row, State state) {
        return bundle_film(state, row["m"] / row["L"], row["Nt"]);
    });
    check_values("mcnaught_shear",
                 [](Row row, State) { return row["hl"] * bundle_shear_factor(row["Xtt"]); });
    check_values("longo_forced",
                 [](Row row, State state) { return plate_shear_film(state, row["G"], row["b"]); });
    check_values("stratified_tube", [](Row row, State state) {
        return stratified_film(state, row["Hvap"], row["D"], row.value * row["dT"]);
    });
    check_values("vertical_film_local", [](Row row, State state) {
        return falling_film(state, row["Ref"] * row["mul"] / 4);
    });
    check_values("silver_bell_ghaly", [](Row row, State) {
        return 1 / CondensingFilm{.steady = row["hf"],
                                  .gas_resistance = row["x"] * row["Cpg"] * row["dTdH"] / row["hv"]}
                       .at(1e4)
                       .value;
    });
}

TEST_CASE("Condensing films agree with laws that hxopt does not use") {
    // Shah's rows are for the same flows as Boyko and Kruzhilin's, but lack the vapour's density.
    const std::vector<Reference> flows = two_phase_values("Boyko_Kruzhilin");
    const std::vector<Reference> by_shah = two_phase_values("Shah");
    for (std::size_t i = 0; i < flows.size(); ++i)
        CHECK(Range{0.55, 1.25}.contains(
            by_shah[i].value /
            condensing::tube_shear_film(
                state_in(flows[i]), flows[i]["m"] / circle_area(flows[i]["D"]), flows[i]["D"])));
    // The film coefficient at the foot of Nusselt's plate is 3/4 of its mean. Waves only add to it.
    for (const Reference& row : two_phase_values("Nusselt_laminar")) {
        const double liquid = row.value * (row["Tsat"] - row["Tw"]) * row["L"] / row["Hvap"];
        PhaseState state = state_in(row);
        state.liquid.specific_heat = 2000;
        const double ratio = condensing::falling_film(state, liquid) / (0.75 * row.value);
        CHECK(ratio > 0.995);
        CHECK(ratio < (4 * liquid / row["mul"] < 100 ? 1.16 : 2.2));
    }
}

TEST_CASE("Two-phase friction gives its reference values") {
    using namespace condensing;
    check_values("msh_from_gradients",
                 [](Row row, State) { return tube_friction(row["x"], row["A"], row["B"]); });
    check_values("grant_chisholm_crossflow", [](Row row, State) {
        return std::lerp(1.0, square(row["Y"]), crossflow_vapour_share(row["x"]));
    });
    check_values("grant_chisholm_window", [](Row row, State) {
        return std::lerp(1.0, square(row["Y"]),
                         window_vapour_share(row["x"], 1.0, square(row["Y"])));
    });
    // The reference library uses Colebrook's friction factor, with a step at the transition.
    check_values(
        "Muller_Steinhagen_Heck",
        [](Row row, State state) {
            const auto alone = [&](const Properties& fluid) {
                const TubeFlow flow{fluid, row["m"], row["D"]};
                return flow.friction() * flow.velocity_head() / row["D"];
            };
            return tube_friction(row["x"], alone(state.liquid), alone(state.vapour));
        },
        0.005);
}

TEST_CASE("Palen's method gives its reference values") {
    using namespace boiling;
    check_values("mostinski_first_term",
                 [](Row row, State) { return nucleate_film(row["P"], row["Pc"], row["q"]); });
    check_values("HEDH_Montinsky",
                 [](Row row, State) { return critical_flux(row["P"], row["Pc"]); });
    check_values("palen_bundle_factor", [](Row row, State) {
        return bundle_factor(row["Db"], row["Dt"], row["C"] * square(row["Ltp"]));
    });
    check_values("palen_mixture_factor",
                 [](Row row, State) { return mixture_factor(row["q"], row["BR"]); });
}

TEST_CASE("Bell and Mueller's kettle reaches its allowed flux with a bundle of 2.118 ft") {
    constexpr double btu_flux = 3.154591;
    const double of_one_tube = boiling::critical_flux(170 * psi, 434 * psi);
    CHECK(of_one_tube / btu_flux ==
          near(160488, 0.003));  // The book's constant is 803 in its own units.
    const double tubes = circle_area(2.118 * foot) / square(1.125 * inch);
    CHECK(of_one_tube * boiling::allowed_share(2.118 * foot / (tubes * 0.75 * inch)) / btu_flux ==
          near(29848, 0.003));
}

Stream condensing_stream(double mass_flow, const PhaseCurve& curve) {
    Stream made = stream(mass_flow, curve.temperatures().max, curve.temperatures().min);
    made.pressure = curve.pressure();
    made.phases = {std::make_shared<const PhaseCurve>(curve), curve.enthalpies().max,
                   curve.enthalpies().min};
    return made;
}

// The book takes four zones at their arithmetic means. That is rough for the last zone, where the
// gas's film coefficient falls steeply.
TEST_CASE("Hewitt, Shires and Bott's mixture condenser needs their area") {
    constexpr double flow = 200.0;
    const std::array heats{0.0, 16.85e6, 32.74e6, 47.45e6, 63.58e6};
    const std::array gas_flows{192.98, 144.94, 100.25, 60.58, 17.27};
    const std::array gas_films{150.0, 118.0, 88.0, 60.0, 22.0};
    std::vector<PhaseState> rows;
    for (std::size_t i = 0; i < heats.size(); ++i)
        rows.push_back({-heats[i] / flow,
                        360 - zero_celsius - 5.0 * static_cast<double>(i),
                        gas_flows[i] / flow,
                        {600, 2400, 2e-4, 0.1},
                        {10, 2000, 1e-5, 0.02}});
    const SolvedCase solved{case_of(condensing_stream(flow, {rows, 5e5, std::nullopt}),
                                    stream(500, 290 - zero_celsius, {}, {1000, 4200, 1e-3, 0.6}))};
    CHECK(solved.flow(Side::cold).outlet + zero_celsius == Approx(320.28).margin(0.005));
    const auto area_with = [&](bool has_gas) {
        Surface surface;
        for (const PhaseZone& zone : solved.duty().phase_zones) {
            const double along = (360 - zero_celsius - zone.state.temperature) / 5;
            const auto row = static_cast<std::size_t>(along);
            const double gas_film =
                std::lerp(gas_films[row], gas_films[row + 1], along - std::floor(along));
            surface.zones.emplace_back().condensing = {
                .steady = 800, .gas_resistance = has_gas ? zone.gas_heat_share / gas_film : 0.0};
        }
        return ZoneSolution{solved, solved.duty().counterflow, surface}.area;
    };
    CHECK(area_with(true) == near(2778, 0.01));
    CHECK(area_with(false) == near(1773, 0.001));
}

/// Returns the area found by bisection on the flux in each of many slices. It shares no code with
/// the zone solution.
double marched_area(const std::function<double(double)>& difference_at,
                    const std::function<double(double)>& resistance_at, double heat) {
    constexpr int slices = 400;
    double area = 0.0;
    for (int slice = 0; slice < slices; ++slice) {
        const double difference = difference_at((slice + 0.5) / slices);
        Range flux{0.0, 1e8};
        for (int halving = 0; halving < 50; ++halving) {
            const double middle = (flux.min + flux.max) / 2;
            (middle * resistance_at(middle) < difference ? flux.min : flux.max) = middle;
        }
        area += heat / slices / flux.min;
    }
    return area;
}

TEST_CASE("Zones whose films depend on the flux need the area of a fine march") {
    Draw draw{17};
    const PhaseState liquid{0, 100, 0, {600, 2400, 2e-4, 0.1}, {10, 2000, 1e-5, 0.02}};
    const PhaseState vapour{3e5, 100, 1, liquid.liquid, liquid.vapour};
    const PhaseCurve curve{{liquid, vapour}, 5e5, 30e5};
    for (int trial = 0; trial < 40; ++trial) {
        const double between = draw.between(2e-5, 1e-3);
        const double near_end = draw.between(2, 30);
        const double far_end = near_end + draw.between(3, 60);
        CAPTURE(trial, near_end, far_end);
        Surface surface;
        surface.between_films = between;
        if (trial % 2 == 0) {
            const double shear = draw.between(100, 3000);
            const double draining = draw.between(1e4, 1e5);
            const SolvedCase solved{
                case_of(condensing_stream(2, curve), stream({}, 100 - far_end, 100 - near_end))};
            for (std::size_t zone = 0; zone < solved.duty().zones.size(); ++zone)
                surface.zones.emplace_back().condensing = {shear, draining};
            CHECK(ZoneSolution{solved, solved.duty().counterflow, surface}.area ==
                  near(marched_area(
                           [&](double along) { return std::lerp(near_end, far_end, along); },
                           [&](double flux) {
                               return between +
                                      1 / std::hypot(shear, draining * std::pow(flux, -1.0 / 3));
                           },
                           6e5),
                       0.005));
            continue;
        }
        Stream pool = condensing_stream(2, curve);
        std::swap(pool.phases->inlet, pool.phases->outlet);
        const double nucleate = draw.between(0.5, 5);
        const SolvedCase solved{case_of(stream({}, 100 + far_end, 100 + near_end), pool)};
        for (std::size_t zone = 0; zone < solved.duty().zones.size(); ++zone)
            surface.zones.emplace_back().sides.hot.resistance = 3e-4;
        surface.boiling = BoilingFilm{nucleate, 0.0, 250.0};
        CHECK(ZoneSolution{solved, solved.duty().counterflow, surface}.area ==
              near(marched_area([&](double along) { return std::lerp(near_end, far_end, along); },
                                [&](double flux) {
                                    return between + 3e-4 +
                                           1 / (250 + nucleate * std::pow(flux, 0.7));
                                },
                                6e5),
                   0.01));
    }
}

TEST_CASE("A pure fluid's curve gives back each temperature from its enthalpy") {
    Draw draw{5};
    for (int trial = 0; trial < 50; ++trial) {
        const PhaseCurve curve{water_substance(), draw.between(2e3, 1.5e7)};
        const double temperature = draw.between(1, 790);
        const PhaseState state = curve.at(curve.enthalpies_at(temperature).min);
        CHECK(state.temperature == Approx(temperature).margin(1e-8));
        CHECK(state.vapour_fraction ==
              (water_vapour_pressure(std::min(temperature, 373.0)) > curve.pressure() ? 1.0 : 0.0));
    }
}

}  // namespace
}  // namespace hxopt::test
