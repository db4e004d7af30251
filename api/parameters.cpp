#include "api/parameters.hpp"

#include "core/case/objectives.hpp"
#include "optimizers/optimizer_table.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt::api {
namespace {

Parameter optimizer_option(Work work) {
    Parameter option{.name = "optimizer",
                     .help = "The search algorithm",
                     .usual = "ga",
                     .choices = optimizer_names(work == Work::front_search ? 2 : 1)};
    if (work == Work::design_search) {
        option.usual = both_optimizers;
        option.choices.insert(option.choices.begin(), both_optimizers);
    }
    if (work == Work::plant_search) std::erase(option.choices, exact_optimizer);
    if (work == Work::comparison) {
        option.help = "The same as --optimizers with one name";
        option.usual.clear();
    }
    if (work < Work::design_search || work == Work::comparison) option.choices.clear();
    return option;
}

}  // namespace

Parameter input_file(std::string name, std::string help) {
    return {.name = std::move(name), .help = std::move(help), .is_required = true};
}

Parameter whole_number_option(std::string name, std::string help, std::size_t least,
                              std::size_t most, std::string usual) {
    return {std::move(name),
            std::move(help),
            Parameter::Type::whole_number,
            std::move(usual),
            {},
            least,
            most};
}

Parameter objective_option() {
    return {.name = "objective", .help = "In place of the case's", .choices = objective_names()};
}

Parameter basis_option() {
    return {"basis", "In place of the file's: shop, textbook, or a company's own file"};
}

Parameter repeating(Parameter parameter) {
    parameter.repeats = true;
    return parameter;
}

std::vector<Parameter> with_shared(Work work, std::vector<Parameter> own) {
    const auto add = [&](Parameter option, bool has_effect) {
        option.has_effect = has_effect;
        own.push_back(std::move(option));
    };
    const bool searches = work >= Work::design_search;
    add(optimizer_option(work), searches);
    add(whole_number_option("seed", "The same seed gives the same answer", 0, 4'294'967'295, "1"),
        searches);
    add(whole_number_option("threads", "Default: all cores", 1, 4096), searches);
    add(whole_number_option("max-evaluations", "The most ratings that it may make", 1,
                            2'000'000'000),
        work != Work::direct);
    add({"standard", "Keep to standard sizes, as exact and the shop basis always do",
         Parameter::Type::flag},
        searches);
    add({.name = "units", .help = "For what people read", .usual = "si", .choices = {"si", "us"}},
        true);
    return own;
}

}  // namespace hxopt::api
