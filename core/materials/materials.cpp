#include "core/materials/materials.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/interpolate.hpp"
#include "core/base/real.hpp"

namespace hxopt {
namespace {

// Eco-indicator 99 lists steel, stainless steel, copper, nickel and aluminium. Alloys of copper and
// nickel are weighted by mass and get no recycling credit, as none is listed. Titanium is absent
// and takes nickel's value. Price factors other than those of carbon steel, 90/10 copper-nickel
// and aluminium are unconfirmed, as is every mechanical value. The brass is admiralty brass, and
// the duplex is grade 2205.
constexpr Material steel{"carbon_steel", 50.0, 7850, 0.086, -0.070, 1.0, Alloy::carbon_steel};
constexpr Material cupronickel{"copper_nickel", 52.0, 8900, 1.780, 0.0, 4.6, Alloy::copper};
constexpr Material aluminium{"aluminium", 208.0, 2700, 0.780, -0.720, 1.6, Alloy::aluminium};
constexpr Material steel_304{"stainless_304", 16.5, 8000, 0.910, -0.070, 3.7, Alloy::austenitic};
constexpr Material steel_316{"stainless_316", 16.5, 8000, 0.910, -0.070, 6.2, Alloy::austenitic};
constexpr Material titanium{"titanium", 20.0, 4510, 5.200, 0.0, 11.0, Alloy::titanium};
constexpr Material copper{"copper", 340.0, 8940, 1.400, 0.0, 4.2, Alloy::copper};
constexpr Material brass{"brass", 111.0, 8530, 1.900, 0.0, 3.6, Alloy::copper};
constexpr Material duplex{"duplex", 15.5, 7800, 0.910, -0.070, 7.0, Alloy::duplex};
constexpr Material nickel{"nickel_200", 66.0, 8890, 5.200, 0.0, 18.4, Alloy::nickel};
constexpr Material monel{"monel_400", 26.0, 8800, 3.900, 0.0, 14.5, Alloy::nickel};
constexpr Material inconel{"inconel_600", 16.0, 8470, 4.100, 0.0, 15.3, Alloy::nickel};
constexpr Material incoloy{"incoloy_825", 12.0, 8140, 2.700, 0.0, 12.0, Alloy::nickel};
constexpr Material hastelloy{"hastelloy_c276", 11.0, 8890, 3.400, 0.0, 31.0, Alloy::nickel};

constexpr Material seamless_steel{"carbon_steel_seamless", 50.0, 7850, 0.086, -0.070, 1.0,
                                  Alloy::carbon_steel};
constexpr Material tough_steel{"impact_tested_steel", 50.0, 7850, 0.086, -0.070, 1.2,
                               Alloy::carbon_steel};
constexpr Material chrome_1{"cr_mo_1_25", 37.0, 7850, 0.110, -0.070, 2.1, Alloy::chrome_moly};
constexpr Material chrome_2{"cr_mo_2_25", 35.0, 7850, 0.110, -0.070, 2.4, Alloy::chrome_moly};
constexpr Material chrome_5{"cr_mo_5", 28.0, 7750, 0.110, -0.070, 3.5, Alloy::chrome_moly};
constexpr Material steel_321{"stainless_321", 16.0, 8000, 0.910, -0.070, 5.6, Alloy::austenitic};

// The stresses are those of ASME II-D, from memory and not checked. A table repeats its last value
// above the metal's range.
constexpr StressTable steel_plate{138, 138, 138, 138, 138, 136, 128, 101, 67, 67, 67, 67};
constexpr StressTable steel_tube{92, 92, 92, 92, 92, 92, 88, 73, 56, 56, 56, 56};
constexpr StressTable of_chrome_5{118, 118, 114, 114, 113, 112, 109, 104, 96, 62, 35, 35};
constexpr StressTable of_321{138, 138, 132, 129, 129, 127, 123, 119, 115, 113, 89, 89};
constexpr StressTable of_incoloy{161, 161, 161, 161, 161, 161, 161, 159, 157, 155, 150, 150};
constexpr StressTable of_nickel{69, 69, 69, 69, 69, 69, 69, 69, 69, 69, 69, 69};
constexpr StressTable of_monel{129, 112, 105, 101, 101, 101, 101, 100, 79, 79, 79, 79};
constexpr StressTable of_inconel{161, 161, 161, 161, 161, 161, 161, 161, 161, 100, 41, 41};
constexpr StressTable of_hastelloy{188, 188, 188, 177, 169, 162, 157, 153, 150, 148, 146, 145};

constexpr StressTable welded(StressTable seamless) {
    for (double& stress : seamless) stress *= 0.85;
    return seamless;
}

// clang-format off
constexpr std::array<TubeMaterial, 20> tube_table{{
    {steel, 1.0, 200e9, {-29, 450}, {12.1, 13.3}, false, "SA-214", "SA-516-70",
     steel_plate, {78e6, 45e6}, welded(steel_tube)},
    {cupronickel, 3.5, 124e9, {-198, 315}, {16.5, 17.1}, true, "SB-111 C70600", "SB-171 C70600",
     {69, 65, 62, 60, 56, 45, 38, 38, 38, 38, 38, 38}, {56e6, 35e6}},
    {aluminium, 1.6, 69e9, {-269, 200}, {23.4, 25.5}, true, "SB-234 3003", "SB-209 3003",
     {23, 23, 17, 10, 10, 10, 10, 10, 10, 10, 10, 10}, {23e6, 10e6}},
    {steel_304, 2.8, 195e9, {-254, 600}, {16.2, 17.7}, false, "SA-249 TP304", "SA-240-304",
     {138, 137, 130, 126, 122, 116, 111, 107, 103, 99, 93, 65}, {115e6, 55e6}},
    {steel_316, 4.7, 195e9, {-254, 600}, {16.2, 17.7}, false, "SA-249 TP316", "SA-240-316",
     {138, 138, 138, 134, 126, 119, 114, 111, 108, 107, 105, 80}, {117e6, 65e6}},
    {titanium, 9.3, 105e9, {-59, 315}, {8.6, 9.0}, true, "SB-338 grade 2", "SB-265 grade 2",
     {99, 84, 71, 61, 54, 47, 44, 44, 44, 44, 44, 44}, {71e6, 38e6}},
    {copper, 3.0, 117e9, {-198, 200}, {16.8, 17.6}, true, "SB-111 C12200", "SB-152 C12200",
     {46, 37, 35, 21, 21, 21, 21, 21, 21, 21, 21, 21}, {33e6, 21e6}},
    {brass, 2.6, 110e9, {-198, 200}, {19.0, 20.2}, true, "SB-111 C44300", "SB-171 C44300",
     {69, 69, 69, 24, 24, 24, 24, 24, 24, 24, 24, 24}, {69e6, 24e6}},
    {duplex, 5.0, 200e9, {-50, 315}, {13.1, 14.0}, false, "SA-789 S31803", "SA-240 S31803",
     {177, 177, 171, 165, 161, 160, 159, 159, 159, 159, 159, 159}, {150e6, 135e6}},
    {seamless_steel, 1.3, 200e9, {-29, 450}, {12.1, 13.3}, false, "SA-179", "SA-516-70",
     steel_plate, {}, steel_tube},
    {tough_steel, 1.5, 202e9, {-46, 345}, {12.1, 13.3}, false, "SA-334-6", "SA-516-70N",
     steel_plate, {}, {118, 118, 118, 118, 118, 118, 117, 117, 117, 117, 117, 117}},
    {chrome_1, 2.7, 204e9, {-29, 550}, {12.1, 13.3}, false, "SA-213 T11", "SA-387-11 class 2",
     {148, 148, 148, 148, 148, 148, 148, 148, 140, 73, 36, 36}, {}, {118, 118, 118, 116, 112, 109, 106, 102, 97, 73, 36, 36}},
    {chrome_2, 3.0, 210e9, {-29, 550}, {12.1, 13.3}, false, "SA-213 T22", "SA-387-22 class 2",
     {148, 147, 144, 142, 141, 141, 139, 136, 130, 89, 45, 45}, {}, {118, 118, 114, 114, 114, 114, 114, 114, 114, 81, 48, 48}},
    {chrome_5, 4.4, 213e9, {-29, 550}, {12.1, 12.7}, false, "SA-213 T5", "SA-387-5 class 1",
     of_chrome_5, {}, of_chrome_5},
    {steel_321, 4.2, 195e9, {-196, 538}, {16.2, 17.7}, false, "SA-249 TP321", "SA-240-321",
     of_321, {}, welded(of_321)},
    {incoloy, 12.0, 193e9, {-196, 538}, {14.0, 14.9}, false, "SB-163 N08825", "SB-424 N08825",
     of_incoloy, {}, of_incoloy},
    {nickel, 20.9, 207e9, {-196, 315}, {13.3, 14.2}, false, "SB-163 N02200", "SB-162 N02200",
     of_nickel, {}, of_nickel},
    {monel, 15.5, 179e9, {-196, 425}, {14.1, 15.8}, false, "SB-163 N04400", "SB-127 N04400",
     of_monel, {}, of_monel},
    {inconel, 19.4, 214e9, {-196, 538}, {13.3, 14.2}, false, "SB-163 N06600", "SB-168 N06600",
     of_inconel, {}, of_inconel},
    {hastelloy, 38.2, 205e9, {-196, 600}, {11.2, 12.8}, false, "SB-622 N10276", "SB-575 N10276",
     of_hastelloy, {}, of_hastelloy},
}};
// clang-format on

constexpr std::array plate_table{&steel_316, &steel_304, &cupronickel, &aluminium, &titanium,
                                 &nickel,    &monel,     &inconel,     &incoloy,   &hastelloy};

double stress_in(const StressTable& table, double temperature) {
    const double place =
        std::clamp(temperature < 100 ? (temperature - 40) / 60 : temperature / 50 - 1, 0.0, 11.0);
    const auto below = std::min<std::size_t>(static_cast<std::size_t>(place), 10);
    return 1e6 * (table[below] +
                  (table[below + 1] - table[below]) * (place - static_cast<double>(below)));
}

/// These are the factors of steel in ASME II-D. They stand in for those of the other metals too.
double modulus_factor(double temperature) {
    return interpolate<5>({20, 200, 300, 400, 500}, {1.0, 0.95, 0.92, 0.85, 0.75}, temperature);
}

/// The mean expansion is `at_20` plus `slope` times the rise from 20 degC.
struct ExpansionLine {
    explicit ExpansionLine(const TubeMaterial& material)
        : slope(1e-6 * (material.expansion[1] - material.expansion[0]) / 200),
          at_20(1e-6 * material.expansion[0] - 80 * slope) {}

    double slope;
    double at_20;
};

}  // namespace

TubeStrength TubeMaterial::strength_at(double temperature) const {
    return {tube_stresses.front() > 0.0 ? stress_in(tube_stresses, temperature)
                                        : rough_strength_at(temperature).stress,
            elastic_modulus * modulus_factor(temperature)};
}

TubeStrength TubeMaterial::rough_strength_at(double temperature) const {
    return {stress_line[0] > 0.0
                ? std::lerp(stress_line[0], stress_line[1],
                            std::clamp((temperature - 100) / (temperatures.max - 100), 0.0, 1.0))
                : stress_in(tube_stresses, temperature),
            elastic_modulus};
}

double TubeMaterial::plate_stress_at(double temperature) const {
    return stress_in(plate_stresses, temperature);
}

double TubeMaterial::strain_at(double temperature) const {
    const ExpansionLine line{*this};
    return (line.at_20 + line.slope * (temperature - 20)) * (temperature - 20);
}

double TubeMaterial::temperature_at_strain(double strain) const {
    const ExpansionLine line{*this};
    return 20 + 2 * strain /
                    (line.at_20 +
                     std::sqrt(std::max(0.0, square(line.at_20) + 4 * line.slope * strain)));
}

std::string title_of(const Material& metal) {
    if (metal.alloy == Alloy::chrome_moly)
        return &metal == &chrome_1   ? "1.25Cr-0.5Mo"
               : &metal == &chrome_2 ? "2.25Cr-1Mo"
                                     : "5Cr-0.5Mo";
    std::string title{metal.name};
    std::ranges::replace(title, '_', ' ');
    return title;
}

const Material& as_plate(const Material& tube_metal) {
    return &tube_metal == &seamless_steel ? steel : tube_metal;
}

const TubeMaterial& as_tube_material(const Material& metal) {
    return *std::ranges::find(tube_table, &metal,
                              [](const TubeMaterial& each) { return &each.metal; });
}

const Material& carbon_steel() {
    return steel;
}

const Material& stainless_316() {
    return steel_316;
}

std::span<const TubeMaterial> tube_materials() {
    return tube_table;
}

std::span<const Material* const> plate_materials() {
    return plate_table;
}

const TubeMaterial* find_tube_material(std::string_view name) {
    for (const TubeMaterial& material : tube_table)
        if (material.metal.name == name) return &material;
    return nullptr;
}

const Material* find_plate_material(std::string_view name) {
    for (const Material* material : plate_table)
        if (material->name == name) return material;
    return nullptr;
}

}  // namespace hxopt
