#include "io/units/symbols.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "core/base/constants.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

struct Symbol {
    std::string spelling;
    double factor;
    Powers powers;
};

constexpr Powers of_mass{1, 0, 0, 0, 0};
constexpr Powers of_length{0, 1, 0, 0, 0};
constexpr Powers of_time{0, 0, 1, 0, 0};
constexpr Powers of_temperature{0, 0, 0, 1, 0};
constexpr Powers of_volume{0, 3, 0, 0, 0};
constexpr Powers of_force{1, 1, -2, 0, 0};
constexpr Powers of_pressure{1, -1, -2, 0, 0};
constexpr Powers of_energy{1, 2, -2, 0, 0};
constexpr Powers of_power{1, 2, -3, 0, 0};
constexpr Powers of_viscosity{1, -1, -1, 0, 0};
constexpr Powers of_volume_flow{0, 3, -1, 0, 0};
constexpr Powers of_amount{0, 0, 0, 0, 0, 1};
constexpr Powers of_molar_flow{0, 0, -1, 0, 0, 1};

// The symbols "ton" and "MBtu" are left out, because each means different things to different
// people.
const std::vector<Symbol>& unit_symbols() {
    constexpr double pound = 0.45359237;
    constexpr double btu = 1055.05585262;
    constexpr double gallon = 231 * inch * inch * inch;
    // Normal and standard volumes are converted to moles of an ideal gas at 1 atm. The temperature
    // is 0 degC for Nm3, 15 degC for Sm3 and 60 degF for scf.
    constexpr double normal = atmosphere / (gas_constant * zero_celsius);
    constexpr double standard_foot =
        foot * foot * foot * normal * zero_celsius / (zero_celsius + 28 / 1.8);
    static const std::vector<Symbol> symbols = [] {
        const std::vector<Symbol> groups{
            {"kg", 1, of_mass},
            {"g", 1e-3, of_mass},
            {"mg", 1e-6, of_mass},
            {"t MT tonne tonnes", 1e3, of_mass},
            {"lb lbs lbm", pound, of_mass},
            {"klb", 1e3 * pound, of_mass},
            {"m metre metres meter meters", 1, of_length},
            {"cm", 1e-2, of_length},
            {"mm", 1e-3, of_length},
            {"um", 1e-6, of_length},
            {"km", 1e3, of_length},
            {"in inch inches \"", inch, of_length},
            {"ft foot feet '", foot, of_length},
            {"s sec", 1, of_time},
            {"min", 60, of_time},
            {"h hr hrs hour hours", hour, of_time},
            {"d day days", 24 * hour, of_time},
            {"week weeks", 168 * hour, of_time},
            {"month months", year / 12, of_time},
            {"y yr year years", year, of_time},
            {"K C oC oK", 1, of_temperature},
            {"F R oF", 5.0 / 9, of_temperature},
            {"L litre liter litres liters", 1e-3, of_volume},
            {"hL", 0.1, of_volume},
            {"kL", 1, of_volume},
            {"mL cc", 1e-6, of_volume},
            {"gal", gallon, of_volume},
            {"bbl bbls barrel barrels", 42 * gallon, of_volume},
            {"gpm usgpm", gallon / 60, of_volume_flow},
            {"lpm", 1e-3 / 60, of_volume_flow},
            {"cfm acfm", foot * foot * foot / 60, of_volume_flow},
            {"bpd bpsd", 42 * gallon / (24 * hour), of_volume_flow},
            {"tph", 1e3 / hour, {1, 0, -1, 0, 0}},
            {"fps", foot, {0, 1, -1, 0, 0}},
            {"N", 1, of_force},
            {"kgf", gravity, of_force},
            {"lbf", pound * gravity, of_force},
            {"Pa", 1, of_pressure},
            {"mPa", 1e-3, of_pressure},
            {"uPa", 1e-6, of_pressure},
            {"hPa mbar", 100, of_pressure},
            {"kPa", 1e3, of_pressure},
            {"MPa", 1e6, of_pressure},
            {"bar", 1e5, of_pressure},
            {"psi", psi, of_pressure},
            {"atm", atmosphere, of_pressure},
            {"mmHg torr", atmosphere / 760, of_pressure},
            {"mmH2O mmWC mmWG", gravity, of_pressure},
            {"mH2O mWC mWG", 1e3 * gravity, of_pressure},
            {"inH2O inWC inWG", 1e3 * gravity * inch, of_pressure},
            {"ftH2O ftWC", 1e3 * gravity * foot, of_pressure},
            {"J", 1, of_energy},
            {"kJ", 1e3, of_energy},
            {"MJ", 1e6, of_energy},
            {"GJ", 1e9, of_energy},
            {"cal", 4.1868, of_energy},
            {"kcal", 4186.8, of_energy},
            {"Btu", btu, of_energy},
            {"MMBtu", 1e6 * btu, of_energy},
            {"W", 1, of_power},
            {"mW", 1e-3, of_power},
            {"kW", 1e3, of_power},
            {"MW", 1e6, of_power},
            {"hp", 550 * foot * pound * gravity, of_power},
            {"cP cPoise centipoise", 1e-3, of_viscosity},
            {"P poise", 0.1, of_viscosity},
            {"cSt cStokes centistokes", 1e-6, {0, 2, -1}},
            {"St stokes", 1e-4, {0, 2, -1}},
            {"mol gmol", 1, of_amount},
            {"kmol kgmol kgmole", 1e3, of_amount},
            {"lbmol lbmole", 1e3 * pound, of_amount},
            {"Nm3 Nm^3", normal, of_amount},
            {"Sm3 Sm^3", normal * zero_celsius / (zero_celsius + 15), of_amount},
            {"scf", standard_foot, of_amount},
            {"MMSCF", 1e6 * standard_foot, of_amount},
            {"scfm", standard_foot / 60, of_molar_flow},
            {"scfh", standard_foot / hour, of_molar_flow},
            {"scfd", standard_foot / (24 * hour), of_molar_flow},
            {"MMSCFD", 1e6 * standard_foot / (24 * hour), of_molar_flow},
            {"TR RT", 12000 * btu / hour, of_power},
            {"Btuh", btu / hour, of_power},
            {"MBH", 1e3 * btu / hour, of_power},
            {"Mcal", 4186.8e3, of_energy},
            {"Gcal", 4186.8e6, of_energy},
            {"ppm", 1e-3, {1, -3, 0, 0, 0}},
            {"Hz", 1, {0, 0, -1, 0, 0}},
            {"USD $", 1, {0, 0, 0, 0, 1}},
            {"kUSD", 1e3, {0, 0, 0, 0, 1}}};
        std::vector<Symbol> each;
        for (const Symbol& group : groups)
            for (const std::string& spelling : split(group.spelling, ' '))
                each.push_back({spelling, group.factor, group.powers});
        return each;
    }();
    return symbols;
}

/// A UnitReader searches depth-first over the ways to cut a unit into symbols. For example, "mK" is
/// read as metre kelvin only because that gives the wanted powers.
class UnitReader {
public:
    UnitReader(const Powers& wanted, bool ignores_case)
        : m_wanted(wanted), m_ignores_case(ignores_case) {}

    struct Partial {
        double factor = 1.0;
        Powers powers{};
        int side = 1;  ///< The side is 1 in the numerator, and -1 after a slash.
        int symbols = 0;
    };

    void read(std::string_view rest, Partial so_far) {
        constexpr int max_symbols = 5;
        for (; !rest.empty() &&
               std::string_view{" ()*.-/"}.find(rest.front()) != std::string_view::npos;
             rest.remove_prefix(1))
            if (rest.front() == '/') so_far.side = -1;
        if (rest.empty() && so_far.powers == m_wanted) record(so_far);
        if (rest.empty() || so_far.symbols == max_symbols) return;
        for (const Symbol& symbol : unit_symbols()) {
            if (!starts_with(rest, symbol.spelling)) continue;
            std::string_view after = rest.substr(symbol.spelling.size());
            const int exponent = so_far.side * take_exponent(after);
            Partial next{so_far.factor * std::pow(symbol.factor, exponent), so_far.powers,
                         so_far.side, so_far.symbols + 1};
            for (std::size_t i = 0; i < next.powers.size(); ++i)
                next.powers[i] += exponent * symbol.powers[i];
            read(after, next);
        }
    }

    std::vector<double> factors;

private:
    [[nodiscard]] bool starts_with(std::string_view text, const std::string& spelling) const {
        return m_ignores_case
                   ? lower(std::string{text.substr(0, spelling.size())}) == lower(spelling)
                   : text.starts_with(spelling);
    }

    static int take_exponent(std::string_view& text) {
        const std::size_t sign = text.starts_with('^') ? 1 : 0;
        const std::size_t digit = sign + (text.substr(sign).starts_with('-') ? 1 : 0);
        if (digit >= text.size() || text[digit] < '1' || text[digit] > '4') return 1;
        const int exponent = (digit > sign ? -1 : 1) * (text[digit] - '0');
        text.remove_prefix(digit + 1);
        return exponent;
    }

    /// Only the readings with the fewest symbols count.
    void record(const Partial& reading) {
        if (reading.symbols > m_fewest) return;
        if (reading.symbols < m_fewest) factors.clear();
        m_fewest = reading.symbols;
        if (std::ranges::count(factors, reading.factor) == 0) factors.push_back(reading.factor);
    }

    Powers m_wanted;
    bool m_ignores_case;
    int m_fewest = 99;
};

}  // namespace

std::vector<double> readings_of(const std::string& unit, const Powers& wanted) {
    for (const bool ignores_case : {false, true}) {
        UnitReader reader{wanted, ignores_case};
        reader.read(unit, {});
        if (!reader.factors.empty()) return reader.factors;
    }
    return {};
}

}  // namespace hxopt::io
