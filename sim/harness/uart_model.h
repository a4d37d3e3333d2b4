// The far end of one of the node's UARTs, 8N1.
#pragma once

#include <deque>

#include "node_events.h"

class UartModel {
 public:
  UartModel(const Timeline& time, int bit_clocks, Event event)
      : time_(time), bit_clocks_(bit_clocks), event_(event) {}

  // As Flaw in Faults.cs; it lies above the byte.
  enum Flaw { kSound, kNoStopBit, kGlitchBefore, kOnlyGlitch };

  int percent = 100;  // the speed at which it sends

  void queue(int flawed_byte) { waiting_.push_back(flawed_byte); }
  int32_t backlog() const { return static_cast<int32_t>(waiting_.size()); }

  // The level to drive in this clock. Bytes follow each other with no pause.
  bool send() {
    if (send_timer_ <= 0) {
      sending_ >>= 1;
      if (sending_ == 0) {
        if (waiting_.empty()) return true;
        const int flaw = waiting_.front() >> 8, bits = (waiting_.front() & 0xff) << 1;
        waiting_.pop_front();
        if (flaw == kOnlyGlitch) return false;
        // The line rests for two bits after a missing stop bit, and for one after a glitch.
        sending_ = flaw == kNoStopBit ? 0xc00 | bits : flaw == kGlitchBefore ? (0x200 | bits) << 1 | 1 : 0x200 | bits;
        if (flaw == kGlitchBefore) return send_timer_ = 100 * bit_clocks_, false;
      }
      send_timer_ += 100 * bit_clocks_;
    }
    send_timer_ -= percent;
    return sending_ & 1;
  }

  void listen(bool level) {
    if (heard_clocks_ == 0 && level) return;
    const int bit = heard_clocks_ / bit_clocks_;
    if (heard_clocks_++ % bit_clocks_ == 0) {
      heard_ = (bit == 0 ? 0 : heard_) | level << bit;
    } else if (level != (heard_ >> bit & 1)) {
      time_.violation("a UART output changed in the middle of a bit");
    }
    if (heard_clocks_ == 10 * bit_clocks_) {
      heard_clocks_ = 0;
      if (!level) time_.violation("a UART byte had no stop bit");
      time_.report(event_, heard_ >> 1 & 0xff);
    }
  }

  void forget_byte() { heard_clocks_ = 0; }

 private:
  const Timeline& time_;
  const int bit_clocks_;
  const Event event_;
  std::deque<int> waiting_;
  int sending_ = 0, send_timer_ = 0;
  int heard_ = 0, heard_clocks_ = 0;
};
