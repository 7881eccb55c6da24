#include "core/support/stop_scope.h"

#include "core/support/error.h"

#include <utility>

namespace sledscope {
namespace {

thread_local const StopScope* innermost = nullptr;

} // namespace

StopScope::StopScope(std::stop_token stop)
    : stop_(std::move(stop)), outer_(std::exchange(innermost, this)) {}

StopScope::~StopScope() {
    innermost = outer_;
}

void StopScope::check() {
    for (const StopScope* scope = innermost; scope != nullptr; scope = scope->outer_) {
        throw_if_cancelled(scope->stop_);
    }
}

} // namespace sledscope
