#include "cli/progress.hpp"

#include <iostream>
#include <string>

#include <unistd.h>

namespace hxopt::cli {

void show_progress(std::size_t done, std::size_t total) {
    if (isatty(STDERR_FILENO) == 0) return;
    constexpr std::size_t width = 40;
    const std::size_t filled = width * done / total;
    std::cerr << "\r\033[K";
    if (done < total)
        std::cerr << '[' << std::string(filled, '#') << std::string(width - filled, '-') << "] "
                  << done << " of " << total << '\r';
}

}  // namespace hxopt::cli
