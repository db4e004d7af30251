#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/rating/exchanger_model.hpp"

// These types hold a heat recovery network as its file states it.
namespace hxopt::network {

struct Step;

struct Branch {
    double fraction;
    std::vector<Step> path;
};

/// A Step names one exchanger or, if it has branches, is a split that mixes again at their ends.
struct Step {
    std::string exchanger;
    std::vector<Branch> branches = {};
};

/// A heater or cooler takes a process stream from the end of its path to its target.
struct ProcessStream {
    Stream stream;                           ///< The stream's outlet temperature is its target.
    std::optional<double> film_coefficient;  ///< The film coefficient includes the fouling.
    std::vector<Step> path;
    /// A stream without properties has only a meaningful capacity rate.
    bool has_properties = true;
};

enum class FlowPattern { counterflow, parallel_flow, crossflow, multipass_shell };

/// An exchanger is known either by its area, or by a model and a design.
struct Exchanger {
    std::string name;
    double area = 0.0;
    /// An absent U is found from the streams' film coefficients.
    std::optional<double> u = std::nullopt;
    FlowPattern pattern = FlowPattern::counterflow;
    int shells_in_series = 1;
    const ExchangerModel* model = nullptr;
    Design design = {};
    /// Each stream's highest temperature in the exchanger picks the fouling of a named service.
    PerSide<double> hottest = {};
};

struct Network {
    /// Every unit with a design shares this case's name, economics, limits, model and search.
    Case shared;
    std::vector<ProcessStream> streams;
    std::vector<Exchanger> exchangers;
    double heating_price = 0.0;  ///< The prices of heating and cooling are in USD/kWh.
    double cooling_price = 0.0;
    /// The minimum approach adds a pinch target, and limits retrofitted matches.
    std::optional<double> minimum_approach;
    double budget = unlimited;  ///< The budget limits a retrofit's investment.
    double max_payback = unlimited;

    /// Returns the cost in USD a year of utilities that are given in W.
    [[nodiscard]] double utility_cost(double heating, double cooling) const {
        return shared.economics.energy_per_watt() *
               (heating * heating_price + cooling * cooling_price);
    }
};

}  // namespace hxopt::network
