// What the node's harness and its models share: simulated time, and the messages to and from
// SimulatedNode.cs, which lists the same kinds in the same order.
#pragma once

#include <cstdint>
#include <cstdio>
#include <string>

enum class Command : int32_t {
  kRun, kReset, kSwitches, kButton, kUsbByte, kBleByte, kConversion, kSensorAddress,
  kSensorIdentity, kSensorFault, kStretch, kFlashByte, kFlashFault, kTrace, kGyroscopeStart,
  kLooseBursts, kBleSpeed, kSensorChoice,
};

enum class Event : int32_t {
  kRan, kPins, kUsbByte, kBleByte, kSensorWord, kErased, kProgrammed, kViolation,
};

template <typename Kind>
struct Message {
  Kind kind;
  int32_t value;
  int64_t clock;
};

// The stream of events, which main opens.
inline FILE* events;

// Simulated time in clocks. The models report events and timing violations through it.
class Timeline {
 public:
  explicit Timeline(double clock_hz) : clock_hz_(clock_hz) {}

  int64_t now() const { return now_; }
  void tick() { now_++; }
  int64_t after(double seconds) const { return now_ + static_cast<int64_t>(seconds * clock_hz_); }

  void report(Event kind, int32_t value) const {
    const Message<Event> message{kind, value, now_};
    fwrite(&message, sizeof message, 1, events);
  }

  void violation(const std::string& text) const {
    for (char letter : text + "\n") report(Event::kViolation, letter);
  }

  // Reports a violation unless `least_us` microseconds have passed since the clock `since`.
  void require_gap(int64_t since, double least_us, const char* what) const {
    const double us = static_cast<double>(now_ - since) * 1e6 / clock_hz_;
    if (us < least_us - 1e-9) {
      violation(std::string(what) + " was " + std::to_string(us) + " us, and must be at least " +
                std::to_string(least_us));
    }
  }

  static constexpr int64_t kLongAgo = -(int64_t{1} << 40);

 private:
  double clock_hz_;
  int64_t now_ = 0;
};
