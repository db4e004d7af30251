#include "api/sweep.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "api/duty_columns.hpp"
#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/input/case/case_edit.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/strings.hpp"
#include "io/units/units.hpp"
#include "optimizers/parallel.hpp"
#include "studies/design.hpp"
#include "studies/rate.hpp"

namespace hxopt::api {

using namespace io;

namespace {

/// Returns the dotted key to vary. A design key, with or without its section, goes under `design`
/// if the case has one, and otherwise under `search`.
std::string full_key(std::string key, bool has_design) {
    if (key.starts_with("design."))
        key.erase(0, std::string_view{"design."}.size());
    else if (case_keys().at_path("design").find(key) == nullptr)
        return key;
    return (has_design ? "design." : "search.") + key;
}

/// Returns the last unit that any of the values states. It applies to the values that have none.
std::string unit_among(const std::vector<std::string>& typed) {
    std::string unit;
    for (const std::string& each : typed)
        if (const auto number = leading_number(each); number && !number->rest.empty())
            unit = number->rest;
    return unit;
}

std::string with_unit(const std::string& typed, const std::string& unit) {
    const auto number = leading_number(typed);
    return number && number->rest.empty() ? typed + " " + unit : typed;
}

std::vector<double> numbers_in(const std::vector<std::string>& typed, Dimension dimension) {
    const std::string unit = unit_among(typed);
    std::vector<double> numbers;
    numbers.reserve(typed.size());
    for (const std::string& each : typed)
        numbers.push_back(parse_quantity(with_unit(each, unit), dimension));
    return numbers;
}

std::vector<Value> values_between(const std::vector<std::string>& parts, Dimension dimension) {
    if (parts.size() != 3) throw InputError{"", "", "a range is FROM:TO:COUNT"};
    const std::vector<double> ends = numbers_in({parts[0], parts[1]}, dimension);
    const double count = parse_quantity(parts[2], Dimension::count);
    if (!Range{1.0, max_sweep_points}.contains(count) || count != std::floor(count))
        throw InputError{
            "", "", text("COUNT must be a whole number from 1 to the limit of ", max_sweep_points)};
    std::vector<Value> values;
    for (int step = 0; step < count; ++step) {
        // The value is rounded through text, so that 0.1:0.3:3 gives 0.2 and not
        // 0.19999999999999998.
        const double between = std::stod(
            fmt::format("{:.14g}", std::lerp(ends[0], ends[1], step / std::max(count - 1, 1.0))));
        const Value value = dimension == Dimension::count ? std::round(between) : between;
        if (values.empty() || values.back() != value) values.push_back(value);
    }
    return values;
}

/// Returns values whose unit belongs to another dimension, such as m3/h for a mass flow. They stay
/// as text, because only the case's reader, which knows the fluid, can convert them.
std::vector<Value> values_in_other_unit(std::vector<std::string> typed, bool is_range,
                                        const std::string& unit) {
    for (std::string& each : typed) each = replace_all(each, unit, "");
    std::vector<Value> values;
    if (is_range)
        values = values_between(typed, Dimension::none);
    else
        std::ranges::copy(numbers_in(typed, Dimension::none), std::back_inserter(values));
    for (Value& value : values) value = fmt::format("{} {}", std::get<double>(value), unit);
    return values;
}

std::vector<Value> values_of(const std::string& listed, const std::string& dotted_key,
                             const Key& key) {
    const bool is_range = key.shape == Key::Shape::number && listed.find(':') != std::string::npos;
    const std::vector<std::string> typed = split(listed, is_range ? ':' : ',');
    const bool may_be_words = !key.named_values.empty() || dotted_key.ends_with(".fouling");
    std::vector<Value> values;
    if (key.shape != Key::Shape::number ||
        (may_be_words && !is_range && !std::ranges::all_of(typed, [](const std::string& each) {
             return leading_number(each).has_value();
         }))) {
        const std::string unit = key.shape == Key::Shape::number ? unit_among(typed) : "";
        for (const std::string& word : typed)
            values.emplace_back(trim(unit.empty() ? word : with_unit(word, unit)));
        return values;
    }
    if (const std::string unit = unit_among(typed);
        !unit.empty() && is_other_unit_of(dotted_key, unit) && !is_unit_of(unit, key.dimension))
        return values_in_other_unit(typed, is_range, unit);
    if (is_range) return values_between(typed, key.dimension);
    std::ranges::copy(numbers_in(typed, key.dimension), std::back_inserter(values));
    return values;
}

Variation parse_variation(const std::string& spec, bool has_design) {
    try {
        const std::size_t equals = spec.find('=');
        if (equals == std::string::npos)
            throw InputError{"", "", "must be KEY=FROM:TO:COUNT or KEY=A,B,C"};
        Variation variation{full_key(canonical(spec.substr(0, equals)), has_design)};
        if (has_design && variation.key.starts_with("search."))
            throw InputError{
                "", "",
                "the case has a design, so nothing is searched; remove it to search at each point"};
        const Key& key = case_keys().at_path(variation.key).plain();
        if (key.shape == Key::Shape::section || key.shape == Key::Shape::list)
            throw InputError{"", "",
                             "is not a single value; vary one of " + join(key.child_names())};
        variation.dimension = key.dimension;
        variation.values = values_of(spec.substr(equals + 1), variation.key, key);
        return variation;
    } catch (const InputError& error) {
        throw InputError{"--vary", abridged(spec), error.what()};
    }
}

/// Removes a flow or an outlet from the document for the heat balance to supply, where the sweep
/// would otherwise over-specify the balance. Returns a note that says so, or "" if nothing was
/// removed.
std::string free_one_for_the_balance(Json& document, const Sweep& sweep) {
    const auto is_varied = [&](const std::string& key) {
        return std::ranges::count(sweep.variations, key, &Variation::key) > 0;
    };
    const auto is_stated = [&](Side side, const std::string& key) {
        const Json& stream = document[name_of(side)];
        return is_varied(name_of(side) + "." + key) ||
               (stream.contains(key) && !stream[key].is_null());
    };
    const auto is_whole = [&](Side side) {
        const auto& phases = sweep.base.streams[side].phases;
        const auto has_end = [&](const std::string& end) {
            return is_stated(side, end + "_temperature") ||
                   is_stated(side, end + "_vapour_fraction");
        };
        return (is_stated(side, "mass_flow") || is_stated(side, "volume_flow")) &&
               (has_end("inlet") || (phases && phases->inlet)) &&
               (has_end("outlet") || (phases && phases->usual_outlet));
    };
    const auto free_one_of = [&](Side side) {
        const bool keeps_flow =
            is_varied(name_of(side) + ".mass_flow") || is_varied(name_of(side) + ".volume_flow");
        for (const char* key : keeps_flow
                                   ? std::vector{"outlet_temperature", "outlet_vapour_fraction"}
                                   : std::vector{"mass_flow", "volume_flow"})
            document[name_of(side)].erase(key);
        return name_of(side) + (keeps_flow ? ".outlet_temperature" : ".mass_flow");
    };
    if (sweep.base.balance.duty || is_varied("duty")) {
        std::vector<std::string> freed;
        for (const Side side : both_sides)
            if (is_whole(side)) freed.push_back(free_one_of(side));
        return freed.empty()
                   ? ""
                   : text("The duty is stated, so at each point the heat balance supplies ",
                          join(freed, " and "), ".");
    }
    std::optional<Side> disturbed;
    for (const Side side : both_sides) {
        if (!is_whole(side)) return {};
        for (const char* key :
             {".mass_flow", ".volume_flow", ".inlet_temperature", ".outlet_temperature", ".fluid",
              ".fluid.name", ".fluid.table", ".fluid.heat_curve", ".fluid.mass_fraction",
              ".fluid.api_gravity", ".fluid.specific_gravity", ".fluid.watson_k",
              ".fluid.specific_heat", ".inlet_vapour_fraction", ".outlet_vapour_fraction",
              ".pressure"})
            if (is_varied(name_of(side) + key) &&
                (sweep.base.streams[side].phases || std::string_view{key} != ".pressure") &&
                (!disturbed || !sweep.base.streams[side].is_whole()))
                disturbed = side;
    }
    if (!disturbed) return {};
    // If the varied value is the one that the case left to the heat balance, the duty stays the
    // same and another value of that stream is freed.
    const bool was_open = !sweep.base.streams[*disturbed].is_whole();
    return text("The sweep would fix all six flows and temperatures, so ",
                free_one_of(was_open ? *disturbed : opposite(*disturbed)),
                " is left to the heat balance at each point.");
}

SweepPoint compute_point(const Sweep& sweep, Json document, std::size_t index,
                         const InputFile& file, const SearchOptions& options,
                         const FileAccess& open) {
    SweepPoint point{std::vector<Value>(sweep.variations.size()), std::nullopt, {}};
    std::vector<std::pair<std::string, Json>> changes;
    for (std::size_t i = sweep.variations.size(); i-- > 0;) {
        const Variation& variation = sweep.variations[i];
        point.values[i] = variation.values[index % variation.values.size()];
        index /= variation.values.size();
        const auto* number = std::get_if<double>(&point.values[i]);
        changes.emplace_back(variation.key,
                             number == nullptr ? std::get<std::string>(point.values[i])
                                               : trim(fmt::format("{} {}", *number,
                                                                  bare_unit(variation.dimension))));
    }
    try {
        if (options.stopped()) throw InputError{"", "", "interrupted"};
        for (const auto& [key, value] : changes)
            if (compare_with_stated(*file.document, key, value) != Stated::alike)
                drop_outdated_by(document, key);
        for (const auto& [key, value] : changes) set_at(document, key, value);
        const Case spec = read_edited_case(std::move(document), file.path, open);
        point.rating =
            spec.design ? rate_given_design(spec) : find_design(spec, options, Advice::none).best;
        if (!point.rating) point.error = "the search ended before it had found a design";
    } catch (const InputError& error) {
        point.error = error.what();
    }
    return point;
}

}  // namespace

Sweep run_sweep(const InputFile& file, const std::vector<std::string>& specs,
                const SearchOptions& options, const FileAccess& open) {
    Sweep sweep{read_case(file), {}, false, {}, file.notices};
    sweep.redesigns = !sweep.base.design;
    if (specs.size() > 2) throw InputError{"--vary", "", "must be given once or twice"};
    std::size_t points = 1;
    for (const std::string& spec : specs) {
        sweep.variations.push_back(parse_variation(spec, !sweep.redesigns));
        points *= sweep.variations.back().values.size();
    }
    if (specs.size() == 2 && sweep.variations[0].key == sweep.variations[1].key)
        throw InputError{"--vary", sweep.variations[0].key, "is varied twice"};
    if (points > max_sweep_points)
        throw InputError{"--vary", text(points, " points"),
                         text("is more than the limit of ", max_sweep_points)};
    Json document = *file.document;
    if (const std::string note = free_one_for_the_balance(document, sweep); !note.empty())
        sweep.notices.add("left_to_balance", "--vary", note);
    SearchOptions each = options;
    each.top = 1;
    each.progress = {};
    sweep.points.resize(points);
    ProgressCounter progress{options.progress, points};
    for_each_index(points, [&](std::size_t index) {
        sweep.points[index] = compute_point(sweep, document, index, file, each, open);
        progress.advance();
    });
    if (!options.stopped() && std::ranges::none_of(sweep.points, [](const SweepPoint& point) {
            return point.rating.has_value();
        }))
        throw InputError{"", "",
                         "no point can be computed; at the first, " + sweep.points.front().error,
                         file.path};
    return sweep;
}

}  // namespace hxopt::api
