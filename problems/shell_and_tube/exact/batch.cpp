#include "problems/shell_and_tube/exact/batch.hpp"

#include <vector>

namespace hxopt::shell_and_tube {

std::span<const BatchKernel> batch_kernels() {
    static const std::vector<BatchKernel> kernels = [] {
        std::vector<BatchKernel> usable;
#ifdef __x86_64__
        if (__builtin_cpu_supports("avx512f")) usable.push_back({"avx512", rate_batch_avx512});
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
            usable.push_back({"avx2", rate_batch_avx2});
#endif
        usable.push_back({"baseline", rate_batch_baseline});
        usable.push_back({"scalar", rate_batch_scalar});
        return usable;
    }();
    return kernels;
}

}  // namespace hxopt::shell_and_tube
