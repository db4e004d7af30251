#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <string>
#include <utility>

#include "api/own_optimizers.hpp"

namespace hxopt::api {

/// A Job runs a command on a thread of its own, so that the caller is free to show progress and to
/// cancel it.
class Job {
public:
    Job(const std::string& command, Request request, const Optimizers& optimizers = {}) {
        request.stop = &m_stop;
        request.progress = [this](std::size_t done, std::size_t total) {
            m_total = total;
            m_done = done;
        };
        m_result =
            std::async(std::launch::async, [command, optimizers, request = std::move(request)] {
                return run_with(command, request, optimizers);
            });
    }
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() { stop(); }

    /// Waits for up to this long, and returns true if the command has ended.
    [[nodiscard]] bool wait(double seconds) const {
        return m_result.wait_for(std::chrono::duration<double>{seconds}) ==
               std::future_status::ready;
    }
    void stop() { m_stop = true; }
    [[nodiscard]] std::pair<std::size_t, std::size_t> progress() const { return {m_done, m_total}; }
    /// Waits for the result, and rethrows any exception that the command threw.
    [[nodiscard]] Result result() const { return m_result.get(); }

private:
    std::atomic<bool> m_stop{false};
    std::atomic<std::size_t> m_done{0};
    std::atomic<std::size_t> m_total{0};
    /// This member must be last: its destructor waits for the thread, which uses the other members.
    std::shared_future<Result> m_result;
};

}  // namespace hxopt::api
