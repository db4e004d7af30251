#pragma once

#include <array>
#include <string>
#include <vector>

namespace hxopt::io {

/// Powers holds a dimension's exponents of kg, m, s, K, USD and mol.
using Powers = std::array<int, 6>;

/// Returns the factor to SI for each way of reading `unit` as symbols whose powers add up to
/// `wanted`. Letter case is ignored only if there is no reading with the exact case.
std::vector<double> readings_of(const std::string& unit, const Powers& wanted);

}  // namespace hxopt::io
