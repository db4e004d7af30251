#pragma once

#include <string>

#include "io/output/report.hpp"
#include "studies/fit.hpp"

namespace hxopt::io {

/// Reports a fitted plate correlation. The JSON result is a file that a case's `model.plate` can
/// name.
Report fit_report(const std::string& name, const FitStudy& study);

}  // namespace hxopt::io
