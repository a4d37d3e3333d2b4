// A pin-level model of the LSM9DS1's accelerometer and gyroscope. The testbench supplies its conversions,
// for 952 Hz, 8 g and 2000 deg/s, so a read with any other settings is reported as a violation.
#pragma once

#include <algorithm>
#include <array>
#include <deque>

#include "i2c_monitor.h"

class Lsm9ds1Model {
 public:
  // As SensorFault in Faults.cs.
  enum Fault { kNone, kUnplugged, kHoldsSda, kHoldsScl, kStalled };

  static constexpr int kAxes = 6;

  // Messages number the axes of all sensors in one sequence, in which this sensor's start at first_axis.
  Lsm9ds1Model(const Timeline& time, double bus_hz, int first_axis)
      : time_(time), bus_(time, bus_hz), first_axis_(first_axis) {
    reset();
  }

  int address = 0x6b, identity = 0x68, stretch_clocks = 0;
  int64_t start_clocks = 0;   // from the gyroscope's power-up to its first conversion
  bool loose_bursts = false;  // a read may run on from STATUS_REG, which no document promises

  bool pulls_sda() const { return fault_ == kHoldsSda || pulling_; }
  bool pulls_scl() const { return fault_ == kHoldsScl || time_.now() < stretch_end_; }
  bool holds_bus() const { return fault_ == kHoldsSda || fault_ == kHoldsScl; }
  void suspend_checks() { bus_.suspend_checks(); }

  void set_fault(Fault fault) {
    if (fault == kUnplugged) {
      reset();
      phase_ = kIdle;
      pulling_ = false;
    }
    fault_ = fault;
    bus_.suspend_checks();
  }

  // A conversion's value has the axis in its top half, and the 16-bit reading in its bottom half.
  void queue(const Message<Command>& conversion) { conversions_.push_back(conversion); }

  void step(bool scl, bool sda) {
    for (; !conversions_.empty() && conversions_.front().clock <= time_.now(); conversions_.pop_front()) {
      convert((conversions_.front().value >> 16) - first_axis_, conversions_.front().value & 0xffff);
    }
    const auto edge = bus_.watch(scl, sda);
    if (edge == I2cMonitor::kNone || fault_ == kUnplugged) return;
    if (holds_bus()) bus_.suspend_checks();

    if (edge == I2cMonitor::kRise) {
      received_ = received_ << 1 | sda;
      bits_++;
    } else if (edge == I2cMonitor::kFall) {
      if (phase_ != kIdle) end_bit();
    } else {
      if (phase_ == kRead || (phase_ != kIdle && bits_ > 1)) report_violation("a START or STOP cut a transfer short");
      phase_ = edge == I2cMonitor::kStart ? kAddress : kIdle;
      bits_ = 0;
    }
  }

 private:
  enum Phase { kIdle, kAddress, kRegister, kWrite, kRead };
  enum Register {
    kWhoAmI = 0x0f, kCtrl1G = 0x10, kStatus = 0x17, kGyro = 0x18, kCtrl6Xl = 0x20, kCtrl8 = 0x22, kAccel = 0x28,
  };

  static constexpr double kResetSeconds = 0.05, kDiscardSeconds = 14 / 952.0, kGyroDiscardSeconds = 8 / 952.0;
  static constexpr int kAxesBytes = 6;

  void report_violation(const std::string& text) const {
    if (!bus_.checks_suspended()) time_.violation("LSM9DS1: " + text);
  }

  void reset() {
    registers_ = {};
    registers_[kCtrl8] = 0x04;
    outputs_ = {};
  }

  bool powered() const { return registers_[kCtrl1G] >> 5 != 0; }

  void convert(int axis, int word) {
    if (!powered() || fault_ == kStalled || (axis >= 3 && time_.now() < started_)) return;
    if (axis >= 3 && starting_) {
      starting_ = false;
      settled_ = std::max(settled_, time_.after(kGyroDiscardSeconds));
    }
    outputs_[axis] = word;
    registers_[kStatus] |= axis < 3 ? 1 : 2;
  }

  // SCL has fallen after bit number bits_, of nine.
  void end_bit() {
    if (bits_ == 8) {
      pulling_ = phase_ != kRead && receive_byte(received_ & 0xff);
      if (phase_ != kRead && !pulling_) phase_ = kIdle;
      return;
    }
    if (bits_ == 9) {
      bits_ = 0;
      stretch_end_ = time_.now() + stretch_clocks;
      if (phase_ == kRead && (received_ & 1)) phase_ = kIdle;
      if (phase_ == kRead) sending_ = next_byte_to_send();
    }
    pulling_ = phase_ == kRead && !(sending_ << bits_ & 0x80);
  }

  // Returns whether the byte is acknowledged.
  bool receive_byte(int byte) {
    if (phase_ == kAddress) {
      if (byte >> 1 != address) return false;
      if (time_.now() < reset_end_) report_violation("it was addressed within 50 ms of its reset");
      phase_ = byte & 1 ? kRead : kRegister;
      burst_from_ = pointer_;
    } else if (phase_ == kRegister) {
      pointer_ = byte & 0x7f;
      phase_ = kWrite;
    } else {
      write(next_register(), byte);
    }
    return true;
  }

  int next_register() {
    const int current = pointer_;
    if (registers_[kCtrl8] & 0x04) pointer_ = pointer_ == kGyro + kAxesBytes - 1 ? kAccel : (pointer_ + 1) & 0x7f;
    return current;
  }

  void write(int place, int byte) {
    if (place != kCtrl1G && place != kCtrl6Xl && place != kCtrl8) {
      report_violation("a write to register " + std::to_string(place) + ", which the model lacks");
    } else if (place == kCtrl8 && (byte & 1)) {
      reset();
      reset_end_ = time_.after(kResetSeconds);
    } else {
      if (place == kCtrl1G && !powered()) {
        starting_ = true;
        started_ = time_.now() + start_clocks;
      }
      registers_[place] = static_cast<uint8_t>(byte);
      settled_ = time_.after(kDiscardSeconds);
    }
  }

  int next_byte_to_send() {
    const int place = next_register();
    if (place == kWhoAmI) return identity;
    if (place == kStatus) return registers_[kStatus];
    const bool gyro = place < kAccel;
    const int offset = place - (gyro ? kGyro : kAccel);
    if (offset < 0 || offset >= kAxesBytes) {
      report_violation("a read of register " + std::to_string(place) + ", which the model lacks");
      return 0;
    }
    if (burst_from_ == kStatus && !loose_bursts) {
      report_violation("a burst began at STATUS_REG; the data sheet's begin at OUT_X_G");
    }
    if (powered()) check_settings();

    // With block data update, reading a low byte freezes its high byte.
    const int axis = (gyro ? 3 : 0) + offset / 2;
    if (offset % 2 == 0) {
      latched_ = outputs_[axis];
      return latched_ & 0xff;
    }
    registers_[kStatus] &= gyro ? ~2 : ~1;
    time_.report(Event::kSensorWord, (first_axis_ + axis) << 16 | latched_);
    return latched_ >> 8;
  }

  void check_settings() const {
    if ((starting_ && fault_ != kStalled) || time_.now() < settled_) {
      report_violation("a reading was taken that the data sheet says to discard");
    }
    if ((registers_[kCtrl1G] & 0xf8) != 0xd8) report_violation("the gyroscope is not at 952 Hz and 2000 deg/s");
    if ((registers_[kCtrl6Xl] & 0x18) != 0x18) report_violation("the accelerometer is not at 8 g");
    if ((registers_[kCtrl8] & 0x42) != 0x40) report_violation("words are not latched and little-endian");
  }

  const Timeline& time_;
  I2cMonitor bus_;
  const int first_axis_;
  std::deque<Message<Command>> conversions_;
  std::array<uint8_t, 128> registers_;
  std::array<int, kAxes> outputs_;
  Fault fault_ = kNone;
  Phase phase_ = kIdle;
  unsigned received_ = 0;
  int bits_ = 0, sending_ = 0, pointer_ = 0, burst_from_ = 0, latched_ = 0;
  bool pulling_ = false, starting_ = false;
  int64_t started_ = 0, stretch_end_ = 0, reset_end_ = 0, settled_ = 0;
};
