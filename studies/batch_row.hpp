#pragma once

#include <optional>
#include <string>

#include "core/base/errors.hpp"
#include "studies/calibration.hpp"
#include "studies/design.hpp"

namespace hxopt {

struct BatchRow {
    std::size_t number = 0;  ///< among the table's rows, from 1
    std::size_t line = 0;
    std::string name;
    std::optional<DesignStudy> study;
    std::optional<InputError> error;              ///< why there is neither that nor a rating
    std::optional<Rating> rating = std::nullopt;  ///< of a table of readings, like the next
    Reading reading = {};
    std::vector<std::string> carried = {};  ///< the cells of columns that are no keys
};

}  // namespace hxopt
