#pragma once

#include <atomic>

namespace hxopt::cli {

/// Makes Ctrl-C or a scheduler's SIGTERM set the `interruption` flag, so that a search can stop and
/// show its best design. Another signal, more than a second later, ends the program at once.
void catch_interrupts();

const std::atomic<bool>& interruption();

}  // namespace hxopt::cli
