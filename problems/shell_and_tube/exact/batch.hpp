#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "core/shell_and_tube/stages/unbaffled.hpp"
#include "problems/cuts.hpp"
#include "problems/shell_and_tube/exact/wall_bounds.hpp"

// Rates many bafflings of one exchanger at a time, with vector instructions.
namespace hxopt::shell_and_tube {

/// A batch's numbers differ from a single rating's by rounding. Whatever rests on them leaves
/// this much room, relative.
constexpr double batch_slack = 1e-9;

/// The lane arrays must be readable this far past their end.
constexpr std::size_t widest_batch = 8;

/// What a candidate must offer, beyond meeting the limits, to be reported.
struct BatchScreen {
    const WallBounds* wall = nullptr;   ///< null reports every candidate, feasible or not
    double max_resistance = unlimited;  ///< of the shell film
    double max_correction = unlimited;  ///< bounds the product of the five J factors
    double max_drop = unlimited;        ///< of one shell, without nozzles
    Cuts cuts = {};
};

/// Every lane (a baffle count with its end ratios) with every window and each of its bypasses.
struct BatchRequest {
    const UnbaffledExchanger& unbaffled;
    const ShellSideBank& bank;
    std::span<const BaffleWindow> windows;
    std::span<const BundleBypass> bypasses;  ///< window by window, strips ascending
    const double* counts;
    const double* inlet_ratios;
    const double* outlet_ratios;
    std::size_t lanes;
    BatchScreen screen;
};

struct BatchRating {
    std::size_t lane;
    std::size_t bypass;
    double overdesign;  ///< no search reads it; it lets a test check the kernel's heat transfer
    double shell_pressure_drop;
    double tube_pressure_drop;
    double metal_temperature_difference;
};

/// Writes to room for lanes * bypasses ratings, and returns how many it wrote. Scale is only what
/// the unbaffled exchanger has already.
using BatchFunction = std::size_t (*)(const BatchRequest& request, BatchRating* ratings);

struct BatchKernel {
    std::string_view instruction_set;
    BatchFunction rate;
};

/// Those that this processor can run, fastest first.
std::span<const BatchKernel> batch_kernels();

/// One candidate at a time. The baseline is the same on a processor that xsimd does not know.
std::size_t rate_batch_scalar(const BatchRequest& request, BatchRating* ratings);
std::size_t rate_batch_baseline(const BatchRequest& request, BatchRating* ratings);
std::size_t rate_batch_avx2(const BatchRequest& request, BatchRating* ratings);
std::size_t rate_batch_avx512(const BatchRequest& request, BatchRating* ratings);

}  // namespace hxopt::shell_and_tube
