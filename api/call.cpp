#include "api/call.hpp"

#include <algorithm>
#include <cmath>

#include "api/contents.hpp"
#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/hints.hpp"
#include "io/strings.hpp"
#include "io/units/numbers.hpp"

namespace hxopt::api {
namespace {

std::string checked_whole_number(const Parameter& parameter, const std::string& field,
                                 const std::string& typed) {
    const auto number = naming_parent(field, [&] { return io::leading_number(typed); });
    const Range allowed{static_cast<double>(parameter.least), static_cast<double>(parameter.most)};
    if (!number || !number->rest.empty() || !allowed.contains(number->value) ||
        number->value != std::floor(number->value))
        throw InputError{
            field, io::abridged(typed),
            text("must be a whole number from ", parameter.least, " to ", parameter.most)};
    return std::to_string(std::llround(number->value));
}

/// Checks a value against its parameter, and returns it in its canonical spelling.
std::string checked_value(const Parameter& parameter, const std::string& field,
                          const std::string& typed) {
    if (parameter.type == Parameter::Type::whole_number)
        return checked_whole_number(parameter, field, typed);
    const std::vector<std::string> choices = parameter.type == Parameter::Type::flag
                                                 ? std::vector<std::string>{"true", "false"}
                                                 : parameter.choices;
    if (choices.empty()) return typed;
    std::string word = io::canonical(typed);
    if (std::ranges::count(choices, word) > 0) return word;
    const bool suggests = choices.size() > 2 && io::meant_by(word, choices);
    throw InputError{field, io::abridged(typed),
                     (choices.size() == 2 ? "must be " + join(choices, " or ")
                                          : "must be one of " + join(choices)) +
                         (suggests ? "; " + io::suggestion(word, choices) : "")};
}

std::vector<std::string> checked_values(const Parameter& parameter, const std::string& field,
                                        std::vector<std::string> values) {
    // A script's unset variable gives an empty value. That counts as not given if the parameter is
    // optional and has no default.
    if (parameter.usual.empty() && !parameter.is_required) std::erase(values, "");
    if (values.empty() && parameter.is_required)
        throw InputError{field, "",
                         field.starts_with('-') ? "is required" : "needs its " + parameter.name};
    if (values.size() > 1 && !parameter.repeats)
        throw InputError{field, io::abridged(join(values)), "takes one value"};
    if (values.empty() && !parameter.usual.empty()) values.push_back(parameter.usual);
    for (std::string& value : values) value = checked_value(parameter, field, value);
    return values;
}

}  // namespace

Call::Call(const Command& command, const Request& request, Notices about_inputs, OwnOptimizers own)
    : m_request(request),
      m_about_inputs(std::move(about_inputs)),
      m_own(std::move(own)),
      m_open(access_through(request.read)),
      m_inputs(checked_values(command.inputs, command.name, request.inputs)) {
    std::vector<std::string> names;
    for (const Parameter& option : command.options) {
        std::vector<std::string> typed;
        for (const auto& [name, value] : request.options)
            if (name == option.name) typed.push_back(value);
        m_options[option.name] = checked_values(option, "--" + option.name, typed);
        names.push_back(option.name);
    }
    for (const auto& [name, value] : request.options)
        if (!m_options.contains(name))
            throw InputError{
                "--" + io::abridged(name), "",
                "is not an option of " + command.name + "; " + io::suggestion(name, names)};
}

std::vector<std::string> Call::every(const std::string& name) const {
    const auto found = m_options.find(name);
    return found == m_options.end() ? std::vector<std::string>{} : found->second;
}

std::string Call::option(const std::string& name) const {
    const std::vector<std::string> values = every(name);
    return values.empty() ? "" : values.front();
}

std::size_t Call::number(const std::string& name) const {
    return option(name).empty() ? 0 : std::stoull(option(name));
}

SearchOptions Call::search() const {
    return {.optimizer = option("optimizer"),
            .seed = static_cast<unsigned>(number("seed")),
            .max_evaluations = number("max-evaluations"),
            .standard = option("standard") == "true",
            .top = std::max<std::size_t>(number("top"), 1),
            .stop = m_request.stop,
            .progress = m_request.progress};
}

io::Display Call::display() const {
    return io::Display{option("units") == "us" ? io::UnitSystem::us : io::UnitSystem::si};
}

io::InputFile Call::load(const std::string& name) const {
    io::InputFile file = io::load_input(name, m_open, option("basis"));
    file.notices.append(m_about_inputs);
    return with_objective(file);
}

io::InputFile Call::with_objective(const io::InputFile& file) const {
    return option("objective").empty() ? file : file.with("objective", option("objective"));
}

}  // namespace hxopt::api
