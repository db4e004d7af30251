#include <algorithm>
#include <cmath>

#include "core/base/roots.hpp"
#include "core/fluids/named_fluids.hpp"
#include "core/fluids/water.hpp"
#include "core/network/simulation.hpp"
#include "core/plate/plate_model.hpp"
#include "core/rating/phase_rating.hpp"
#include "core/rating/prediction.hpp"
#include "core/rating/saturation_fall.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

bool says_not_converged(const Notices& notices) {
    return std::ranges::count(notices, "not_converged", &Notice::code) > 0;
}

Stream changing_phase(const PhaseCurve& curve, double inlet, double outlet) {
    Stream made = stream({}, curve.at(inlet).temperature, curve.at(outlet).temperature);
    made.pressure = curve.pressure();
    made.phases = {std::make_shared<const PhaseCurve>(curve), inlet, outlet};
    return made;
}

PhaseCurve curve_boiling_at(const std::string& fluid, double temperature) {
    const Substance& substance = *fluid_named(fluid).substance;
    return {substance, substance.vapour_pressure(temperature)};
}

/// Returns a vapour that may be superheated, and may leave subcooled. Many are under vacuum.
Stream pure_vapour(Draw& draw, double saturation, double max_subcooling) {
    const PhaseCurve curve = curve_boiling_at(
        draw.one_of<std::string>({"water", "hexane", "toluene", "methanol"}), saturation);
    return changing_phase(
        curve,
        draw.chance(0.4) ? curve.enthalpies_at(saturation + draw.between(2, 50)).max
                         : curve.two_phase().max,
        draw.chance(0.3)
            ? curve.enthalpies_at(saturation - draw.between(0.1, 0.9) * max_subcooling).min
            : curve.two_phase().min);
}

/// Returns a vapour with inert gas, whose temperature falls away towards its outlet.
Stream vapour_with_gas(Draw& draw, double dew_point, double outlet) {
    const double pressure = draw.between(2e4, 8e5);
    const double left = draw.between(0.02, 0.2);
    std::vector<PhaseState> rows;
    for (int row = 0; row <= 8; ++row) {
        const double fall = (dew_point - outlet) * row / 8;
        const double condensed = (1 - left) * std::expm1(-row / 2.0) / std::expm1(-4.0);
        rows.push_back({-3.3e5 * condensed - 2300 * fall,
                        dew_point - fall,
                        1 - condensed,
                        {620, 2400, 2e-4, 0.105},
                        {2.6e-5 * pressure, 1950, 9e-6, 0.022}});
    }
    const PhaseCurve curve{rows, pressure, std::nullopt};
    return changing_phase(curve, curve.enthalpies().max, curve.enthalpies().min);
}

struct Trial {
    const ExchangerModel* model;
    Case spec;
    Design design;
};

Design random_bundle(Draw& draw) {
    return with({}, {{"table_option", draw.one_of<double>({3, 8, 11})},
                     {"shell_diameter", draw.one_of<double>({0.305, 0.54, 0.991})},
                     {"tube_passes", 2},
                     {"tube_bwg", 16},
                     {"tube_length", draw.between(2, 9)}});
}

/// The streams come within 0.3 to 30 K, and the exchanger is sized without regard to the duty.
Trial hard_condenser(Draw& draw) {
    const double saturation = draw.between(45, 110);
    const double water_outlet = saturation - draw.between(0.3, 30);
    const double water_inlet = water_outlet - 10;
    const bool is_pure = draw.chance(0.7);
    Case spec = case_of(is_pure ? pure_vapour(draw, saturation, 10)
                                : vapour_with_gas(draw, saturation + 20, saturation - 5),
                        stream({}, water_inlet, water_outlet));
    spec.streams.cold.fluid = water(8e5);
    spec.streams.cold.fouling = draw.between(1e-5, 4e-4);
    spec.balance.duty = draw.between(3e4, 3e6);
    if (draw.chance(0.3))
        return {&plate::compabloc(), spec,
                with({}, {{"plates", draw.whole(30, 300)},
                          {"plate_width", draw.between(0.3, 1)},
                          {"chevron_angle", draw.between(30, 65)},
                          {"hot_passes", 1},
                          {"cold_passes", draw.whole(1, 4)}})};
    return {&shell_and_tube::model(), spec,
            with(random_bundle(draw),
                 {{"baffles", draw.whole(3, 30)}, {"baffle_cut", draw.between(0.2, 0.45)}},
                 {{"tube_side", is_pure && draw.chance(0.4) ? "hot" : "cold"}})};
}

/// The vapour condenses 1 to 80 K above the pool, which is from hardly boiling to the critical
/// flux.
Trial hard_kettle(Draw& draw) {
    const double boiling = draw.between(60, 120);
    const double difference = draw.between(1, 80);
    const PhaseCurve pool =
        curve_boiling_at(draw.one_of<std::string>({"water", "hexane", "n-butane"}), boiling);
    Case spec = case_of(pure_vapour(draw, boiling + difference, difference),
                        changing_phase(pool, pool.two_phase().min,
                                       pool.enthalpy_at_fraction(draw.between(0.2, 0.8)).value()));
    spec.streams.cold.fouling = draw.between(1e-5, 4e-4);
    spec.balance.duty = draw.between(3e4, 3e6);
    return {&shell_and_tube::model(), spec,
            with(random_bundle(draw), {}, {{"tube_side", "hot"}, {"shell_type", "K"}})};
}

/// Steam condenses at 60 degC against water that leaves at 55, on a surface with this friction.
struct SteamCondenser {
    explicit SteamCondenser(double friction_loss) {
        for (std::size_t i = 0; i < solved.duty().zones.size(); ++i) {
            SurfaceZone& zone = surface.zones.emplace_back();
            zone.condensing = {1000, 5e4};
            zone.sides.hot.friction_loss = friction_loss;
            zone.sides.cold.resistance = 2e-4;
        }
    }

    [[nodiscard]] ZoneSolution solve(int max_rounds = ZoneSolution::usual_max_rounds) const {
        return {solved, solved.duty().counterflow, surface, Losses::all, max_rounds};
    }

    [[nodiscard]] Notices notices(const ZoneSolution& solution) const {
        Rating rating;
        describe_phase_change(rating, solved, surface, solution, "a test surface");
        return rating.notices;
    }

    PhaseCurve curve = curve_boiling_at("water", 60);
    SolvedCase solved{case_of(changing_phase(curve, curve.two_phase().max, curve.two_phase().min),
                              stream(10, 45, 55))};
    Surface surface;
};

TEST_CASE("Zones that run out of rounds say that they did not converge") {
    const SteamCondenser condenser{2000};
    const ZoneSolution whole = condenser.solve();
    CHECK(whole.converged);
    CHECK_FALSE(says_not_converged(condenser.notices(whole)));
    const ZoneSolution cut_short = condenser.solve(1);
    CHECK(cut_short.area != near(whole.area, 1e-5));
    CHECK_FALSE(cut_short.converged);
    CHECK(says_not_converged(condenser.notices(cut_short)));
}

TEST_CASE("Zones that converge only by a march get no notice") {
    // The whole loss would take the steam below the water's inlet, so the plain rounds cross.
    const SteamCondenser condenser{15000};
    const ZoneSolution solution = condenser.solve();
    CHECK(solution.least_approach > 0.0);
    CHECK(solution.converged);
    CHECK_FALSE(says_not_converged(condenser.notices(solution)));
}

TEST_CASE("A march says so when no area completes the duty") {
    const SteamCondenser condenser{0};
    const PhaseZone& zone = condenser.solved.duty().phase_zones.front();
    for (const double entry_loss : {100.0, 10000.0}) {
        PerZone<PressureMarch::Zone> zones;
        zones.emplace_back(PressureMarch::Zone{&zone, zone.log_mean_difference, 1.0, 500.0});
        PressureMarch march{condenser.curve.pressure(), entry_loss};
        march.settle(zones);
        CHECK(march.converged() == (entry_loss == 100.0));
    }
}

// These two are among the few seeds whose rounds swing. A better solver would need other seeds.
TEST_CASE("Plates and tubes alike say so when their zones swing to the last round") {
    for (const auto& [seed, name] :
         {std::pair{657U, "compabloc"}, std::pair{4150U, "shell_and_tube"}}) {
        Draw draw{seed};
        const Trial trial = hard_condenser(draw);
        REQUIRE(trial.model->name() == name);
        CHECK(says_not_converged(rate_case(*trial.model, trial.spec, trial.design).notices));
    }
}

struct Tally {
    int rated = 0;
    int feasible = 0;
    int not_converged = 0;
};

Tally rate_random(Trial (*make)(Draw&), int trials) {
    Tally tally;
    for (int seed = 0; seed < trials; ++seed) {
        Draw draw{static_cast<std::uint64_t>(seed)};
        const Trial trial = make(draw);
        const Rating rating = trial.model->rate(SolvedCase{trial.spec}, trial.design);
        if (rating.f_factor == 0.0) continue;
        ++tally.rated;
        if (rating.feasible()) ++tally.feasible;
        if (says_not_converged(rating.notices)) ++tally.not_converged;
    }
    return tally;
}

// One of these condensers does not converge, and none of the kettles.
TEST_CASE("Hardly any hard condenser or kettle fails to converge") {
    for (const auto make : {hard_condenser, hard_kettle}) {
        const Tally tally = rate_random(make, 1000);
        CAPTURE(tally.rated, tally.feasible, tally.not_converged);
        CHECK(tally.rated > 800);
        CHECK(tally.feasible > 100);
        CHECK(tally.not_converged <= 2);
    }
}

TEST_CASE("A network says so when a service's fouling did not converge") {
    network::Network plant;
    plant.streams = {{stream(20, 300, 60), {}, {{"A"}}}, {stream(20, 30, 190), {}, {{"A"}}}};
    plant.streams[0].stream.name = "residue";
    plant.streams[1].stream.name = "crude";
    plant.streams[1].stream.use_service(fouling_of("salty_crude", 0, 0));
    plant.exchangers = {
        {.name = "A",
         .model = &plate::compabloc(),
         .design = with({}, {{"plates", 200}, {"plate_width", 0.5}, {"chevron_angle", 45}})}};
    // The crude's fouling doubles above 120 degC, which takes its outlet back below that. So the
    // second round leaves it too clean, and only the third settles it.
    for (const int rounds : {2, 5}) {
        network::Network settled = plant;
        network::settle_services(settled, rounds);
        const network::Simulation simulation = network::simulate(settled);
        CAPTURE(rounds, simulation.exchangers[0].outlet.cold);
        CHECK((simulation.exchangers[0].outlet.cold > 120) == (rounds == 2));
        CHECK(says_not_converged(simulation.notices) == (rounds == 2));
    }
}

TEST_CASE("A rising root is found from any guess and slope, however the function is shaped") {
    const std::vector<std::function<double(double)>> shapes{
        [](double x) { return std::expm1(40 * x); },
        [](double x) { return -std::expm1(-40 * x); },
        [](double x) { return x * x * x * x * x; },
        [](double x) { return std::cbrt(x); },
        [](double x) { return std::clamp(1e6 * x, -1.0, 1.0); },
        [](double x) { return x < 0.0 ? -1e-3 : 1.0; }};
    Draw draw{3};
    for (int trial = 0; trial < 600; ++trial) {
        CAPTURE(trial);
        const double root = draw.between(0.01, 0.99);
        const auto function = [&](double x) { return shapes[trial % shapes.size()](x - root); };
        const double guess = draw.uniform();
        const double x = find_rising_root(function, guess, draw.between(1e-3, 1e3), {0, 1}, 1e-9);
        CHECK((std::abs(function(x)) <= 1e-9 || std::abs(x - root) <= 1e-11));
    }
}

}  // namespace
}  // namespace hxopt::test
