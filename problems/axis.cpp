#include "problems/axis.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

namespace hxopt {
namespace {

/// This tolerance lets "20 ft" admit 6.096 m, whichever way the conversion rounds.
constexpr double conversion_slack = 1e-9;

std::string restriction_text(const Restriction& restriction) {
    std::vector<std::string> parts;
    for (const Value& choice : restriction.choices)
        parts.push_back(std::visit([](const auto& value) { return text(value); }, choice));
    if (std::isfinite(restriction.range.min)) parts.push_back(text("min ", restriction.range.min));
    if (std::isfinite(restriction.range.max)) parts.push_back(text("max ", restriction.range.max));
    return join(parts);
}

}  // namespace

Gene Axis::gene(Gene::Role role) const {
    return {key, is_continuous() ? Gene::Kind::real : Gene::Kind::step, role,
            static_cast<int>(values.size())};
}

double Axis::gene_reaching(double value) const {
    if (is_continuous()) return std::clamp((value - range.min) / (range.max - range.min), 0.0, 1.0);
    return static_cast<double>(std::lower_bound(values.begin(), values.end() - 1, value) -
                               values.begin());
}

void add_extent(Restrictions& extent, const Axis& axis) {
    const std::vector<double>& values = axis.values;
    const bool is_run = values.size() > 2 && values.front() == std::round(values.front()) &&
                        std::ranges::adjacent_find(values, [](double value, double next) {
                            return next != value + 1;
                        }) == values.end();
    if (axis.is_continuous())
        extent[axis.key].range = axis.range;
    else if (is_run)
        extent[axis.key].range = {values.front(), values.back()};
    else
        extent[axis.key].choices.assign(values.begin(), values.end());
}

Restrictions extent_of(const ValuesInUse& choices) {
    Restrictions extent;
    for (const auto& [key, values] : choices)
        extent[key].choices.assign(values.begin(), values.end());
    return extent;
}

Gene category_gene(std::string name, std::size_t levels) {
    return {std::move(name), Gene::Kind::category, Gene::Role::structure, static_cast<int>(levels)};
}

Range AxisReader::bounds(const std::string& key, Range usual) const {
    if (!restricts(key)) return usual;
    const Range& stated = m_search.at(key).range;
    const Range range{std::isfinite(stated.min) ? stated.min : usual.min,
                      std::isfinite(stated.max) ? stated.max : usual.max};
    if (range.min > range.max + conversion_slack)
        refuse({key}, text("lies outside the default of ", usual.min, " to ", usual.max,
                           "; give both min and max"));
    return {std::min(range.min, range.max), range.max};
}

std::vector<double> AxisReader::stated_choices(const std::string& key) const {
    std::vector<double> values;
    if (!restricts(key)) return values;
    for (const Value& choice : m_search.at(key).choices) values.push_back(std::get<double>(choice));
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

Axis AxisReader::real(const std::string& key, Range usual,
                      const std::vector<double>& standard_values) const {
    const Range range = bounds(key, usual);
    const auto is_inside = [&](double value) {
        return value >= range.min - conversion_slack && value <= range.max + conversion_slack;
    };
    if (m_standard && m_fills_ranges && range.min < range.max && stated_choices(key).empty() &&
        std::ranges::none_of(standard_values, is_inside))
        return {key, {range.min, (range.min + range.max) / 2, range.max}, range};
    if (m_standard || range.min == range.max || !stated_choices(key).empty())
        return listed(key, usual, standard_values);
    return {key, {}, range};
}

Axis AxisReader::listed(const std::string& key, Range usual,
                        const std::vector<double>& standard_values) const {
    std::vector<double> values = stated_choices(key);
    const Range range = bounds(key, usual);
    if (values.empty() && range.min == range.max) values = {range.min};
    if (values.empty())
        std::ranges::copy_if(standard_values, std::back_inserter(values), [&](double value) {
            return value >= range.min - conversion_slack && value <= range.max + conversion_slack;
        });

    if (values.empty())
        refuse({key}, "holds none of the standard values, " + join(standard_values) +
                          "; list the values to try");
    return {key, values, {values.front(), values.back()}};
}

Axis AxisReader::counts(const std::string& key, int least, int most) const {
    const Range range = bounds(key, {static_cast<double>(least), static_cast<double>(most)});
    return listed(key, range, steps(static_cast<int>(range.min), static_cast<int>(range.max), 1));
}

std::vector<std::string> AxisReader::words(const std::string& key,
                                           const std::vector<std::string>& usual) const {
    if (!restricts(key)) return usual;
    std::vector<std::string> stated;
    for (const Value& choice : m_search.at(key).choices)
        if (std::ranges::count(stated, std::get<std::string>(choice)) == 0)
            stated.push_back(std::get<std::string>(choice));
    return stated;
}

bool AxisReader::allows(const std::string& key, double value, double tolerance) const {
    const auto found = m_search.find(key);
    if (found == m_search.end()) return true;
    const auto& [choices, range] = found->second;
    if (choices.empty()) return value >= range.min - tolerance && value <= range.max + tolerance;
    return std::ranges::any_of(choices, [&](const Value& choice) {
        return std::abs(std::get<double>(choice) - value) <= tolerance;
    });
}

Design AxisReader::pinned(const std::vector<std::string>& keys) const {
    Design design;
    for (const std::string& key : keys) {
        if (!restricts(key)) continue;
        if (m_search.at(key).choices.size() != 1)
            refuse({key}, "is not searched, so it takes one value; sweep compares several");
        design.set(key, m_search.at(key).choices.front());
    }
    return design;
}

void AxisReader::refuse(const std::vector<std::string>& keys, const std::string& rule) const {
    std::vector<std::string> fields;
    std::vector<std::string> values;
    for (const std::string& key : keys) {
        if (!restricts(key)) continue;
        fields.push_back("search." + key);
        values.push_back(restriction_text(m_search.at(key)));
    }
    throw InputError{fields.empty() ? "search" : join(fields), join(values, "; "), rule};
}

std::vector<double> steps(int first, int last, int step, double divisor) {
    std::vector<double> values;
    for (int value = first; value <= last; value += step) values.push_back(value / divisor);
    return values;
}

}  // namespace hxopt
