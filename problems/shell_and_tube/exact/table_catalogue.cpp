#include "problems/shell_and_tube/exact/table_catalogue.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/rating/score.hpp"
#include "core/shell_and_tube/geometry/placement.hpp"
#include "core/shell_and_tube/methods/method_table.hpp"
#include "core/shell_and_tube/stages/overall_performance.hpp"
#include "core/shell_and_tube/stages/practice_checks.hpp"
#include "problems/shell_and_tube/exact/bank_search.hpp"
#include "problems/shell_and_tube/exact/candidate_count.hpp"
#include "problems/shell_and_tube/exact/price_floor.hpp"

namespace hxopt::shell_and_tube {
namespace {

class TableCatalogue final : public Catalogue {
public:
    TableCatalogue(const CaseConstants& constants, const Choices& choices, const Cuts& cuts)
        : m_constants(constants), m_choices(choices) {
        for (std::size_t index = 0; index < choices.constructions.size(); ++index) {
            const Construction& construction = choices.constructions[index];
            m_cuts.push_back(
                cuts.for_shell(construction.shell_type->letter, constants.method.name()));
            m_lanes.try_emplace(construction.shell_type, choices, *construction.shell_type);
            if (index > 0 &&
                (!construction.shell_type->is_in_count_tables || construction.empty_cut > 0.0))
                m_deferred.push_back(index);
            else
                list_branches(index);
        }
        if (!m_deferred.empty())
            std::ranges::copy_if(choices.columns(), std::back_inserter(m_deferred_columns),
                                 [&](const Column& column) {
                                     return column.parallel == 0 &&
                                            column.layout <
                                                choices.options[column.option].layouts.size();
                                 });
    }

    [[nodiscard]] double candidates() const override {
        return count_candidates(m_constants, m_choices, m_deferred);
    }

    [[nodiscard]] std::size_t branches() const override {
        return m_branches.size() + m_deferred_columns.size();
    }

    [[nodiscard]] std::vector<Objectives> prospects() const override {
        std::vector<Objectives> guesses;
        guesses.reserve(branches());
        // An option's layouts follow one another, and the guess for the first serves the second.
        std::map<double, Objectives> of_first_layout;
        for (const auto& [column, shell] : m_branches) {
            const auto known = of_first_layout.find(shell->diameter);
            guesses.push_back(column.layout > 0 && known != of_first_layout.end()
                                  ? known->second
                                  : guess(m_choices.bundle(column, *shell)));
            of_first_layout[shell->diameter] = guesses.back();
        }
        Objectives last;
        last.values.fill(unlimited);
        guesses.resize(branches(), last);
        return guesses;
    }

    void search(std::size_t branch, Incumbents& incumbents) const override {
        if (branch < m_branches.size())
            search_shell(m_branches[branch].column, *m_branches[branch].shell, incumbents);
        else
            search_deferred(m_deferred_columns[branch - m_branches.size()], incumbents);
    }

private:
    struct Branch {
        Column column;
        const Shell* shell;
    };

    void list_branches(std::size_t construction) {
        for (const Column& column : m_choices.columns(construction))
            for (const Shell& shell : m_choices.shells(column))
                if (!is_ruled_out(column, shell)) m_branches.push_back({column, &shell});
    }

    void search_shell(const Column& column, const Shell& shell, Incumbents& incumbents) const {
        const BaffleLanes& lanes =
            m_lanes.at(m_choices.constructions[column.construction].shell_type);
        for (std::size_t metal = 0; metal < m_choices.materials.size(); ++metal)
            if (const auto gauges = m_choices.gauges(column, metal); !gauges.empty())
                search_bank({m_constants, m_choices, lanes, m_cuts[column.construction], gauges,
                             m_own_nozzles},
                            m_choices.bundle(column, shell, metal), incumbents);
    }

    /// Searches one column for the deferred constructions. J shells and empty windows multiply the
    /// catalogue by eight. They are priced by the shell, however few tubes it holds, so the cut
    /// `empty_shell_price` rules most of them out before their tubes are laid out.
    void search_deferred(Column column, Incumbents& incumbents) const {
        std::vector<std::size_t> serving;
        for (const std::size_t construction : m_deferred) {
            column.construction = construction;
            if (m_choices.can_serve(column) && can_be_cleaned(column))
                serving.push_back(construction);
        }
        if (serving.empty()) return;
        std::vector<Shell> rows;
        for (const double diameter : m_choices.options[column.option].shells) {
            column.parallel = 0;
            const PriceFloor floor{m_constants, m_choices, column, diameter};
            for (; column.parallel < m_choices.parallel.values.size(); ++column.parallel) {
                const auto least = floor.with(m_choices.parallel.values[column.parallel]);
                const bool is_too_expensive = !least || !incumbents.wants(*least);
                for (const std::size_t construction : serving) {
                    if (m_cuts[construction].rules_out(Cut::empty_shell_price,
                                                       [&] { return is_too_expensive; }))
                        continue;
                    column.construction = construction;
                    rows.clear();
                    m_choices.add_shells(column, diameter, rows);
                    for (const Shell& shell : rows)
                        if (!is_ruled_out(column, shell)) search_shell(column, shell, incumbents);
                }
            }
        }
    }

    [[nodiscard]] bool can_be_cleaned(const Column& column) const {
        return !m_cuts[column.construction].rules_out(Cut::bundle_limits, [&] {
            return !limits_met([&](LimitsMet& met) {
                        check_cleaning(m_constants.solved, m_choices.tubes_alone(column, {}), met);
                    }).all;
        });
    }

    [[nodiscard]] bool is_ruled_out(const Column& column, const Shell& shell) const {
        return m_cuts[column.construction].rules_out(
            Cut::bundle_limits, [&] { return !may_meet_bundle_limits(column, shell); });
    }

    /// Returns true if some metal and gauge meet the bundle's limits. More shells in series only
    /// make those limits harder to meet.
    [[nodiscard]] bool may_meet_bundle_limits(const Column& column, const Shell& shell) const {
        for (std::size_t metal = 0; metal < m_choices.materials.size(); ++metal) {
            Bundle bundle = m_choices.tubes_alone(column, shell, metal);
            for (const Gauge& gauge : m_choices.gauges(column, metal)) {
                set_gauge(bundle, gauge);
                LimitsMet met;
                check_bundle(m_constants, bundle, met);
                for (const Side side : both_sides)
                    check_nozzles(m_constants.solved, bundle, side, met);
                if (met.all) return true;
            }
        }
        return false;
    }

    /// Estimates the bundle's objectives, at the tube length and shells in series that would do the
    /// duty with a typical shell-side film coefficient.
    [[nodiscard]] Objectives guess(Bundle bundle) const {
        const SolvedCase& solved = m_constants.solved;
        const ShellSideBank bank{m_constants, bundle};
        const std::size_t middle = solved.duty().zones.size() / 2;
        const auto usual_film = [&](Side side) {
            return std::min(8500.0,
                            1.2e4 * solved.flow(side).change.value().outlet.liquid.conductivity);
        };
        double film = 0.0;
        if (solved.flow(bank.side).change)
            film = usual_film(bank.side);
        else
            with_method(m_constants.method, [&](const auto& method) {
                film =
                    0.6 * IdealCrossflow<double>{method, bank, bank.zones[middle].sides[bank.side],
                                                 shell_mass_flux(bank, 0.5 * bundle.shell_diameter)}
                              .film;
            });
        const double longest =
            std::min(m_choices.length.range.max,
                     solved.spec().limits.length_to_diameter.max * bundle.shell_diameter);
        const BundleInService one_shell{m_constants, bundle};
        const UnbaffledExchanger full{one_shell, longest};
        const double resistance =
            1 / film +
            (solved.flow(bundle.tube_side).change ? 1 / usual_film(bundle.tube_side)
                                                  : full.tubes[middle].resistance) +
            resistance_between_films(full);
        const double shells =
            solved.duty().heat * resistance / (full.area * solved.duty().counterflow_difference);
        double series = std::ceil(shells);
        for (; series <= m_choices.series.range.max; ++series) {
            bundle.series = static_cast<int>(std::max(series, 1.0));
            if (m_constants.profile(bundle).f_factor >= solved.spec().limits.f_factor.min) break;
        }
        const UnbaffledExchanger sized{
            one_shell, std::max(longest * shells / series, 3 * bundle.shell_diameter)};
        const double tube_pressure_drop = sized.tubes[middle].friction_loss + sized.tube_minor_loss;
        const bool drops_too_much =
            series * tube_pressure_drop > solved.allowed_pressure_drop(bundle.tube_side);
        Objectives values = solved.objectives(
            totals_of<double>(sized, 0.0, 0.0, tube_pressure_drop, one_shell.shell_nozzle_loss));
        for (double& value : values.values) {
            value *= drops_too_much ? 2 * series : series;
            if (!std::isfinite(value)) value = unlimited;
        }
        return values;
    }

    const CaseConstants& m_constants;
    const Choices& m_choices;
    std::map<const ShellType*, BaffleLanes> m_lanes;
    /// Each construction has the cuts that were checked for its shell type.
    std::vector<Cuts> m_cuts;
    OpenNozzles m_own_nozzles;
    std::vector<Branch> m_branches;
    /// These are the indices of the constructions whose tubes are laid out only on demand.
    std::vector<std::size_t> m_deferred;
    /// Each of these columns stands for every deferred construction, and for any number of shells
    /// in parallel.
    std::vector<Column> m_deferred_columns;
};

}  // namespace

std::unique_ptr<Catalogue> make_catalogue(const CaseConstants& constants, const Choices& choices,
                                          const Cuts& cuts) {
    return std::make_unique<TableCatalogue>(constants, choices, cuts);
}

}  // namespace hxopt::shell_and_tube
