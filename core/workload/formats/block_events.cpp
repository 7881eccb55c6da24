#include "core/workload/formats/block_events.h"

namespace sledscope::reading {

void BlockEvents::add(TraceEvent kind, const Entry& entry) {
    if (kind != kept_) {
        std::uint64_t& skipped = skipped_[static_cast<std::size_t>(kind)];
        if (entry.operation == Operation::other || entry.size_bytes == 0) {
            ++skipped;
            return;
        }
        kept_ = kind;
        builder_.start_over(skipped);
    }
    builder_.add(entry);
}

void BlockEvents::finish() {
    const TraceSettings& settings = builder_.settings();
    const bool is_chosen = settings.event != TraceEvent::automatic;
    if (kept_ == TraceEvent::automatic) {
        const Text pattern =
            is_chosen ? Text::tr("%1 has no reads or writes among the events that trace.event "
                                 "chooses. Set trace.event=auto.")
                      : Text::tr("%1 has no reads or writes among its Q, D and C events. Record it "
                                 "again while the device is busy, with blktrace -a queue.");
        throw InputError(pattern.arg(settings.path), {"trace.event"});
    }
    if (!is_chosen && kept_ == TraceEvent::issued) {
        builder_.note(Text::tr("The file has no Q events, so its D events were used: requests as "
                               "they were issued to the device, after merging and scheduling."));
    } else if (!is_chosen && kept_ == TraceEvent::completed) {
        builder_.note(
            Text::tr("The file has no Q or D events, so its C events were used: the times "
                     "are those of completion, not of arrival."));
    }
}

} // namespace sledscope::reading
