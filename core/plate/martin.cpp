#include <cmath>

#include "core/base/constants.hpp"
#include "core/base/real.hpp"
#include "core/plate/correlation.hpp"

namespace hxopt::plate {
namespace {

class Martin final : public Correlation {
public:
    Martin() : Correlation({"martin", {10.0, 80.0}, {200.0, 10000.0}, 1.0 / 6, 0.0}) {}

    [[nodiscard]] Transfer at(double reynolds, double angle) const override {
        const double sine = std::sin(radians(angle));
        const double cosine = std::cos(radians(angle));
        // The Darcy factor combines the Fanning factors of flow along the furrows and across them.
        const auto combine = [&](double along, double across) {
            return 4 / square(cosine / std::sqrt((0.045 * sine + along) / cosine + 0.09 * sine) +
                              (1 - cosine) / std::sqrt(3.8 * across));
        };
        const double turbulent_share = std::clamp((reynolds - 1800) / 400, 0.0, 1.0);
        double friction = 0.0;
        if (turbulent_share < 1.0)
            friction += (1 - turbulent_share) * combine(16 / reynolds, 149 / reynolds + 0.9625);
        if (turbulent_share > 0.0)
            friction += turbulent_share * combine(1 / square(1.56 * std::log(reynolds) - 3),
                                                  9.75 * power(reynolds, -0.289));
        return {friction,
                0.122 * power(friction * square(reynolds) * 2 * sine * cosine, 0.374) / reynolds};
    }
};

}  // namespace

std::shared_ptr<const Correlation> martin() {
    return std::make_shared<Martin>();
}

}  // namespace hxopt::plate
