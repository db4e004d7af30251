#pragma once

#include <atomic>
#include <functional>
#include <optional>
#include <vector>

#include "core/rating/rating.hpp"

namespace hxopt {

/// What a row of plant readings holds besides its case.
struct Reading {
    std::string date;                          ///< as typed
    std::optional<double> day = std::nullopt;  ///< from any one origin
    bool is_clean = false;
    PerSide<std::optional<double>> pressure_drop = {};
};

/// The little that is kept of one rated reading. The model's figures are without its factors.
struct Observation {
    Observation(std::size_t row_number, Reading of, const Rating& rating);

    std::size_t row;
    Reading reading;
    bool shows_fouling;  ///< false if the outlets were predicted, and so not read
    double fouling;
    double resistance;        ///< the whole, as read
    double films_resistance;  ///< that less the wall's
    PerSide<double> model_resistance;
    PerSide<double> model_drop;
};

struct Factor {
    double value = 1.0;
    std::size_t readings = 0;
    std::optional<double> scatter =
        std::nullopt;  ///< of the readings about the fit: relative, root mean square
};

struct Calibration {
    PerSide<std::optional<Factor>> film;
    PerSide<std::optional<Factor>> pressure_drop;
    bool films_are_apart = false;  ///< else the runs cannot tell one film from the other
    Notices notices;
};

/// Rates a row again with these film factors.
using Rerating = std::function<Rating(std::size_t row, const PerSide<double>& film_factors)>;

/// The films come from the clean runs, by least squares on 1/U. A drop's factor is the geometric
/// mean of measured over rated: in the clean runs, or in all if none of those has one.
Calibration calibrate(const std::vector<Observation>& observations, const Rerating& rerate,
                      const std::atomic<bool>* stop = nullptr);

}  // namespace hxopt
