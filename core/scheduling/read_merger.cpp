#include "core/scheduling/read_merger.h"

namespace sledscope {
namespace {

constexpr RequestId none = ~RequestId{0};

RequestId oldest_at(const SortedList<KeyedRequest>& index, std::uint64_t address) {
    const auto found = index.lower_bound({address, 0});
    return found != index.end() && index[found].key == address ? index[found].id : none;
}

} // namespace

void ReadMerger::add(RequestId id) {
    if (const Request& request = requests_[id]; request.is_read) {
        by_start_.insert({request.offset_bytes, id});
        by_end_.insert({request.extent().end_bytes(), id});
    }
}

void ReadMerger::remove(RequestId id) {
    if (const Request& request = requests_[id]; request.is_read) {
        by_start_.erase(KeyedRequest{request.offset_bytes, id});
        by_end_.erase(KeyedRequest{request.extent().end_bytes(), id});
    }
}

std::optional<RequestId> ReadMerger::absorb(Extent& extent) {
    const RequestId id =
        std::min(oldest_at(by_start_, extent.end_bytes()), oldest_at(by_end_, extent.offset_bytes));
    if (id == none || extent.size_bytes + requests_[id].size_bytes > limit_bytes_) {
        return std::nullopt;
    }
    remove(id);
    extent = {std::min(extent.offset_bytes, requests_[id].offset_bytes),
              extent.size_bytes + requests_[id].size_bytes};
    return id;
}

} // namespace sledscope
