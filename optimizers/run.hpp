#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <vector>

#include "problems/search_space.hpp"

namespace hxopt {

/// The goals are the objectives to minimise. There is one, or two or three for a front.
using Goals = std::vector<Objective>;

class Stopwatch {
public:
    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
    }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

/// Each of these parts of the genetic algorithm can be left out, to measure what it contributes.
enum class GaPart { none, local_search, resizing, niches };

/// These settings apply to one run of an optimizer.
struct RunSettings {
    unsigned seed = 1;
    std::size_t budget = 0;  ///< The run never makes more ratings than this budget.
    const std::atomic<bool>* stop = nullptr;  ///< The stop flag may be set from a signal handler.
    Stopwatch clock = {};
    /// An exact search for one goal wants only designs whose value is below `to_beat`.
    double to_beat = unlimited;
    GaPart left_out = GaPart::none;

    [[nodiscard]] bool stopped() const {
        return stop != nullptr && stop->load(std::memory_order_relaxed);
    }
};

/// A rank orders designs by `violation`, so that feasible ones come first, then by `value`, then by
/// `tie`.
struct Rank {
    double violation = unlimited;
    double value = unlimited;
    double tie = unlimited;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the comparison with 0 for one
    auto operator<=>(const Rank&) const = default;
};

struct Individual {
    Genome genome;
    Identity identity;
    /// These values include the surcharges.
    Objectives objectives;
    double log_oversize = 0.0;
    Rank rank;
    double area = 0.0;

    [[nodiscard]] bool feasible() const { return rank.violation == 0.0; }
};

/// An improvement records a new best feasible value of the first goal.
struct Improvement {
    std::size_t ratings = 0;
    double seconds = 0.0;
    double value = 0.0;
};

/// Appends to `history` those steps of a later run that improve on it. That run began after
/// `ratings_before` ratings.
inline void extend_history(std::vector<Improvement>& history, std::size_t ratings_before,
                           const std::vector<Improvement>& later) {
    for (const Improvement& step : later)
        if (history.empty() || step.value < history.back().value)
            history.push_back({ratings_before + step.ratings, step.seconds, step.value});
}

struct RunOutcome {
    /// One goal gives the best design of each niche, best first. Several goals give the feasible
    /// front. If no design is feasible, the list holds the one with the smallest violation.
    std::vector<Individual> best;
    std::size_t ratings = 0;
    std::vector<Improvement> history;
};

}  // namespace hxopt
