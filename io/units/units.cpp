#include "io/units/units.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/strings.hpp"
#include "io/units/symbols.hpp"

namespace hxopt::io {
namespace {

struct DimensionInfo {
    std::string_view name;
    Powers powers;
    std::string_view bare;
    std::string_view si;  ///< Values are shown to people in the unit `si` or `us`.
    std::string_view us;
};

/// The rows are in the order of Dimension.
constexpr std::array<DimensionInfo, 37> dimension_table{{
    {"number", {}, "", "", ""},
    {"count", {}, "", "", ""},
    {"fraction", {}, "", "%", "%"},
    {"angle", {}, "deg", "deg", "deg"},
    {"length", {0, 1}, "m", "m", "ft"},
    {"length", {0, 1}, "m", "mm", "in"},
    {"area", {0, 2}, "m2", "m2", "ft2"},
    {"mass", {1}, "kg", "kg", "lb"},
    {"time", {0, 0, 1}, "s", "years", "years"},
    {"temperature", {0, 0, 0, 1}, "degC", "degC", "degF"},
    {"temperature difference", {0, 0, 0, 1}, "K", "K", "degF"},
    {"mass flow", {1, 0, -1}, "kg/s", "kg/s", "lb/h"},
    {"volume flow", {0, 3, -1}, "m3/s", "m3/h", "gpm"},
    {"velocity", {0, 1, -1}, "m/s", "m/s", "ft/s"},
    {"pressure", {1, -1, -2}, "Pa", "barg", "psig"},
    {"pressure difference", {1, -1, -2}, "Pa", "kPa", "psi"},
    {"momentum flux", {1, -1, -2}, "Pa", "Pa", "lb/ft-s2"},
    {"power", {1, 2, -3}, "W", "kW", "Btu/h"},
    {"power", {1, 2, -3}, "W", "kW", "hp"},
    {"density", {1, -3}, "kg/m3", "kg/m3", "lb/ft3"},
    {"concentration", {1, -3}, "kg/m3", "mg/L", "mg/L"},
    {"specific heat", {0, 2, -2, -1}, "J/kgK", "J/kgK", "Btu/lb-F"},
    {"viscosity", {1, -1, -1}, "Pa s", "cP", "cP"},
    {"conductivity", {1, 1, -3, -1}, "W/mK", "W/mK", "Btu/h-ft-F"},
    {"heat transfer coefficient", {1, 0, -3, -1}, "W/m2K", "W/m2K", "Btu/h-ft2-F"},
    {"thermal resistance", {-1, 0, 3, 1}, "m2K/W", "m2K/W", "h-ft2-F/Btu"},
    {"frequency", {0, 0, -1}, "Hz", "Hz", "Hz"},
    {"money", {0, 0, 0, 0, 1}, "USD", "USD", "USD"},
    {"money a year", {0, 0, -1, 0, 1}, "USD/year", "USD/year", "USD/year"},
    {"energy price", {-1, -2, 2, 0, 1}, "USD/kWh", "USD/kWh", "USD/kWh"},
    {"kinematic viscosity", {0, 2, -1}, "m2/s", "cSt", "cSt"},
    {"molar flow", {0, 0, -1, 0, 0, 1}, "mol/s", "kmol/h", "lbmol/h"},
    {"molar mass", {1, 0, 0, 0, 0, -1}, "kg/mol", "kg/kmol", "lb/lbmol"},
    {"specific energy", {0, 2, -2}, "J/kg", "kJ/kg", "Btu/lb"},
    {"capacity rate", {1, 2, -3, -1}, "W/K", "kW/K", "Btu/h-F"},
    {"impact", {}, "Pt", "Pt", "Pt"},
    {"heat flux", {1, 0, -3}, "W/m2", "kW/m2", "Btu/h-ft2"},
}};

const DimensionInfo& info_of(Dimension dimension) {
    return dimension_table[static_cast<std::size_t>(dimension)];
}

[[noreturn]] void refuse_unit(const std::string& rule) {
    throw InputError{"", "", rule};
}

/// Rewrites a unit's special characters in ASCII, and removes degree signs and the word "degree".
std::string plain_unit(std::string_view typed) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 18> signs{
        {{"\u00b2", "2"},
         {"\u00b3", "3"},
         {"\u00b9", "1"},
         {"\u207b", "-"},
         {"\u2212", "-"},
         {"\u00b7", " "},
         {"\u22c5", " "},
         {"\u00d7", " "},
         {"\u00a0", " "},
         {"\u00b5", "u"},
         {"\u03bc", "u"},
         {"\u00b0", " "},
         {"\u00ba", " "},
         {"\u2103", " C"},
         {"\u2109", " F"},
         {"\u201d", "\""},
         {"\u2033", "\""},
         {"**", "^"}}};
    std::string unit{typed};
    for (const auto& [from, to] : signs) unit = replace_all(std::move(unit), from, to);
    for (const std::string_view word : {"degrees", "degree", "deg"})
        for (std::size_t at = lower(unit).find(word); at != std::string::npos;
             at = lower(unit).find(word))
            unit.replace(at, word.size(), " ");
    unit = replace_all(trim(unit), " H2O", "H2O");
    for (const char* spelt : {"ton of refrigeration", "tons of refrigeration", "tons refrigeration",
                              "ton refrigeration", "refrigeration tons"})
        if (lower(unit) == spelt) return "TR";
    return unit;
}

/// Returns true if the name is a percent sign with one of these marks, as in "wt%".
bool is_percentage(std::string name, std::initializer_list<std::string_view> marks) {
    std::erase_if(name, [](char letter) {
        return letter == ' ' || letter == '.' || letter == '-' || letter == '(' || letter == ')';
    });
    name = replace_all(replace_all(name, "percent", "%"), "by", "");
    return std::ranges::any_of(marks, [&](std::string_view mark) {
        return name == text(mark, "%") || name == text("%", mark);
    });
}

/// Given the text after the 16 in 16' 6" or 16 ft 6 in, returns the inches, converted to m.
std::optional<double> inches_after_feet(const std::string& rest) {
    const std::string plain = replace_all(rest, "''", "\"");
    for (const std::string_view feet : {"'", "feet", "ft"}) {
        const std::size_t start = plain.find_first_not_of(" -", feet.size());
        if (!lower(plain).starts_with(feet) || start == std::string::npos) continue;
        if (const auto inches = leading_number(plain.substr(start));
            inches && inches->value >= 0.0 && inches->value < 12.0 &&
            (inches->rest.empty() || (is_unit_of(inches->rest, Dimension::length) &&
                                      parse_unit(inches->rest, Dimension::length).factor == inch)))
            return inches->value * inch;
    }
    return std::nullopt;
}

Unit temperature_unit(const std::string& unit) {
    const std::string name = lower(unit);
    if (name == "c" || name == "oc" || name == "celsius") return {};
    if (name == "k" || name == "kelvin") return {1.0, -zero_celsius};
    if (name == "f" || name == "of" || name == "fahrenheit") return {5.0 / 9, -32 * 5.0 / 9};
    if (name == "r") return {5.0 / 9, -zero_celsius};
    refuse_unit("a temperature needs its unit: degC, degF or K, as in \"95 degC\"");
}

Unit pure_number_unit(const std::string& unit, Dimension dimension) {
    const std::string name = lower(unit);
    if (dimension == Dimension::fraction &&
        is_percentage(name, {"", "wt", "mass", "weight", "w/w", "m/m"}))
        return {0.01};
    if (dimension == Dimension::angle && name == "rad") return {180 / pi};
    if (dimension == Dimension::impact && name == "pt") return {};
    refuse_unit(dimension == Dimension::fraction ? "must be a fraction such as 0.25 or \"25 %\""
                : dimension == Dimension::angle  ? "must be in degrees"
                                                 : "must be a plain number, with no unit");
}

/// Removes a gauge or absolute mark from a pressure unit. Returns true if the mark was gauge.
bool take_gauge_mark(std::string& unit) {
    const std::string name = lower(unit);
    if (name.ends_with("pa") || name.ends_with("hg") || name.ends_with("wg")) return false;
    for (const std::string_view mark : {"(g)", "gauge", "g", "(a)", "absolute", "abs", "a"}) {
        if (!name.ends_with(mark)) continue;
        unit = trim(unit.substr(0, unit.size() - mark.size()));
        return mark.find('g') != std::string_view::npos;
    }
    return false;
}

}  // namespace

Unit parse_unit(std::string_view typed, Dimension dimension) {
    constexpr std::size_t longest_unit = 48;
    if (typed.size() > longest_unit) refuse_unit("is too long for a unit");
    std::string unit = plain_unit(typed);
    if (dimension == Dimension::temperature) return temperature_unit(unit);
    if (trim(typed).empty() || (unit.empty() && dimension == Dimension::angle)) return {};
    const DimensionInfo& info = info_of(dimension);
    if (info.powers == Powers{}) return pure_number_unit(unit, dimension);
    bool is_gauge = false;
    if (dimension == Dimension::pressure || dimension == Dimension::pressure_difference) {
        is_gauge = take_gauge_mark(unit);
        if (lower(unit) == "kg/cm2") unit = "kgf/cm2";
        if (is_gauge && dimension != Dimension::pressure)
            refuse_unit("a pressure difference is not gauge; write bar, psi or kPa");
    }
    std::vector<double> factors = readings_of(unit, info.powers);
    for (const std::string_view standard : {"scf", "mmscf", "nm3", "sm3"})
        if (factors.empty() && lower(unit).starts_with(standard))
            refuse_unit(
                "a standard volume must be that of a gas, in a flow such as Nm3/h or MMSCFD");
    if (factors.empty())
        refuse_unit(text("\"", typed, "\" is not a known unit of ", info.name, ", such as ",
                         info.si, info.us == info.si ? "" : text(" or ", info.us)));
    // A prefix m may be milli or mega when letter case is ignored. Each dimension uses only one of
    // the two in practice.
    const bool means_milli =
        dimension == Dimension::viscosity || dimension == Dimension::conductivity;
    const bool is_price = dimension == Dimension::energy_price;
    const double factor =
        means_milli || is_price ? std::ranges::min(factors) : std::ranges::max(factors);
    const double own = is_price ? 3.6e6 : dimension == Dimension::money_per_year ? year : 1.0;
    return {factor * own, is_gauge ? atmosphere : 0.0};
}

bool is_unit_of(std::string_view unit, Dimension dimension) {
    try {
        parse_unit(unit, dimension);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

bool is_volume_percentage(std::string_view unit) {
    return is_percentage(lower(std::string{unit}), {"vol", "volume", "v/v"});
}

double parse_quantity(std::string_view text, Dimension dimension, DecimalMark mark) {
    const std::string trimmed = trim(text);
    const bool has_dollar = trimmed.starts_with('$') && info_of(dimension).powers[4] == 1;
    const auto number = leading_number(std::string_view{trimmed}.substr(has_dollar ? 1 : 0), mark);
    if (!number) refuse_unit("must be a number, or a number and its unit");
    if (dimension == Dimension::length || dimension == Dimension::small_length)
        if (const auto inches = inches_after_feet(number->rest); inches && number->value >= 0.0)
            return number->value * foot + *inches;
    const Unit unit = parse_unit(
        (has_dollar && number->rest.starts_with('/') ? "$" : "") + number->rest, dimension);
    // Dividing by 1000 gives the double nearest to 19.05 mm; multiplying by 0.001 does not.
    const double divisor = std::round(1 / unit.factor);
    const bool divides = divisor > 1.0 && std::abs(divisor * unit.factor - 1) < 1e-14;
    const double value =
        (divides ? number->value / divisor : number->value * unit.factor) + unit.offset;
    if (!std::isfinite(value)) refuse_unit("is too large");
    return value;
}

std::string_view bare_unit(Dimension dimension) {
    return info_of(dimension).bare;
}

std::string_view dimension_name(Dimension dimension) {
    return info_of(dimension).name;
}

ShownUnit shown_unit(Dimension dimension, UnitSystem system) {
    static const auto shown = [] {
        std::vector<std::array<ShownUnit, 2>> all;
        for (std::size_t index = 0; index < dimension_table.size(); ++index) {
            const auto each = static_cast<Dimension>(index);
            const DimensionInfo& info = info_of(each);
            all.push_back(
                {{{info.si, parse_unit(info.si, each)}, {info.us, parse_unit(info.us, each)}}});
        }
        return all;
    }();
    return shown[static_cast<std::size_t>(dimension)][static_cast<std::size_t>(system)];
}

}  // namespace hxopt::io
