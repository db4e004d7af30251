#pragma once

#include <span>
#include <vector>

#include "core/shell_and_tube/stages/case_constants.hpp"
#include "problems/axis.hpp"
#include "problems/shell_and_tube/choices/constructions.hpp"
#include "problems/shell_and_tube/choices/nozzle_choices.hpp"
#include "problems/shell_and_tube/choices/table_options.hpp"

namespace hxopt::shell_and_tube {

/// A table row, with the nozzles that its flows call for and the count that those leave.
struct Shell {
    double diameter;
    tube_counts::Count tubes;
    double shell_nozzle;
    double tube_nozzle;
    tube_counts::PassLanes lanes = {};
    NozzleClearances nozzle_clearances = {};
};

/// The indices that decide which shells there are.
struct Column {
    std::size_t placement = 0;
    std::size_t option = 0;
    std::size_t passes = 0;
    std::size_t parallel = 0;
    std::size_t layout = 0;
    std::size_t construction = 0;
};

/// Every value that a case leaves open to the search.
class Choices {
public:
    /// Throws InputError if the case's `search` leaves none. The rules that the case is held to
    /// narrow the choices only where some are left, since the limits check them too.
    Choices(const CaseConstants& constants, bool standard);

    /// By rising tube count; empty where the tables have no such column. Laid out when first asked
    /// for.
    [[nodiscard]] std::span<const Shell> shells(const Column& column) const;

    /// Adds those of one diameter, which are not remembered.
    void add_shells(const Column& column, double diameter, std::vector<Shell>& rows) const;

    /// Whether the models cover it, and its tubes and baffles are made.
    [[nodiscard]] bool can_serve(const Column& column) const;

    /// Of one construction, in the order of their indices.
    [[nodiscard]] std::vector<Column> columns(std::size_t construction = 0) const;

    /// Thinnest first.
    [[nodiscard]] std::span<const Gauge> gauges(const Column& column, std::size_t metal) const {
        const TableOption& option = options[column.option];
        return (constructions[column.construction].has_fins ? option.finned_gauges
                                                            : option.gauges)[metal];
    }

    /// The counts along one path.
    [[nodiscard]] const Axis& baffles_of(const ShellType& type) const {
        return type.paths > 1 ? m_divided_baffles : baffles;
    }

    /// The bundle must outlive them.
    [[nodiscard]] std::span<const double> cuts_of(const Bundle& of) const {
        return of.has_empty_windows() ? std::span{&of.empty_cut, 1} : std::span{cut.values};
    }

    [[nodiscard]] ValuesInUse values_in_use() const;

    /// With the first gauge, and one shell in series.
    [[nodiscard]] Bundle bundle(const Column& column, const Shell& shell,
                                std::size_t metal = 0) const;

    /// The same without the other parts' metals, thicknesses and clearances, which take the time.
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
    static constexpr std::size_t max_layouts = 2;  ///< of one option

    void require_some_shell() const;

    const CaseConstants& m_constants;
    AxisReader m_reader;
    Axis m_divided_baffles;
    std::optional<NozzleChoices> m_nozzles;
    Design m_pinned;
    Bundle m_blank;  ///< with what every bundle has alike
    LazyTable<std::vector<Shell>> m_shells{0};
};

inline void set_gauge(Bundle& bundle, const Gauge& gauge) {
    bundle.tube.bwg = gauge.bwg;
    bundle.tube.wall = gauge.wall;
}

}  // namespace hxopt::shell_and_tube
