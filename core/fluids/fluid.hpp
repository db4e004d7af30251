#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/base/message.hpp"
#include "core/base/range.hpp"

namespace hxopt {

struct Properties {
    double density = 0.0;
    double specific_heat = 0.0;
    double viscosity = 0.0;
    double conductivity = 0.0;

    [[nodiscard]] double prandtl() const { return specific_heat * viscosity / conductivity; }
};

inline constexpr std::array all_properties{&Properties::density, &Properties::specific_heat,
                                           &Properties::viscosity, &Properties::conductivity};

enum class Phase { liquid, gas };

enum class Corrosive { no, ammonia, acid };

class Substance;

/// A single-phase fluid at a fixed pressure. Temperatures in degC.
struct Fluid {
    std::function<Properties(double)> at;
    Range temperatures;   ///< where `at` may be called
    Message when_colder;  ///< what lies below that range, such as "water freezes"
    Message when_hotter;
    bool varies = false;
    bool is_aqueous = false;
    bool is_salty = false;
    Range one_phase = {};  ///< from freezing to boiling, where those are known
    std::vector<double> rows =
        {};                   ///< a table's temperatures: between them the specific heat is linear
    std::string source = {};  ///< where the properties come from, and how good they are
    Range trusted = {};       ///< the temperatures for which that holds
    bool is_typical = false;  ///< stands for a family, such as any crude
    std::optional<Phase> phase = std::nullopt;        ///< where it is known without the density
    std::optional<double> molar_mass = std::nullopt;  ///< kg/mol
    const Substance* substance = nullptr;             ///< whose vapour pressure it has
    std::optional<double> light_ends_boil = std::nullopt;  ///< roughly, for a wide-boiling liquid
    bool ends_at_dew_point = false;
    Corrosive corrosive = Corrosive::no;  ///< apart from its salt

    /// Such as "water freezes at 0 degC"; for a stream, with how to state a change of phase.
    [[nodiscard]] std::string range_end_text(bool hotter, bool is_a_stream = true) const;

    /// Both ends, and the rows between them, from the one to the other.
    [[nodiscard]] std::vector<double> rows_between(double from, double to) const;
    /// Enthalpy change over temperature change; the local value where the two are equal.
    [[nodiscard]] double mean_specific_heat(double from, double to) const;

    /// With that specific heat, and the rest at the mean temperature.
    [[nodiscard]] Properties mean_between(double from, double to) const;
};

Fluid constant_fluid(const Properties& properties);

/// The same substance, as to its phase and what it corrodes, with these properties at every
/// temperature.
Fluid held_constant(const Fluid& fluid, const Properties& properties);

struct ViscosityPoint {
    double temperature = 0.0;
    double viscosity = 0.0;
};

/// Its logarithm is linear in 1/T, through the two points.
double andrade_viscosity(const ViscosityPoint& first, const ViscosityPoint& second,
                         double temperature);

struct PropertyRow {
    double temperature = 0.0;
    Properties properties;
};

/// Linear between rows; for viscosity, its logarithm against 1/T (Andrade). Never extrapolates.
/// Needs two rows or more, at different temperatures, in any order. A table has no latent heat,
/// so one that jumps from liquid to vapour ends at the jump, on the side of the temperature
/// `in_use`.
Fluid tabulated_fluid(std::vector<PropertyRow> rows, std::optional<double> in_use = std::nullopt);

}  // namespace hxopt
