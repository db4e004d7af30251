#pragma once

#include <algorithm>
#include <cstddef>

#include "optimizers/search.hpp"

namespace hxopt {

/// All the searches of a study share one budget of ratings, one stop flag and one clock.
class SearchBudget {
public:
    explicit SearchBudget(const SearchOptions& options) : m_options(options) {}

    [[nodiscard]] bool is_spent() const {
        return m_options.stopped() || (is_limited() && left() == 0);
    }
    /// Returns how many of the `wanted` ratings a further search may make. A `wanted` of 0 asks for
    /// the optimizer's default: it stays 0 if there is no budget, and otherwise gets all that is
    /// left.
    [[nodiscard]] std::size_t grant(std::size_t wanted = 0) const {
        if (!is_limited()) return wanted;
        return wanted == 0 ? left() : std::min(wanted, left());
    }
    /// Returns the options for a further search, with the study's seed and stop flag.
    [[nodiscard]] SearchOptions options_for(std::string optimizer, std::size_t wanted = 0) const {
        return {.optimizer = std::move(optimizer),
                .seed = m_options.seed,
                .max_evaluations = grant(wanted),
                .top = 1,
                .stop = m_options.stop};
    }
    [[nodiscard]] std::size_t spent() const { return m_spent; }
    void spend(std::size_t ratings) { m_spent += ratings; }

    /// Makes a summary's ratings, time and interruption cover the whole study.
    void settle(SearchSummary& summary) const {
        summary.evaluations = m_spent;
        summary.seconds = m_clock.seconds();
        summary.interrupted = m_options.stopped();
    }

private:
    [[nodiscard]] bool is_limited() const { return m_options.max_evaluations > 0; }
    [[nodiscard]] std::size_t left() const {
        return m_options.max_evaluations - std::min(m_spent, m_options.max_evaluations);
    }

    SearchOptions m_options;
    std::size_t m_spent = 0;
    Stopwatch m_clock;
};

}  // namespace hxopt
