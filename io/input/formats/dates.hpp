#pragma once

#include <string>
#include <vector>

namespace hxopt::io {

/// A DateReader reads the dates of one column. It reads "03/04/2025" only if another date in the
/// column shows whether the day or the month comes first.
class DateReader {
public:
    void learn_from(const std::string& cell);

    /// Returns the time in days, counting a date from 1899-12-30. Accepts ISO dates with any time
    /// of day and zone; dates with slashes, points or the month's English name; a duration such as
    /// "6 months"; or a bare number of days. Throws an InputError that holds only the rule.
    [[nodiscard]] double day_of(const std::string& cell) const;

private:
    bool m_shows_day_first = false;
    bool m_shows_month_first = false;
};

}  // namespace hxopt::io
