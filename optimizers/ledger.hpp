#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "optimizers/ranking.hpp"

namespace hxopt {

/// A Ledger counts ratings against a maximum, and keeps the best of what was rated: one design for
/// each niche, and the front. Every stochastic optimizer rates through a Ledger, so all are counted
/// alike.
class Ledger {
public:
    /// The space and the settings must outlive the ledger.
    Ledger(const SearchSpace& space, const RunSettings& settings, Ranking ranking,
           std::size_t max_ratings);

    [[nodiscard]] const SearchSpace& space() const { return m_space; }
    [[nodiscard]] bool leaves_out(GaPart part) const { return m_settings.left_out == part; }
    [[nodiscard]] const Ranking& ranking() const { return m_ranking; }
    [[nodiscard]] std::size_t ratings() const { return m_ratings; }
    [[nodiscard]] std::size_t remaining() const { return m_max_ratings - m_ratings; }
    [[nodiscard]] const std::vector<Improvement>& history() const { return m_history; }
    [[nodiscard]] const std::vector<Individual>& niches() const { return m_niches; }
    [[nodiscard]] const std::vector<Individual>& front() const { return m_front.points(); }

    /// An interrupted run still makes its first rating, so that it has something to show.
    [[nodiscard]] bool is_spent() const {
        return m_ratings >= m_max_ratings || (m_ratings > 0 && m_settings.stopped());
    }

    /// Rates the individual's genome, and fills in its objectives, oversize and rank. The caller
    /// must have set its identity.
    Score rate(Individual& individual);

    /// Adds another ledger's work, as if it had been done after this one's.
    void absorb(const Ledger& other);

    /// Ranks the niches against the present front. It keeps only the most promising, and leaves
    /// them sorted with the best first.
    void review(std::size_t niches_kept);

    [[nodiscard]] RunOutcome outcome() const;

private:
    void keep_if_best_of_niche(const Individual& individual);
    void thin_front(std::size_t size);

    const SearchSpace& m_space;
    const RunSettings& m_settings;
    Ranking m_ranking;
    std::size_t m_max_ratings;
    std::size_t m_ratings = 0;
    std::vector<Improvement> m_history;
    std::vector<Individual> m_niches;
    std::unordered_map<std::uint64_t, std::size_t> m_place_of_niche;
    Front<Individual> m_front;
};

}  // namespace hxopt
