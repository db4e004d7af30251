#pragma once

#include "core/duty/solved_case.hpp"
#include "problems/catalogue.hpp"

namespace hxopt::shell_and_tube {

/// A bound is multiplied by `just_below` or `just_above` to allow for rounding.
constexpr double just_below = 1 - 1e-9;
constexpr double just_above = 1 + 1e-9;

/// This holds lower bounds on a set of designs, or what one part adds to them. The objectives are
/// linear in the price, the mass and the pressure drops, so the parts add up.
struct DesignBound {
    DesignBound() = default;
    DesignBound(const SolvedCase& solved, const Totals<double>& totals, double certain_surcharge)
        : objectives(solved.objectives(totals)),
          pressure_drop(totals.pressure_drop),
          surcharge(certain_surcharge) {}
    explicit DesignBound(const Score& score)
        : objectives(score.objectives),
          pressure_drop(score.pressure_drop),
          surcharge(score.surcharge) {}

    /// Returns the bound of no design, which any other lowers.
    static DesignBound of_nothing() {
        DesignBound none;
        none.objectives.values.fill(unlimited);
        none.pressure_drop = {unlimited, unlimited};
        none.surcharge = unlimited;
        return none;
    }

    [[nodiscard]] bool is_of_nothing() const { return surcharge == unlimited; }

    /// Adds a part that each of the shells in series has. Its surcharge counts once.
    [[nodiscard]] DesignBound plus(const DesignBound& part, double series = 1.0) const {
        DesignBound sum = *this;
        for (std::size_t i = 0; i < objectives.values.size(); ++i)
            sum.objectives.values[i] += series * part.objectives.values[i];
        for (const Side side : both_sides)
            sum.pressure_drop[side] += series * part.pressure_drop[side];
        sum.surcharge += part.surcharge;
        return sum;
    }

    [[nodiscard]] DesignBound minus(const DesignBound& part, double series = 1.0) const {
        DesignBound rest = plus(part, -series);
        rest.surcharge = surcharge - part.surcharge;
        return rest;
    }

    /// Makes the bound hold for the other's designs too.
    void lower_to(const DesignBound& other) {
        for (std::size_t i = 0; i < objectives.values.size(); ++i)
            objectives.values[i] = std::min(objectives.values[i], other.objectives.values[i]);
        for (const Side side : both_sides)
            pressure_drop[side] = std::min(pressure_drop[side], other.pressure_drop[side]);
        surcharge = std::min(surcharge, other.surcharge);
    }

    [[nodiscard]] Objectives ranked() const { return surcharged(objectives, surcharge); }

    [[nodiscard]] bool loses_too_much(const SolvedCase& solved) const {
        return just_below * pressure_drop.hot > solved.allowed_pressure_drop(Side::hot) ||
               just_below * pressure_drop.cold > solved.allowed_pressure_drop(Side::cold);
    }

    /// Returns true if one of the designs may be feasible and wanted.
    [[nodiscard]] bool is_open(const SolvedCase& solved, const Incumbents& incumbents) const {
        return !loses_too_much(solved) && incumbents.wants(ranked());
    }

    /// Returns the further surcharge that such a design could bear and still be wanted.
    [[nodiscard]] double headroom(const Incumbents& incumbents) const {
        return incumbents.headroom(objectives) - surcharge;
    }

    Objectives objectives;
    PerSide<double> pressure_drop = {};
    double surcharge = 0.0;
};

}  // namespace hxopt::shell_and_tube
