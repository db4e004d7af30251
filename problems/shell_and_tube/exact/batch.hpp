#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "core/shell_and_tube/stages/unbaffled.hpp"
#include "problems/cuts.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

// The batch kernel rates many bafflings of one exchanger at a time, with vector instructions.
namespace hxopt::shell_and_tube {

/// A batch's results differ from a single rating's by rounding. Every decision that rests on them
/// allows this relative tolerance.
constexpr double batch_slack = 1e-9;

/// The lane arrays must be readable for this many elements past their end.
constexpr std::size_t widest_batch = 8;

/// The kernel reports a candidate only if it meets the limits and passes this screen.
struct BatchScreen {
    /// If `wall` is null, the kernel reports every candidate, feasible or not.
    const WallBounds* wall = nullptr;
    double max_resistance = unlimited;  ///< This is the maximum resistance of the shell-side film.
    /// This is an upper bound on the product of the five J factors.
    double max_correction = unlimited;
    /// This is the maximum pressure drop in one shell, without its nozzles.
    double max_drop = unlimited;
    /// A candidate whose own surcharges come to more than this is dropped.
    double max_surcharge = unlimited;
    Cuts cuts = {};
    double max_overall_resistance = unlimited;
    /// If this is true, the walls at the two ends are checked before the other zones are rated.
    bool checks_walls_first = false;
};

/// A request covers every lane with every window and each of that window's bypasses. A lane is a
/// baffle count with its end ratios.
struct BatchRequest {
    const UnbaffledExchanger& unbaffled;
    const ShellSideBank& bank;
    std::span<const BaffleWindow> windows;
    /// The bypasses are grouped by window, in ascending order of sealing strips within each group.
    std::span<const BundleBypass> bypasses;
    const double* counts;
    const double* inlet_ratios;
    const double* outlet_ratios;
    std::size_t lanes;
    BatchScreen screen;
};

struct BatchRating {
    std::size_t lane;
    std::size_t bypass;
    /// No search reads the overdesign. It lets a test check the kernel's heat transfer.
    double overdesign;
    double shell_pressure_drop;
    double tube_pressure_drop;
    double metal_temperature_difference;
    /// This is for the rules that depend on the baffles. It is 0 where there is no screen.
    double surcharge;
};

/// A batch function writes its ratings to an array with space for lanes * bypasses of them, and
/// returns how many it wrote. It adds no scale to what the unbaffled exchanger has already.
using BatchFunction = std::size_t (*)(const BatchRequest& request, BatchRating* ratings);

struct BatchKernel {
    std::string_view instruction_set;
    BatchFunction rate;
};

/// Returns the kernels that this processor can run, fastest first.
std::span<const BatchKernel> batch_kernels();

/// The scalar kernel rates one candidate at a time. The baseline kernel does so too on a processor
/// that xsimd does not support.
std::size_t rate_batch_scalar(const BatchRequest& request, BatchRating* ratings);
std::size_t rate_batch_baseline(const BatchRequest& request, BatchRating* ratings);
std::size_t rate_batch_avx2(const BatchRequest& request, BatchRating* ratings);
std::size_t rate_batch_avx512(const BatchRequest& request, BatchRating* ratings);

}  // namespace hxopt::shell_and_tube
