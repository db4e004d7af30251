#pragma once

#include <fstream>
#include <initializer_list>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include <catch2/catch.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/rating/rating.hpp"
#include "optimizers/genetic/random.hpp"

namespace hxopt::test {

using Catch::Contains;

inline Approx near(double value, double tolerance) {
    return Approx(value).epsilon(tolerance);
}

/// A Draw gives seeded random values. `between` is log-uniform, and needs positive bounds.
struct Draw : genetic::Random {
    using Random::Random;

    double between(double low, double high) { return low * std::pow(high / low, uniform()); }
    int whole(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }
    template <class T>
    T one_of(const std::vector<T>& items) {
        return items[below(items.size())];
    }
};

inline std::vector<std::string> pieces(const std::string& line, char separator) {
    std::vector<std::string> parts;
    std::istringstream stream{line};
    for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
    return parts;
}

/// Returns the rows of a file in tests/data, without its header.
inline std::vector<std::vector<std::string>> data_rows(const std::string& name) {
    std::ifstream file{HXOPT_ROOT "/tests/data/" + name};
    std::vector<std::vector<std::string>> rows;
    for (std::string line; std::getline(file, line);) rows.push_back(pieces(line, ','));
    REQUIRE(rows.size() > 1);
    rows.erase(rows.begin());
    return rows;
}

/// A Reference is one row of reference values. It comes from a call of another library, or from a
/// formula evaluated independently.
struct Reference {
    std::map<std::string, std::string> inputs;
    double value;

    double operator[](const std::string& name) const { return std::stod(inputs.at(name)); }
    bool is(const std::string& name, const std::string& word = "true") const {
        return inputs.at(name) == word;
    }
};

inline std::vector<Reference> references(const std::string& function,
                                         const std::string& file = "ht_reference_values.csv") {
    std::vector<Reference> found;
    for (const auto& row : data_rows(file)) {
        if (row[0] != function) continue;
        Reference& reference = found.emplace_back(Reference{{}, std::stod(row[2])});
        for (const std::string& input : pieces(row[1], ';'))
            reference.inputs[pieces(input, '=')[0]] = pieces(input, '=')[1];
    }
    REQUIRE(!found.empty());
    return found;
}

/// Pass std::nullopt for what the heat balance is to supply.
inline Stream stream(std::optional<double> flow, std::optional<double> inlet,
                     std::optional<double> outlet, Properties fluid = {1000, 4000, 1e-3, 0.6}) {
    Stream made;
    made.mass_flow = flow;
    made.inlet_temperature = inlet;
    made.outlet_temperature = outlet;
    made.fluid = constant_fluid(fluid);
    return made;
}

inline Case case_of(const Stream& hot, const Stream& cold) {
    Case spec;
    spec.streams = {hot, cold};
    return spec;
}

using Numbers = std::initializer_list<std::pair<const char*, double>>;
using Words = std::initializer_list<std::pair<const char*, const char*>>;

inline Design with(Design design, Numbers numbers, Words words = {}) {
    for (const auto& [key, number] : numbers) design.set(key, number);
    for (const auto& [key, word] : words) design.set(key, std::string{word});
    return design;
}

inline const Value& detail_value(const Rating& rating, const std::string& key) {
    for (const Section& section : rating.details)
        for (const Entry& entry : section.entries)
            if (entry.key == key) return entry.value;
    throw std::out_of_range{key};
}

inline double detail(const Rating& rating, const std::string& key) {
    return std::get<double>(detail_value(rating, key));
}

inline std::string detail_word(const Rating& rating, const std::string& key) {
    return std::get<std::string>(detail_value(rating, key));
}

inline Constraint constraint(const Rating& rating, Limit limit) {
    for (const Constraint& each : rating.constraints)
        if (each.limit == limit) return each;
    throw std::out_of_range{std::string{info_of(limit).name}};
}

inline std::string warnings(const Rating& rating) {
    return join(rating.notices.in_si(), "\n");
}

}  // namespace hxopt::test
