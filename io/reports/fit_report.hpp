#pragma once

#include <string>

#include "io/input/plate_data_reader.hpp"
#include "io/output/report.hpp"

namespace hxopt::io {

/// Fits f and j, whichever the data have. The JSON result is the file that `model.plate` names.
Report fit_report(const std::string& name, const PlateData& data);

}  // namespace hxopt::io
