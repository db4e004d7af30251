#pragma once

#include <cstddef>

namespace hxopt::cli {

/// Draws a bar on standard error if that is a terminal, and wipes it when done reaches total.
void show_progress(std::size_t done, std::size_t total);

}  // namespace hxopt::cli
