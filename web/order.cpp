#include "web/order.hpp"

#include <algorithm>
#include <sstream>

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <nlohmann/json.hpp>

namespace hxopt::web {
namespace {

using Json = nlohmann::json;

const std::map<std::string, Result::Format>& formats_by_name() {
    using enum Result::Format;
    static const std::map<std::string, Result::Format> all{
        {"text", text}, {"json", json}, {"csv", csv}, {"html", html}, {"xlsx", xlsx}};
    return all;
}

BadInput refusal(const std::string& field, const std::string& rule) {
    return {field + ": " + rule, {"", 0, field, "", rule}};
}

std::string text_in(const Json& value, const std::string& field) {
    if (!value.is_string()) throw refusal(field, "must be text");
    return value.get<std::string>();
}

Json parsed(const std::string& body) {
    // No valid order is nested deeper, and a deeply nested JSON tree is expensive to destroy.
    const auto shallow = [](int depth, Json::parse_event_t, const Json&) {
        if (depth > 3) throw refusal("request", "is nested too deeply");
        return true;
    };
    Json order = Json::parse(body, shallow, false);
    if (!order.is_object()) throw refusal("request", "must be a JSON object");
    for (const auto& item : order.items())
        if (std::ranges::count(std::array{"command", "input", "options", "formats"}, item.key()) ==
            0)
            throw refusal(item.key(), "is not a key; they are command, input, options and formats");
    return order;
}

std::string in_base64(const std::string& bytes) {
    using namespace boost::archive::iterators;
    using Letters = base64_from_binary<transform_width<std::string::const_iterator, 6, 8>>;
    std::string letters{Letters{bytes.begin()}, Letters{bytes.end()}};
    return letters.append((4 - letters.size() % 4) % 4, '=');
}

std::string line_of(const Json& object) {
    return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

Order order_from(const std::string& body) {
    Json given = parsed(body);
    Order order{text_in(given["command"], "command"), {}, {}};
    const Command& command = command_named(order.command);
    if (!given["input"].is_null()) {
        // A command whose input is required reads it as a file. Any other command takes it as a
        // word.
        const std::string input = text_in(given["input"], "input");
        order.request.inputs = {command.inputs.is_required ? "case" : input};
        if (command.inputs.is_required) order.request.read = files_in_memory({{"case", input}});
    }
    if (!given["options"].is_null() && !given["options"].is_object())
        throw refusal("options", "must be an object");
    for (const auto& option : given["options"].items())
        for (const Json& value :
             option.value().is_array() ? option.value() : Json::array({option.value()}))
            order.request.options.emplace(
                option.key(), value.is_string() ? value.get<std::string>() : value.dump());
    for (const Json& format : given["formats"].is_null() ? Json("json") : given["formats"]) {
        const std::string name = text_in(format, "formats");
        if (!formats_by_name().contains(name))
            throw refusal("formats", "are text, json, csv, html and xlsx");
        if (std::ranges::count(order.formats, name) == 0) order.formats.push_back(name);
    }
    order.searches = std::ranges::any_of(command.options, [](const Parameter& option) {
        return option.name == "max-evaluations" && option.has_effect;
    });
    return order;
}

std::string progress_line(std::size_t done, std::size_t total) {
    return line_of({{"done", done}, {"total", total}});
}

std::string answer_line(const Result& result, const std::vector<std::string>& formats) {
    Json answer{{"status", static_cast<int>(result.status())}, {"trouble", result.trouble()}};
    for (const std::string& format : formats) {
        std::ostringstream out;
        result.write(formats_by_name().at(format), out);
        answer[format] = format == "xlsx" ? in_base64(out.str()) : out.str();
    }
    return line_of(answer);
}

std::string error_line(const std::string& message, const BadInput::Parts& parts) {
    return line_of({{"error",
                     {{"message", message},
                      {"line", parts.line},
                      {"field", parts.field},
                      {"value", parts.value},
                      {"rule", parts.rule}}}});
}

}  // namespace hxopt::web
