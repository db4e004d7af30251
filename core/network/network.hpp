#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/rating/exchanger_model.hpp"

// A heat recovery network as its file states it.
namespace hxopt::network {

struct Step;

struct Branch {
    double fraction;
    std::vector<Step> path;
};

/// One exchanger by name or, if there are branches, a split that mixes again at their ends.
struct Step {
    std::string exchanger;
    std::vector<Branch> branches = {};
};

/// After its path, a heater or cooler takes the stream to its target.
struct ProcessStream {
    Stream stream;                           ///< its outlet temperature is the target
    std::optional<double> film_coefficient;  ///< fouling included
    std::vector<Step> path;
    bool has_properties = true;  ///< else only its capacity rate means anything
};

enum class FlowPattern { counterflow, parallel_flow, crossflow, multipass_shell };

/// Known by its area, or by a model and a design.
struct Exchanger {
    std::string name;
    double area = 0.0;
    std::optional<double> u = std::nullopt;  ///< from the streams' film coefficients when absent
    FlowPattern pattern = FlowPattern::counterflow;
    int shells_in_series = 1;
    const ExchangerModel* model = nullptr;
    Design design = {};
    PerSide<double> hottest = {};  ///< of each stream in it, for a named service's fouling
};

struct Network {
    Case shared;  ///< name, economics, limits, model and search, for every unit with a design
    std::vector<ProcessStream> streams;
    std::vector<Exchanger> exchangers;
    double heating_price = 0.0;  ///< USD/kWh
    double cooling_price = 0.0;
    std::optional<double> minimum_approach;  ///< for a pinch target, and for retrofitted matches
    double budget = unlimited;               ///< for a retrofit's investment
    double max_payback = unlimited;

    /// USD a year, for utilities in W.
    [[nodiscard]] double utility_cost(double heating, double cooling) const {
        return shared.economics.energy_per_watt() *
               (heating * heating_price + cooling * cooling_price);
    }
};

}  // namespace hxopt::network
