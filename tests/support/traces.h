#pragma once

#include "core/workload/trace.h"

#include <QString>

namespace sledscope::test {

/// One of the small traces in tests/fixtures/traces.
QString trace_fixture(const QString& name);

/// `settings` are KEY=VALUE pairs without "trace.", separated by spaces.
TraceSettings trace_settings(const QString& path, const QString& settings = {});
/// Reads `bytes` from a file named t.txt.
Trace read_text(const QByteArray& bytes, const QString& settings = {},
                const TraceLimits& limits = {});

/// "time R|W offset size" for each request, in ms and bytes, with semicolons between.
QString requests_of(const Trace& trace);
QString joined(const std::vector<Text>& notices);

} // namespace sledscope::test
