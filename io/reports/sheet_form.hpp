#pragma once

#include <initializer_list>
#include <string>

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// Fills a Sheet, row by row, from a rating.
class SheetForm {
public:
    /// `first` is the side in the left columns.
    SheetForm(std::string title, const Rating& rating, Side first, const Display& display)
        : sheet{std::move(title)}, m_rating(rating), m_first(first), m_display(display) {}

    /// One of the rating's design, details or mechanical estimate, by its key.
    [[nodiscard]] Entry entry(const std::string& key, const std::string& label = {}) const;

    void heading(const std::string& words);
    void side_headings(const std::string& words, const PerSide<std::string>& names);
    void remark(const std::string& words);
    /// Up to three labelled values.
    void row(std::initializer_list<Entry> entries);
    void by_side(const std::string& label, Dimension dimension, const PerSide<Value>& values);
    /// From the entries "hot" + suffix and "cold" + suffix.
    void by_side(const std::string& label, const std::string& suffix);
    void in_and_out(const std::string& label, Dimension dimension,
                    const PerSide<std::array<double, 2>>& values);

    Sheet sheet;

private:
    [[nodiscard]] Sheet::Cell cell(const Value& value, Dimension dimension, int span) const;

    const Rating& m_rating;
    Side m_first;
    const Display& m_display;
};

}  // namespace hxopt::io
