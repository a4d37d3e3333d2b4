// Decodes the edges on an I2C bus, and checks them against the specification's minimum times.
#pragma once

#include "node_events.h"

class I2cMonitor {
 public:
  enum Edge { kNone, kStart, kStop, kRise, kFall };

  I2cMonitor(const Timeline& time, double bus_hz)
      : time_(time), period_(1e6 / bus_hz), fast_(bus_hz > 100e3) {}

  // A fault or a reset may break the timing, so checks pause until a START follows a STOP.
  void suspend_checks() {
    checks_suspended_ = true;
    stopped_ = false;
  }
  bool checks_suspended() const { return checks_suspended_; }

  Edge watch(bool scl, bool sda) {
    if (scl == scl_ && sda == sda_) return kNone;
    Edge edge = kNone;
    if (scl != scl_) edge = scl ? kRise : kFall;
    else if (scl) edge = sda ? kStop : kStart;
    if (sda != sda_) changed_ = time_.now();
    scl_ = scl;
    sda_ = sda;
    if (edge == kStart && stopped_) checks_suspended_ = false;
    if (!checks_suspended_) check(edge);

    if (edge == kRise) rose_ = time_.now();
    if (edge == kFall) fell_ = time_.now();
    if (edge == kStart) started_ = time_.now();
    if (edge == kStop) {
      freed_ = time_.now();
      stopped_ = true;
    }
    return edge;
  }

 private:
  void check(Edge edge) const {
    const double low = fast_ ? 1.3 : 4.7, high = fast_ ? 0.6 : 4.0;
    if (edge == kRise) {
      time_.require_gap(fell_, low, "I2C: SCL's low time");
      time_.require_gap(rose_, period_, "I2C: SCL's period");
      time_.require_gap(changed_, fast_ ? 0.1 : 0.25, "I2C: the data setup time");
    } else if (edge == kFall) {
      time_.require_gap(rose_, high, "I2C: SCL's high time");
      time_.require_gap(started_, high, "I2C: a START's hold time");
    } else if (edge == kStart) {
      time_.require_gap(rose_, fast_ ? 0.6 : 4.7, "I2C: a START's setup time");
      time_.require_gap(freed_, low, "I2C: the bus free time");
    } else if (edge == kStop) {
      time_.require_gap(rose_, high, "I2C: a STOP's setup time");
    }
  }

  const Timeline& time_;
  const double period_;
  const bool fast_;
  bool scl_ = true, sda_ = true, checks_suspended_ = false, stopped_ = false;
  int64_t rose_ = Timeline::kLongAgo, fell_ = rose_, changed_ = rose_, started_ = rose_, freed_ = rose_;
};
