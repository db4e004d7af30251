#include "core/shell_and_tube/stages/rating_stages.hpp"

#include <functional>

#include "core/shell_and_tube/methods/method_table.hpp"

namespace hxopt::shell_and_tube {

RatingStages::RatingStages(const CaseConstants& constants, const Geometry& geometry,
                           std::optional<double> scale_thickness)
    : in_service(constants, geometry.bundle),
      unbaffled(in_service, geometry.tube_length),
      bank(constants, geometry.bundle),
      window(geometry.bundle, bank, geometry.baffling.cut),
      bypass(bank, window, geometry.baffling.strip_pairs),
      spacing(geometry.bundle, geometry.tube_length, geometry.baffling.count,
              geometry.baffling.inlet_ratio, geometry.baffling.outlet_ratio),
      baffles(geometry.bundle.baffles_in_all(geometry.baffling.count)) {
    if (!geometry.bundle.is_kettle())
        with_method(constants.method, [&]<class Method>(const Method& method) {
            const ZoneCrossflows<double> flows{method, bank, spacing.central};
            const typename Method::template Compartments<double> compartments{bank, spacing, flows};
            const typename Method::template Windows<double> windows{bank, window, spacing, flows,
                                                                    compartments};
            for (std::size_t zone = 0; zone < flows.size(); ++zone)
                shell_side.emplace_back(windows.with(zone, bypass));
        });
    perform();
    const auto& scaling = constants.solved.stream(in_service.bundle.tube_side).scaling;
    if (!scaling) return;
    unbaffled.add_scale(
        scale_thickness ? *scale_thickness : scale_after(scaling->cleaning_interval),
        scaling->constants.conductivity);
    perform();
}

void RatingStages::perform() {
    if (!in_service.constants.solved.duty().changes_phase()) {
        performance = {unbaffled, spacing.baffles,
                       [&](std::size_t zone) { return shell_side[zone]; }};
        return;
    }
    TwoPhaseSurface& surface = two_phase.emplace(unbaffled);
    surface.baffle({shell_side.begin(), shell_side.size()});
    performance = surface.performance(solution.emplace(surface.solve()), spacing.baffles);
}

std::pair<double, double> RatingStages::shell_weights_in(std::size_t zone) const {
    if (!solution) {
        const ZoneFilms<double> films = films_in(zone);
        return {films.shell_area, films.shell_viscosity_factor};
    }
    if (bank.side == Side::hot) return {1.0, 1.0};
    return {solution->zones[zone].drop_weight.cold, solution->zones[zone].friction_factor.cold};
}

double RatingStages::highest_boiling_flux() const {
    const Duty& duty = in_service.constants.solved.duty();
    if (!duty.flows.hot.change) return solution.value().highest_driven_flux();
    return solution.value().highest_flux(duty) / std::max(1.0, 1 + performance.overdesign);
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
    if (!(stages.spacing.central > 0.0)) return Score::unratable();
    const Totals<double> totals = stages.totals();
    Score result{constants.solved.objectives(totals), stages.performance.overdesign,
                 totals.pressure_drop};
    stages.check_limits(result);
    return result.or_unratable();
}

}  // namespace hxopt::shell_and_tube
