#include "core/workload/formats/event_table.h"

#include "core/workload/formats/event_kind.h"
#include "core/workload/reading/table_reader.h"

#include <map>

namespace sledscope::reading {
namespace {

EventKind event_by_word(std::string_view word) {
    if (word.size() == 1) {
        return event_by_letter(word[0]);
    }
    word.remove_prefix(word.rfind('_') + 1); // As in block_rq_issue.
    if (is_among(word, {"queue", "queued", "enqueue", "enqueued"})) {
        return {TraceEvent::queued};
    }
    if (is_among(word, {"issue", "issued", "dispatch", "dispatched", "submit", "submitted", "start",
                        "begin"})) {
        return {TraceEvent::issued};
    }
    if (is_among(word, {"requeue", "requeued"})) {
        return {TraceEvent::issued, true};
    }
    return is_among(word, {"complete", "completed", "completion", "done", "end", "finish"})
               ? EventKind{TraceEvent::completed}
               : EventKind{};
}

struct EventSigns {
    std::size_t events = 0;
    std::size_t issues = 0;
    /// Events that continue an earlier one at the same offset.
    std::size_t sequels = 0;
    bool has_operations = false;
};

EventSigns signs_in(std::size_t column, const Layout& layout, const Sample& sample) {
    EventSigns signs;
    std::map<std::string_view, TraceEvent> last_at_offset;
    for (const Row* row : sampled_rows(sample, layout)) {
        const Cell& cell = (*row)[column];
        if (cell.decimals != Cell::not_plain) {
            continue;
        }
        signs.has_operations = signs.has_operations || is_among(cell.text, {"w", "write", "read"});
        const EventKind kind = event_by_word(cell.text);
        if (kind.stage == TraceEvent::automatic || kind.is_requeue) {
            continue;
        }
        const TraceEvent last =
            std::exchange(last_at_offset[(*row)[*layout[Role::offset]].text], kind.stage);
        ++signs.events;
        signs.issues += kind.stage == TraceEvent::issued ? 1U : 0U;
        signs.sequels += last != TraceEvent::automatic && last < kind.stage ? 1U : 0U;
    }
    return signs;
}

} // namespace

std::optional<std::size_t> find_event_column(const Layout& layout, const Sample& sample,
                                             const TraceSettings& settings) {
    const auto rows = sampled_rows(sample, layout);
    for (std::size_t column = 0; !rows.empty() && column < rows.front()->cells.size(); ++column) {
        const bool is_op = layout[Role::op] == column;
        if (is_op ? !settings.op_column.empty() : std::ranges::count(layout.columns, column) > 0) {
            continue;
        }
        const EventSigns signs = signs_in(column, layout, sample);
        const bool is_named = layout.header != nullptr &&
                              is_among((*layout.header)[column].text, {"action", "act", "event"});
        // Among operations, a D is a discard.
        const bool has_events = signs.events > (is_op ? signs.issues : 0);
        if (has_events && !signs.has_operations && (is_named || 3 * signs.sequels > signs.events)) {
            return column;
        }
    }
    return std::nullopt;
}

void read_event_table(const Layout& layout, std::size_t event_column, const Sample& sample,
                      RowReader& rows, TraceBuilder& builder) {
    TableReader reader(layout, sample, builder);
    builder.note(Text::tr("Column %1 tells events apart, so each request was counted once. "
                          "trace.event chooses at which event.")
                     .arg(event_column + 1));
    BlockEvents events(builder);
    builder.read_rows(rows, [&](const Row& row) {
        if (reader.is_heading(row)) {
            return;
        }
        if (row[event_column].text.empty()) {
            throw BadRecord(Text::tr("The event is missing."));
        }
        if (const EventKind kind = event_by_word(row[event_column].text);
            kind.is_needed_by(events)) {
            kind.add_to(events, reader.entry_of(row));
        }
    });
    events.finish();
}

} // namespace sledscope::reading
