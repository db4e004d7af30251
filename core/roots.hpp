#pragma once

#include <functional>

namespace hxopt {

/// The root of a continuous function whose signs differ at `low` and `high`, to 14 digits.
double find_root(const std::function<double(double)>& function, double low, double high);

}  // namespace hxopt
