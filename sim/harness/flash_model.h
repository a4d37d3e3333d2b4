// A pin-level model of an SPI NOR flash, with the worst habits of the supported boards: it starts in deep
// power-down, and misses the first three clocks. It holds only the slots for the node's model, and reports
// an access to any other address as a violation.
#pragma once

#include <algorithm>
#include <vector>

#include "node_events.h"

class FlashModel {
 public:
  // As FlashFault in Faults.cs.
  enum Fault { kNone, kAbsent, kProtected };

  FlashModel(const Timeline& time, int start, int size) : time_(time), start_(start), memory_(size, 0xff) {}

  Fault fault = kNone;

  void preset(int offset, uint8_t byte) { memory_.at(offset) = byte; }
  bool miso() const { return fault == kAbsent || miso_; }
  // A reset of the node may cut the current command short, which is then no violation.
  void suspend_checks() { checks_suspended_ = selected_; }

  void step(bool cs_n, bool sck, bool mosi) {
    if (selected_ == cs_n) {
      selected_ = !cs_n;
      if (selected_) select();
      else deselect();
    }
    if (sck && !sck_) {
      if (missed_clocks_ < 3) missed_clocks_++;
      else if (selected_) rise(mosi);
    } else if (!sck && sck_ && selected_) {
      miso_ = (answer_ << (bits_ % 8)) & 0x80;
    }
    sck_ = sck;
    mosi_ = mosi;
  }

 private:
  enum Opcode { kProgram = 0x02, kRead = 0x03, kStatus = 0x05, kEnable = 0x06, kWake = 0xab, kErase = 0xd8 };

  static constexpr int kBlock = 0x10000, kPage = 256;
  static constexpr double kEraseSeconds = 0.15, kProgramSeconds = 100e-6;

  void report_violation(const std::string& text) const {
    if (!checks_suspended_ && fault != kAbsent) time_.violation("flash: " + text);
  }

  bool busy() const { return time_.now() < ready_; }

  void select() {
    time_.require_gap(deselected_, 0.05, "flash: CS's high time");
    time_.require_gap(woken_, 3, "flash: the pause after waking");
    bytes_.clear();
    bits_ = 0;
    answer_ = 0xff;
  }

  void rise(bool mosi) {
    if (mosi != mosi_) report_violation("MOSI changed as SCK rose");
    time_.require_gap(rose_, 0.02, "flash: SCK's period");
    rose_ = time_.now();
    byte_ = static_cast<uint8_t>(byte_ << 1 | mosi);
    if (++bits_ % 8 != 0) return;

    bytes_.push_back(byte_);
    const int opcode = bytes_[0], count = static_cast<int>(bytes_.size());
    if (count == 1 && opcode != kWake && (asleep_ || (busy() && opcode != kStatus))) {
      report_violation(asleep_ ? "a command came before it was woken" : "a command came while it was busy");
    }
    if (opcode == kStatus) answer_ = busy() ? 3 : enabled_ ? 2 : 0;
    if (opcode == kRead && count >= 4) answer_ = memory_[(offset() + count - 4) % memory_.size()];
  }

  int offset() const {
    const int found = (bytes_[1] << 16 | bytes_[2] << 8 | bytes_[3]) - start_;
    if (found >= 0 && found < static_cast<int>(memory_.size())) return found;
    report_violation("an address lay outside the model's slots");
    return 0;
  }

  void deselect() {
    deselected_ = time_.now();
    miso_ = true;
    if (bits_ % 8 != 0) report_violation("CS rose in the middle of a byte");
    else if (bits_ > 0 && fault != kAbsent) execute(bytes_[0], static_cast<int>(bytes_.size()));
    checks_suspended_ = false;
  }

  void execute(int opcode, int count) {
    if (opcode == kWake) {
      asleep_ = false;
      woken_ = time_.now();
    } else if (opcode == kEnable && count == 1) {
      enabled_ = true;
    } else if ((opcode == kErase && count == 4) || (opcode == kProgram && count > 4)) {
      if (!enabled_) report_violation("a write came without a write enable");
      else if (fault == kNone && opcode == kErase) erase();
      else if (fault == kNone) program();
      enabled_ = false;
    } else if (opcode != kRead && opcode != kStatus) {
      report_violation("opcode " + std::to_string(opcode) + " with " + std::to_string(count) + " bytes is no command");
    }
  }

  void erase() {
    const int block = offset() / kBlock * kBlock;
    std::fill_n(memory_.begin() + block, kBlock, 0xff);
    time_.report(Event::kErased, block);
    ready_ = time_.after(kEraseSeconds);
  }

  void program() {
    int place = offset();
    if (place % kPage + bytes_.size() - 4 > kPage) return report_violation("a write wrapped round its page");
    for (size_t i = 4; i < bytes_.size(); i++, place++) {
      if (memory_[place] != 0xff) report_violation("a byte was programmed twice without an erase");
      memory_[place] &= bytes_[i];
      time_.report(Event::kProgrammed, place << 8 | memory_[place]);
    }
    ready_ = time_.after(kProgramSeconds);
  }

  const Timeline& time_;
  const int start_;
  std::vector<uint8_t> memory_, bytes_;
  bool selected_ = false, sck_ = false, mosi_ = false, miso_ = true;
  bool asleep_ = true, enabled_ = false, checks_suspended_ = false;
  uint8_t byte_ = 0;
  int missed_clocks_ = 0, bits_ = 0, answer_ = 0xff;
  int64_t ready_ = 0, deselected_ = Timeline::kLongAgo, woken_ = deselected_, rose_ = deselected_;
};
