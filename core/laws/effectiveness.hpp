#pragma once

#include <functional>
#include <optional>

// Effectiveness and NTU refer to the stream with the smaller capacity rate, and the capacity ratio
// lies in [0, 1]. The relations are exact for constant U and capacity rates, at any NTU. Every
// function here is continuous through its singular points.
namespace hxopt {

/// Returns the logarithmic mean of two positive temperature differences.
double log_mean(double first, double second);

/// The capacity ratio may exceed 1 here, which gives the larger stream's effectiveness.
/// Check: NTU 1 and a ratio of 0.5 give 0.564733.
double counterflow_effectiveness(double ntu, double capacity_ratio);

/// The capacity ratio may exceed 1 here. Check: NTU 1 and a ratio of 0.5 give 0.517913.
double parallel_flow_effectiveness(double ntu, double capacity_ratio);

/// Returns the effectiveness of crossflow with both streams unmixed, by the exact series of Mason
/// (1955). The capacity ratio may exceed 1. Check: NTU 1 and a ratio of 1 give 0.476222.
double crossflow_effectiveness(double ntu, double capacity_ratio);

/// Returns the effectiveness of one TEMA E shell with an even number of tube passes. The formula is
/// exact for two passes, and stands for more. Check: NTU 1 and a ratio of 0.5 give 0.539940.
double multipass_shell_effectiveness(double ntu, double capacity_ratio);

/// Returns the effectiveness of one TEMA J shell, by Shah and Sekulic's formulas for one tube pass
/// and for two; the second also stands for more. Here the NTU, the ratio and the result are the
/// shell stream's. Check: NTU 2 and a ratio of 0.8 give 0.626087 for one pass, 0.603252 for two.
double divided_flow_effectiveness(double ntu, double capacity_ratio, bool has_one_pass);

/// Returns F for one TEMA F shell with two tube passes, or 0 where no area is enough. `leak` is the
/// long baffle's conductance over the tubes', times the squared ratio of the smaller capacity rate
/// to the shell stream's. The formula was derived for hxopt, and covers leaking heat but not
/// leaking fluid. Check: an effectiveness of 0.694746, a ratio of 0.8 and a leak of 0.05 need NTU
/// 2.
double long_baffle_f_factor(double effectiveness, double capacity_ratio, double leak);

/// Inverts counterflow_effectiveness. The effectiveness must be below 1.
double counterflow_ntu(double effectiveness, double capacity_ratio);

/// Returns the effectiveness of equal units in series, counter-current overall, from that of one.
double series_effectiveness(double unit_effectiveness, double capacity_ratio, int units);

/// Inverts series_effectiveness: returns the effectiveness that each unit needs.
double unit_effectiveness(double effectiveness, double capacity_ratio, int units);

/// Returns F for multipass shells in series, or nothing where no area is enough. It agrees with
/// Fakheri (2003).
/// Check: 100 to 60 against 30 to 70 degC gives 0.5349 for one shell and 0.9209 for two.
std::optional<double> multipass_f_factor(double effectiveness, double capacity_ratio, int shells);

/// An arrangement whose F would be lower than this counts as unable to do the duty.
constexpr double min_f_factor = 0.05;

/// Returns F for any arrangement, given its effectiveness against NTU, or nothing if F would be
/// below min_f_factor. F is the NTU of counterflow over the minimum NTU at which the arrangement
/// reaches the same effectiveness.
std::optional<double> f_factor_of(const std::function<double(double)>& effectiveness_at_ntu,
                                  double effectiveness, double capacity_ratio);

}  // namespace hxopt
