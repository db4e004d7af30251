#include "io/input/formats/json_document.hpp"

#include <algorithm>
#include <set>
#include <vector>

#include <nlohmann/json.hpp>

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "io/strings.hpp"

namespace hxopt::io {
namespace {

constexpr std::size_t deepest_nesting = 32;

/// A DocumentBuilder builds the document from the parser's events, because duplicate keys can be
/// seen only at that stage.
class DocumentBuilder {
public:
    explicit DocumentBuilder(Json& root) : m_root(root) {}

    bool null() { return place(nullptr); }
    bool boolean(bool value) { return place(value); }
    bool number_integer(Json::number_integer_t value) { return place(value); }
    bool number_unsigned(Json::number_unsigned_t value) { return place(value); }
    bool number_float(double value, const std::string& /*text*/) { return place(value); }
    bool string(const std::string& value) { return place(value); }
    bool binary(const Json::binary_t& /*value*/) { return place(nullptr); }
    bool start_object(std::size_t /*size*/) { return open(Json::object()); }
    bool start_array(std::size_t /*size*/) { return open(Json::array()); }
    bool end_object() { return close(); }
    bool end_array() { return close(); }

    bool key(const std::string& typed) {
        constexpr std::size_t max_keys = 200;
        Level& level = m_levels.back();
        level.key = canonical(typed);
        if (level.container->contains(level.key))
            throw InputError{path(), "", "is a duplicate key; each may appear only once"};
        if (level.container->size() == max_keys)
            throw InputError{path(), "", text("an object may have at most ", max_keys, " keys")};
        return true;
    }

    static bool parse_error(std::size_t /*byte*/, const std::string& token,
                            const Json::exception& error) {
        const std::string what = error.what();
        std::string message = what.substr(what.find("] ") + 2);
        if (token.size() > 80) message = abridged(message, 200);
        if (what.find("unexpected '}'") != std::string::npos ||
            what.find("unexpected ']'") != std::string::npos)
            message += "; is there a comma before the closing bracket?";
        if (what.find("control character") != std::string::npos)
            message = message.substr(0, message.find(':')) +
                      ": a string runs past the end of its line or holds a tab; close its quote, "
                      "or save a pasted table as a file and name that";
        if (token.ends_with('\xE2') || token.ends_with('\''))
            message += "; JSON needs straight double quotes";
        throw InputError{"", "", "is not valid JSON: " + message};
    }

private:
    struct Level {
        Json* container;
        std::string key;
    };

    [[nodiscard]] std::string path() const {
        std::vector<std::string> keys;
        for (const Level& level : m_levels)
            if (level.container->is_object()) keys.push_back(abridged(level.key));
        return join(keys, ".");
    }

    bool place(Json value) {
        if (m_levels.empty())
            m_last = &m_root;
        else if (Level& level = m_levels.back(); level.container->is_array())
            m_last = &level.container->emplace_back();
        else
            m_last = &(*level.container)[level.key];
        *m_last = std::move(value);
        return true;
    }

    bool open(Json container) {
        if (m_levels.size() == deepest_nesting)
            throw InputError{
                "", "", text("is nested deeper than the limit of ", deepest_nesting, " levels")};
        place(std::move(container));
        m_levels.push_back({m_last, {}});
        return true;
    }

    bool close() {
        m_levels.pop_back();
        return true;
    }

    Json& m_root;
    Json* m_last = nullptr;
    std::vector<Level> m_levels;
};

}  // namespace

Json parse_json(const std::string& text) {
    if (trim(text).empty())
        throw InputError{"", "", "is empty; `hxopt example` prints cases to start from"};
    Json document;
    DocumentBuilder builder{document};
    // A no-break space pasted from a web page looks like white space, but the parser would refuse
    // it.
    Json::sax_parse(replace_all(text, "\u00a0", " "), &builder, Json::input_format_t::json, true,
                    true);
    if (!document.is_object()) throw InputError{"", "", "must hold one JSON object, in { }"};
    return document;
}

}  // namespace hxopt::io
