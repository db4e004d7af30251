#include <array>
#include <cmath>

#include "core/base/real.hpp"
#include "core/plate/correlation.hpp"

namespace hxopt::plate {
namespace {

/// A term is factor(angle) * Re^exponent(angle). Each of the two is a quadratic in the angle, with
/// its constant first.
struct DelgadoTerm {
    std::array<double, 3> factor;
    std::array<double, 3> exponent;

    [[nodiscard]] double log_value(double reynolds, double angle) const {
        return std::log(polynomial(factor, angle)) +
               polynomial(exponent, angle) * std::log(reynolds);
    }
};

struct DelgadoLaw {
    DelgadoTerm laminar;
    DelgadoTerm turbulent_to_60;
    DelgadoTerm turbulent_above_60;

    [[nodiscard]] double at(double reynolds, double angle) const {
        const DelgadoTerm& turbulent = angle <= 60.0 ? turbulent_to_60 : turbulent_above_60;
        return std::exp(
            log_blend(laminar.log_value(reynolds, angle), turbulent.log_value(reynolds, angle)));
    }
};

constexpr DelgadoLaw delgado_friction{{{553.49, -35.119, 0.5803}, {0.281, -0.0362, 0.0003}},
                                      {{43.37, -2.2718, 0.0318}, {-0.714, 0.0207, -0.0002}},
                                      {{-864.18, 22.496, -0.1289}, {1.43, -0.0451, 0.0003}}};
constexpr DelgadoLaw delgado_colburn{{{-0.0495, 0.0032, -0.00003}, {-0.307, 0.0071, -0.00007}},
                                     {{-0.029, 0.0021, -0.00002}, {-0.279, 0.0075, -0.00007}},
                                     {{-5.24889, 0.1059, -0.0003}, {5.2, -0.142, 0.0009}}};

class Delgado final : public Correlation {
public:
    Delgado()
        : Correlation(
              {"delgado",
               {30.0, 80.0},
               {100.0, 16000.0},
               0.0,
               0.0,
               {},
               {{{"correlation_faulty", "model.plate",
                  Message::of(
                      "The delgado correlation has known faults: j leaps more than fourfold "
                      "between 60 and 65 degrees, misses its own data by 72 % at 60 degrees, and "
                      "rests on data that look mis-scaled at 30 and 45 degrees. An optimum above "
                      "60 degrees may be an artefact; check it with martin.")}}}}) {}

    [[nodiscard]] Transfer at(double reynolds, double angle) const override {
        return {delgado_friction.at(reynolds, angle), delgado_colburn.at(reynolds, angle)};
    }
};

}  // namespace

std::shared_ptr<const Correlation> delgado() {
    return std::make_shared<Delgado>();
}

}  // namespace hxopt::plate
