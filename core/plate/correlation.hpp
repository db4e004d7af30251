#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/notice.hpp"
#include "core/base/range.hpp"

// Every chevron angle is in degrees from the flow direction, and every friction factor is Darcy's.
// Re, Nu and f are based on the hydraulic diameter, 2 * gap / enlargement.
namespace hxopt::plate {

struct Transfer {
    double friction = 0.0;
    double colburn = 0.0;  ///< The Colburn factor is j = Nu / (Re Pr^(1/3)).
};

/// Gives the friction and heat transfer in a chevron channel.
class Correlation {
public:
    struct Traits {
        std::string name;
        Range angles;
        Range reynolds;
        /// Nu is multiplied by (bulk viscosity / wall viscosity) to this power.
        double heat_viscosity_exponent = 0.0;
        /// The friction factor is divided by (bulk viscosity / wall viscosity) to this power.
        double friction_viscosity_exponent = 0.0;
        /// A correlation that exists at certain angles only lists them here.
        std::vector<double> only_angles = {};
        Notices caveats = {};  ///< Every rating that uses the correlation carries these notices.
    };

    explicit Correlation(Traits traits) : m_traits(std::move(traits)) {}
    virtual ~Correlation() = default;

    [[nodiscard]] const Traits& traits() const { return m_traits; }
    [[nodiscard]] virtual Transfer at(double reynolds, double angle) const = 0;

private:
    Traits m_traits;
};

/// Returns the correlation of Martin (1999), for 10 to 80 degrees and Re 200 to 10,000. Its step at
/// Re 2000 is bridged from 1800 to 2200, or a search would settle on the step.
/// Check: Re 500, Pr 5 and 30 degrees give f 0.549801 and Nu 16.5064.
std::shared_ptr<const Correlation> martin();

/// Returns the correlation of Kumar (1984), for 25, 30, 40, 45 and 60 degrees and Re 0.1 to 10,000.
/// Any other angle takes the nearest of these. His table measures the angle across the flow and
/// gives Fanning factors; both are converted.
/// Check: Re 2000 and 60 degrees (his 30) give f 2.97607 and j 0.0268616.
std::shared_ptr<const Correlation> kumar();

/// Returns the correlation of Delgado Garcia (2023), a fit to the data of Focke et al. (1985), for
/// 30 to 80 degrees and Re 100 to 16,000. Two misprinted signs in the turbulent j are restored, and
/// f is read as Darcy's factor, as it is in the data. Its j leaps fourfold above 60 degrees, so it
/// always warns.
/// Check: Re 2000 and 45 degrees give f 1.33075 and j 0.0136268.
std::shared_ptr<const Correlation> delgado();

/// Returns Martin's, Kumar's and Delgado Garcia's correlations. The first is the default.
const std::vector<std::shared_ptr<const Correlation>>& built_in_correlations();

/// Returns null if no built-in correlation has this name.
std::shared_ptr<const Correlation> correlation_named(const std::string& name);

/// Returns the logarithm of (laminar^15 + turbulent^15)^(1/15), given the logarithms of the two.
double log_blend(double log_laminar, double log_turbulent);

constexpr double blend_power = 15.0;

}  // namespace hxopt::plate
