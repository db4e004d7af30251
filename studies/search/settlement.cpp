#include "studies/search/settlement.hpp"

#include <algorithm>

#include "core/base/errors.hpp"

namespace hxopt {
namespace {

/// By each searched kind that has least velocities: the shells of its best design, 1 if it has
/// none to count, and 0 if there is no design.
using ShellsByKind = std::map<std::string, double>;

ShellsByKind shells_by_kind(const CaseSpaces& spaces, const std::vector<Found>& ranked) {
    ShellsByKind shells;
    for (const auto& space : spaces.spaces) {
        const std::string kind{space->model().name()};
        if (!exchanger_type_named(kind).has_pace) continue;
        const auto best = std::ranges::find_if(
            ranked, [&](const Found& found) { return &found.space->model() == &space->model(); });
        shells[kind] = best == ranked.end() ? 0.0 : std::max(1.0, shells_of(best->design));
    }
    return shells;
}

/// The exact search could not run to its end.
struct Undecided {};

class Settlement {
public:
    Settlement(const Case& spec, SearchBudget& budget)
        : m_spec(spec),
          m_budget(budget),
          m_is_limited(budget.grant() > 0),
          m_left(budget.grant() / 2) {}

    Held reach(const Held& whole) {
        const Best with_all = best_under(whole);
        if (with_all.is_found && !with_all.is_at_edge) return with_paces(whole, with_all.shells);
        Held held = whole;
        held.pace = {};
        Best best = held == whole || with_all.shells.empty() ? with_all : best_under(held);
        if ((!best.is_found || best.is_at_edge ||
             (with_all.is_at_edge && with_all.own_shells <= best.own_shells)) &&
            !whole.takes_more_units) {
            Held wider = whole;
            wider.takes_more_units = true;
            return reach(wider);
        }
        if (best.is_found) return with_paces(whole, with_all.shells, best.shells);
        held.rules = Held{}.with(Rule::standard_sizes, whole.has(Rule::standard_sizes)).rules;
        best = best_under(held);
        // A size between the standard ones may yet do.
        if (!best.is_found) return {};
        add_rules(held, best, whole);
        held.pace = whole.pace;
        return with_paces(held, with_all.shells, best.shells);
    }

private:
    struct Best {
        std::bitset<rule_count> broken;  ///< of the whole practice
        bool is_found = false;
        bool is_at_edge = false;
        double own_shells = 0.0;
        ShellsByKind shells = {};
    };

    /// Of one kind, or else of all that the case has.
    Best best_under(const Held& held, const std::string& kind = {}) {
        if (m_budget.is_spent() || (m_is_limited && m_left == 0)) throw Undecided{};
        try {
            Case spec = holding(m_spec, held);
            if (!kind.empty()) spec.exchanger = kind;
            const CaseSpaces spaces = spaces_for(spec, {true});
            const Findings findings =
                search_spaces(spaces, {m_spec.objective}, m_budget.options_for("exact", m_left));
            m_budget.spend(findings.summary.evaluations);
            if (!findings.summary.complete) throw Undecided{};
            if (m_is_limited) m_left -= findings.summary.evaluations;
            const std::vector<Found> ranked = findings.merged({m_spec.objective});
            Best best{.broken = {}, .shells = shells_by_kind(spaces, ranked)};
            if (ranked.empty()) return best;
            best.is_found = true;
            best.is_at_edge =
                !ranked.front().space->edges_reached_by(ranked.front().design).empty();
            best.own_shells = shells_of(ranked.front().design);
            if (held.rules != whole_practice(m_spec).rules)
                best.broken = rules_broken_by(ranked.front());
            return best;
        } catch (const InputError&) {
            throw Undecided{};  // the search itself will refuse the case, or do without a catalogue
        }
    }

    /// Each in turn is kept if some design meets it along with those kept before.
    void add_rules(Held& held, Best& best, const Held& whole) {
        for (const RuleInfo& info : rule_table()) {
            if (!whole.has(info.rule) || held.has(info.rule)) continue;
            // A rule that also lists the choices may list others than the best design's.
            if (best.broken[static_cast<std::size_t>(info.rule)] || info.rule == Rule::baffle_cut ||
                info.rule == Rule::tube_length) {
                const Best trial = best_under(held.with(info.rule));
                if (!trial.is_found) continue;
                best = trial;
            }
            held = held.with(info.rule);
        }
    }

    /// `fast` are the shells at the whole pace; `slow`, as far as they are known, at none.
    Held with_paces(Held held, const ShellsByKind& fast, const ShellsByKind& slow = {}) {
        if (held.pace == Pace{}) return held;
        Held unpaced = held;
        unpaced.pace = {};
        for (const auto& [kind, shells] : fast) {
            if (shells == 1.0) continue;
            const double fewest = (slow.empty() ? best_under(unpaced, kind).shells : slow).at(kind);
            if (fewest > 0.0 && (shells == 0.0 || shells > fewest))
                held.slower[kind] = fastest_pace(unpaced, kind, fewest);
        }
        return held;
    }

    Pace fastest_pace(Held held, const std::string& kind, double shells) {
        const std::vector<Field>& fields = exchanger_type_named(kind).model.fields();
        const bool counts_shells = std::ranges::count(fields, "shells_in_series", &Field::key) > 0;
        Pace pace;
        const auto is_possible = [&](double tube, double shell) {
            held.pace = {tube, shell, counts_shells ? shells : unlimited};
            if (!best_under(held, kind).is_found) return false;
            pace = held.pace;
            return true;
        };
        if (is_possible(1.0, 1.0)) return pace;
        if (!is_possible(1.0, 0.0)) is_possible(0.5, 0.0);
        if (pace.tube == 1.0 || !is_possible(pace.tube, 1.0)) is_possible(pace.tube, 0.5);
        return pace;
    }

    const Case& m_spec;
    SearchBudget& m_budget;
    bool m_is_limited;
    std::size_t m_left;
};

}  // namespace

Case settle_practice(const Case& spec, SearchBudget& budget) {
    const Held whole = whole_practice(spec);
    if (whole == Held{}) return spec;
    try {
        return holding(spec, Settlement{spec, budget}.reach(whole));
    } catch (const Undecided&) {
        return holding(spec, whole);
    }
}

Case settle_practice(const Case& spec, const std::atomic<bool>* stop) {
    SearchBudget budget{{.stop = stop}};
    return settle_practice(spec, budget);
}

bool needs_no_settling(const CaseSpaces& spaces, const std::vector<Found>& ranked) {
    return !ranked.empty() &&
           ranked.front().space->edges_reached_by(ranked.front().design).empty() &&
           std::ranges::all_of(shells_by_kind(spaces, ranked),
                               [](const auto& of_kind) { return of_kind.second == 1.0; });
}

}  // namespace hxopt
