#pragma once

#include <string>
#include <type_traits>
#include <vector>

#include "core/base/quantity.hpp"
#include "core/base/text.hpp"

namespace hxopt {

/// An Amount is a number in a message. It is kept apart from the words so that a report can give it
/// in other units.
struct Amount {
    double value = 0.0;
    Dimension dimension = Dimension::none;
    std::string in_si;       ///< This text gives the amount in SI, with its unit.
    bool shows_unit = true;  ///< The first number of "2 to 3 m/s" shows no unit.

    bool operator==(const Amount&) const = default;
};

Amount degrees(double temperature);
Amount kelvins(double difference);
Amount millimetres(double length);
Amount pascals(double difference);
Amount bar_absolute(double pressure);
Amount bar_gauge(double pressure);

/// Returns the amount without its unit, for a sentence in which a later amount carries it.
Amount bare(Amount amount);

/// A Message is a sequence of words and amounts.
class Message {
public:
    using Part = std::variant<std::string, Amount>;

    Message() = default;

    /// Joins words, plain numbers, amounts and other messages.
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

/// Writes the amount in SI, so that `text`, and hence an error's text, can take one.
inline std::ostream& operator<<(std::ostream& out, const Amount& amount) {
    return out << amount.in_si;
}

}  // namespace hxopt
