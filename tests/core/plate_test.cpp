#include "core/laws/effectiveness.hpp"
#include "core/plate/fitting.hpp"
#include "core/plate/plate_model.hpp"
#include "core/rating/prediction.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

Case acetic_acid_case() {
    Case spec = case_of(stream(24, 80, 30, {1010.95, 2182.81, 0.7471e-3, 0.1538}),
                        stream({}, 5, 25, {1117.32, 2352.25, 26.25e-3, 0.2521}));
    spec.streams.hot.fouling = spec.streams.cold.fouling = 2e-4;
    spec.model.plate = plate::kumar();
    return spec;
}

Design acetic_acid_design() {
    return with({}, {{"plates", 105},
                     {"plate_length", 1.35},
                     {"plate_width", 0.63},
                     {"port_diameter", 0.2},
                     {"chevron_angle", 40},
                     {"channel_gap", 3.41215e-3},
                     {"plate_thickness", 0.7e-3},
                     {"enlargement", 1.28776}});
}

TEST_CASE("Martin and Kumar match the ht library") {
    const auto nusselt = [](const plate::Correlation& correlation, const Reference& row,
                            double angle, double prandtl_power) {
        return correlation.at(row["Re"], angle).colburn * row["Re"] *
               std::pow(row["Pr"], prandtl_power);
    };
    for (const Reference& row : references("friction_plate_Martin_1999"))
        CHECK(plate::martin()->at(row["Re"], row["chevron_angle"]).friction ==
              near(row.value, 1e-10));
    // The VDI's form differs in its rounded constants.
    for (const Reference& row : references("friction_plate_Martin_VDI"))
        CHECK(plate::martin()->at(row["Re"], row["chevron_angle"]).friction ==
              near(row.value, 1e-3));
    for (const Reference& row : references("Nu_plate_Martin"))
        CHECK(nusselt(*plate::martin(), row, row["chevron_angle"], 1.0 / 3) ==
              near(row.value, row.is("variant", "VDI") ? 1e-3 : 1e-10));
    for (const Reference& row : references("friction_plate_Kumar"))
        CHECK(plate::kumar()->at(row["Re"], 90 - row["chevron_angle"]).friction ==
              near(row.value, 1e-10));
    for (const Reference& row : references("Nu_plate_Kumar"))
        CHECK(nusselt(*plate::kumar(), row, 90 - row["chevron_angle"], 0.33) ==
              near(row.value, 1e-10));
    CHECK(plate::martin()->at(2000, 45).friction == near(0.88, 0.03));
}

TEST_CASE("Delgado's correlation has its known leap, and warns of it") {
    CHECK(plate::delgado()->at(2000, 60).colburn == near(0.014, 0.04));
    CHECK(plate::delgado()->at(2000, 65).colburn == near(0.065, 0.04));
    CHECK(plate::delgado()->at(2115, 30).friction ==
          near(0.4515, 0.1));  // Focke et al. measured this value.
    Case spec = acetic_acid_case();
    spec.model.plate = plate::delgado();
    CHECK_THAT(warnings(rate_case(plate::gasketed(), spec, acetic_acid_design())),
               Contains("known faults"));
}

TEST_CASE("The pass solver matches the ht library") {
    int compared = 0;
    for (const Reference& row : references("temperature_effectiveness_plate")) {
        if (!row.is("counterflow") || !row.is("passes_counterflow")) continue;
        ++compared;
        // The ht library's figures refer to the first stream, whose capacity rate may be the
        // larger.
        const double larger = std::max(1.0, row["R1"]);
        const plate::Arrangement arrangement{
            plate::Contact::alternating,
            {static_cast<int>(row["Np1"]), static_cast<int>(row["Np2"])}};
        CHECK(plate::effectiveness_of(arrangement, larger > 1.0 ? Side::cold : Side::hot,
                                      row["R1"] / (larger * larger), row["NTU1"] * larger) /
                  larger ==
              near(row.value, 1e-9));
    }
    CHECK(compared == 16);
}

TEST_CASE("Energy balances for every pair of pass counts") {
    Draw draw{2};
    for (const plate::Contact contact : {plate::Contact::crossflow, plate::Contact::alternating}) {
        for (int hot = 1; hot <= plate::max_passes; ++hot) {
            for (int cold = 1; cold <= plate::max_passes; ++cold) {
                CAPTURE(hot, cold);
                // The heat given, solved for the hot side, must equal the heat taken, solved for
                // the cold side.
                const double ntu = draw.between(0.1, 8);
                const double ratio = draw.between(0.3, 1);
                const double given =
                    plate::effectiveness_of({contact, {hot, cold}}, Side::hot, ratio, ntu);
                const double taken = plate::effectiveness_of({contact, {hot, cold}}, Side::cold,
                                                             1 / ratio, ntu * ratio);
                CHECK(given == near(taken / ratio, 1e-10));
                CHECK(given <= counterflow_effectiveness(ntu, ratio) + 1e-12);
                CHECK(given >= parallel_flow_effectiveness(ntu, ratio));
            }
        }
    }
}

TEST_CASE("Equal Compabloc passes follow the closed form") {
    const double each = crossflow_effectiveness(0.75, 0.5);
    const double y = std::pow((1 - 0.5 * each) / (1 - each), 4);
    CHECK(plate::effectiveness_of({plate::Contact::crossflow, {4, 4}}, Side::hot, 0.5, 3) ==
          near((y - 1) / (y - 0.5), 1e-12));
}

TEST_CASE("The acetic acid cooler matches its unrounded figures, and is 6 percent short") {
    const Rating rating = rate_case(plate::gasketed(), acetic_acid_case(), acetic_acid_design());
    CHECK(rating.streams.hot.film_coefficient == near(1746.5, 1e-3));
    CHECK(rating.streams.cold.film_coefficient == near(1306.5, 1e-3));
    CHECK(rating.u_clean == near(724.4, 1e-3));
    CHECK(rating.u_fouled == near(561.7, 1e-3));
    CHECK(rating.streams.hot.pressure_drop == near(6515, 1e-3));
    CHECK(rating.streams.cold.pressure_drop == near(79573, 1e-3));
    CHECK(rating.effectiveness == near(0.667, 1e-3));
    CHECK(rating.ntu == near(1.314, 1e-3));
    CHECK(rating.overdesign == Approx(-0.062).margin(5e-4));
    CHECK_FALSE(rating.feasible());
    CHECK(detail(rating, "cleanliness_factor") == near(561.7 / 724.4, 1e-3));
}

TEST_CASE("The laboratory unit's geometry and channel friction reproduce") {
    // Garcia Sierra (2024) gives each stream 7 channels, and counts 3 passes in the pressure drop
    // only. That source divides the pressure drop by a given viscosity factor, and takes 1.3
    // velocity heads for a port where hxopt takes 1.4.
    const Case spec = case_of(stream(0.306714, 48, 46, {989.4, 4181, 5.755e-4, 0.6372}),
                              stream(0.1154896, 32, {}, {995.6, 4180, 7.973e-4, 0.6144}));
    Case with_kumar = spec;
    with_kumar.model.plate = plate::kumar();
    const Rating rating = rate_case(plate::gasketed(), with_kumar,
                                    with({}, {{"plates", 13},
                                              {"plate_width", 0.1662},
                                              {"plate_length", 0.141 - 0.021},
                                              {"port_diameter", 0.021},
                                              {"chevron_angle", 30},
                                              {"channel_gap", 0.00129},
                                              {"enlargement", 0.0273645 / 0.022058}}));
    const auto& [hot, cold] = rating.streams;
    CHECK(detail(rating, "hydraulic_diameter") == near(2.07969e-3, 1e-5));
    CHECK(hot.reynolds == near(738.53, 1e-4));
    CHECK(cold.reynolds == near(200.72, 1e-4));
    CHECK(detail(rating, "hot_friction") / 4 == near(0.183702, 1e-5));
    CHECK(detail(rating, "cold_friction") / 4 == near(0.287248, 1e-5));
    CHECK(3 * (hot.pressure_drop - hot.nozzle_pressure_drop) / 0.9408 == near(3353.10, 1e-5));
    CHECK(3 * (cold.pressure_drop - cold.nozzle_pressure_drop) / 0.9847 == near(705.81, 1e-5));
    CHECK(3 * hot.nozzle_pressure_drop * 1.3 / 1.4 == near(1545.51, 1e-5));
}

TEST_CASE("With martin, results are continuous in angle and flow") {
    const auto check_step = [](plate::Transfer here, plate::Transfer next) {
        REQUIRE(next.friction == near(here.friction, 3e-3));
        REQUIRE(next.colburn == near(here.colburn, 3e-3));
    };
    const auto martin = plate::martin();
    for (int reynolds = 1500; reynolds < 2500; ++reynolds)
        check_step(martin->at(reynolds, 60), martin->at(reynolds + 1, 60));
    for (int fiftieths = 500; fiftieths < 4000; ++fiftieths)
        check_step(martin->at(2000, fiftieths / 50.0), martin->at(2000, (fiftieths + 1) / 50.0));
}

TEST_CASE("A Compabloc has its price, turn losses and limits") {
    Case spec = case_of(stream(30, 150, 100), stream(40, 30, {}));
    spec.economics.cepci = 816;
    const Design design = with({}, {{"plates", 239},
                                    {"plate_width", std::sqrt(206.4 / (239 * 1.19))},
                                    {"chevron_angle", 45},
                                    {"hot_passes", 3},
                                    {"cold_passes", 2}});
    const Rating rating = rate_case(plate::compabloc(), spec, design);
    CHECK(rating.objectives[Objective::purchase_cost] == near(199925, 1e-4));
    spec.model.turn_loss = 0;
    const StreamRating without_turns = rate_case(plate::compabloc(), spec, design).streams.hot;
    CHECK(rating.streams.hot.nozzle_pressure_drop - without_turns.nozzle_pressure_drop ==
          near(2 * 1.5 * 500 * std::pow(without_turns.velocity, 2), 1e-9));
    spec.streams.hot.design_pressure = 50e5;
    spec.streams.hot.inlet_temperature = 410;
    spec.streams.hot.outlet_temperature = 390;
    const Rating too_much =
        rate_case(plate::compabloc(), spec, with(design, {{"plates", 599}, {"plate_width", 1.2}}));
    for (const Limit limit :
         {Limit::plates, Limit::unit_area, Limit::highest_temperature, Limit::design_pressure})
        CHECK_FALSE(constraint(too_much, limit).met());
}

TEST_CASE("With no stated limit, a stream still cannot lose more than its pressure") {
    const Case spec = case_of(stream(2, 120, 80, {1.2, 1010, 2.1e-5, 0.03}), stream(60, 20, {}));
    const Rating rating =
        rate_case(plate::gasketed(), spec, with(acetic_acid_design(), {{"plates", 5}}));
    for (const Limit limit : {Limit::hot_pressure_available, Limit::cold_pressure_available,
                              Limit::hot_channel_velocity})
        CHECK_FALSE(constraint(rating, limit).met());
}

TEST_CASE("The gasket follows the temperature") {
    const auto at = [](double inlet) {
        return rate_case(plate::gasketed(), case_of(stream(10, inlet, 90), stream(30, 20, {})),
                         acetic_acid_design());
    };
    CHECK(at(130).design.word("gasket") == "nitrile");
    CHECK(at(160).design.word("gasket") == "fluorocarbon");
    CHECK_FALSE(constraint(at(180), Limit::highest_temperature).met());
}

TEST_CASE("A fit recovers a blended law, also at an angle that it has not seen") {
    const auto law = [](double reynolds, double angle) {
        const double turbulent = std::exp(0.05 * angle - 1) * std::pow(reynolds, -0.2);
        return turbulent * std::pow(1 + std::pow(reynolds / 300, -0.6 * 15), 1.0 / 15);
    };
    std::vector<plate::Measurement> data;
    for (const double angle : {30, 45, 60, 75})
        for (int step = 0; step < 20; ++step)
            data.push_back({angle, 30 * std::pow(1.4, step), law(30 * std::pow(1.4, step), angle)});
    const plate::LawFit fit = plate::fit_law(data);
    for (const double reynolds : {50.0, 300.0, 8000.0})
        CHECK(fit.law.at(reynolds, 52) == near(law(reynolds, 52), 0.01));
    CHECK(*fit.errors[1].left_out_error < 0.02);
    CHECK_THROWS_WITH(plate::fit_law({{30, 100, 1}, {30, 200, 1}}), Contains("at least 3"));
}

}  // namespace
}  // namespace hxopt::test
