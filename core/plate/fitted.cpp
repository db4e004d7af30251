#include "core/plate/fitted.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/errors.hpp"

namespace hxopt::plate {
namespace {

Correlation::Traits traits_of(const PlateFit& fit) {
    Correlation::Traits traits{"fitted", {}, {}, martin()->traits().heat_viscosity_exponent, 0.0};
    for (const auto* law : {&fit.friction, &fit.colburn}) {
        if (!*law) {
            traits.caveats.add("fit_incomplete", "model.plate", "The fit has no ",
                               law == &fit.friction ? "friction" : "Colburn j",
                               " data, so martin supplies that.");
            continue;
        }
        traits.angles = traits.angles.overlap((*law)->angles);
        traits.reynolds = traits.reynolds.overlap((*law)->reynolds);
    }
    if (!fit.friction && !fit.colburn) throw InputError{"", "", "the fit holds neither f nor j"};
    if (traits.angles.is_empty())
        throw InputError{"", "", "the fit's f and j were measured at angles that do not overlap"};
    return traits;
}

class Fitted final : public Correlation {
public:
    explicit Fitted(PlateFit fit) : Correlation(traits_of(fit)), m_fit(std::move(fit)) {}

    [[nodiscard]] Transfer at(double reynolds, double angle) const override {
        Transfer transfer =
            m_fit.friction && m_fit.colburn ? Transfer{} : m_stand_in->at(reynolds, angle);
        if (m_fit.friction) transfer.friction = m_fit.friction->at(reynolds, angle);
        if (m_fit.colburn) transfer.colburn = m_fit.colburn->at(reynolds, angle);
        return transfer;
    }

private:
    PlateFit m_fit;
    std::shared_ptr<const Correlation> m_stand_in = martin();
};

}  // namespace

double FittedLaw::scaled_angle(double angle) const {
    const double span = angles.max - angles.min;
    return span > 0.0 ? 2 * (angle - angles.min) / span - 1 : 0.0;
}

// The series is summed by Clenshaw's recurrence. Boost's version is not used because it halves the
// first coefficient, a convention that the reader of a saved fit would have to know.
double FittedLaw::term_at(Term term, double angle) const {
    const std::vector<double>& series = terms[term];
    const double x = scaled_angle(angle);
    double next = 0.0;
    double after_next = 0.0;
    for (std::size_t i = series.size(); i-- > 1;)
        after_next = std::exchange(next, series[i] + 2 * x * next - after_next);
    return series.front() + x * next - after_next;
}

double FittedLaw::at(double reynolds_number, double angle) const {
    const double log_reynolds = std::log(reynolds_number);
    const double turbulent =
        term_at(log_level, angle) + term_at(exponent, angle) * (log_reynolds - std::log(1000.0));
    const double laminar = turbulent + term_at(laminar_exponent, angle) *
                                           (log_reynolds - term_at(log_transition, angle));
    return std::exp(log_blend(laminar, turbulent));
}

std::shared_ptr<const Correlation> fitted_correlation(const PlateFit& fit) {
    return std::make_shared<Fitted>(fit);
}

}  // namespace hxopt::plate
