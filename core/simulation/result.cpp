#include "core/simulation/result.h"

#include "core/support/large_vector.h"

namespace sledscope {

std::vector<std::uint32_t> Result::service_indices() const {
    std::vector<std::uint32_t> indices(services.size());
    for (std::uint32_t i = 0; i < services.size(); ++i) {
        indices[services[i].request] = i;
    }
    return indices;
}

std::vector<double> Result::response_times_ms() const {
    std::vector<double> times;
    reserve_large(times, services.size());
    for (const Service& service : services) {
        times.push_back(response_ms(service));
    }
    return times;
}

} // namespace sledscope
