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

/// A ShellMethod finds the shell side's film coefficient and pressure drop. Each method also has
/// three templates on the number type, which `with_method` in method_table.hpp reaches:
///     colburn(bank, reynolds, log_reynolds) returns the Colburn j.
///     Compartments{bank, spacing, flows} holds what follows from the baffle spacing.
///     Windows{bank, window, spacing, flows, compartments} adds the cut.
/// Windows::with(zone, bypass) returns the result for one zone.
class ShellMethod {
public:
    virtual ~ShellMethod() = default;

    [[nodiscard]] virtual std::string_view name() const = 0;
    /// Returns the one baffle cut that the method assumes, if it models no window, end spacing or
    /// sealing strip. Any other method returns nothing.
    [[nodiscard]] virtual std::optional<double> assumed_cut() const = 0;
    /// Returns the length on which the Reynolds number is based.
    [[nodiscard]] virtual double length_scale(const Bundle& bundle) const = 0;
    /// Returns the crossflow area over the baffle spacing.
    [[nodiscard]] virtual double crossflow_width(const Bundle& bundle) const = 0;
    /// Fills in the film coefficient and the losses of each zone.
    virtual void rate(BaffledShellSide& side) const = 0;
    /// Returns a warning for each range of the method that the design leaves.
    [[nodiscard]] virtual Notices notices(const BaffledShellSide& side) const = 0;
    [[nodiscard]] virtual std::vector<Section> details(const RatingStages& stages) const = 0;
};

/// The first name is that of the default method.
std::vector<std::string> shell_method_names();
const ShellMethod& shell_method_named(std::string_view name);

}  // namespace hxopt::shell_and_tube
