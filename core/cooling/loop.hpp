#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/rating/rating.hpp"

// A loop has shell-and-tube coolers in parallel on one pump, with the cooling water in their tubes.
namespace hxopt::cooling {

struct Pipe {
    double length = 0.0;
    double bore = 0.0;            ///< A bore of 0 means that there is no pipe.
    double velocity_heads = 0.0;  ///< The pipe's fittings lose this many velocity heads.

    /// Returns the pressure drop of commercial steel pipe and its fittings. Fanning's factor is
    /// 0.0035 + 0.264/Re^0.42 (Wilson et al. 1922), for turbulent flow with no known upper bound,
    /// or the laminar 16/Re where that is larger. Check: 10 kg/s of water, at 1000 kg/m3 and 1 mPa
    /// s, loses 19.11 kPa in 100 m of 0.1 m bore with two velocity heads of fittings.
    [[nodiscard]] double pressure_drop(double mass_flow, const Properties& fluid) const;
};

struct Cooler {
    std::string name;
    Stream hot;
    Design design;
    Pipe branch;
};

struct Loop {
    Case shared;   ///< All coolers share this case's name, economics and model.
    Stream water;  ///< The water is the pump's whole flow, at the supply temperature.
    Pipe header;
    std::vector<Cooler> coolers;
    double duration = 5 * year;
    int steps = 25;
    /// A hot outlet that is this many K above its clean value calls for cleaning.
    double cleaning_drift = 1.0;
};

struct CoolerState {
    double water_flow = 0.0;
    double water_outlet = 0.0;
    double hot_outlet = 0.0;
    double duty = 0.0;
    double velocity = 0.0;       ///< The velocity is that in a clean tube.
    double pressure_drop = 0.0;  ///< The pressure drop covers the cooler and its pipe.
    double scale_thickness = 0.0;
    double surface_temperature = 0.0;
};

struct LoopState {
    double time = 0.0;
    std::vector<CoolerState> coolers;
    /// The pressure drop covers the header and the branches, without static head.
    double pressure_drop = 0.0;
    double duty = 0.0;
    double return_temperature = 0.0;
};

struct LoopHistory {
    double water_flow = 0.0;
    /// The states start from clean tubes, with no cleaning on the way.
    std::vector<LoopState> states;
    /// Each cooler has the time at which it is due for cleaning, or nothing if that is beyond the
    /// duration.
    std::vector<std::optional<double>> cleaning_due;
    /// Each cooler has its safety limits here, as checked at the end of the history.
    std::vector<std::vector<Constraint>> constraints;
    Notices notices;
};

using RoundPermit = std::function<bool(std::size_t ratings, std::size_t steps_done)>;

/// Simulates the loop as its scale grows. The pump holds the total flow, which splits so that every
/// branch loses the same pressure. Throws InputError for a cooler that cannot be rated, or if the
/// flows do not converge.
///
/// `may_go_on` is asked before each round of ratings, with their number and the steps finished. If
/// it returns false, the history ends with the last whole step, and so may have no state.
LoopHistory simulate_loop(const Loop& loop, const RoundPermit& may_go_on);

}  // namespace hxopt::cooling
