#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/case/case.hpp"
#include "core/case/design.hpp"
#include "problems/search_space.hpp"

namespace hxopt {

/// An axis holds the values that one numeric design key may take. They are a sorted list or, if
/// that list is empty, a continuous range.
struct Axis {
    std::string key;
    std::vector<double> values;
    Range range;

    [[nodiscard]] bool is_continuous() const { return values.empty(); }
    [[nodiscard]] Gene gene(Gene::Role role) const;

    [[nodiscard]] double at(double gene) const {
        if (!is_continuous()) return values[static_cast<std::size_t>(gene)];
        return gene >= 1.0 ? range.max : range.min + gene * (range.max - range.min);
    }

    /// Returns the gene of the smallest value that is at least `value`, or of the largest value if
    /// none is.
    [[nodiscard]] double gene_reaching(double value) const;
};

/// Records an axis in the extent of a space: a run of whole numbers as a range, and any other as it
/// is.
void add_extent(Restrictions& extent, const Axis& axis);

using ValuesInUse = std::map<std::string, std::set<Value>>;

Restrictions extent_of(const ValuesInUse& choices);

Gene category_gene(std::string name, std::size_t levels);

/// This reader applies a case's `search` to an exchanger type's defaults. Each function throws
/// InputError if that leaves nothing to choose from.
class AxisReader {
public:
    AxisReader(const Case& spec, bool standard)
        : m_search(spec.search),
          m_standard(standard || spec.practice.standard_sizes),
          m_fills_ranges(spec.practice.standard_sizes) {}

    [[nodiscard]] bool is_standard() const { return m_standard; }
    [[nodiscard]] bool restricts(const std::string& key) const { return m_search.contains(key); }

    /// Returns the axis of a key that may be continuous. A stated bound replaces the usual one.
    /// Stated choices are kept, whether or not they are standard.
    [[nodiscard]] Axis real(const std::string& key, Range usual,
                            const std::vector<double>& standard_values) const;

    /// Returns an axis that is never continuous. It holds the stated choices, or else the standard
    /// values within the bounds.
    [[nodiscard]] Axis listed(const std::string& key, Range usual,
                              const std::vector<double>& standard_values) const;

    [[nodiscard]] Axis counts(const std::string& key, int least, int most) const;

    [[nodiscard]] std::vector<std::string> words(const std::string& key,
                                                 const std::vector<std::string>& usual) const;

    /// Returns true if the case's `search` allows this value. It serves keys that filter a table.
    [[nodiscard]] bool allows(const std::string& key, double value, double tolerance = 0.0) const;

    /// Returns the stated choices of a numeric key, sorted. The list is empty if the key is given a
    /// range or is not restricted.
    [[nodiscard]] std::vector<double> stated_choices(const std::string& key) const;

    /// Returns the values that the case gives for any of `keys`. These keys cannot be searched, so
    /// the case may give only one value for each.
    [[nodiscard]] Design pinned(const std::vector<std::string>& keys) const;

    /// Throws the InputError for a table that these keys have filtered down to nothing.
    [[noreturn]] void refuse(const std::vector<std::string>& keys, const std::string& rule) const;

private:
    [[nodiscard]] Range bounds(const std::string& key, Range usual) const;

    const Restrictions& m_search;
    bool m_standard;
    /// If this is set, a stated range that holds no standard value is searched at its ends and its
    /// middle.
    bool m_fills_ranges;
};

/// Returns first/divisor, (first + step)/divisor, ... last/divisor, each as the nearest double.
std::vector<double> steps(int first, int last, int step, double divisor = 1.0);

/// Removes the items that `keeps` rejects, since a rule would refuse them anyway. If it rejects
/// every item, none is removed.
template <class Item, class Keeps>
void narrow(std::vector<Item>& items, const Keeps& keeps) {
    if (std::ranges::any_of(items, keeps)) std::erase_if(items, std::not_fn(keeps));
}

}  // namespace hxopt
