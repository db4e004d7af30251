#include "problems/pagmo_problem.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace hxopt {
namespace {

/// Returns the limits that the space checks. A model states its limits only by checking them, so
/// they are found by rating a sample of scattered designs.
std::vector<std::size_t> limits_checked_in(const SearchSpace& space) {
    constexpr int designs = 256;
    std::set limits{static_cast<std::size_t>(Limit::overdesign)};
    for (int design = 0; design < designs; ++design) {
        Genome genome;
        for (const Gene& gene : space.genes()) {
            const double share = unit_share(hash_of(1, design, genome.size()));
            genome.push_back(gene.kind == Gene::Kind::real ? share
                                                           : std::floor(share * gene.levels));
        }
        const Score score = space.evaluate(genome);
        for (std::size_t limit = 0; limit < score.excess.size(); ++limit)
            if (score.excess[limit] != Score::unchecked) limits.insert(limit);
    }
    return {limits.begin(), limits.end()};
}

}  // namespace

PagmoProblem::PagmoProblem(std::shared_ptr<const SearchSpace> space,
                           std::vector<Objective> objectives, Form form, Observer observer)
    : m_space(std::move(space)),
      m_objectives(std::move(objectives)),
      m_form(form),
      m_observer(std::move(observer)) {
    const std::vector<Gene>& genes = m_space->genes();
    for (const bool real : {true, false})
        for (std::size_t i = 0; i < genes.size(); ++i)
            if (genes[i].is_free() && (genes[i].kind == Gene::Kind::real) == real)
                m_free_genes.push_back(i);
    if (form == Form::constrained) m_limits = limits_checked_in(*m_space);
}

std::pair<Genome, Score> PagmoProblem::settle(const pagmo::vector_double& x) const {
    Genome genome = genome_of(x);
    for (int enlargements = 0;; ++enlargements) {
        const Score score = m_observer ? m_observer(genome) : m_space->evaluate(genome);
        const double shortfall = -m_space->log_oversize(score);
        // The area grows by a little more than the shortfall, because a larger exchanger usually
        // has a lower U.
        Genome larger = genome;
        if (enlargements == 3 || !(shortfall > 0.0) || std::isinf(shortfall) ||
            !m_space->scale_area(larger, std::exp(1.2 * shortfall + 1e-5)))
            return {genome, score};
        genome = std::move(larger);
    }
}

pagmo::vector_double PagmoProblem::fitness(const pagmo::vector_double& x) const {
    const Score score = settle(x).second;
    pagmo::vector_double values;
    for (const Objective objective : m_objectives) {
        // The asinh of any feasible value is below 100, and keeps the value's sign and order.
        const double value = score.ranked()[objective];
        values.push_back(m_form == Form::constrained ? value
                         : score.feasible()          ? std::asinh(value)
                                                     : 100 + std::log1p(score.violation));
    }
    if (m_limits.empty()) return values;
    bool shows_a_breach = false;
    for (const std::size_t limit : m_limits) {
        const bool has_no_measure =
            score.excess[limit] == Score::unchecked ||
            (limit_table[limit].is_yes_or_no() && score.excess[limit] <= 0.0);
        values.push_back(has_no_measure ? -1.0 : score.excess[limit]);
        shows_a_breach = shows_a_breach || values.back() > 0.0;
    }
    // A broken limit that the sample of designs missed must still make the design infeasible.
    if (!score.feasible() && !shows_a_breach) values[m_objectives.size()] = score.violation;
    return values;
}

// A fully pinned problem gets one variable with no effect, because pagmo takes no problem without
// variables.
std::pair<pagmo::vector_double, pagmo::vector_double> PagmoProblem::get_bounds() const {
    pagmo::vector_double upper;
    for (const std::size_t gene : m_free_genes) upper.push_back(m_space->genes()[gene].highest());
    if (upper.empty()) upper.push_back(1.0);
    return {pagmo::vector_double(upper.size(), 0.0), upper};
}

std::size_t PagmoProblem::get_nix() const {
    return static_cast<std::size_t>(std::ranges::count_if(m_free_genes, [&](std::size_t gene) {
        return m_space->genes()[gene].kind != Gene::Kind::real;
    }));
}

Genome PagmoProblem::genome_of(const pagmo::vector_double& x) const {
    Genome genome(m_space->genes().size(), 0.0);
    for (std::size_t i = 0; i < m_free_genes.size(); ++i) {
        const Gene& gene = m_space->genes()[m_free_genes[i]];
        const double value = x.at(i) > 0.0 ? std::min(x[i], gene.highest()) : 0.0;
        genome[m_free_genes[i]] = gene.kind == Gene::Kind::real ? value : std::round(value);
    }
    return genome;
}

pagmo::vector_double PagmoProblem::vector_of(const Genome& genome) const {
    pagmo::vector_double x(std::max<std::size_t>(m_free_genes.size(), 1), 0.0);
    for (std::size_t i = 0; i < m_free_genes.size(); ++i) x[i] = genome[m_free_genes[i]];
    return x;
}

}  // namespace hxopt
