#pragma once

#include <string_view>

namespace hxopt {

/// The fluids of one class attack the same gaskets.
enum class FluidClass {
    unknown,  ///< The fluid is given by its properties alone.
    water,    ///< Brines, glycols and glycerol belong here too.
    inert_gas,
    alcohol,
    paraffinic_oil,
    aromatic_oil,
    polar_solvent,
    volatile_fluid,  ///< These gases and liquefied gases seep through any elastomer.
    aggressive,
};

/// This is what is known of a fluid apart from its physical properties.
struct Chemistry {
    FluidClass kind = FluidClass::unknown;
    bool burns = false;
    bool is_toxic = false;
    /// Such an oil corrodes steel by sulfidation when it is hot.
    bool bears_sulfur = false;
    /// Such a fluid often carries hydrogen sulfide, which only the user can know.
    bool may_be_sour = false;
    bool polymerises = false;
    /// Water without its minerals leaves no scale to protect steel, and must not take up iron.
    bool is_demineralised = false;
};

/// An oil that is known only by its gravity is taken to be like a crude.
constexpr Chemistry crude_chemistry{FluidClass::aromatic_oil, true, false, true, true};

/// Returns the chemistry of a built-in fluid, given its first name. The classes are from memory and
/// not checked.
Chemistry chemistry_of(std::string_view name);

}  // namespace hxopt
