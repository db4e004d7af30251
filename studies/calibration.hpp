#pragma once

#include <atomic>
#include <functional>
#include <optional>
#include <vector>

#include "core/rating/rating.hpp"

namespace hxopt {

/// A Reading is what a row of plant readings holds besides its case.
struct Reading {
    std::string date;                          ///< The date is kept as it was typed.
    std::optional<double> day = std::nullopt;  ///< Days count from any one origin.
    bool is_clean = false;
    PerSide<std::optional<double>> pressure_drop = {};
};

/// An Observation is the little that is kept of one rated reading. The model's film resistances and
/// pressure drops are those without the case's factors.
struct Observation {
    Observation(std::size_t row_number, Reading of, const Rating& rating);

    std::size_t row;
    Reading reading;
    /// A reading shows no fouling if its outlets were predicted rather than measured.
    bool shows_fouling;
    double fouling;
    /// The overall resistance is the 1/U that the reading implies.
    double resistance;
    /// The resistance of both films is the overall resistance less the wall's.
    double films_resistance;
    PerSide<double> model_resistance;
    PerSide<double> model_drop;
};

struct Factor {
    double value = 1.0;
    std::size_t readings = 0;
    /// The scatter is the relative root-mean-square deviation of the readings from the fit.
    std::optional<double> scatter = std::nullopt;
};

struct Calibration {
    PerSide<std::optional<Factor>> film;
    PerSide<std::optional<Factor>> pressure_drop;
    /// This flag is false if the runs cannot tell one side's film coefficient from the other's.
    bool films_are_apart = false;
    Notices notices;
};

/// A Rerating rates a row again with these film factors.
using Rerating = std::function<Rating(std::size_t row, const PerSide<double>& film_factors)>;

/// Fits the film factors to the clean runs, by least squares on 1/U. A pressure drop's factor is
/// the geometric mean of measured over rated values. It comes from the clean runs, or from all runs
/// if no clean one has that pressure drop.
Calibration calibrate(const std::vector<Observation>& observations, const Rerating& rerate,
                      const std::atomic<bool>* stop = nullptr);

}  // namespace hxopt
