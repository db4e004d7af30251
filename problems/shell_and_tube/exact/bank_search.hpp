#pragma once

#include "problems/shell_and_tube/exact/baffling_search.hpp"

namespace hxopt::shell_and_tube {

/// Searches one tube bank exactly, over every gauge, number of shells in series, tube length and
/// baffling. The batch kernel only screens: every design that joins the incumbents has had the
/// ordinary rating.
void search_bank(const BankChoices& choices, const Bundle& bundle, Incumbents& incumbents);

}  // namespace hxopt::shell_and_tube
