#include "core/fluids/named_fluids.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "core/base/errors.hpp"
#include "core/fluids/aqueous.hpp"
#include "core/fluids/compounds.hpp"
#include "core/fluids/oils.hpp"
#include "core/fluids/water.hpp"

namespace hxopt {
namespace {

std::string letters_of(const std::string& name) {
    std::string letters;
    for (const unsigned char letter : name)
        if (letter != ' ' && letter != '-' && letter != '_')
            letters +=
                static_cast<char>(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
    return letters;
}

std::vector<std::string> names_in(std::string_view list) {
    std::vector<std::string> names;
    std::istringstream stream{std::string{list}};
    for (std::string name; std::getline(stream, name, ',');) names.push_back(name);
    return names;
}

NamedFluid named_compound(const Compound& compound) {
    const std::shared_ptr<const Substance> substance = substance_from(compound);
    const Substance::Facts& facts = substance->facts();
    return {names_in(compound.names),
            facts.gas.is_empty()       ? "liquid"
            : !facts.liquid.is_empty() ? "liquid or gas"
            : facts.is_typical         ? "gas, typical"
                                       : "gas",
            [substance](const FluidState& state) {
                const bool is_gas =
                    state.phase ? state.phase == Phase::gas
                                : substance->facts().liquid.is_empty() ||
                                      (!substance->facts().gas.is_empty() &&
                                       state.temperature > substance->coldest_gas(state.pressure));
                Fluid fluid = is_gas ? gas_of(*substance, state.pressure)
                                     : liquid_of(*substance, state.pressure);
                if (substance->facts().name == "ammonia") fluid.corrosive = Corrosive::ammonia;
                if (substance->facts().name == "acetic acid") fluid.corrosive = Corrosive::acid;
                return fluid;
            },
            false,
            std::nullopt,
            facts.gas.is_empty() || facts.liquid.is_empty() ? nullptr : substance.get()};
}

/// `pure` names the compound that replaces the solution at a mass fraction of 1.
NamedFluid named_solution(std::string_view names, Solute solute, const std::string& pure = {},
                          std::optional<double> density = std::nullopt) {
    return {names_in(names), "solution in water",
            [solute, pure, own_name = names_in(names).front()](const FluidState& state) {
                if (!state.mass_fraction)
                    throw InputError{
                        "", "",
                        text("needs its share, as in \"20 % ", own_name, "\", or a mass_fraction",
                             pure.empty() ? "" : "; or name \"" + pure + '"')};
                return state.mass_fraction == 1.0 && !pure.empty()
                           ? fluid_named(pure).make(state)
                           : aqueous_solution(solute, *state.mass_fraction, state.pressure);
            },
            true, density};
}

std::vector<NamedFluid> waters() {
    return {
        {names_in(
             "water,H2O,cooling water,fresh water,chilled water,hot water,demin "
             "water,demineralized water,deionized water,distilled water,boiler feed water,R718"),
         "liquid",
         [](const FluidState& state) {
             return state.phase == Phase::gas ? gas_of(water_substance(), state.pressure)
                                              : water(state.pressure);
         },
         false, std::nullopt, &water_substance()},
        {names_in("steam,water vapour,water vapor"), "gas",
         [](const FluidState& state) { return gas_of(water_substance(), state.pressure); }, false,
         std::nullopt, &water_substance()},
        {names_in("seawater"), "solution in water",
         [](const FluidState& state) {
             return seawater(state.mass_fraction.value_or(0.035), state.pressure);
         },
         true},
        named_solution("ethylene glycol,monoethylene glycol,MEG,EG,glycol,C2H6O2",
                       Solute::ethylene_glycol, "pure ethylene glycol", 1113.0),
        named_solution("propylene glycol,monopropylene glycol,MPG,PG,glycol,C3H8O2",
                       Solute::propylene_glycol, "pure propylene glycol", 1036.0),
        named_solution("sodium chloride brine,brine,sodium chloride,NaCl,NaCl brine",
                       Solute::sodium_chloride),
        named_solution("calcium chloride brine,calcium chloride,CaCl2,CaCl2 brine",
                       Solute::calcium_chloride)};
}

NamedFluid typical_oil(std::string_view names, const std::function<Fluid(double pressure)>& make) {
    return {names_in(names), "liquid, typical", [make](const FluidState& state) {
                Fluid fluid = make(state.pressure);
                fluid.is_typical = true;
                fluid.source.insert(0, "a typical preset: ");
                return fluid;
            }};
}

std::vector<NamedFluid> oils() {
    const auto fraction = [](std::string_view names, double api, std::optional<double> watson_k,
                             const std::vector<ViscosityPoint>& viscosities = {}) {
        return typical_oil(names, [oil = Petroleum{gravity_from_api(api), watson_k, viscosities}](
                                      double pressure) { return petroleum(oil, pressure); });
    };
    std::vector<NamedFluid> fluids{
        {names_in("Therminol 66,T66"), "liquid", [](const FluidState&) { return therminol_66(); }},
        typical_oil("heat transfer oil,thermal oil,hot oil", [](double) { return therminol_66(); }),
        fraction("naphtha", 60, 12.0),
        fraction("kerosene,kerosine,jet fuel", 42, 11.9),
        fraction("diesel,diesel oil,diesel fuel", 35, 11.8),
        fraction("gas oil", 30, 11.8),
        fraction("crude,crude oil", 34, std::nullopt, {{20, 10e-6}, {50, 4.5e-6}})};
    // An ISO grade is the oil's viscosity in cSt at 40 degC. The second number is its viscosity at
    // 100 degC, for a viscosity index near 100.
    constexpr std::array<std::pair<int, double>, 12> grades{{{10, 2.66},
                                                             {15, 3.4},
                                                             {22, 4.3},
                                                             {32, 5.4},
                                                             {46, 6.8},
                                                             {68, 8.7},
                                                             {100, 11.4},
                                                             {150, 15.0},
                                                             {220, 19.4},
                                                             {320, 24.5},
                                                             {460, 30.5},
                                                             {680, 38.0}}};
    for (const std::pair<int, double>& row : grades) {
        const int grade = row.first;
        const Petroleum oil{
            0.83 + 0.011 * std::log(grade), 12.2, {{40, 1e-6 * grade}, {100, 1e-6 * row.second}}};
        fluids.push_back({names_in(text("ISO VG ", grade, ",VG ", grade, ",lube oil ISO VG ", grade,
                                        ",ISO ", grade)),
                          "liquid", [oil, grade](const FluidState& state) {
                              Fluid fluid = petroleum(oil, state.pressure);
                              fluid.source = text("a mineral oil of ISO VG ", grade,
                                                  ", whose viscosity may be 10 % off its grade; "
                                                  "the rest is typical, and unchecked");
                              return fluid;
                          }});
    }
    return fluids;
}

}  // namespace

std::span<const NamedFluid> named_fluids() {
    static const std::vector<NamedFluid> all = [] {
        std::vector<NamedFluid> fluids = waters();
        for (const Compound& compound : compound_table())
            fluids.push_back(named_compound(compound));
        std::ranges::move(oils(), std::back_inserter(fluids));
        for (NamedFluid& named : fluids)
            named.make = [make = named.make, name = named.names.front()](const FluidState& state) {
                Fluid fluid = make(state);
                fluid.name = name;
                fluid.chemistry = chemistry_of(name);
                return fluid;
            };
        return fluids;
    }();
    return all;
}

const NamedFluid& fluid_named(const std::string& name) {
    const std::string wanted = letters_of(name);
    const NamedFluid* found = nullptr;
    std::vector<std::string> matches;
    for (const NamedFluid& fluid : named_fluids()) {
        if (std::ranges::count(fluid.names, wanted, letters_of) == 0) continue;
        found = &fluid;
        matches.push_back(fluid.names.front());
    }
    if (matches.size() > 1)
        throw InputError{"", "", "may be " + join(matches, " or ") + "; name one"};
    if (found == nullptr)
        throw InputError{"", "",
                         "is not a built-in fluid; `hxopt fluid` lists them. Any other needs its "
                         "four properties, a table, or a gravity"};
    return *found;
}

}  // namespace hxopt
