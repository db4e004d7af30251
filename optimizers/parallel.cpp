#include "optimizers/parallel.hpp"

#include <algorithm>

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

namespace hxopt {

void with_threads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena{threads > 0 ? std::min(threads, cores) : cores}.execute(work);
}

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& task) {
    tbb::this_task_arena::isolate(
        [&] { tbb::parallel_for(std::size_t{0}, count, task, tbb::simple_partitioner{}); });
}

void in_order(std::size_t count, const std::function<std::function<void()>(std::size_t)>& task) {
    using Finish = std::function<void()>;
    std::size_t next = 0;
    const auto next_index = [&](tbb::flow_control& control) {
        if (next == count) control.stop();
        return next < count ? next++ : next;
    };
    tbb::parallel_pipeline(
        4 * static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()),
        tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, next_index) &
            tbb::make_filter<std::size_t, Finish>(tbb::filter_mode::parallel, task) &
            tbb::make_filter<Finish, void>(tbb::filter_mode::serial_in_order,
                                           [](const Finish& finish) { finish(); }));
}

}  // namespace hxopt
