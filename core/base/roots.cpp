#include "core/base/roots.hpp"

#include <cstdint>

#include <boost/math/tools/toms748_solve.hpp>

namespace hxopt {

double find_root(const std::function<double(double)>& function, double low, double high) {
    std::uintmax_t iterations = 200;
    const auto [left, right] = boost::math::tools::toms748_solve(
        function, low, high, boost::math::tools::eps_tolerance<double>(48), iterations);
    return (left + right) / 2;
}

}  // namespace hxopt
