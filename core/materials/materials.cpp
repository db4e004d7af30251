#include "core/materials/materials.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace hxopt {
namespace {

// Eco-indicator 99 lists steel, stainless steel, copper, nickel and aluminium. Alloys of copper and
// nickel are weighted by mass and get no recycling credit, as none is listed. Titanium is absent
// and takes nickel's value. Price factors other than those of carbon steel, 90/10 copper-nickel
// and aluminium are unconfirmed, as is every mechanical value.
constexpr Material steel{"carbon_steel", 50.0, 7850, 0.086, -0.070, 1.0};
constexpr Material cupronickel{"copper_nickel", 52.0, 8900, 1.780, 0.0, 4.6};
constexpr Material aluminium{"aluminium", 208.0, 2700, 0.780, -0.720, 1.6};
constexpr Material steel_304{"stainless_304", 16.5, 8000, 0.910, -0.070, 3.7};
constexpr Material steel_316{"stainless_316", 16.5, 8000, 0.910, -0.070, 6.2};
constexpr Material titanium{"titanium", 20.0, 4510, 5.200, 0.0, 11.0};
constexpr Material copper{"copper", 340.0, 8940, 1.400, 0.0, 4.2};
constexpr Material brass{"brass", 111.0, 8530, 1.900, 0.0, 3.6};      // This is admiralty brass.
constexpr Material duplex{"duplex", 15.5, 7800, 0.910, -0.070, 7.0};  // This is grade 2205.
constexpr Material nickel{"nickel_200", 66.0, 8890, 5.200, 0.0, 18.4};
constexpr Material monel{"monel_400", 26.0, 8800, 3.900, 0.0, 14.5};
constexpr Material inconel{"inconel_600", 16.0, 8470, 4.100, 0.0, 15.3};
constexpr Material incoloy{"incoloy_825", 12.0, 8140, 2.700, 0.0, 12.0};
constexpr Material hastelloy{"hastelloy_c276", 11.0, 8890, 3.400, 0.0, 31.0};

constexpr std::array<TubeMaterial, 9> tube_table{{
    {steel,
     1.0,
     200e9,
     78e6,
     450.0,
     45e6,
     -29.0,
     {138, 138, 138, 138, 138, 136, 128, 101, 67, 67, 67, 67},
     false},
    {cupronickel,
     3.5,
     124e9,
     56e6,
     315.0,
     35e6,
     -198.0,
     {69, 65, 62, 60, 56, 45, 38, 38, 38, 38, 38, 38},
     true},
    {aluminium,
     1.6,
     69e9,
     23e6,
     200.0,
     10e6,
     -269.0,
     {23, 23, 17, 10, 10, 10, 10, 10, 10, 10, 10, 10},
     true},
    {steel_304,
     2.8,
     195e9,
     115e6,
     600.0,
     55e6,
     -254.0,
     {138, 137, 130, 126, 122, 116, 111, 107, 103, 99, 93, 65},
     false},
    {steel_316,
     4.7,
     195e9,
     117e6,
     600.0,
     65e6,
     -254.0,
     {138, 138, 138, 134, 126, 119, 114, 111, 108, 107, 105, 80},
     false},
    {titanium,
     9.3,
     105e9,
     71e6,
     315.0,
     38e6,
     -59.0,
     {99, 84, 71, 61, 54, 47, 44, 44, 44, 44, 44, 44},
     true},
    {copper,
     3.0,
     117e9,
     33e6,
     200.0,
     21e6,
     -198.0,
     {46, 37, 35, 21, 21, 21, 21, 21, 21, 21, 21, 21},
     true},
    {brass,
     2.6,
     110e9,
     69e6,
     200.0,
     24e6,
     -198.0,
     {69, 69, 69, 24, 24, 24, 24, 24, 24, 24, 24, 24},
     true},
    {duplex,
     5.0,
     200e9,
     150e6,
     315.0,
     135e6,
     -50.0,
     {177, 177, 171, 165, 161, 160, 159, 159, 159, 159, 159, 159},
     false},
}};

constexpr std::array plate_table{&steel_316, &steel_304, &cupronickel, &aluminium, &titanium,
                                 &nickel,    &monel,     &inconel,     &incoloy,   &hastelloy};

}  // namespace

double TubeMaterial::stress_at(double temperature) const {
    return std::lerp(allowable_stress, stress_at_hottest,
                     std::clamp((temperature - 100) / (hottest - 100), 0.0, 1.0));
}

double TubeMaterial::plate_stress_at(double temperature) const {
    const double place =
        std::clamp(temperature < 100 ? (temperature - 40) / 60 : temperature / 50 - 1, 0.0, 11.0);
    const auto below = std::min<std::size_t>(static_cast<std::size_t>(place), 10);
    return 1e6 * (plate_stresses[below] + (plate_stresses[below + 1] - plate_stresses[below]) *
                                              (place - static_cast<double>(below)));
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
