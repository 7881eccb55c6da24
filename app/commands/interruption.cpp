#include "app/commands/interruption.h"

#include <array>
#include <atomic>
#include <chrono>
#include <csignal>

namespace sledscope {

namespace {

constexpr std::array ending_signals = {SIGINT, SIGTERM};
std::atomic<int> received = 0;

extern "C" void note_signal(int number) {
    received = number;
}

} // namespace

Interruption::Interruption()
    : watcher_([this](const std::stop_token& done) {
          while (!done.stop_requested() && received == 0) {
              std::this_thread::sleep_for(std::chrono::milliseconds(20));
          }
          stop_.request_stop();
      }) {
    for (const int number : ending_signals) {
        std::signal(number, note_signal);
    }
}

Interruption::~Interruption() {
    for (const int number : ending_signals) {
        std::signal(number, SIG_DFL);
    }
    if (received != 0) {
        std::raise(received);
    }
}

} // namespace sledscope
