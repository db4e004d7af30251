#include "core/base/message.hpp"

#include "core/base/constants.hpp"

namespace hxopt {

Amount degrees(double temperature) {
    return {temperature, Dimension::temperature, text(temperature, " degC")};
}

Amount kelvins(double difference) {
    return {difference, Dimension::temperature_difference, text(difference, " K")};
}

Amount millimetres(double length) {
    return {length, Dimension::small_length, text(length * 1e3, " mm")};
}

Amount pascals(double difference) {
    return {difference, Dimension::pressure_difference, text(difference, " Pa")};
}

Amount bar_absolute(double pressure) {
    return {pressure, Dimension::pressure, text(pressure / 1e5, " bar absolute")};
}

Amount bar_gauge(double pressure) {
    return {pressure, Dimension::pressure, text((pressure - atmosphere) / 1e5, " barg")};
}

Amount bare(Amount amount) {
    amount.in_si.erase(amount.in_si.find(' '));
    amount.shows_unit = false;
    return amount;
}

std::string Message::in_si() const {
    std::string words;
    for (const Part& part : m_parts) {
        const auto* amount = std::get_if<Amount>(&part);
        words += amount != nullptr ? amount->in_si : std::get<std::string>(part);
    }
    return words;
}

}  // namespace hxopt
