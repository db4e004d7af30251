#pragma once

#include <array>
#include <string>

namespace hxopt {

enum class Side { hot, cold };

inline constexpr std::array<Side, 2> both_sides{Side::hot, Side::cold};

constexpr Side opposite(Side side) {
    return side == Side::hot ? Side::cold : Side::hot;
}

inline std::string name_of(Side side) {
    return side == Side::hot ? "hot" : "cold";
}

inline Side side_named(const std::string& name) {
    return name == name_of(Side::hot) ? Side::hot : Side::cold;
}

/// PerSide holds one value for each stream.
template <class T>
struct PerSide {
    T hot{};
    T cold{};

    T& operator[](Side side) { return side == Side::hot ? hot : cold; }
    const T& operator[](Side side) const { return side == Side::hot ? hot : cold; }
};

/// Returns a pair with `own` on `side`, and `other` on the opposite side.
template <class T>
PerSide<T> by_side(Side side, const T& own, const T& other) {
    return side == Side::hot ? PerSide<T>{own, other} : PerSide<T>{other, own};
}

}  // namespace hxopt
