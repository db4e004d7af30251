#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/constants.hpp"
#include "core/base/notice.hpp"

// CaCO3 scale in turbulent tube flow: Lugo-Granados and Picon-Nunez (2018), in the form that
// reproduces the tables of Martinez Castaneda (2022). No induction time, no inhibitor.
namespace hxopt {

struct ScalingConstants {
    double flow_factor = 191.0;
    double flow_exponent = 1.57;          ///< the thesis's text implies 1.67: a third of the scale
    double reaction_factor = 2.05e15;     ///< m4/(kg s)
    double activation_energy = 113000.0;  ///< J/mol
    double diffusivity = 0.79e-9;         ///< m2/s
    double deposit_strength = 10.0;
    double density = 2700.0;
    double conductivity = 1.5;
};

struct Scaling {
    double hardness = 0.25;  ///< kg/m3 as CaCO3, in the circulating water
    double ph = 9.0;
    double cleaning_interval = year;
    ScalingConstants constants;
};

/// Below this Reynolds number the law does not hold.
constexpr double min_scaling_reynolds = 1e4;

/// The water in a tube. Temperatures in degC.
struct ScalingFlow {
    double velocity = 0.0;
    double bore = 0.0;
    double density = 0.0;
    double viscosity = 0.0;
    double solubility_temperature = 0.0;
};

/// The law for one flow, with all that does not depend on the scale worked out once.
class ScaleGrowth {
public:
    ScaleGrowth(const Scaling& scaling, const ScalingFlow& flow);

    /// Darcy factor by Colebrook. The scale adds to the roughness, up to Moody's 5 % of the bore.
    [[nodiscard]] double friction(double thickness) const;

    /// kg/(m2 s). Check: 1.5 m/s, 21.8 mm, wall 55 degC, 0.25 kg/m3, pH 9, clean: 1.0275e-8.
    [[nodiscard]] double deposition(double thickness, double surface_temperature) const;

    /// m/s, net of what the flow removes.
    [[nodiscard]] double rate(double thickness, double surface_temperature) const;

    /// The thickness that `start` grows to; the surface temperature may depend on the thickness.
    [[nodiscard]] double thickness_after(double time,
                                         const std::function<double(double)>& surface_temperature,
                                         double start = 0.0) const;

private:
    ScalingConstants m_constants;
    double m_hardness;
    double m_bore;
    double m_reynolds;
    double m_mass_transfer;
    double m_flow_factor;  ///< still to be divided by the friction factor
    double m_supersaturation;
    double m_kept_fraction;
};

/// How uncertain the level is, and where the conditions leave those the law was checked for.
Notices scaling_notices(const Scaling& scaling, const ScalingFlow& flow, double surface_temperature,
                        double thickness);

}  // namespace hxopt
