#include "problems/exchanger_types.hpp"

#include "core/base/errors.hpp"
#include "core/hairpin/hairpin_model.hpp"
#include "core/plate/plate_model.hpp"
#include "core/shell_and_tube/keys/as_drawn.hpp"
#include "core/shell_and_tube/reporting/model.hpp"
#include "problems/hairpin/hairpin_space.hpp"
#include "problems/plate/plate_space.hpp"
#include "problems/shell_and_tube/choices/table_options.hpp"
#include "problems/shell_and_tube/space/space.hpp"

namespace hxopt {
namespace {

ExchangerType plate_type(const plate::PlateModel& model, const plate::Offer& offer) {
    return {model,
            [&model, &offer](const Case& spec, const SpaceOptions& options) {
                return plate::make_space(model, offer, spec, options);
            },
            [&model](const SolvedCase& solved) { return plate::objection(model, solved); }};
}

/// Two sizes count as the same if they agree to within the rounding of the tables.
bool is_same_choice(const Value& listed, const Value& used, const std::string& key) {
    if (listed.index() != 0) return listed == used;
    return std::abs(std::get<double>(listed) - std::get<double>(used)) <=
           (key == "tube_wall"     ? shell_and_tube::same_wall
            : key == "tube_bore"   ? shell_and_tube::same_bore
            : key == "pitch_ratio" ? shell_and_tube::same_pitch_ratio
                                   : tube_counts::same_shell);
}

/// Throws InputError for a listed choice that no design could have. A choice that only the case's
/// other `search` keys rule out gets a notice instead, because the case asks for designs that meet
/// all of its keys.
void account_for_choices(const ExchangerType& kind, const DesignSpace& space,
                         const SpaceOptions& options, Notices& notices) {
    const Case& spec = space.solved().spec();
    if (std::ranges::none_of(spec.search,
                             [](const auto& entry) { return entry.second.choices.size() > 1; }))
        return;
    for (const auto& in_use : space.values_in_use()) {
        const std::string& key = in_use.first;
        if (!spec.search.contains(key)) continue;
        for (const Value& choice : spec.search.at(key).choices) {
            if (std::ranges::any_of(in_use.second, [&](const Value& used) {
                    return is_same_choice(choice, used, key);
                }))
                continue;
            Case alone = spec;
            alone.search = {{key, {{choice}, {}}}};
            kind.make_space(alone, options);
            notices.add("choice_not_searched", "search." + key, "search.", key, " lists ",
                        std::visit([](const auto& value) { return text(value); }, choice),
                        ", which is not searched: no ", kind.model.name(),
                        " design has it together with the other search keys.");
        }
    }
}

void add_space(CaseSpaces& found, const ExchangerType& kind, const Case& spec,
               const SpaceOptions& options) {
    std::shared_ptr<const DesignSpace> space = kind.make_space(spec, options);
    account_for_choices(kind, *space, options, found.notices);
    found.spaces.push_back(std::move(space));
}

bool concerns_another_type(const std::string& fields, const ExchangerType& kind) {
    for (const ExchangerType& other : exchanger_types())
        for (const Field& field : other.model.fields())
            if (&other != &kind &&
                (fields + ",").find("search." + field.key + ",") != std::string::npos)
                return true;
    return false;
}

}  // namespace

const std::vector<ExchangerType>& exchanger_types() {
    static const std::vector<ExchangerType> table{
        {shell_and_tube::model(), shell_and_tube::make_space, shell_and_tube::objection},
        plate_type(plate::compabloc(), plate::compabloc_offer()),
        plate_type(plate::gasketed(), plate::gasketed_offer()),
        {hairpin::model(), hairpin::make_space, hairpin::objection}};
    return table;
}

std::vector<std::string> exchanger_type_names() {
    std::vector<std::string> names;
    for (const ExchangerType& kind : exchanger_types()) names.emplace_back(kind.model.name());
    return names;
}

const ExchangerType& exchanger_type_named(std::string_view name) {
    for (const ExchangerType& kind : exchanger_types())
        if (kind.model.name() == name) return kind;
    throw InputError{"exchanger", std::string{name}, "must name one kind of exchanger here"};
}

CaseSpaces spaces_for(const Case& spec, const SpaceOptions& options) {
    CaseSpaces found;
    if (spec.exchanger != any_exchanger) {
        add_space(found, exchanger_type_named(spec.exchanger), spec, options);
        return found;
    }
    const SolvedCase solved{spec};
    for (const ExchangerType& kind : exchanger_types()) {
        Message reason = kind.objection(solved);
        try {
            if (reason.empty()) add_space(found, kind, spec, options);
        } catch (const InputError& error) {
            // A restriction on a key that another exchanger type has only rules this type out. Any
            // other fault in `search` is a mistake in the case.
            if (error.field().starts_with("search") && !concerns_another_type(error.field(), kind))
                throw;
            reason = Message::of(error.what());
        }
        if (reason.empty()) continue;
        found.skipped.push_back({std::string{kind.model.name()}, reason});
        found.notices.add("kind_not_searched", "exchanger", kind.model.name(),
                          " was not searched: ", reason, ".");
    }
    if (found.spaces.empty())
        throw InputError{"exchanger", "any",
                         "no kind suits; " + found.skipped.front().reason.in_si()};
    return found;
}

}  // namespace hxopt
