#pragma once

#include "core/duty/flow.hpp"

namespace hxopt {

// These functions close the heat balance of a stream that has `phases`.

/// Returns the stream with its default outlet, if it states none.
Stream with_usual_outlet(Stream stream);

/// Returns the heat of a stream whose flow and both ends are known.
double two_phase_heat(const Stream& stream);

/// Returns the stream's flow, with its one missing value, if any, supplied by `heat`. Throws
/// InputError if that takes it off its curve.
Flow two_phase_flow(const Stream& stream, Side side, double heat);

/// A Reach holds the heats at which a stream of known flow and inlet would reach the other's inlet
/// temperature, and its own end.
struct Reach {
    double to_other_inlet;
    double to_its_end;
};

/// A stream ends at its usual outlet, at the end of its curve, or at the dew point in a kettle.
Reach two_phase_reach(const Stream& stream, Side side, double other_inlet);

}  // namespace hxopt
