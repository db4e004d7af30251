#pragma once

#include <string>
#include <vector>

namespace hxopt::io {

/// Reads the dates of one column. "03/04/2025" is read only if another of them shows whether the
/// day or the month comes first.
class DateReader {
public:
    void learn_from(const std::string& cell);

    /// In days. Takes ISO dates with any time of day and zone, dates with slashes, points or the
    /// month's English name, a time such as "6 months", or a bare number of days. Throws
    /// InputError, with only its rule.
    [[nodiscard]] double day_of(const std::string& cell) const;

private:
    bool m_shows_day_first = false;
    bool m_shows_month_first = false;
};

}  // namespace hxopt::io
