#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>

namespace hxopt {

/// A LazyTable holds values that are expensive to compute and seldom all needed. Each is made once,
/// when any thread first asks for it.
template <class T>
class LazyTable {
public:
    explicit LazyTable(std::size_t size) : m_slots(std::make_unique<Slot[]>(size)) {}

    template <class Make>
    const T& at(std::size_t index, const Make& make) const {
        Slot& slot = m_slots[index];
        if (!slot.is_made.load(std::memory_order_acquire)) {
            const std::lock_guard lock{slot.making};
            if (!slot.is_made.load(std::memory_order_relaxed)) slot.value = make();
            slot.is_made.store(true, std::memory_order_release);
        }
        return slot.value;
    }

private:
    struct Slot {
        std::atomic<bool> is_made{false};
        std::mutex making;
        T value{};
    };

    std::unique_ptr<Slot[]> m_slots;
};

}  // namespace hxopt
