#pragma once

#include <span>
#include <string_view>

#include "core/base/real.hpp"
#include "core/case/case.hpp"
#include "core/case/limits.hpp"

namespace hxopt {

struct RuleInfo {
    Rule rule;
    std::string_view name;
    std::string_view label;
    /// A user changes this key to change the rule.
    std::string_view case_key;
    /// The surcharge is reached in full at this distance beyond a bound, relative to that bound.
    double full_departure;
    /// Returns true if the practice asks for the rule, and no stated limit replaces it. It must not
    /// read `search`, or a narrower search could find a better ranked value.
    bool (*applies)(const Case& spec);
};

/// The rows are in the order of Rule.
std::span<const RuleInfo> rule_table();

inline const RuleInfo& info_of(Rule rule) {
    return rule_table()[static_cast<std::size_t>(rule)];
}

/// Returns true if the practice wants this stream's side to be cleanable, and the stream is silent.
bool needs_cleaning(const Case& spec, Side side, bool is_in_shell);

/// Returns true if this stream is at so much higher a pressure that it belongs in the tubes.
bool is_at_high_pressure(const Case& spec, Side side);

/// A preference is one rule as it applies to one case.
struct Preference {
    Rule rule = Rule::end;
    bool applies = false;
    double surcharge = 0.0;
    double full_departure = 1.0;

    [[nodiscard]] bool is_priced() const { return surcharge > 0.0; }
    [[nodiscard]] bool is_limit() const { return surcharge == unlimited; }

    /// Returns this rule for a value that reaches the full surcharge at another distance.
    [[nodiscard]] Preference graded_over(double departure) const {
        return {rule, applies, surcharge, departure};
    }

    /// Returns the surcharge on a value. It rises in a straight line from the bound, so that the
    /// ranked value has no cliff. The bounds must be positive or unlimited.
    template <class Real>
    [[nodiscard]] Real surcharge_on(const Real& value, double minimum, double maximum) const {
        Real departure(0.0);
        if (minimum > 0.0) departure = max(departure, (minimum - value) * (1 / minimum));
        if (maximum < unlimited) departure = max(departure, (value - maximum) * (1 / maximum));
        return surcharge * min(departure * (1 / full_departure), Real(1.0));
    }

    /// Returns the lowest value whose surcharge against this minimum is within `affordable`.
    [[nodiscard]] double lowest_within(double affordable, double minimum) const {
        if (is_limit()) return minimum;
        if (!is_priced() || affordable >= surcharge) return -unlimited;
        return minimum * (1 - full_departure * affordable / surcharge);
    }

    /// Reports a value to the `check` callable of limits.hpp.
    template <class Real, class Check>
    void operator()(Limit limit, const Real& value, double minimum, double maximum,
                    Check& check) const {
        if (is_limit())
            check(limit, value, minimum, maximum);
        else if (applies)
            check.prefer(*this, limit, value, minimum, maximum);
    }

    /// Reports a rule that is either kept or not.
    template <class Check>
    void operator()(Limit limit, bool is_kept, Check& check) const {
        (*this)(limit, is_kept ? 1.0 : 0.0, 1.0, unlimited, check);
    }
};

/// A correlation loses its accuracy slowly above its highest Reynolds number, so that surcharge is
/// reached in full only at ten times the number.
constexpr double full_reynolds_departure = 9.0;

PerRule<Preference> preferences_of(const Case& spec);

}  // namespace hxopt
