#include "core/plate/fitting.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include "core/base/constants.hpp"
#include "core/base/errors.hpp"
#include "core/base/text.hpp"

namespace hxopt::plate {
namespace {

/// These arrays give each term its highest degree in the angle, and the weight that holds its
/// coefficients to their first guess. These priors decide only what the data leave open, such as a
/// laminar law with no points.
constexpr std::array<std::size_t, 4> highest_degree{4, 3, 2, 1};
constexpr std::array<double, 4> prior_weight{0.02, 0.1, 0.05, 0.1};

std::map<double, std::set<double>> reynolds_by_angle(const std::vector<Measurement>& data) {
    std::map<double, std::set<double>> groups;
    for (const Measurement& point : data) groups[point.angle].insert(point.reynolds);
    return groups;
}

FittedLaw first_guess(const std::vector<Measurement>& data) {
    const auto [lowest, highest] = std::ranges::minmax(data, {}, &Measurement::angle);
    const auto [slowest, fastest] = std::ranges::minmax(data, {}, &Measurement::reynolds);
    FittedLaw law{{lowest.angle, highest.angle}, {slowest.reynolds, fastest.reynolds}, {}};
    const std::size_t angles = reynolds_by_angle(data).size();
    for (std::size_t term = 0; term < law.terms.size(); ++term)
        law.terms[term].resize(std::min(angles, highest_degree[term] + 1));
    for (const Measurement& point : data)
        law.terms[FittedLaw::log_level][0] +=
            std::log(point.value) / static_cast<double>(data.size());
    law.terms[FittedLaw::exponent][0] = -0.25;
    law.terms[FittedLaw::laminar_exponent][0] = -0.4;
    // The first guess of the transition is Delgado Garcia's (2023) split between the regimes.
    const auto transition = [](double angle) {
        return std::log(954 * std::pow(std::cos(radians(angle)), 4) + 53);
    };
    std::vector<double>& series = law.terms[FittedLaw::log_transition];
    series[0] = (transition(highest.angle) + transition(lowest.angle)) / 2;
    if (series.size() > 1) series[1] = transition(highest.angle) - series[0];
    return law;
}

class LeastSquares {
public:
    explicit LeastSquares(const std::vector<Measurement>& data)
        : m_data(data), m_guess(first_guess(data)) {}

    /// Applies the Levenberg-Marquardt method to the normal equations, which the priors keep well
    /// conditioned.
    [[nodiscard]] LawFit solve() const {
        Eigen::VectorXd shift = Eigen::VectorXd::Zero(unknowns());
        Eigen::VectorXd misfit = residuals(shift);
        double damping = 1.0;
        constexpr int max_steps = 200;
        int step = 0;
        for (; step < max_steps && damping < 1e9; ++step) {
            const Eigen::MatrixXd slopes = jacobian(shift, misfit);
            Eigen::MatrixXd normal = slopes.transpose().lazyProduct(slopes);
            normal.diagonal().array() += damping;
            const Eigen::VectorXd trial =
                shift - normal.ldlt().solve(slopes.transpose().lazyProduct(misfit).eval());
            const Eigen::VectorXd trial_misfit = residuals(trial);
            const double gain = misfit.squaredNorm() - trial_misfit.squaredNorm();
            damping *= gain > 0.0 ? 0.3 : 4.0;
            if (!(gain > 0.0)) continue;
            shift = trial;
            misfit = trial_misfit;
            if (gain < 1e-10 * misfit.squaredNorm()) break;
        }
        return {law_at(shift), m_data, {}, step < max_steps};
    }

private:
    [[nodiscard]] Eigen::Index unknowns() const {
        std::size_t count = 0;
        for (const auto& series : m_guess.terms) count += series.size();
        return static_cast<Eigen::Index>(count);
    }

    [[nodiscard]] FittedLaw law_at(const Eigen::VectorXd& shift) const {
        FittedLaw law = m_guess;
        Eigen::Index next = 0;
        for (auto& series : law.terms)
            for (double& coefficient : series) coefficient += shift[next++];
        return law;
    }

    [[nodiscard]] Eigen::VectorXd residuals(const Eigen::VectorXd& shift) const {
        const FittedLaw law = law_at(shift);
        Eigen::VectorXd misfit(static_cast<Eigen::Index>(m_data.size()) + shift.size());
        Eigen::Index row = 0;
        for (std::size_t term = 0; term < law.terms.size(); ++term)
            for (std::size_t degree = 0; degree < law.terms[term].size(); ++degree, ++row)
                misfit[row] = prior_weight[term] * shift[row] *
                              std::max(0.1, static_cast<double>(degree * degree));
        for (const Measurement& point : m_data)
            misfit[row++] = std::log(law.at(point.reynolds, point.angle) / point.value);
        return misfit;
    }

    [[nodiscard]] Eigen::MatrixXd jacobian(const Eigen::VectorXd& shift,
                                           const Eigen::VectorXd& misfit) const {
        constexpr double step = 1e-7;
        Eigen::MatrixXd slopes(misfit.size(), shift.size());
        for (Eigen::Index column = 0; column < shift.size(); ++column) {
            Eigen::VectorXd moved = shift;
            moved[column] += step;
            slopes.col(column) = (residuals(moved) - misfit) / step;
        }
        return slopes;
    }

    const std::vector<Measurement>& m_data;
    FittedLaw m_guess;
};

AngleError error_at(const FittedLaw& law, const std::vector<Measurement>& data, double angle) {
    AngleError error{.angle = angle, .left_out_error = {}};
    for (const Measurement& point : data) {
        if (point.angle != angle) continue;
        const double miss = std::abs(law.at(point.reynolds, angle) / point.value - 1);
        error.mean_error += (miss - error.mean_error) / ++error.points;
        error.worst_error = std::max(error.worst_error, miss);
    }
    return error;
}

}  // namespace

LawFit fit_law(const std::vector<Measurement>& data) {
    const auto groups = reynolds_by_angle(data);
    if (groups.size() > max_fitted_angles)
        throw InputError{"chevron_angle", text(groups.size(), " angles"),
                         text("a fit takes at most ", max_fitted_angles)};
    for (const auto& [angle, reynolds] : groups)
        if (reynolds.size() < 3)
            throw InputError{
                "chevron_angle", text(angle),
                text("needs at least 3 different Reynolds numbers, and has ", reynolds.size())};
    LawFit fit = LeastSquares{data}.solve();
    for (const auto& group : groups) {
        const double angle = group.first;
        AngleError error = error_at(fit.law, fit.data, angle);
        std::vector<Measurement> others = fit.data;
        std::erase_if(others, [&](const Measurement& point) { return point.angle == angle; });
        if (!others.empty()) {
            const double missed =
                error_at(LeastSquares{others}.solve().law, fit.data, angle).mean_error;
            if (std::isfinite(missed)) error.left_out_error = missed;
        }
        fit.errors.push_back(error);
    }
    return fit;
}

}  // namespace hxopt::plate
