#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/notice.hpp"
#include "core/base/quantity.hpp"
#include "core/shell_and_tube/geometry/geometry.hpp"

namespace hxopt::shell_and_tube {

struct BaffledShellSide;
struct RatingStages;

/// A way to find the shell's film and pressure drop. Besides these functions each has three
/// templates on the number type, which `with_method` in method_table.hpp reaches:
///     colburn(bank, reynolds, log_reynolds)
///     Compartments{bank, spacing, flows}: what follows from the spacing
///     Windows{bank, window, spacing, flows, compartments}, whose with(zone, bypass) is the result
class ShellMethod {
public:
    virtual ~ShellMethod() = default;

    [[nodiscard]] virtual std::string_view name() const = 0;
    /// The only baffle cut of a method that sees no window, end spacing or strip; else empty.
    [[nodiscard]] virtual std::optional<double> assumed_cut() const = 0;
    /// Of the Reynolds number.
    [[nodiscard]] virtual double length_scale(const Bundle& bundle) const = 0;
    /// Flow area over baffle spacing.
    [[nodiscard]] virtual double crossflow_width(const Bundle& bundle) const = 0;
    /// Fills in the film coefficient and the losses of each zone.
    virtual void rate(BaffledShellSide& side) const = 0;
    /// Where a design leaves the method's range.
    [[nodiscard]] virtual Notices notices(const BaffledShellSide& side) const = 0;
    [[nodiscard]] virtual std::vector<Section> details(const RatingStages& stages) const = 0;
};

/// The first is the default.
std::vector<std::string> shell_method_names();
const ShellMethod& shell_method_named(std::string_view name);

}  // namespace hxopt::shell_and_tube
