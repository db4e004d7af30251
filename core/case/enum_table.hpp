#pragma once

#include <array>
#include <cstddef>

namespace hxopt {

/// Returns true if the `id` of each row equals its position, so that the enum can index the table.
template <class Row, std::size_t size>
constexpr bool is_in_enum_order(const std::array<Row, size>& table) {
    for (std::size_t i = 0; i < size; ++i)
        if (static_cast<std::size_t>(table[i].id) != i) return false;
    return true;
}

}  // namespace hxopt
