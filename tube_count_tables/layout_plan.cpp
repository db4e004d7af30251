#include <numbers>

#include "tube_count_tables/lattice.hpp"

namespace hxopt::tube_counts {
namespace {

/// Tries every position of each level lane near the one that shares the tubes equally among the
/// passes.
class BandSearch {
public:
    BandSearch(const Lattice& lattice, int rows, int passes)
        : m_lattice(lattice),
          m_rows(rows),
          m_reach(lattice.is_mirrored  ? 0
                  : lattice.bands <= 4 ? 2
                  : lattice.bands <= 8 ? 1
                                       : 0) {
        place_lanes_evenly(passes);
        for (int band = 0; band < lattice.bands; ++band) count_band(band);
    }

    void improve(LayoutPlan& best) { try_band(0, m_reach, best); }

private:
    static constexpr int widest_window = 5;

    void place_lanes_evenly(int passes) {
        thread_local std::vector<double> below;
        below.assign(1, 0.0);
        const int bands = m_lattice.bands;
        for (int row = 0; row < m_rows; ++row)
            below.push_back(below.back() + m_lattice.half_chord(m_lattice.height_of(
                                               row, row * bands / m_rows, m_rows)));
        int passes_below = 0;
        for (int band = 0; band + 1 < bands; ++band) {
            passes_below += m_lattice.is_halved(band) ? 2 : 1;
            const double wanted = below.back() * passes_below / passes;
            const auto above = std::lower_bound(below.begin() + 1, below.end() - 1, wanted);
            m_even[band + 1] = static_cast<int>(above - below.begin()) -
                               (wanted - *(above - 1) < *above - wanted ? 1 : 0);
        }
        if (m_lattice.is_mirrored) m_even[1] = m_rows / 2;
        m_even[bands] = m_rows;
    }

    /// Counts the tubes in one pass of this band, for each first and last row within reach. An
    /// impossible pair of rows counts 0.
    void count_band(int band) {
        const int first = std::max(0, m_even[band] - m_reach);
        const int last = std::min(m_rows, m_even[band + 1] + m_reach);
        thread_local std::vector<std::array<int, 2>> below;
        below.assign(1, {0, 0});
        for (int row = first; row < last; ++row) {
            const double half_chord = m_lattice.half_chord(m_lattice.height_of(row, band, m_rows));
            below.push_back({below.back()[0] + m_lattice.tubes_in(half_chord, row, band, 0),
                             below.back()[1] + m_lattice.tubes_in(half_chord, row, band, 1)});
        }
        for (int from = 0; from <= 2 * m_reach; ++from) {
            for (int to = 0; to <= 2 * m_reach; ++to) {
                const int start = m_even[band] + from - m_reach - first;
                const int end = m_even[band + 1] + to - m_reach - first;
                m_counts[band][from][to] = start < 0 || end <= start || end > last - first
                                               ? 0
                                               : std::max(below[end][0] - below[start][0],
                                                          below[end][1] - below[start][1]);
            }
        }
    }

    void try_band(int band, int from, LayoutPlan& best, int least = 1 << 20) {
        const bool is_last = band + 1 == m_lattice.bands;
        for (int to = is_last ? m_reach : 0; to <= (is_last ? m_reach : 2 * m_reach); ++to) {
            m_tubes[band] = m_counts[band][from][to];
            m_ends[band] = static_cast<unsigned short>(m_even[band + 1] + to - m_reach);
            const int smallest = std::min(least, m_tubes[band]);
            const int most = std::max(smallest + 1, smallest * 11 / 10);
            // A pass keeps a tube even if a tie rod takes one of its places.
            if (smallest < 2 ||
                most * (m_lattice.pattern == PassPattern::ribbon ? 1 : 2) * m_lattice.bands <=
                    best.tubes)
                continue;
            if (!is_last) {
                try_band(band + 1, to, best, smallest);
                continue;
            }
            int total = 0;
            for (int each = 0; each <= band; ++each)
                total += (m_lattice.is_halved(each) ? 2 : 1) * std::min(m_tubes[each], most);
            if (total > best.tubes) best = {m_lattice.pattern, total, {}, m_rows, m_ends};
        }
    }

    const Lattice& m_lattice;
    int m_rows;
    int m_reach;
    std::array<int, max_passes + 1> m_even{};
    std::array<std::array<std::array<int, widest_window>, widest_window>, max_passes> m_counts;
    std::array<int, max_passes> m_tubes{};
    std::array<unsigned short, max_passes> m_ends{};
};

LayoutPlan best_plan(const LayoutSpec& spec, std::initializer_list<PassPattern> patterns) {
    LayoutPlan best;
    for (const PassPattern pattern : patterns) {
        const Lattice lattice{spec, pattern};
        // One row fewer may sit better in the circle.
        for (const int rows : {lattice.max_rows(), lattice.max_rows() - 1})
            if (rows >= lattice.bands && !(lattice.is_mirrored && rows % 2 != 0))
                BandSearch{lattice, rows, spec.passes}.improve(best);
    }
    if (spec.has_tie_rods) best.tubes -= tie_rods_for(spec.shell_diameter).count;
    if (best.tubes < spec.passes) return {};
    const Lattice lattice{spec, best.pattern};
    if (best.pattern != PassPattern::ribbon)
        best.lanes.upright = lattice.upright_gap - spec.tube_od;
    best.lanes.level = lattice.level_gap - spec.tube_od;
    best.lanes.level_count = lattice.bands - 1;
    const double furthest = (spec.shell_diameter - spec.tube_od) / 2;
    best.top_clearance = furthest - lattice.height_of(best.rows - 1, lattice.bands - 1, best.rows);
    best.bottom_clearance = furthest + lattice.height_of(0, 0, best.rows);
    return best;
}

/// Returns the area between the tubes under a nozzle with no impingement plate, through which some
/// of the stream enters.
double area_between_tubes(const LayoutSpec& spec, double bore) {
    return std::numbers::pi / 4 * bore * bore * (spec.pitch - spec.tube_od) /
           (pitch_across_flow(spec.angle) * spec.pitch);
}

/// Returns the amount by which the shell's curvature lowers the mean free height round a nozzle.
double curve_allowance(const LayoutSpec& spec, double bore) {
    return (spec.shell_diameter -
            std::sqrt(std::max(0.0, spec.shell_diameter * spec.shell_diameter - bore * bore))) /
           4;
}

}  // namespace

std::string_view name_of(PassPattern pattern) {
    constexpr std::array names{"ribbon", "quadrant", "mixed"};
    return names[static_cast<std::size_t>(pattern)];
}

LayoutPlans plan_layouts(const LayoutSpec& spec) {
    using enum PassPattern;
    if (spec.passes < 4 || spec.passes % 2 != 0) return {best_plan(spec, {ribbon}), {}};
    if (spec.has_bends) return {{}, best_plan(spec, {quadrant})};
    return {best_plan(spec, {ribbon}), best_plan(spec, {quadrant, mixed})};
}

TieRods tie_rods_for(double shell_diameter) {
    if (shell_diameter < 0.3875 - 1e-3) return {4, 0.0095};
    if (shell_diameter < 0.6985) return {6, 0.0095};
    if (shell_diameter < 0.851) return {6, 0.0127};
    if (shell_diameter < 1.232) return {8, 0.0127};
    return shell_diameter < 1.537 ? TieRods{10, 0.0127} : TieRods{12, 0.0159};
}

double entrance_area(const LayoutSpec& spec, double bore, double room, bool has_plate) {
    return std::numbers::pi * bore * std::max(0.0, room - curve_allowance(spec, bore)) +
           (has_plate ? 0.0 : area_between_tubes(spec, bore));
}

double clearance_for_nozzle(const LayoutSpec& spec, double bore, double area, bool has_plate) {
    const double height =
        (area - (has_plate ? 0.0 : area_between_tubes(spec, bore))) / (std::numbers::pi * bore);
    return curve_allowance(spec, bore) +
           (has_plate ? std::max(height, bore / 4) + impingement_plate_thickness
                      : std::max(height, 0.0));
}

}  // namespace hxopt::tube_counts
