#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <vector>

#include "optimizers/outside_optimizer.hpp"
#include "optimizers/progress.hpp"
#include "problems/exchanger_types.hpp"

namespace hxopt {

struct SearchOptions {
    std::string optimizer = "ga";
    unsigned seed = 1;
    std::size_t max_evaluations = 0;  ///< over all kinds; 0 gives each kind the optimizer's default
    bool standard = false;
    std::size_t top = 5;  ///< the best design and its alternatives
    const std::atomic<bool>* stop = nullptr;
    Progress progress = {};
    double to_beat = unlimited;             ///< as in RunSettings
    const OutsideOptimizer* own = nullptr;  ///< a user's, which `optimizer` then only names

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
    bool complete = false;  ///< an exact search ran to its end, whether or not it found a design
    bool interrupted = false;
    std::optional<double> candidates;
    std::vector<Improvement> history;
};

/// A design that a search found, not yet rated for a report.
struct Found {
    const DesignSpace* space = nullptr;
    Design design;
    Objectives objectives;
    double violation = 0.0;

    [[nodiscard]] Rating rating() const { return space->model().rate(space->solved(), design); }
};

struct Findings {
    /// For each space, as in RunOutcome. An exact search lists no infeasible design.
    std::vector<std::vector<Found>> by_space;
    SearchSummary summary;

    /// The feasible designs of every space: best first for one goal, else the front.
    [[nodiscard]] std::vector<Found> merged(const Goals& goals) const;
};

/// The ratings that an optimizer other than `exact` gets unless told otherwise.
std::size_t default_budget(const std::string& optimizer, std::size_t goals);

/// One run of any optimizer but `exact`.
RunOutcome run_chosen(const SearchOptions& options, const std::shared_ptr<const SearchSpace>& space,
                      const Goals& goals, const RunSettings& settings);

/// Runs one optimizer on each space in turn. For `exact` they must be standard.
Findings search_spaces(const CaseSpaces& spaces, const Goals& goals, const SearchOptions& options);

}  // namespace hxopt
