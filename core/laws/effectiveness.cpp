#include "core/laws/effectiveness.hpp"

#include <algorithm>
#include <cmath>

#include <boost/math/special_functions/gamma.hpp>

#include "core/base/roots.hpp"

namespace hxopt {
namespace {

/// Returns log(1 + x)/x, or its limit at x = 0.
double log1p_ratio(double x) {
    return x == 0.0 ? 1.0 : std::log1p(x) / x;
}

/// Returns (1 - exp(-x))/x, or its limit at x = 0.
double decay_ratio(double x) {
    return x == 0.0 ? 1.0 : -std::expm1(-x) / x;
}

/// PoissonTail gives the chance that a Poisson variable exceeds n. Each `advance` raises n by one.
class PoissonTail {
public:
    PoissonTail(double mean, double first)
        : m_mean(mean),
          m_n(first),
          m_tail(first == 0.0 ? -std::expm1(-mean) : boost::math::gamma_p(first + 1, mean)),
          m_term(first == 0.0 ? std::exp(-mean)
                              : boost::math::gamma_p_derivative(first + 1, mean)) {}

    [[nodiscard]] double value() const { return m_tail; }
    void advance() {
        m_term *= m_mean / ++m_n;
        m_tail = std::max(0.0, m_tail - m_term);
    }

private:
    double m_mean;
    double m_n;
    double m_tail;
    double m_term;
};

}  // namespace

double log_mean(double first, double second) {
    const double larger = std::max(first, second);
    const double smaller = std::min(first, second);
    return smaller / log1p_ratio((larger - smaller) / smaller);
}

double counterflow_effectiveness(double ntu, double capacity_ratio) {
    if (capacity_ratio > 1.0)
        return counterflow_effectiveness(ntu * capacity_ratio, 1 / capacity_ratio) / capacity_ratio;
    const double reach = ntu * decay_ratio(ntu * (1 - capacity_ratio));
    return std::min(1.0, reach / (1 + capacity_ratio * reach));
}

double parallel_flow_effectiveness(double ntu, double capacity_ratio) {
    return -std::expm1(-ntu * (1 + capacity_ratio)) / (1 + capacity_ratio);
}

double crossflow_effectiveness(double ntu, double capacity_ratio) {
    const double other_ntu = ntu * capacity_ratio;
    if (other_ntu < 1e-13) return -std::expm1(-ntu);
    // The terms are 1 or 0, to double precision, outside this window around the smaller NTU.
    const double smaller = std::min(ntu, other_ntu);
    const double window = 9 * std::sqrt(smaller);
    const double first = std::max(0.0, std::floor(smaller - window));
    const auto terms = static_cast<long>(smaller + window + 12 - first);
    PoissonTail own{ntu, first};
    PoissonTail other{other_ntu, first};
    double sum = first;
    for (long term = 0; term < terms; ++term) {
        sum += own.value() * other.value();
        own.advance();
        other.advance();
    }
    return std::min(sum, smaller) / other_ntu;
}

double multipass_shell_effectiveness(double ntu, double capacity_ratio) {
    const double root = std::hypot(1.0, capacity_ratio);
    const double reach = std::tanh(ntu * root / 2);
    return 2 * reach / ((1 + capacity_ratio) * reach + root);
}

// Both formulas are rearranged so that no exponential grows, and so that the one for one pass
// survives a capacity ratio of 2.
double divided_flow_effectiveness(double ntu, double capacity_ratio, bool has_one_pass) {
    const double half = capacity_ratio / 2;
    if (capacity_ratio < 1e-7) return -std::expm1(-ntu);
    if (has_one_pass)
        return (1 - (1 + half * std::exp(-ntu * (1 + half))) /
                        ((1 + half) * (1 + half * ntu * decay_ratio(ntu * (1 - half))))) /
               capacity_ratio;
    const double root = std::hypot(1.0, half);
    const double gone = -std::expm1(-root * ntu);
    const double first = std::exp(ntu * (1 - root) / 2) / (2 * root - (root - 1) * gone);
    const double second = 1 + root * std::exp(-ntu * (1 + root) / 2) / gone;
    return 1 / (1 + half + root * (2 - gone) / gone - 2 * root * first * second);
}

double long_baffle_f_factor(double effectiveness, double capacity_ratio, double leak) {
    const double root = std::sqrt((1 - capacity_ratio) * (1 - capacity_ratio) + 4 * leak);
    const double reach = effectiveness * root / (2 - effectiveness * (1 + capacity_ratio));
    if (reach == 0.0) return 1.0;
    if (!(reach < 1.0)) return 0.0;
    return std::min(
        1.0, counterflow_ntu(effectiveness, capacity_ratio) * root / (2 * std::atanh(reach)));
}

double counterflow_ntu(double effectiveness, double capacity_ratio) {
    const double odds = effectiveness / (1 - effectiveness);
    return odds * log1p_ratio(odds * (1 - capacity_ratio));
}

// Counter-current units add their equivalent counterflow NTUs, which needs no branch at ratio 1.
double series_effectiveness(double unit_effectiveness, double capacity_ratio, int units) {
    if (unit_effectiveness >= 1.0) return 1.0;
    return counterflow_effectiveness(units * counterflow_ntu(unit_effectiveness, capacity_ratio),
                                     capacity_ratio);
}

double unit_effectiveness(double effectiveness, double capacity_ratio, int units) {
    return counterflow_effectiveness(counterflow_ntu(effectiveness, capacity_ratio) / units,
                                     capacity_ratio);
}

std::optional<double> multipass_f_factor(double effectiveness, double capacity_ratio, int shells) {
    if (effectiveness == 0.0) return 1.0;
    const double each = unit_effectiveness(effectiveness, capacity_ratio, shells);
    const double root = std::hypot(1.0, capacity_ratio);
    const double reach = each * root / (2 - each * (1 + capacity_ratio));
    if (!(reach < 1.0)) return std::nullopt;
    return std::min(1.0, counterflow_ntu(each, capacity_ratio) * root / (2 * std::atanh(reach)));
}

std::optional<double> f_factor_of(const std::function<double(double)>& effectiveness_at_ntu,
                                  double effectiveness, double capacity_ratio) {
    const double min_ntu = counterflow_ntu(effectiveness, capacity_ratio);
    const auto surplus = [&](double f) {
        return effectiveness_at_ntu(min_ntu / f) / effectiveness - 1;
    };
    if (surplus(1.0) > -1e-14) return 1.0;
    // Walking down from 1 finds the first crossing: some pass arrangements peak and fall again.
    double above = 1.0;
    for (const double f : {0.9, 0.8, 0.7, 0.55, 0.4, 0.25, 0.12, min_f_factor}) {
        if (surplus(f) >= 0.0) return find_root(surplus, f, above);
        above = f;
    }
    return std::nullopt;
}

}  // namespace hxopt
