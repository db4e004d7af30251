#include "problems/literature/caputo.hpp"

#include <set>
#include <sstream>
#include <utility>

#include "core/base/errors.hpp"
#include "core/laws/effectiveness.hpp"
#include "problems/literature/caputo_equations.hpp"

namespace hxopt::caputo {
namespace {

/// The third problem's wall viscosities are not known, so they are set to the bulk viscosities.
Problem as_first_published(char number) {
    if (number == '1')
        return {"",
                {27.8, 95, 40, 750, 2840, 3.4e-4, 3.8e-4, 0.19, 3.3e-4},
                {68.9, 25, 40, 995, 4200, 8e-4, 5.2e-4, 0.59, 2e-4},
                2,
                false,
                2.5};
    if (number == '2')
        return {"",
                {5.52, 199, 93.3, 850, 2470, 4e-4, 3.6e-4, 0.13, 6.1e-4},
                {18.8, 37.8, 76.7, 995, 2050, 3.58e-3, 2.13e-3, 0.13, 6.1e-4},
                4,
                true,
                4};
    return {"",
            {22.07, 33.9, 29.4, 995, 4180, 8e-4, 8e-4, 0.62, 1.7e-4},
            {35.31, 23.9, 26.7, 999, 4180, 9.2e-4, 9.2e-4, 0.62, 1.7e-4},
            2,
            false,
            4};
}

/// Returns Q/(F LMTD). The duty is the hot stream's, and in each problem that stream has the larger
/// temperature change.
double conductance_for(const Liquid& hot, const Liquid& cold) {
    const double fall = hot.inlet - hot.outlet;
    const double f_factor =
        multipass_f_factor(fall / (hot.inlet - cold.inlet), (cold.outlet - cold.inlet) / fall, 1)
            .value_or(0.0);
    return hot.mass_flow * hot.specific_heat * fall /
           (f_factor * log_mean(hot.inlet - cold.outlet, hot.outlet - cold.inlet));
}

class SizesSpace final : public SearchSpace {
public:
    explicit SizesSpace(Problem problem) : m_problem(std::move(problem)) {}

    [[nodiscard]] const std::vector<Gene>& genes() const override { return m_genes; }

    /// There are no constructions to tell apart, so a niche is a cell of a plain grid.
    [[nodiscard]] Identity identify(const Genome& genome) const override {
        const auto cell = [&](double across) {
            const auto place = [&](double gene) {
                return std::min(std::floor(across * gene), across - 1);
            };
            return hash_of(3, place(genome[0]), place(genome[1]), place(genome[2]));
        };
        return {cell(2), cell(4), hash_of(3, genome[0], genome[1], genome[2])};
    }

    [[nodiscard]] Score evaluate(const Genome& genome) const override {
        Sizes sizes{};
        for (std::size_t i = 0; i < sizes.size(); ++i)
            sizes[i] = std::lerp(m_problem.bounds[i].min, m_problem.bounds[i].max, genome[i]);
        const Outcome outcome = m_problem.rate(sizes);
        Score score;
        score.objectives[Objective::total_annual_cost] = outcome.cost;
        score(Limit::settled_tube_flow, outcome.tube_reynolds, m_problem.min_reynolds, unlimited);
        return score;
    }

private:
    Problem m_problem;
    std::vector<Gene> m_genes{{"shell_diameter"}, {"tube_od"}, {"baffle_spacing"}};
};

}  // namespace

Outcome Problem::rate(const Sizes& sizes) const {
    const Equations<double> design{*this, sizes[0], sizes[1], sizes[2]};
    const auto regime = static_cast<Regime>(
        std::ranges::upper_bound(regime_starts, design.reynolds) - regime_starts.begin() - 1);
    // The iteration starts too short. Each step lengthens the tubes, and none passes the minimum
    // length that is enough.
    double length = 1e-3;
    for (double before = 0.0; length > before * (1 + 1e-12);)
        before = std::exchange(length, design.length_needed(length, regime));
    return {design.cost(length),
            design.tubes,
            length,
            1 / design.resistance(length, regime),
            design.reynolds,
            design.tube_pressure_drop(length),
            design.shell_pressure_drop(length)};
}

Sizes Problem::within_bounds(Sizes sizes) const {
    for (std::size_t i = 0; i < sizes.size(); ++i)
        sizes[i] = sizes[i] > bounds[i].min ? std::min(sizes[i], bounds[i].max) : bounds[i].min;
    return sizes;
}

std::optional<Problem> problem_named(const std::string& name) {
    if (!name.starts_with("caputo:")) return std::nullopt;
    std::istringstream parts{name.substr(name.find(':') + 1) + ":"};
    std::string number;
    std::getline(parts, number, ':');
    std::set<std::string> options;
    for (std::string option; std::getline(parts, option, ':');) options.insert(option);
    const bool is_later = options.erase("later") > 0;
    const bool has_small_tubes = options.erase("small_tubes") > 0;
    const bool is_turbulent = options.erase("re2300") > 0;
    if (!options.empty() || (number != "1" && number != "2" && number != "3"))
        throw InputError{
            "problem", name.substr(0, 60),
            "must be caputo:1, caputo:2 or caputo:3, then any of :later, :small_tubes and :re2300"};
    Problem problem = as_first_published(number.front());
    problem.name = name;
    problem.needed_conductance = conductance_for(problem.shell, problem.tube);
    if (is_later) {
        problem.pump_efficiency = 0.8;
        problem.return_loss = 2.5;
        problem.viscosity_exponent = 0.14;
    }
    if (is_later || has_small_tubes) problem.bounds[1].min = 0.010;
    if (is_turbulent) problem.min_reynolds = regime_starts[1];
    return problem;
}

std::shared_ptr<const SearchSpace> space_of(const Problem& problem) {
    return std::make_shared<SizesSpace>(problem);
}

}  // namespace hxopt::caputo
