#pragma once

#include <optional>
#include <utility>
#include <variant>

#include "core/rating/score.hpp"
#include "core/shell_and_tube/stages/baffled_shell_side.hpp"
#include "core/shell_and_tube/stages/pool_shell_side.hpp"

namespace hxopt::shell_and_tube {

using ShellSide = std::variant<BaffledShellSide, PoolShellSide>;

/// RatingStages holds every stage of one design's rating. It allocates nothing, and cannot be
/// copied because later stages refer to earlier ones.
struct RatingStages {
    /// A stream that scales gets the scale at the end of its cleaning interval, unless
    /// `scale_thickness` states it.
    RatingStages(const CaseConstants& constants, const Geometry& geometry,
                 std::optional<double> scale_thickness = std::nullopt);
    RatingStages(const RatingStages&) = delete;
    RatingStages& operator=(const RatingStages&) = delete;

    template <class Check>
    void check_limits(Check& check) const {
        check_bundle(in_service.constants, in_service.bundle, check);
        for (const Side side : both_sides)
            check_nozzles(in_service.constants.solved, in_service.bundle, side, check);
        check_tubes(in_service, check);
        check_length(in_service.constants, in_service.bundle, unbaffled.tube_length, check);
        check_performance(in_service, performance, check);
        check_bundle_practice(in_service.constants, in_service.bundle, check);
        check_length_practice(in_service.constants.solved, unbaffled.tube_length, check);
        check_size_practice(unbaffled, supports.mass, check);
        if (solution && in_service.constants.solved.flow(Side::hot).change)
            check(Limit::driving_force, solution->least_approach, 0.0, unlimited);
        std::visit([&](const auto& side) { side.check_limits(check); }, shell_side);
    }

    /// `baffled` and `pool` each return null if the shell side is the other alternative.
    [[nodiscard]] const BaffledShellSide* baffled() const {
        return std::get_if<BaffledShellSide>(&shell_side);
    }
    [[nodiscard]] const PoolShellSide* pool() const {
        return std::get_if<PoolShellSide>(&shell_side);
    }

    [[nodiscard]] Totals<double> totals() const {
        return totals_of<double>(
            unbaffled, supports.mass,
            performance.needs_expansion_joint(in_service) ? unbaffled.joint_price : 0.0,
            performance.tube_pressure_drop, performance.shell_pressure_drop);
    }

    [[nodiscard]] ZoneFilms<double> films_in(std::size_t zone) const {
        return {unbaffled, zone, std::get<BaffledShellSide>(shell_side).zones[zone].film};
    }

    /// Returns two numbers for one of the bank's zones: its weight in the shell-side pressure drop,
    /// and the wall-viscosity factor on its friction.
    [[nodiscard]] std::pair<double, double> shell_weights_in(std::size_t zone) const;

    /// Returns the mean temperature of the surface that the tube stream touches, when the scale has
    /// this resistance.
    [[nodiscard]] double surface_temperature(double scale_resistance) const;

    /// Returns the scale thickness after this much more time at these conditions. The tube stream
    /// must be one that scales.
    [[nodiscard]] double scale_after(double time) const;

    BundleInService in_service;
    UnbaffledExchanger unbaffled;
    TubeSupports supports;
    OverallPerformance<double> performance;
    /// `two_phase` and `solution` are set only if a stream changes phase.
    std::optional<TwoPhaseSurface> two_phase;
    std::optional<ZoneSolution> solution;
    ShellSide shell_side;

private:
    [[nodiscard]] ShellSide shell_side_of(const Baffling& baffling) const;
    void perform();
};

Score score(const CaseConstants& constants, const Geometry& geometry);

}  // namespace hxopt::shell_and_tube
