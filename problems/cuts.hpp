#pragma once

#include <array>
#include <atomic>
#include <bitset>
#include <span>
#include <string_view>

namespace hxopt {

/// A cut lets the exact search pass over designs without rating them. cuts.cpp states what each
/// assumes of the models. The search asks `Cuts` before it skips any design.
enum class Cut {
    bundle_limits,
    arrangement_f_factor,
    empty_shell_price,
    bundle_floor,
    nozzle_cost,
    narrower_nozzle,
    thicker_wall,
    more_shells,
    unbaffled_pressure_drop,
    unbaffled_objectives,
    tube_side_resistance,
    baffle_spacing,
    best_shell_film,
    wall_temperature,
    minimum_scale,
    batch_floor,
    vector_screen,
    shell_film,
    shell_pressure_drop,
    baffled_objectives,
    condenser_windows,
    condenser_area,
    condenser_wall,
    condenser_joint,
    condenser_screen,
    plate_connections,
    more_plates,
    plate_fouled_area,
    channel_velocity,
    plate_f_factor,
    channel_reynolds,
    plate_friction,
    plate_film,
    hairpin_section,
    more_hairpins,
};

constexpr std::size_t cut_count = static_cast<std::size_t>(Cut::more_hairpins) + 1;

/// A cut serves only the shell types and shell-side methods for which its assumption was checked. A
/// new type or method therefore starts with no cuts, and its search is slow but right.
struct CutScope {
    std::string_view shell_letters;
    std::span<const std::string_view> shell_methods;
};

struct CutInfo {
    Cut cut;
    std::string_view name;
    CutScope scope;
    std::string_view assumption;
    /// The judged margin describes a safety margin that was chosen and not derived. It is empty for
    /// most cuts.
    std::string_view judged_margin;
};

std::span<const CutInfo> cut_table();

/// A tally counts how often each cut has dropped designs. Any number of threads may share it.
using CutTally = std::array<std::atomic<std::size_t>, cut_count>;

/// These are the cuts that one search may use. Tests switch them off, and count their use.
class Cuts {
public:
    [[nodiscard]] Cuts without(Cut cut) const {
        Cuts fewer = *this;
        fewer.m_off.set(static_cast<std::size_t>(cut));
        return fewer;
    }

    /// The tally must outlive the search.
    [[nodiscard]] Cuts counted_in(CutTally& tally) const {
        Cuts counted = *this;
        counted.m_tally = &tally;
        return counted;
    }

    /// Returns the cuts whose scope holds this shell type and shell-side method.
    [[nodiscard]] Cuts for_shell(char letter, std::string_view method) const;

    [[nodiscard]] bool uses(Cut cut) const { return !m_off[static_cast<std::size_t>(cut)]; }

    /// Returns true if the cut is in use and its test rules the designs out. The test of a cut that
    /// is off is never called.
    template <class Test>
    [[nodiscard]] bool rules_out(Cut cut, const Test& test) const {
        if (!uses(cut) || !test()) return false;
        note(cut, [] { return true; });
        return true;
    }

    /// Counts a cut that narrows a range. `has_dropped` is called only if there is a tally.
    template <class Test>
    void note(Cut cut, const Test& has_dropped) const {
        if (m_tally != nullptr && has_dropped()) ++(*m_tally)[static_cast<std::size_t>(cut)];
    }

private:
    std::bitset<cut_count> m_off;
    CutTally* m_tally = nullptr;
};

}  // namespace hxopt
