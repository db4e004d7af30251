#pragma once

#include <functional>
#include <optional>

// Effectiveness and NTU refer to the stream with the smaller capacity rate; the capacity ratio
// lies in [0, 1]. Every function here is continuous through its singular points.
namespace hxopt {

/// Logarithmic mean of two positive temperature differences.
double log_mean(double first, double second);

/// Also valid for a capacity ratio above 1, which gives the larger stream's effectiveness.
double counterflow_effectiveness(double ntu, double capacity_ratio);

/// Also valid for a capacity ratio above 1.
double parallel_flow_effectiveness(double ntu, double capacity_ratio);

/// Both streams unmixed, by the exact series of Mason (1955). Also valid for a capacity ratio
/// above 1. Check: NTU 1, ratio 1 gives 0.476222.
double crossflow_effectiveness(double ntu, double capacity_ratio);

/// One TEMA E shell with an even number of tube passes.
double multipass_shell_effectiveness(double ntu, double capacity_ratio);

/// One TEMA J shell, with one tube pass or more (Shah and Sekulic). Unlike the others, NTU,
/// ratio and result are the shell stream's. Check: NTU 2, ratio 0.8 gives 0.626087 and 0.603252.
double divided_flow_effectiveness(double ntu, double capacity_ratio, bool has_one_pass);

/// F for one TEMA F shell with two tube passes; 0 where no area is enough. `leak` is the long
/// baffle's conductance over the tubes', times the squared ratio of the smaller capacity rate to
/// the shell stream's. Check: 0.694746, ratio 0.8 and a leak of 0.05 need an NTU of 2.
double long_baffle_f_factor(double effectiveness, double capacity_ratio, double leak);

/// Inverse of counterflow_effectiveness, for an effectiveness below 1.
double counterflow_ntu(double effectiveness, double capacity_ratio);

/// Equal units in series, counter-current overall, from the effectiveness of one.
double series_effectiveness(double unit_effectiveness, double capacity_ratio, int units);

/// The effectiveness that each of several such units needs.
double unit_effectiveness(double effectiveness, double capacity_ratio, int units);

/// F for multipass shells in series; agrees with Fakheri (2003). Empty where no area is enough.
/// Check: 100 to 60 against 30 to 70 degC gives 0.5349 for one shell and 0.9209 for two.
std::optional<double> multipass_f_factor(double effectiveness, double capacity_ratio, int shells);

/// Below this, an arrangement counts as unable to do the duty.
constexpr double min_f_factor = 0.05;

/// F for any arrangement, given its effectiveness against NTU: the NTU of counterflow over the
/// least NTU that reaches the same effectiveness. Empty below min_f_factor.
std::optional<double> f_factor_of(const std::function<double(double)>& effectiveness_at_ntu,
                                  double effectiveness, double capacity_ratio);

}  // namespace hxopt
