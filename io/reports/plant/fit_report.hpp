#pragma once

#include <string>

#include "io/output/report.hpp"
#include "studies/fit.hpp"

namespace hxopt::io {

/// The JSON result is the file that `model.plate` names.
Report fit_report(const std::string& name, const FitStudy& study);

}  // namespace hxopt::io
