#pragma once

#include "core/scheduling/queue.h"

#include <algorithm>

namespace sledscope {

/// First come, first served.
class ArrivalQueue final : public Queue {
public:
    void add(RequestId id) override { entries_.push_back({id, true}); }

    RequestId take(const ChoiceContext& /*context*/) override {
        const RequestId id = oldest();
        entries_[head_].is_waiting = false;
        drop_served();
        return id;
    }

    void remove(RequestId id) override {
        const std::span live = std::span(entries_).subspan(head_);
        std::ranges::lower_bound(live, id, {}, &Entry::id)->is_waiting = false;
        drop_served();
    }

    [[nodiscard]] bool empty() const { return head_ == entries_.size(); }
    [[nodiscard]] RequestId oldest() const { return entries_[head_].id; }

private:
    struct Entry {
        RequestId id;
        bool is_waiting;
    };

    void drop_served() {
        while (!empty() && !entries_[head_].is_waiting) {
            ++head_;
        }
        constexpr std::size_t worth_moving = 256;
        if (head_ >= worth_moving && 2 * head_ >= entries_.size()) {
            entries_.erase(entries_.begin(), entries_.begin() + static_cast<std::ptrdiff_t>(head_));
            head_ = 0;
        }
    }

    std::vector<Entry> entries_;
    std::size_t head_ = 0;
};

} // namespace sledscope
