#pragma once

namespace hxopt::hairpin {

/// These laws are Gnielinski's (2009), for a concentric annulus that transfers heat through its
/// inner wall. Re and Nu are based on the hydraulic diameter, which is the outer diameter minus the
/// inner. `ratio` is the inner diameter over the outer. The laminar laws hold up to Re 2300 and the
/// turbulent laws from 1e4, and the results are linear in Re between. The laminar Nu is from
/// memory, and the upper limits of Re and Pr were not checked.

/// Returns the Darcy friction factor.
/// Check: Re 23041 and a ratio of 0.5 give 0.027396.
double annulus_friction(double reynolds, double ratio);

/// Returns the mean Nusselt number, without a wall correction. `shortness` is the hydraulic
/// diameter over the length.
/// Check: Re 23041, Pr 15.88, a ratio of 0.5 and a shortness of 0.002 give 212.38. Fully developed
/// laminar flow at that ratio is within 0.5 % of Shah and London's 5.738.
double annulus_nusselt(double reynolds, double prandtl, double ratio, double shortness);

}  // namespace hxopt::hairpin
