#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/case/case.hpp"
#include "core/case/limits.hpp"

namespace hxopt {

struct RuleInfo {
    Rule rule;
    std::string_view name;
    std::string_view label;
    std::string_view case_key;
    std::vector<Limit> limits;  ///< through which a model checks it
    bool (*applies)(
        const Case& spec);  ///< the practice asks for it, and the case states nothing against it
};

/// In the order of Rule.
std::span<const RuleInfo> rule_table();

/// Every rule that applies, and the least velocities in full.
Held whole_practice(const Case& spec);

/// The case, which must be held to nothing yet or to less, with these rules as its limits.
Case holding(Case spec, const Held& held);

}  // namespace hxopt
