#include <algorithm>
#include <array>
#include <cmath>

#include "core/plate/correlation.hpp"

namespace hxopt::plate {
namespace {

struct KumarLaw {
    double up_to_reynolds;
    double factor;
    double exponent;
};

struct KumarRow {
    double angle_across_flow;
    std::array<KumarLaw, 3> nusselt;  ///< Nu is factor * Re^exponent * Pr^(1/3).
    std::array<KumarLaw, 3> fanning;  ///< The Fanning factor is factor / Re^exponent.
};

constexpr std::array<KumarRow, 5> kumar_rows{{
    {30,
     {{{10, 0.718, 0.349}, {unlimited, 0.348, 0.663}, {unlimited, 0.348, 0.663}}},
     {{{10, 50, 1}, {100, 19.40, 0.589}, {unlimited, 2.990, 0.183}}}},
    {45,
     {{{10, 0.718, 0.349}, {100, 0.400, 0.598}, {unlimited, 0.300, 0.663}}},
     {{{15, 47, 1}, {300, 18.29, 0.652}, {unlimited, 1.441, 0.206}}}},
    {50,
     {{{20, 0.630, 0.333}, {300, 0.291, 0.591}, {unlimited, 0.130, 0.732}}},
     {{{20, 34, 1}, {300, 11.25, 0.631}, {unlimited, 0.772, 0.161}}}},
    {60,
     {{{20, 0.562, 0.326}, {400, 0.306, 0.529}, {unlimited, 0.108, 0.703}}},
     {{{40, 24, 1}, {400, 3.24, 0.457}, {unlimited, 0.760, 0.215}}}},
    {65,
     {{{20, 0.562, 0.326}, {500, 0.331, 0.503}, {unlimited, 0.087, 0.718}}},
     {{{50, 24, 1}, {500, 2.80, 0.451}, {unlimited, 0.639, 0.213}}}},
}};

class Kumar final : public Correlation {
public:
    Kumar()
        : Correlation({"kumar", {25.0, 60.0}, {0.1, 10000.0}, 0.17, 0.17, {25, 30, 40, 45, 60}}) {}

    [[nodiscard]] Transfer at(double reynolds, double angle) const override {
        const KumarRow& row = *std::ranges::min_element(kumar_rows, {}, [&](const KumarRow& r) {
            return std::abs(r.angle_across_flow - (90 - angle));
        });
        const auto pick = [&](const std::array<KumarLaw, 3>& laws) {
            return reynolds <= laws[0].up_to_reynolds   ? laws[0]
                   : reynolds <= laws[1].up_to_reynolds ? laws[1]
                                                        : laws[2];
        };
        const KumarLaw fanning = pick(row.fanning);
        const KumarLaw nusselt = pick(row.nusselt);
        return {4 * fanning.factor * std::pow(reynolds, -fanning.exponent),
                nusselt.factor * std::pow(reynolds, nusselt.exponent - 1)};
    }
};

}  // namespace

std::shared_ptr<const Correlation> kumar() {
    return std::make_shared<Kumar>();
}

}  // namespace hxopt::plate
