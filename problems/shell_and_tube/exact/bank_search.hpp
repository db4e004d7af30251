#pragma once

#include <span>

#include "problems/catalogue.hpp"
#include "problems/shell_and_tube/exact/bafflings.hpp"

namespace hxopt::shell_and_tube {

struct BankChoices {
    const CaseConstants& constants;
    const Choices& choices;
    const BaffleLanes& lanes;
    std::span<const Gauge> gauges;
};

/// Exact search of one tube bank over every gauge, series count, length and baffling. The batch
/// kernel only screens: whatever enters the incumbents has had the ordinary rating.
void search_bank(const BankChoices& choices, const Bundle& bundle, Incumbents& incumbents);

}  // namespace hxopt::shell_and_tube
