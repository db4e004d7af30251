#pragma once

#include <string>
#include <type_traits>
#include <vector>

#include "core/base/quantity.hpp"
#include "core/base/text.hpp"

namespace hxopt {

/// A number in a message, kept apart from the words so that a report can give it in other units.
struct Amount {
    double value = 0.0;
    Dimension dimension = Dimension::none;
    std::string in_si;       ///< as it reads in SI
    bool shows_unit = true;  ///< false for the first number of "2 to 3 m/s"

    bool operator==(const Amount&) const = default;
};

Amount degrees(double temperature);
Amount kelvins(double difference);
Amount millimetres(double length);
Amount pascals(double difference);
Amount bar_absolute(double pressure);
Amount bar_gauge(double pressure);

/// The same amount, for where a later one in the sentence carries the unit.
Amount bare(Amount amount);

/// Words and amounts, in order.
class Message {
public:
    using Part = std::variant<std::string, Amount>;

    Message() = default;

    /// From words, plain numbers, amounts and other messages.
    template <class... Parts>
    static Message of(const Parts&... parts) {
        Message message;
        (message.append(parts), ...);
        return message;
    }

    [[nodiscard]] const std::vector<Part>& parts() const { return m_parts; }
    [[nodiscard]] std::string in_si() const;
    [[nodiscard]] bool empty() const { return m_parts.empty(); }

private:
    template <class T>
    void append(const T& part) {
        if constexpr (std::is_same_v<T, Message>)
            m_parts.insert(m_parts.end(), part.m_parts.begin(), part.m_parts.end());
        else if constexpr (std::is_same_v<T, Amount>)
            m_parts.emplace_back(part);
        else if constexpr (std::is_convertible_v<T, std::string>)
            m_parts.emplace_back(std::string{part});
        else
            m_parts.emplace_back(text(part));
    }

    std::vector<Part> m_parts;
};

/// So that `text`, and with it an error, takes an amount too.
inline std::ostream& operator<<(std::ostream& out, const Amount& amount) {
    return out << amount.in_si;
}

}  // namespace hxopt
