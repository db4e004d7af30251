#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <vector>

#include "problems/search_space.hpp"

namespace hxopt {

/// What is to be minimised: one objective, or two or three for a front.
using Goals = std::vector<Objective>;

class Stopwatch {
public:
    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
    }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

/// A part of the genetic algorithm that can be left out, to measure what it earns.
enum class GaPart { none, local_search, resizing, niches };

/// What one run of an optimizer is given.
struct RunSettings {
    unsigned seed = 1;
    std::size_t budget = 0;                   ///< ratings; never exceeded
    const std::atomic<bool>* stop = nullptr;  ///< may be raised from a signal handler
    Stopwatch clock = {};
    double to_beat = unlimited;  ///< for the exact search of one goal: only lower values are wanted
    GaPart left_out = GaPart::none;

    [[nodiscard]] bool stopped() const {
        return stop != nullptr && stop->load(std::memory_order_relaxed);
    }
};

/// Orders designs: feasible first, then by `value`, then by `tie`.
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
    Objectives objectives;
    double log_oversize = 0.0;
    Rank rank;

    [[nodiscard]] bool feasible() const { return rank.violation == 0.0; }
};

/// A new best feasible value of the first goal.
struct Improvement {
    std::size_t ratings = 0;
    double seconds = 0.0;
    double value = 0.0;
};

/// Continues `history` with the steps of later work, which began after `ratings_before`.
inline void extend_history(std::vector<Improvement>& history, std::size_t ratings_before,
                           const std::vector<Improvement>& later) {
    for (const Improvement& step : later)
        if (history.empty() || step.value < history.back().value)
            history.push_back({ratings_before + step.ratings, step.seconds, step.value});
}

struct RunOutcome {
    /// One goal: the best of each niche, best first. Several: the feasible front. Either way, the
    /// least infeasible design if there is no feasible one.
    std::vector<Individual> best;
    std::size_t ratings = 0;
    std::vector<Improvement> history;
};

}  // namespace hxopt
