#include "core/study/parallel.h"

#include "core/support/error.h"

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

namespace sledscope {

void for_each_in_parallel(std::size_t count, unsigned jobs, const std::stop_token& stop,
                          const std::function<void(std::size_t, const std::stop_token&)>& work) {
    std::stop_source halt;
    const std::stop_callback relay(stop, [&] { halt.request_stop(); });
    std::atomic<std::size_t> next = 0;
    std::exception_ptr fault;
    const auto take_work = [&] {
        try {
            for (std::size_t i = next++; i < count && !halt.stop_requested(); i = next++) {
                work(i, halt.get_token());
            }
        } catch (...) {
            // Only one caller is told that it made the request.
            if (halt.request_stop()) {
                fault = std::current_exception();
            }
        }
    };
    {
        const std::size_t threads =
            std::min<std::size_t>(jobs == 0 ? std::thread::hardware_concurrency() : jobs, count);
        std::vector<std::jthread> helpers;
        for (std::size_t i = 1; i < threads; ++i) {
            helpers.emplace_back(take_work);
        }
        take_work();
    }
    if (fault) {
        std::rethrow_exception(fault);
    }
    throw_if_cancelled(stop);
}

} // namespace sledscope
