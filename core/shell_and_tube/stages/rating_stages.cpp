#include "core/shell_and_tube/stages/rating_stages.hpp"

#include <functional>
#include <stdexcept>

namespace hxopt::shell_and_tube {

RatingStages::RatingStages(const CaseConstants& constants, const Geometry& geometry,
                           std::optional<double> scale_thickness)
    : in_service(constants, geometry.bundle),
      unbaffled(in_service, geometry.tube_length),
      supports(constants.solved, geometry),
      shell_side(shell_side_of(geometry.baffling)) {
    perform();
    const auto& scaling = constants.solved.stream(in_service.bundle.tube_side).scaling;
    if (!scaling) return;
    unbaffled.add_scale(
        scale_thickness ? *scale_thickness : scale_after(scaling->cleaning_interval),
        scaling->constants.conductivity);
    perform();
}

ShellSide RatingStages::shell_side_of(const Baffling& baffling) const {
    switch (static_cast<ShellFlow>(in_service.bundle.shell_type->flow)) {
        case ShellFlow::baffled:
            return ShellSide{std::in_place_type<BaffledShellSide>, in_service, supports,
                             baffling.strip_pairs};
        case ShellFlow::pool:
            return PoolShellSide{in_service, unbaffled.kettle.value(), supports.spacing, solution,
                                 performance};
    }
    throw std::logic_error{"a shell type has no model of its shell side"};
}

void RatingStages::perform() {
    if (!in_service.constants.solved.duty().changes_phase()) {
        const auto& zones = std::get<BaffledShellSide>(shell_side).zones;
        performance = {unbaffled, supports.spacing.baffles,
                       [&](std::size_t zone) { return zones[zone]; }};
        return;
    }
    TwoPhaseSurface& surface = two_phase.emplace(unbaffled);
    std::visit([&](const auto& side) { side.add_to(surface); }, shell_side);
    performance = surface.performance(solution.emplace(surface.solve()), supports.spacing.baffles);
}

std::pair<double, double> RatingStages::shell_weights_in(std::size_t zone) const {
    if (!solution) {
        const ZoneFilms<double> films = films_in(zone);
        return {films.shell_area, films.shell_viscosity_factor};
    }
    if (in_service.bundle.shell_side() == Side::hot) return {1.0, 1.0};
    return {solution->zones[zone].drop_weight.cold, solution->zones[zone].friction_factor.cold};
}

double RatingStages::scale_after(double time) const {
    const Scaling& scaling =
        in_service.constants.solved.stream(in_service.bundle.tube_side).scaling.value();
    const auto surface = [&](double thickness) {
        return surface_temperature(thickness / scaling.constants.conductivity *
                                   in_service.diameter_ratio);
    };
    return ScaleGrowth{scaling, in_service.scaling_flow()}.thickness_after(
        time, std::cref(surface), unbaffled.scale_thickness);
}

double RatingStages::surface_temperature(double scale_resistance) const {
    return in_service.surface_temperature(
        performance.f_factor, performance.tube_resistance,
        performance.resistance - unbaffled.scale_resistance + scale_resistance);
}

Score score(const CaseConstants& constants, const Geometry& geometry) {
    const RatingStages stages{constants, geometry};
    if (!(stages.supports.spacing.central > 0.0)) return Score::unratable();
    const Totals<double> totals = stages.totals();
    Score result{constants.solved.objectives(totals), stages.performance.overdesign,
                 totals.pressure_drop};
    stages.check_limits(result);
    return result.or_unratable();
}

}  // namespace hxopt::shell_and_tube
