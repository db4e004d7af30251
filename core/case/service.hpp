#pragma once

#include <array>
#include <bitset>
#include <optional>

namespace hxopt {

/// A service makes demands of every part that the stream wets.
enum class Service { hydrogen, sour, toxic, lethal, oxygen, caustic, chloride, hygienic };

inline constexpr std::array service_names{"hydrogen", "sour",    "toxic",    "lethal",
                                          "oxygen",   "caustic", "chloride", "hygienic"};

class Services {
public:
    void add(Service service) { m_bits.set(static_cast<std::size_t>(service)); }
    [[nodiscard]] bool has(Service service) const {
        return m_bits.test(static_cast<std::size_t>(service));
    }
    [[nodiscard]] bool empty() const { return m_bits.none(); }

private:
    std::bitset<service_names.size()> m_bits;
};

/// This holds what a case says of the danger in one stream.
struct StatedService {
    /// An empty list, unlike none, says that the user has considered the question.
    std::optional<Services> services;
    std::optional<double> hydrogen_partial_pressure;
    std::optional<double> caustic_strength;  ///< The strength is a mass fraction of NaOH.
    std::optional<double> chloride_content;  ///< The content is in kg/m3.
    std::optional<double> min_design_temperature;
    std::optional<bool> full_vacuum;
    /// A steam trap must discharge against this absolute pressure.
    double condensate_back_pressure = 1.5e5;
};

}  // namespace hxopt
