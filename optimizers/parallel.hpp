#pragma once

#include <cstddef>
#include <functional>

namespace hxopt {

/// Runs `work` with at most this many threads for all that it does in parallel. A count of 0 means
/// all cores.
void with_threads(int threads, const std::function<void()>& work);

/// Calls `task` once for each index below `count`, in any order and on any thread. A thread that
/// waits for these takes on no outer work, so the outer task's timing stays its own.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& task);

/// Computes `task(index)` in parallel and runs what each returns in index order, one at a time.
/// Only a few results wait at once, so memory does not grow with `count`.
void in_order(std::size_t count, const std::function<std::function<void()>(std::size_t)>& task);

}  // namespace hxopt
