// The other end of one of the node's UARTs (8N1). It sends queued bytes, with faults if asked, and checks the
// timing of the bytes that it receives.
#pragma once

#include <deque>

#include "node_events.h"

class UartModel {
 public:
  UartModel(const Timeline& time, int bit_clocks, Event event)
      : time_(time), bit_clocks_(bit_clocks), event_(event) {}

  // As UartFault in Faults.cs. A queued value has the fault in the bits above its byte.
  enum Fault { kNone, kNoStopBit, kGlitchBefore, kOnlyGlitch };

  int percent = 100;  // its sending speed, as a share of the nominal baud rate

  void queue(int fault_and_byte) { waiting_.push_back(fault_and_byte); }
  int32_t backlog() const { return static_cast<int32_t>(waiting_.size()); }

  // The level to drive in this clock. Bytes follow each other with no pause.
  bool send() {
    if (send_timer_ <= 0) {
      sending_ >>= 1;
      if (sending_ == 0) {
        if (waiting_.empty()) return true;
        const int fault = waiting_.front() >> 8, bits = (waiting_.front() & 0xff) << 1;
        waiting_.pop_front();
        if (fault == kOnlyGlitch) return false;
        // The line idles for two bits after a missing stop bit, and for one after a glitch.
        sending_ = bits | (fault == kNoStopBit ? 0xc00 : 0x200);
        if (fault == kGlitchBefore) {
          sending_ = sending_ << 1 | 1;
          send_timer_ = 100 * bit_clocks_;
          return false;
        }
      }
      send_timer_ += 100 * bit_clocks_;
    }
    send_timer_ -= percent;
    return sending_ & 1;
  }

  void listen(bool level) {
    if (received_clocks_ == 0 && level) return;
    const int bit = received_clocks_ / bit_clocks_;
    if (received_clocks_++ % bit_clocks_ == 0) {
      received_ = (bit == 0 ? 0 : received_) | level << bit;
    } else if (level != (received_ >> bit & 1)) {
      time_.violation("a UART output changed in the middle of a bit");
    }
    if (received_clocks_ == 10 * bit_clocks_) {
      received_clocks_ = 0;
      if (!level) time_.violation("a UART byte had no stop bit");
      time_.report(event_, received_ >> 1 & 0xff);
    }
  }

  void forget_byte() { received_clocks_ = 0; }

 private:
  const Timeline& time_;
  const int bit_clocks_;
  const Event event_;
  std::deque<int> waiting_;
  int sending_ = 0, send_timer_ = 0;
  int received_ = 0, received_clocks_ = 0;
};
