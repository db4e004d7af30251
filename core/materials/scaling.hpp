#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/constants.hpp"
#include "core/base/notice.hpp"

// This file models the growth of CaCO3 scale in turbulent tube flow. The law is that of
// Lugo-Granados and Picon-Nunez (2018), in the form that reproduces the tables in the thesis of
// Martinez Castaneda (2022). It has no induction time and no inhibitor. It was checked against
// those simulated tables only, for 2.1 to 2.6 m/s, surfaces of 43 to 54 degC, a hardness of 0.25 to
// 0.35 kg/m3 and pH 9. Its level is uncertain by a factor of about 3.
namespace hxopt {

struct ScalingConstants {
    double flow_factor = 191.0;
    /// The tables of the thesis need 1.57. Its text implies 1.67, which gives a third of the scale.
    double flow_exponent = 1.57;
    double reaction_factor = 2.05e15;     ///< The factor is in m4/(kg s).
    double activation_energy = 113000.0;  ///< The energy is in J/mol.
    double diffusivity = 0.79e-9;         ///< The diffusivity is in m2/s.
    double deposit_strength = 10.0;
    double density = 2700.0;
    double conductivity = 1.5;
};

struct Scaling {
    double hardness = 0.25;  ///< The hardness is that of the circulating water, in kg/m3 as CaCO3.
    double ph = 9.0;
    double cleaning_interval = year;
    ScalingConstants constants;
};

/// The law does not hold below this Reynolds number.
constexpr double min_scaling_reynolds = 1e4;

/// Describes the water in a tube. The temperature is in degC.
struct ScalingFlow {
    double velocity = 0.0;
    double bore = 0.0;
    double density = 0.0;
    double viscosity = 0.0;
    double solubility_temperature = 0.0;
};

/// Applies the law to one flow. The constructor works out all that does not depend on the scale.
class ScaleGrowth {
public:
    ScaleGrowth(const Scaling& scaling, const ScalingFlow& flow);

    /// Returns the Darcy friction factor by Colebrook. The scale adds to the roughness, up to 5 %
    /// of the bore, where Moody's chart ends.
    /// Check: a clean bore of 21.8 mm at Re 49,707 gives 0.021299.
    [[nodiscard]] double friction(double thickness) const;

    /// Returns the deposition rate in kg/(m2 s).
    /// Check: water of 40 degC at 1.5 m/s in a clean bore of 21.8 mm, with a surface of 55 degC, a
    /// solubility temperature of 45 degC, 0.25 kg/m3 and pH 9, gives 1.0275e-8.
    [[nodiscard]] double deposition(double thickness, double surface_temperature) const;

    /// Returns the growth rate of the thickness in m/s, net of what the flow removes.
    [[nodiscard]] double rate(double thickness, double surface_temperature) const;

    /// Returns the thickness to which `start` grows in `time` seconds. `surface_temperature` is a
    /// function of the thickness.
    [[nodiscard]] double thickness_after(double time,
                                         const std::function<double(double)>& surface_temperature,
                                         double start = 0.0) const;

private:
    ScalingConstants m_constants;
    double m_hardness;
    double m_bore;
    double m_reynolds;
    double m_mass_transfer;
    double m_flow_factor;  ///< This factor has yet to be divided by the friction factor.
    double m_supersaturation;
    double m_kept_fraction;
};

/// Returns notices that say how uncertain the law is, and which conditions lie outside those that
/// it was checked for.
Notices scaling_notices(const Scaling& scaling, const ScalingFlow& flow, double surface_temperature,
                        double thickness);

}  // namespace hxopt
