#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/notice.hpp"
#include "core/base/range.hpp"

// Every chevron angle is in degrees from the flow direction, and every friction factor is Darcy's,
// on the hydraulic diameter 2 * gap / enlargement.
namespace hxopt::plate {

struct Transfer {
    double friction = 0.0;
    double colburn = 0.0;  ///< j = Nu / (Re Pr^(1/3))
};

/// Friction and heat transfer in a chevron channel.
class Correlation {
public:
    struct Traits {
        std::string name;
        Range angles;
        Range reynolds;
        double heat_viscosity_exponent = 0.0;      ///< of bulk over wall viscosity, on Nu
        double friction_viscosity_exponent = 0.0;  ///< the same, dividing f
        std::vector<double> only_angles = {};      ///< not empty if it exists at these alone
        Notices caveats = {};                      ///< carried by every use
    };

    explicit Correlation(Traits traits) : m_traits(std::move(traits)) {}
    virtual ~Correlation() = default;

    [[nodiscard]] const Traits& traits() const { return m_traits; }
    [[nodiscard]] virtual Transfer at(double reynolds, double angle) const = 0;

private:
    Traits m_traits;
};

/// Martin (1999). Its step at Re 2000 is bridged from 1800 to 2200, or a search would sit on it.
/// Check: Re 500, Pr 5, 30 degrees gives f 0.549801 and Nu 16.5064.
std::shared_ptr<const Correlation> martin();

/// Kumar (1984). His table measures the angle across the flow and gives Fanning factors; both are
/// converted. Another angle takes the nearest of his five.
std::shared_ptr<const Correlation> kumar();

/// Delgado Garcia (2023), with the two misprinted signs of turbulent j restored, and f read as
/// Darcy's factor like the data behind it.
std::shared_ptr<const Correlation> delgado();

/// The three above; the first is the default.
const std::vector<std::shared_ptr<const Correlation>>& built_in_correlations();

/// Null if none of those has this name.
std::shared_ptr<const Correlation> correlation_named(const std::string& name);

/// The logarithm of (laminar^15 + turbulent^15)^(1/15), from the logarithms of the two.
double log_blend(double log_laminar, double log_turbulent);

constexpr double blend_power = 15.0;

}  // namespace hxopt::plate
