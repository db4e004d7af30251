#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "problems/literature/caputo.hpp"

namespace hxopt::caputo {

using std::log;
using std::pow;

enum class Regime { laminar, transitional, turbulent };

/// Each regime holds from its own Reynolds number up to that of the next regime.
constexpr std::array<double, 4> regime_starts{0.0, 2300.0, 10000.0, unlimited};

/// Evaluates the benchmark's equations, for one design if Number is a double, and for a box of
/// designs in the proof. The equations come from public transcriptions of the paper, and are used
/// over the whole of the problem's bounds.
/// Check: the first problem with sizes of 0.83, 0.016 and 0.5 m costs 54,554 EUR; Caputo reports
/// 55,077.
template <class Number>
class Equations {
public:
    Equations(const Problem& problem, const Number& shell, const Number& outside,
              const Number& spacing)
        : m_problem(problem), m_bore(0.8 * outside) {
        constexpr double pi = std::numbers::pi;
        constexpr double pitch = 1.25;
        const Liquid& in = problem.tube;
        const Liquid& out = problem.shell;
        tubes = problem.is_square ? 0.158 * pow(shell / outside, 2.263)
                                  : 0.249 * pow(shell / outside, 2.207);
        m_perimeter = pi * outside * tubes;
        const Number velocity =
            4 * in.mass_flow * problem.passes / (in.density * pi) / (m_bore * m_bore * tubes);
        reynolds = in.density / in.viscosity * velocity * m_bore;
        const Number root = 1.82 / std::numbers::ln10 * log(reynolds) - 1.64;
        m_root_friction = 1.0 / root;
        m_tube_head = problem.passes * in.density / 2 * velocity * velocity;

        const Number equivalent =
            outside * (problem.is_square ? 4 * (pitch * pitch - pi / 4) / pi
                                         : 4 * (0.43 * pitch * pitch - pi / 8) / (pi / 2));
        const Number across = out.mass_flow / (out.density * (1 - 1 / pitch)) / (shell * spacing);
        const Number shell_reynolds = out.density / out.viscosity * across * equivalent;
        const Number film = 0.36 * out.conductivity * std::cbrt(prandtl(out)) * wall_factor(out) *
                            pow(shell_reynolds, 0.55) / equivalent;
        m_other_resistance = 1.0 / film + (out.fouling + in.fouling / 0.8);
        m_shell_gradient = 1.44 * out.density / 2 * pow(shell_reynolds, -0.15) * across * across *
                           shell / (spacing * equivalent);
    }

    /// Returns 1/U, which never falls as the length grows.
    [[nodiscard]] Number resistance(const Number& length, Regime regime) const {
        return m_other_resistance +
               m_bore / (0.8 * m_problem.tube.conductivity * nusselt(m_bore / length, regime));
    }

    /// Returns the length that the duty needs, with U evaluated at `length`. A design's length is
    /// the minimum at which this result does not exceed `length`.
    [[nodiscard]] Number length_needed(const Number& length, Regime regime) const {
        return m_problem.needed_conductance * resistance(length, regime) / m_perimeter;
    }

    [[nodiscard]] Number tube_pressure_drop(const Number& length) const {
        return m_tube_head *
               (m_root_friction * m_root_friction * length / m_bore + m_problem.return_loss);
    }

    [[nodiscard]] Number shell_pressure_drop(const Number& length) const {
        return m_shell_gradient * length;
    }

    /// Returns the cost in EUR, which rises with the length. The pumps run 7,000 h a year at
    /// 0.12 EUR/kWh, for ten years discounted at 10 %.
    [[nodiscard]] Number cost(const Number& length) const {
        const Number watts =
            (m_problem.tube.mass_flow / m_problem.tube.density * tube_pressure_drop(length) +
             m_problem.shell.mass_flow / m_problem.shell.density * shell_pressure_drop(length)) /
            m_problem.pump_efficiency;
        return 8000.0 + 259.2 * pow(m_perimeter * length, 0.91) + 6.144567 * 0.84 * watts;
    }

    Number tubes;  ///< The tube count is not rounded.
    Number reynolds;

private:
    static double prandtl(const Liquid& of) {
        return of.specific_heat * of.viscosity / of.conductivity;
    }

    [[nodiscard]] double wall_factor(const Liquid& of) const {
        return std::pow(of.viscosity / of.wall_viscosity, m_problem.viscosity_exponent);
    }

    /// Returns Nu by Stephan and Preusser (laminar), Gnielinski (transitional) or Sieder and Tate
    /// (turbulent), in the forms that the benchmark's papers print. The brackets of the first two
    /// are from memory, since the transcriptions differ.
    [[nodiscard]] Number nusselt(const Number& bore_to_length, Regime regime) const {
        const double pr = prandtl(m_problem.tube);
        if (regime == Regime::laminar)
            return 3.657 + 0.0677 * pow(pr * reynolds * bore_to_length, 1.33) /
                               (1.0 + 0.1 * pr * pow(reynolds * bore_to_length, 0.3));
        if (regime == Regime::transitional)
            return pr / 8 * m_root_friction * m_root_friction * (reynolds - 1000.0) *
                   (1.0 + pow(bore_to_length, 0.67)) /
                   (1.0 + 12.7 / std::sqrt(8.0) * (std::pow(pr, 2.0 / 3) - 1) * m_root_friction);
        return 0.027 * std::cbrt(pr) * wall_factor(m_problem.tube) * pow(reynolds, 0.8);
    }

    const Problem& m_problem;
    Number m_bore;
    Number m_perimeter;  ///< The perimeter is summed over all tubes.
    Number m_root_friction;
    Number m_tube_head;  ///< The velocity head is summed over all passes.
    Number m_other_resistance;
    Number m_shell_gradient;
};

}  // namespace hxopt::caputo
