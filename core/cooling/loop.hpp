#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/rating/rating.hpp"

// Shell-and-tube coolers in parallel on one pump, with the cooling water in their tubes.
namespace hxopt::cooling {

struct Pipe {
    double length = 0.0;
    double bore = 0.0;            ///< 0 for no pipe
    double velocity_heads = 0.0;  ///< of its fittings

    /// Commercial steel pipe: Fanning's factor is 0.0035 + 0.264/Re^0.42 (Wilson et al. 1922), or
    /// 16/Re where that is more.
    [[nodiscard]] double pressure_drop(double mass_flow, const Properties& fluid) const;
};

struct Cooler {
    std::string name;
    Stream hot;
    Design design;
    Pipe branch;
};

struct Loop {
    Case shared;   ///< name, economics and model
    Stream water;  ///< the whole flow, at the supply temperature
    Pipe header;
    std::vector<Cooler> coolers;
    double duration = 5 * year;
    int steps = 25;
    double cleaning_drift =
        1.0;  ///< K: a hot outlet this far above its clean value calls for cleaning
};

struct CoolerState {
    double water_flow = 0.0;
    double water_outlet = 0.0;
    double hot_outlet = 0.0;
    double duty = 0.0;
    double velocity = 0.0;       ///< in a clean tube
    double pressure_drop = 0.0;  ///< of the whole branch
    double scale_thickness = 0.0;
    double surface_temperature = 0.0;
};

struct LoopState {
    double time = 0.0;
    std::vector<CoolerState> coolers;
    double pressure_drop = 0.0;  ///< header and branches, without static head
    double duty = 0.0;
    double return_temperature = 0.0;
};

struct LoopHistory {
    double water_flow = 0.0;
    std::vector<LoopState> states;  ///< from clean, with no cleaning on the way
    std::vector<std::optional<double>>
        cleaning_due;  ///< by cooler; empty if not within the duration
    std::vector<std::vector<Constraint>> constraints;  ///< by cooler, at the end: those of safety
    Notices notices;
};

using RoundPermit = std::function<bool(std::size_t ratings, std::size_t steps_done)>;

/// The pump holds the total flow, which splits so that every branch loses the same pressure.
/// Throws InputError for a cooler that cannot be rated.
/// Before each round of ratings it asks `may_go_on`, with their number and the steps finished; at a
/// no, the history ends with the last whole step, and so may have no state.
LoopHistory simulate_loop(const Loop& loop, const RoundPermit& may_go_on);

}  // namespace hxopt::cooling
