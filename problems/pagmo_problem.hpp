#pragma once

#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include <pagmo/types.hpp>

#include "problems/search_space.hpp"

namespace hxopt {

/// This adapter presents a search space as a pagmo problem. Pinned genes are left out of the
/// decision vector, because they hang or break several algorithms. Decoding rounds and clamps,
/// because many algorithms treat integers as continuous and some leave the bounds.
class PagmoProblem {
public:
    enum class Form {
        /// The fitness holds the objectives, then one graded inequality for each limit that
        /// applies.
        constrained,
        /// The fitness ranks feasible designs first and the rest by their violation. This form
        /// serves algorithms that take no constraints.
        penalised,
    };

    /// An observer replaces the space's own evaluation, so that it can count and record the
    /// ratings.
    using Observer = std::function<Score(const Genome&)>;

    PagmoProblem() = default;
    PagmoProblem(std::shared_ptr<const SearchSpace> space, std::vector<Objective> objectives,
                 Form form, Observer observer = {});

    [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& x) const;
    [[nodiscard]] std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const;
    [[nodiscard]] std::size_t get_nobj() const { return m_objectives.size(); }
    [[nodiscard]] std::size_t get_nic() const { return m_limits.size(); }
    [[nodiscard]] std::size_t get_nix() const;
    [[nodiscard]] static std::string get_name() { return "hxopt design"; }

    [[nodiscard]] const SearchSpace& space() const { return *m_space; }
    [[nodiscard]] const std::vector<Objective>& objectives() const { return m_objectives; }

    /// Returns the genome that a decision vector stands for, and its score. A design that is too
    /// small for the duty is enlarged, in up to three more ratings, so the size variable acts as a
    /// minimum size.
    [[nodiscard]] std::pair<Genome, Score> settle(const pagmo::vector_double& x) const;

    [[nodiscard]] Genome genome_of(const pagmo::vector_double& x) const;
    [[nodiscard]] pagmo::vector_double vector_of(const Genome& genome) const;

private:
    std::shared_ptr<const SearchSpace> m_space;
    std::vector<Objective> m_objectives{Objective::total_annual_cost};
    Form m_form = Form::constrained;
    Observer m_observer;
    std::vector<std::size_t> m_limits;      ///< Each limit is an index into Score::excess.
    std::vector<std::size_t> m_free_genes;  ///< The real genes come first, as pagmo requires.
};

}  // namespace hxopt
