#pragma once

#include "problems/shell_and_tube/exact/baffling_search.hpp"

namespace hxopt::shell_and_tube {

/// Exact search of one tube bank over every gauge, series count, length and baffling. The batch
/// kernel only screens: whatever enters the incumbents has had the ordinary rating.
void search_bank(const BankChoices& choices, const Bundle& bundle, Incumbents& incumbents);

}  // namespace hxopt::shell_and_tube
