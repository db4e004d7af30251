#include "io/reports/parts/search_summary.hpp"

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/display.hpp"
#include "io/output/entries_json.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt::io {

std::string search_text(const SearchSummary& search) {
    const std::string work = text(format_number(static_cast<double>(search.evaluations)),
                                  " ratings in ", format_number(search.seconds, 2), " s");
    const std::string cut = search.interrupted ? "Interrupted: this is the best so far. " : "";
    if (search.optimizer == both_optimizers)
        return text(
            cut, "Search: ga (seed ", search.seed, ") and exact, ", work, ". ",
            search.proved_optimal ? text("Proved the best of ", format_number(*search.candidates),
                                         " standard designs.")
            : search.complete
                ? "The search of the standard designs is complete; other sizes are not proved."
                : "Nothing is proved.");
    if (!search.candidates)
        return text(cut, "Search: ", search.optimizer, ", seed ", search.seed, ", ", work,
                    search.standard ? ", on standard sizes."
                                    : ". With --standard it keeps to standard sizes.");
    return text(cut, "Exact search of ", format_number(*search.candidates),
                " standard designs, with ", work,
                search.complete ? ": complete, so the result is proved."
                                : ": cut short, so nothing is proved.");
}

namespace {

/// Each key is written as a case's `search` would state it.
Json catalogue_json(const std::string& exchanger, const Restrictions& catalogue) {
    Json json = Json::object();
    for (const Field& field : exchanger_type_named(exchanger).model.fields()) {
        const auto found = catalogue.find(field.key);
        if (found == catalogue.end()) continue;
        const auto& [choices, range] = found->second;
        Json& entry = json[field.key] = Json::array();
        for (const Value& choice : choices) entry.push_back(value_json(choice, field.dimension));
        if (choices.empty())
            entry = {{"min", value_json(range.min, field.dimension)},
                     {"max", value_json(range.max, field.dimension)}};
    }
    return json;
}

}  // namespace

Json search_json(const SearchSummary& search) {
    Json json{{"optimizer", search.optimizer},    {"seed", search.seed},
              {"standard", search.standard},      {"evaluations", search.evaluations},
              {"seconds", search.seconds},        {"proved_optimal", search.proved_optimal},
              {"interrupted", search.interrupted}};
    if (search.candidates) json["candidates"] = value_json(*search.candidates, Dimension::count);
    for (const auto& [exchanger, catalogue] : search.catalogues) {
        if (!json.contains("catalogue")) json["catalogue"] = catalogue_json(exchanger, catalogue);
        if (search.catalogues.size() > 1)
            json["catalogues"][exchanger] = catalogue_json(exchanger, catalogue);
    }
    return json;
}

}  // namespace hxopt::io
