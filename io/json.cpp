#include "io/json.hpp"

#include <nlohmann/json.hpp>

namespace hxopt::io {

std::string to_text(const Json& json, int indent) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace hxopt::io
