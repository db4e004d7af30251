#pragma once

#include <cstddef>
#include <new>
#include <type_traits>
#include <utility>

namespace hxopt {

constexpr std::size_t max_zones = 20;

/// PerZone holds one value for each zone, on the stack. Unused capacity is never touched, so a duty
/// of one zone pays nothing for it.
template <class T>
class PerZone {
public:
    static_assert(std::is_trivially_destructible_v<T>);

    PerZone() {}  // NOLINT(modernize-use-equals-default): the union's member must stay unmade

    template <class... Arguments>
    T& emplace_back(Arguments&&... arguments) {
        return *new (&m_values[m_size++]) T(std::forward<Arguments>(arguments)...);
    }

    [[nodiscard]] std::size_t size() const { return m_size; }
    const T& operator[](std::size_t zone) const { return m_values[zone]; }
    T& operator[](std::size_t zone) { return m_values[zone]; }
    [[nodiscard]] T* begin() { return m_values; }
    [[nodiscard]] T* end() { return m_values + m_size; }
    [[nodiscard]] const T* begin() const { return m_values; }
    [[nodiscard]] const T* end() const { return m_values + m_size; }

private:
    std::size_t m_size = 0;
    union {
        T m_values[max_zones];
    };
};

}  // namespace hxopt
