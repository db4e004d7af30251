#pragma once

#include <cstddef>
#include <functional>
#include <mutex>

namespace hxopt {

using Progress = std::function<void(std::size_t done, std::size_t total)>;

/// A ProgressCounter counts the steps that any thread finishes, and reports them to a Progress one
/// at a time.
class ProgressCounter {
public:
    ProgressCounter(Progress progress, std::size_t total)
        : m_progress(std::move(progress)), m_total(total) {}

    void advance() {
        const std::lock_guard lock{m_mutex};
        if (m_progress) m_progress(++m_done, m_total);
    }

private:
    Progress m_progress;
    std::size_t m_total;
    std::size_t m_done = 0;
    std::mutex m_mutex;
};

}  // namespace hxopt
