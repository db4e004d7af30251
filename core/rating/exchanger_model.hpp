#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/case/design.hpp"
#include "core/duty/solved_case.hpp"
#include "core/rating/rating.hpp"

namespace hxopt {

/// An ExchangerModel is the physics of one exchanger type, behind the terms that all types share.
/// Each function throws InputError for a design that cannot exist.
class ExchangerModel {
public:
    virtual ~ExchangerModel() = default;

    [[nodiscard]] virtual std::string_view name() const = 0;
    [[nodiscard]] virtual std::string_view title() const = 0;
    [[nodiscard]] virtual const std::vector<Field>& fields() const = 0;

    [[nodiscard]] virtual Rating rate(const SolvedCase& solved, const Design& design) const = 0;

    /// Returns the effectiveness of the rated design's flow arrangement at this NTU, for the duty's
    /// capacity rates.
    [[nodiscard]] virtual double effectiveness(const Rating& rating, const Duty& duty,
                                               double ntu) const = 0;
};

}  // namespace hxopt
