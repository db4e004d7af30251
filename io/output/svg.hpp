#pragma once

#include <string>

#include "io/output/document.hpp"

// Inline SVG. Colours and line widths come from report.css, by class.
namespace hxopt::io {

/// Safe inside an element or a quoted attribute.
std::string escape_markup(std::string_view words);

/// Followed by its legend.
std::string chart_svg(const Chart& chart);

/// Whether it needs the page's whole width.
bool is_broad(const Figure& figure);

std::string figure_svg(const Figure& figure);

}  // namespace hxopt::io
