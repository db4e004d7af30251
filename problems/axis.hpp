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

/// The values that one numeric design key may take: a sorted list, or else a whole range.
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

    /// The gene of the least value that is at least `value`, or else of the greatest.
    [[nodiscard]] double gene_reaching(double value) const;
};

using ValuesInUse = std::map<std::string, std::set<Value>>;

Gene category_gene(std::string name, std::size_t levels);

/// Applies a case's `search` to a kind's defaults. Each function throws InputError if that leaves
/// nothing to choose from.
class AxisReader {
public:
    AxisReader(const Case& spec, bool standard)
        : m_search(spec.search),
          m_standard(standard || spec.held.has(Rule::standard_sizes)),
          m_fills_ranges(spec.practice.standard_sizes) {}

    [[nodiscard]] bool is_standard() const { return m_standard; }
    [[nodiscard]] bool restricts(const std::string& key) const { return m_search.contains(key); }

    /// A stated bound replaces the usual one. Stated choices stand as they are, standard or not.
    [[nodiscard]] Axis real(const std::string& key, Range usual,
                            const std::vector<double>& standard_values) const;

    /// As `real`, but never continuous.
    [[nodiscard]] Axis listed(const std::string& key, Range usual,
                              const std::vector<double>& standard_values) const;

    [[nodiscard]] Axis counts(const std::string& key, int least, int most) const;

    [[nodiscard]] std::vector<std::string> words(const std::string& key,
                                                 const std::vector<std::string>& usual) const;

    /// For keys that filter a table.
    [[nodiscard]] bool allows(const std::string& key, double value, double tolerance = 0.0) const;

    /// The stated choices of a numeric key, sorted; none for a range or no restriction.
    [[nodiscard]] std::vector<double> stated_choices(const std::string& key) const;

    /// Those of `keys` that the case pins. They cannot be searched, so it may give only one value.
    [[nodiscard]] Design pinned(const std::vector<std::string>& keys) const;

    /// Throws the InputError for a table that these keys have filtered down to nothing.
    [[noreturn]] void refuse(const std::vector<std::string>& keys, const std::string& rule) const;

private:
    [[nodiscard]] Range bounds(const std::string& key, Range usual) const;

    const Restrictions& m_search;
    bool m_standard;
    bool
        m_fills_ranges;  ///< a stated range that has no standard value gets its ends and its middle
};

/// first/divisor, (first + step)/divisor, ... last/divisor, each the nearest double.
std::vector<double> steps(int first, int last, int step, double divisor = 1.0);

/// Drops those that a rule would refuse anyway, unless that is all of them.
template <class Item, class Keeps>
void narrow(std::vector<Item>& items, const Keeps& keeps) {
    if (std::ranges::any_of(items, keeps)) std::erase_if(items, std::not_fn(keeps));
}

}  // namespace hxopt
