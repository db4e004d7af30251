#pragma once

#include <string>

#include "io/output/document.hpp"

// These functions write inline SVG. Colours and line widths come from report.css, by class.
namespace hxopt::io {

/// Escapes text so that it is safe inside an element or a quoted attribute.
std::string escape_markup(std::string_view words);

/// Returns the chart, followed by its legend.
std::string chart_svg(const Chart& chart);

/// Returns true if the figure needs the page's whole width.
bool is_broad(const Figure& figure);

std::string figure_svg(const Figure& figure);

}  // namespace hxopt::io
