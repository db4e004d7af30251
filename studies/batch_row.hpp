#pragma once

#include <optional>
#include <string>

#include "core/base/errors.hpp"
#include "studies/calibration.hpp"
#include "studies/design.hpp"

namespace hxopt {

struct BatchRow {
    std::size_t number = 0;  ///< The table's rows are numbered from 1.
    std::size_t line = 0;
    std::string name;
    std::optional<DesignStudy> study;
    /// The error says why the row has neither a study nor a rating.
    std::optional<InputError> error;
    /// Only a row of plant readings has a rating and a reading.
    std::optional<Rating> rating = std::nullopt;
    Reading reading = {};
    /// These cells belong to columns that are not keys of a case, and are carried to the output.
    std::vector<std::string> carried = {};
};

}  // namespace hxopt
