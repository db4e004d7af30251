#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/duty/solved_case.hpp"

namespace hxopt::shell_and_tube {

struct Bundle;
class FlowProfiles;

/// A member of this type cannot be left out of an initializer, since it has no default.
template <class T>
class Required {
public:
    constexpr Required(T value) : m_value(value) {}
    constexpr operator T() const { return m_value; }

private:
    T m_value;
};

/// The way in which the shell stream meets the tubes selects the model of the shell side.
enum class ShellFlow { baffled, pool };

/// A report uses these words for the plates that carry the tubes.
struct PlateNames {
    const char* plate;
    const char* central_spacing;
};

inline constexpr PlateNames baffle_names{"Baffle", "Central baffle spacing"};

/// A fault names the design key that the models cannot cover, and the rule that it breaks.
struct PlacementFault {
    const char* key;
    const char* rule;
};

/// A search may report what a shell type that it did not try would save, under this name and label.
struct ShellSuggestion {
    const char* name;
    const char* label;
};

/// A ShellType holds all that differs between TEMA shell types. Each type is one file in shells/
/// and one row of shell_table.cpp. No member has a default, so a type that omits one fails the
/// build.
struct ShellType {
    /// Returns the factor on F for the heat that leaks through a longitudinal baffle. `leak` is the
    /// conductance of that baffle over the conductance of the tubes.
    using LeakFactor = double(const Duty& duty, const Bundle& bundle, double leak);

    Required<char> letter;
    Required<ShellFlow> flow;
    /// The shell stream runs along the tubes this many times.
    Required<int> passes;
    /// The shell stream divides into this many paths, each with its own inlet.
    Required<int> paths;
    /// A type can be counterflow if equal numbers of tube and shell passes run against each other.
    /// The F of such a shell is corrected where it has too few baffles to come close to
    /// counterflow.
    Required<bool> can_be_counterflow;
    /// Nozzles that face the bundle take the place of tubes, and add an entrance and an exit loss.
    Required<bool> nozzles_face_bundle;
    /// The tubes of a type that the tube-count tables do not cover are always laid out.
    Required<bool> is_in_count_tables;
    Required<bool> allows_empty_windows;
    /// A floating head has this TEMA letter unless the design names another.
    Required<char> floating_head;
    const PlateNames& plates;
    /// The leak factor is null for a shell that has no longitudinal baffle.
    Required<LeakFactor*> long_baffle_f_factor;
    /// The suggestion is null for a type that is never suggested.
    Required<const ShellSuggestion*> suggestion;

    bool (&is_searched_by_default)(const SolvedCase& solved);
    /// Returns why this type cannot serve the duty with this bundle, or nothing if it can.
    std::optional<PlacementFault> (&fault)(const SolvedCase& solved, const Bundle& bundle);
    /// Returns the temperature profile of the shells in series, whose F is 0 if no area is enough.
    const Profile& (&profile)(const FlowProfiles& profiles, const Bundle& bundle);
    /// Returns the effectiveness of the shells in series at the duty's capacity rates. `baffles`
    /// counts those along one path. Only the bundle's shell type, tube side, passes and series are
    /// read.
    double (&effectiveness)(const Bundle& bundle, int baffles, double leak, const Duty& duty,
                            double ntu);
    /// Returns the fraction that the shell type adds to Purohit's base price.
    double (&price_correction)(const PurohitFactors& factors);

    [[nodiscard]] bool has_baffles() const { return flow == ShellFlow::baffled; }
    [[nodiscard]] bool holds_pool() const { return flow == ShellFlow::pool; }
    [[nodiscard]] bool has_long_baffle() const { return long_baffle_f_factor != nullptr; }
    [[nodiscard]] std::string name() const { return {letter}; }
};

extern const ShellType e_shell;

/// A bundle lies in this shell unless it is given another.
inline constexpr const ShellType* default_shell = &e_shell;

std::span<const ShellType* const> shell_types();
std::vector<std::string> shell_type_names();

/// Returns the hint for a user who asks for a type that has no row.
std::string unmodelled_shell_types();

/// The name must be one of `shell_type_names`.
const ShellType& shell_type_named(const std::string& name);

/// Returns the first type that suits the duty: one with a pool only if the cold stream boils.
const ShellType& usual_shell_type(const Duty& duty);

}  // namespace hxopt::shell_and_tube
