#pragma once

#include <array>
#include <initializer_list>
#include <string>

#include "core/rating/rating.hpp"
#include "io/output/display.hpp"

namespace hxopt::io {

/// The headings name a specification sheet and the columns of its two streams.
struct SheetHeadings {
    std::string title;
    Side left_side;  ///< This stream takes the left columns.
    PerSide<std::string> side_names;
};

/// These three functions make a labelled value that is not among a rating's entries. A metal is
/// named by its specification as plate.
Entry word_entry(std::string label, const std::string& words);
Entry number_entry(std::string label, double value, Dimension dimension);
Entry metal_entry(std::string label, const Material& material);

/// A form fills a Sheet from a rating, row by row.
class SheetForm {
public:
    SheetForm(const SheetHeadings& headings, const Rating& rating, const Display& display)
        : sheet{headings.title},
          m_rating(rating),
          m_left(headings.left_side),
          m_side_names(headings.side_names),
          m_display(display) {}

    [[nodiscard]] const Display& display() const { return m_display; }

    /// Returns the entry with this key from the rating's mechanical estimate, design or details. A
    /// `label` replaces the entry's own. Throws std::logic_error if there is no such entry.
    [[nodiscard]] Entry entry(const std::string& key, const std::string& label = {}) const;

    void heading(const std::string& words);
    void side_headings(const std::string& words);
    /// Adds a row of plain cells, each with its number of columns.
    void cells(const std::vector<std::pair<std::string, int>>& texts, bool is_heading = false);
    void remark(const std::string& words);
    /// Adds a row of one to three labelled values.
    void row(std::initializer_list<Entry> entries);
    void by_side(const std::string& label, Dimension dimension, const PerSide<Value>& values);
    /// Adds a row from the rating's entries "hot" + suffix and "cold" + suffix.
    void by_side(const std::string& label, const std::string& suffix);
    void in_and_out(const std::string& label, Dimension dimension,
                    const PerSide<std::array<double, 2>>& values) {
        in_pairs(label + " in / out", dimension, values);
    }
    void in_pairs(const std::string& label, Dimension dimension,
                  const PerSide<std::array<double, 2>>& values);

    Sheet sheet;

private:
    [[nodiscard]] Sheet::Cell cell(const Value& value, Dimension dimension, int span) const;

    const Rating& m_rating;
    Side m_left;
    PerSide<std::string> m_side_names;
    const Display& m_display;
};

}  // namespace hxopt::io
