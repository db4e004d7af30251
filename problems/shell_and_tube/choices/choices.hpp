#pragma once

#include <span>
#include <vector>

#include "core/shell_and_tube/mechanical/fit_for_service.hpp"
#include "core/shell_and_tube/stages/case_constants.hpp"
#include "problems/axis.hpp"
#include "problems/shell_and_tube/choices/constructions.hpp"
#include "problems/shell_and_tube/choices/nozzle_choices.hpp"
#include "problems/shell_and_tube/choices/table_options.hpp"

namespace hxopt::shell_and_tube {

/// A Shell is one row of a tube-count table, with the nozzles that its flows call for and the tube
/// count that those nozzles leave.
struct Shell {
    double diameter;
    tube_counts::Count tubes;
    double shell_nozzle;
    double tube_nozzle;
    tube_counts::PassLanes lanes = {};
    NozzleClearances nozzle_clearances = {};
};

/// A Column holds the indices of the choices that decide which shells are available.
struct Column {
    std::size_t placement = 0;
    std::size_t option = 0;
    std::size_t passes = 0;
    std::size_t parallel = 0;
    std::size_t layout = 0;
    std::size_t construction = 0;
};

/// Choices holds every value that a case leaves open to the search.
class Choices {
public:
    /// Throws InputError if the case's `search` leaves no design. The choices depend on the
    /// streams, the basis
    /// and `search`, and never on a limit.
    Choices(const CaseConstants& constants, bool standard);

    /// Returns the column's shells by rising tube count, or none if the tables have no such column.
    /// They are laid out when they are first asked for.
    [[nodiscard]] std::span<const Shell> shells(const Column& column) const;

    /// Appends the column's shells of one diameter to `rows`, and does not remember them.
    void add_shells(const Column& column, double diameter, std::vector<Shell>& rows) const;

    /// Returns false if no bundle of this diameter, type and passes is built.
    [[nodiscard]] static bool is_built(const Bundle& bundle);
    /// Returns the range of tube counts that the bundle may have with any offered nozzle, without a
    /// layout.
    [[nodiscard]] Range tube_range(const Bundle& bundle) const;
    /// Lays out the tubes of a built bundle whose nozzles are set. Returns false if they leave no
    /// count that the search allows.
    [[nodiscard]] bool lay_out(Bundle& bundle) const;
    [[nodiscard]] const NozzleChoices& nozzles() const { return m_nozzles.value(); }
    /// Returns whether the models cover the column, and whether its tubes and baffles are made.
    [[nodiscard]] bool can_serve(const Column& column) const;

    /// Returns the columns of one construction, in the order of their indices.
    [[nodiscard]] std::vector<Column> columns(std::size_t construction = 0) const;

    /// Returns the gauges of this metal, thinnest first.
    [[nodiscard]] std::span<const Gauge> gauges(const Column& column, std::size_t metal) const {
        const TableOption& option = options[column.option];
        return (constructions[column.construction].has_fins ? option.finned_gauges
                                                            : option.gauges)[metal];
    }

    /// Returns the baffle counts along one path of the shell stream.
    [[nodiscard]] const Axis& baffles_of(const ShellType& type) const {
        return type.paths > 1 ? m_divided_baffles : baffles;
    }

    /// Returns the baffle cuts that the bundle may have. The bundle must outlive the span.
    [[nodiscard]] std::span<const double> cuts_of(const Bundle& of) const {
        return of.has_empty_windows() ? std::span{&of.empty_cut, 1} : std::span{cut.values};
    }

    [[nodiscard]] ValuesInUse values_in_use() const;
    [[nodiscard]] Restrictions extent() const;

    /// Returns the bundle with its thinnest gauge and one shell in series.
    [[nodiscard]] Bundle bundle(const Column& column, const Shell& shell,
                                std::size_t metal = 0) const;

    /// Returns what `bundle` does, but without the other parts' metals, thicknesses and clearances,
    /// which take most of the time.
    [[nodiscard]] Bundle tubes_alone(const Column& column, const Shell& shell,
                                     std::size_t metal = 0) const;

    std::vector<Placement> placements;
    std::vector<Construction> constructions;
    std::vector<TableOption> options;
    std::vector<const TubeMaterial*> materials;
    Axis passes;
    Axis series;
    Axis parallel;
    Axis length;
    Axis baffles;
    Axis cut;
    Axis inlet_ratio;
    Axis outlet_ratio;
    Axis strip_pairs;

private:
    static constexpr std::size_t max_layouts = 2;  ///< One table option has at most two layouts.

    [[nodiscard]] bool has_some_shell() const;
    void list_shells();
    void require_some_shell() const;
    void note_column(const Column& column, ValuesInUse& used) const;
    void note_nozzles(const Column& column, ValuesInUse& used) const;

    const CaseConstants& m_constants;
    AxisReader m_reader;
    Axis m_divided_baffles;
    std::optional<NozzleChoices> m_nozzles;
    Design m_pinned;
    /// These go with each tube metal, for either stream in the tubes.
    PerSide<std::vector<PartMetals>> m_part_metals;
    /// A construction that is unsafe for the service is searched only if `search` leaves no other.
    bool m_admits_hazards = false;
    Bundle m_blank;  ///< The blank bundle holds what all the bundles have in common.
    LazyTable<std::vector<Shell>> m_shells{0};
};

inline void set_gauge(Bundle& bundle, const Gauge& gauge) {
    bundle.tube.bwg = gauge.bwg;
    bundle.tube.wall = gauge.wall;
}

}  // namespace hxopt::shell_and_tube
