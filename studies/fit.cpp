#include "studies/fit.hpp"

namespace hxopt {

FitStudy fit_plate(const PlateData& data) {
    FitStudy study{{}, {}, {}, data.notices};
    const auto fit = [&](const std::vector<plate::Measurement>& points,
                         const char* label) -> std::optional<plate::LawFit> {
        if (points.empty()) {
            study.notices.add("fit_incomplete", "", "There are no data for the ", label,
                              "; a case that uses this fit takes it from martin.");
            return std::nullopt;
        }
        plate::LawFit fitted = plate::fit_law(points);
        if (!fitted.converged)
            study.notices.add("not_converged", "", "The least-squares fit of the ", label,
                              " did not converge, so a closer fit may exist. Its errors are those "
                              "of the law as given.");
        study.angles = study.angles.overlap(fitted.law.angles);
        return fitted;
    };
    study.friction = fit(data.friction, "Darcy factor f");
    study.colburn = fit(data.colburn, "Colburn factor j");
    if (study.angles.is_empty())
        study.notices.add(
            "fit_angles_apart", "chevron_angle",
            "f and j were measured at angles that do not overlap, so no case can use this fit.");
    return study;
}

}  // namespace hxopt
