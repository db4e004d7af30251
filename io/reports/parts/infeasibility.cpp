#include "io/reports/parts/infeasibility.hpp"

#include <nlohmann/json.hpp>

#include "core/base/text.hpp"
#include "io/output/entries_json.hpp"
#include "io/reports/parts/limit_views.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

std::string case_key_of(const Relaxation& relaxation) {
    return info_of(relaxation.limit).key_of_bound(relaxation.is_maximum);
}

std::string remedy_text(const Remedy& remedy, const Display& display) {
    std::vector<std::string> parts;
    for (const Relaxation& relaxation : remedy) {
        const LimitInfo& info = info_of(relaxation.limit);
        const std::string key = case_key_of(relaxation);
        const std::string amount = display.with_unit(relaxation.to, info.dimension);
        const std::string now = display.with_unit(relaxation.from, info.dimension);
        parts.push_back(key.starts_with("limits.")
                            ? text(relaxation.is_maximum ? "raise " : "lower ", key, " from ", now,
                                   " to ", amount)
                            : text("allow ", amount, " on the ", split(key, '.').front(), " side (",
                                   key, " is ", now, ")"));
    }
    return join(parts, " and ");
}

std::string remedy_text(const SearchRemedy& remedy, const Display& display) {
    std::vector<std::string> keys;
    keys.reserve(remedy.keys.size());
    for (const std::string& key : remedy.keys) keys.push_back("search." + key);
    if (!remedy.value) return "remove " + join(keys);
    return trim(text("set ", join(keys), " to ",
                     std::holds_alternative<std::string>(*remedy.value)
                         ? std::get<std::string>(*remedy.value)
                         : display.value(*remedy.value, remedy.dimension),
                     " ", display.unit(remedy.dimension)));
}

}  // namespace

std::vector<std::string> remedy_texts(const DesignStudy& study, const Display& display) {
    std::vector<std::string> texts;
    for (const Remedy& remedy : study.remedies) texts.push_back(remedy_text(remedy, display));
    for (const SearchRemedy& remedy : study.search_remedies)
        texts.push_back(remedy_text(remedy, display));
    return texts;
}

Json remedies_json(const DesignStudy& study) {
    Json list = Json::array();
    for (const Remedy& remedy : study.remedies) {
        Json changes = Json::array();
        for (const Relaxation& relaxation : remedy)
            changes.push_back({{"key", case_key_of(relaxation)},
                               {"from", relaxation.from},
                               {"to", relaxation.to}});
        list.push_back(
            {{"advice", remedy_text(remedy, Display{UnitSystem::si})}, {"changes", changes}});
    }
    for (const SearchRemedy& remedy : study.search_remedies) {
        Json changes = Json::array();
        for (const std::string& key : remedy.keys)
            changes.push_back(
                {{"key", "search." + key},
                 {"from", nullptr},
                 {"to", remedy.value ? value_json(*remedy.value, remedy.dimension) : Json{}}});
        list.push_back(
            {{"advice", remedy_text(remedy, Display{UnitSystem::si})}, {"changes", changes}});
    }
    return list;
}

std::string failure_text(const DesignStudy& study, const Display& display) {
    if (!study.obstacle.empty())
        return "no design can serve this duty: " + display.words(study.obstacle) + ".";
    const std::string cut_short = study.ran_out && !study.search.interrupted
                                      ? " The budget ended the search, so a design or better "
                                        "advice may exist: raise --max-evaluations."
                                      : "";
    if (!study.best && !study.search.complete)
        return "the search ended before it had found a feasible design." + cut_short;
    if (study.missed_a_design)
        return "this search found no feasible design, but one exists: raise --max-evaluations, or "
               "use --optimizer exact";
    std::string words = study.search.complete
                            ? "no feasible design exists in the standard catalogue"
                            : "no feasible design was found";
    if (!study.best) return words + "." + cut_short;
    words += ". The nearest is one in which " + breaches_text(*study.best, display) + ".";
    if (!study.remedies.empty())
        words += " The least relaxation: " + remedy_text(study.remedies.front(), display) + ".";
    else if (!study.search_remedies.empty())
        words += " There is a design if you " +
                 remedy_text(study.search_remedies.front(), display) + ".";
    if (study.trains)
        words += text(" The flows are too large: split into ", *study.trains,
                      " equal trains, each has a design.");
    return words + cut_short;
}

}  // namespace hxopt::io
