#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/base/message.hpp"
#include "core/base/range.hpp"
#include "core/fluids/chemistry.hpp"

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

/// Describes a single-phase fluid at a fixed pressure. Temperatures are in degC.
struct Fluid {
    std::function<Properties(double)> at;
    Range temperatures;   ///< The function `at` may be called only within this range.
    Message when_colder;  ///< The two messages say what ends the range, such as "water freezes".
    Message when_hotter;
    bool varies = false;
    bool is_aqueous = false;
    bool is_salty = false;
    Range one_phase = {};  ///< This range runs from freezing to boiling, where those are known.
    /// A tabulated fluid lists its temperatures here. The specific heat is linear between them.
    std::vector<double> rows = {};
    /// The source says where the properties come from, and how accurate they are.
    std::string source = {};
    Range trusted = {};       ///< The accuracy that `source` states holds at these temperatures.
    bool is_typical = false;  ///< A typical fluid stands for a family, such as all crudes.
    /// The phase is set if it is known without looking at the density.
    std::optional<Phase> phase = std::nullopt;
    std::optional<double> molar_mass = std::nullopt;  ///< The molar mass is in kg/mol.
    const Substance* substance = nullptr;  ///< The substance supplies the vapour pressure.
    /// A liquid with a wide boiling range starts to boil at roughly this temperature.
    std::optional<double> light_ends_boil = std::nullopt;
    bool ends_at_dew_point = false;
    Corrosive corrosive = Corrosive::no;  ///< Salt is covered by `is_salty` instead.

    /// A built-in fluid has its first name here, and an oil has its gravity. Others have none.
    std::string name = {};
    Chemistry chemistry = {};

    /// Takes over what another fluid is, apart from its properties.
    void identify_as(const Fluid& other) {
        is_salty = other.is_salty;
        corrosive = other.corrosive;
        name = other.name;
        chemistry = other.chemistry;
    }

    /// Returns a text such as "water freezes at 0 degC". If the fluid is a stream's and could
    /// change phase there, the text also says how to state that.
    [[nodiscard]] std::string range_end_text(bool hotter, bool is_a_stream = true) const;

    /// Returns `from`, the table's temperatures that lie between, and `to`, in that order.
    [[nodiscard]] std::vector<double> rows_between(double from, double to) const;
    /// Returns the enthalpy change over the temperature change, or the local specific heat if the
    /// two temperatures are equal.
    [[nodiscard]] double mean_specific_heat(double from, double to) const;

    /// Returns the mean specific heat, with the other properties at the mean temperature.
    [[nodiscard]] Properties mean_between(double from, double to) const;
};

Fluid constant_fluid(const Properties& properties);

/// Returns a fluid that has these properties at every temperature. It keeps the phase and the
/// identity of `fluid`.
Fluid held_constant(const Fluid& fluid, const Properties& properties);

struct ViscosityPoint {
    double temperature = 0.0;
    double viscosity = 0.0;
};

/// Returns the viscosity by Andrade's law through two points: ln(viscosity) is linear in 1/T.
double andrade_viscosity(const ViscosityPoint& first, const ViscosityPoint& second,
                         double temperature);

struct PropertyRow {
    double temperature = 0.0;
    Properties properties;
};

/// Returns a fluid that interpolates a table, and never extrapolates it. The viscosity follows
/// Andrade's law between rows, and the other properties are linear. The table needs two rows or
/// more, at different temperatures, in any order. A table has no latent heat, so one that jumps
/// from liquid to vapour is cut at the jump, and the side that holds the temperature `in_use` is
/// kept.
Fluid tabulated_fluid(std::vector<PropertyRow> rows, std::optional<double> in_use = std::nullopt);

}  // namespace hxopt
