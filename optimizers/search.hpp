#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <vector>

#include "optimizers/outside_optimizer.hpp"
#include "optimizers/progress.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt {

struct Findings;

struct SearchOptions {
    std::string optimizer = "ga";
    unsigned seed = 1;
    /// All exchanger types share this budget. A value of 0 gives each type the optimizer's default.
    std::size_t max_evaluations = 0;
    bool standard = false;
    std::size_t top = 5;  ///< This count includes the best design and its alternatives.
    const std::atomic<bool>* stop = nullptr;
    Progress progress = {};
    /// An exact search for one goal wants only designs whose value is below `to_beat`.
    double to_beat = unlimited;
    /// If a shortlist is given here, the exact search leaves out the families that it rules out.
    const Shortlist* among = nullptr;
    /// What another search found in the same spaces may guide an exact search, and so shorten it.
    const Findings* guides = nullptr;
    /// If a user's own optimizer is given here, it is run, and `optimizer` is only its name.
    const OutsideOptimizer* own = nullptr;

    /// The exact search may use these cuts.
    Cuts cuts = {};

    [[nodiscard]] bool is_exact() const;
    [[nodiscard]] bool stopped() const { return stop != nullptr && *stop; }
};

struct SearchSummary {
    std::string optimizer;
    unsigned seed = 0;
    bool standard = false;
    std::size_t evaluations = 0;
    double seconds = 0.0;
    bool proved_optimal = false;
    /// The search is complete if it was exact and ran to its end, whether or not it found a design.
    bool complete = false;
    bool interrupted = false;
    std::optional<double> candidates;
    std::vector<Improvement> history;
    /// A study that reports the search lists here, by exchanger type, the choices that it held.
    std::vector<std::pair<std::string, Restrictions>> catalogues;
};

/// A search found this design, which has not yet been rated in full for a report.
struct Found {
    const DesignSpace* space = nullptr;
    Design design;
    /// These values include the surcharges.
    Objectives objectives;
    double violation = 0.0;

    [[nodiscard]] Rating rating() const { return space->model().rate(space->solved(), design); }
};

struct Findings {
    /// Each space has one list, ordered like `RunOutcome::best`. An exact search lists no
    /// infeasible design.
    std::vector<std::vector<Found>> by_space;
    SearchSummary summary;

    /// Returns the feasible designs of all spaces, best first for one goal, or their front for
    /// several.
    [[nodiscard]] std::vector<Found> merged(const Goals& goals) const;
};

/// Returns the default budget of ratings for an optimizer other than `exact`.
std::size_t default_budget(const std::string& optimizer, std::size_t goals);

/// Runs the chosen optimizer once. It must not be `exact`.
RunOutcome run_chosen(const SearchOptions& options, const std::shared_ptr<const SearchSpace>& space,
                      const Goals& goals, const RunSettings& settings);

/// Runs one optimizer on each space in turn. The `exact` optimizer needs standard spaces.
Findings search_spaces(const CaseSpaces& spaces, const Goals& goals, const SearchOptions& options);

}  // namespace hxopt
