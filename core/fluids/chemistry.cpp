#include "core/fluids/chemistry.hpp"

#include <algorithm>
#include <initializer_list>

namespace hxopt {
namespace {

using Names = std::initializer_list<std::string_view>;

bool is_among(std::string_view name, Names names) {
    return std::ranges::count(names, name) > 0;
}

FluidClass class_of(std::string_view name) {
    using enum FluidClass;
    if (name.ends_with("glycol") || name.ends_with("brine") ||
        is_among(name, {"water", "steam", "seawater", "glycerol"}))
        return water;
    if (is_among(name, {"air", "nitrogen", "argon", "helium"})) return inert_gas;
    if (name.ends_with("anol")) return alcohol;
    if (is_among(name, {"crude", "naphtha", "Therminol 66"})) return aromatic_oil;
    if (is_among(name, {"acetone", "methyl ethyl ketone", "methyl acetate", "ethyl acetate",
                        "acetic acid"}))
        return polar_solvent;
    if (name.starts_with('R') ||
        is_among(name, {"ammonia", "carbon dioxide", "natural gas", "methane", "ethane", "propane",
                        "butane", "isobutane", "ethylene", "propylene", "1-butene"}))
        return volatile_fluid;
    if (name.starts_with("ISO VG") ||
        is_among(name, {"heat transfer oil", "kerosene", "diesel", "gas oil", "pentane",
                        "isopentane", "hexane", "heptane", "octane", "isooctane", "nonane",
                        "decane", "1-hexene", "cyclopentane", "cyclohexane", "methylcyclohexane"}))
        return paraffinic_oil;
    // A fluid that is not listed gets no gasket, which is the safe side.
    return aggressive;
}

}  // namespace

Chemistry chemistry_of(std::string_view name) {
    const FluidClass kind = class_of(name);
    return {kind,
            kind != FluidClass::water && kind != FluidClass::inert_gas &&
                !is_among(name, {"oxygen", "carbon dioxide", "flue gas"}),
            is_among(name, {"ammonia", "carbon monoxide", "benzene", "dichloromethane"}),
            is_among(name, {"crude", "gas oil"}),
            is_among(name, {"crude", "naphtha", "natural gas"}),
            name == "styrene"};
}

}  // namespace hxopt
