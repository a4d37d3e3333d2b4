// The two ends of a valid/ready channel, as awkward as the rules allow, and what they insist on.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

// The wrapper has broken a rule of its bus.
struct Breach : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* channel, const char* fault) {
  if (!holds) throw Breach(std::string(channel) + ": " + fault);
}

// Bits 31:0 are data. Bit 32 is an access's refusal, or a result's `last`.
using Answer = std::optional<uint64_t>;
constexpr uint64_t MARK = 1ull << 32;

struct Access {
  bool write;
  uint32_t address;  // of a word
  uint32_t data;
  uint32_t strobes;
  Answer* answer;
};

struct Beat {
  std::vector<uint32_t> axes;  // two in each
  uint32_t flags;
  bool last;
};

inline uint32_t noise() {
  static std::minstd_rand low(1), high(2);
  return static_cast<uint32_t>(low() ^ (high() << 16));
}

// Stays eager, fitful or slow for a while, so that channels overtake each other in every order.
class Pace {
 public:
  bool go() {
    if (noise() % 64 == 0) odds_ = 1u << (noise() % 5);
    return noise() % odds_ == 0;
  }

 private:
  uint32_t odds_ = 1;
};

template <class Payload>
class Sender {
 public:
  void post(const Payload& payload) { queue_.push_back(payload); }

  // What to show in this clock. Without anything, valid is low and the payload should be noise.
  const Payload* offer() {
    valid_ = valid_ || (!queue_.empty() && pace_.go());
    return valid_ ? &queue_.front() : nullptr;
  }

  void watch(bool ready) {
    if (!valid_ || !ready) return;
    queue_.pop_front();
    valid_ = false;
    sent_++;
  }

  uint64_t sent() const { return sent_; }

 private:
  std::deque<Payload> queue_;
  Pace pace_;
  bool valid_ = false;
  uint64_t sent_ = 0;
};

class Receiver {
 public:
  explicit Receiver(const char* name) : name_(name) {}

  void expect(Answer* answer) { answers_.push_back(answer); }

  // For spells, ready waits for valid, which a valid that waits for ready would hang on.
  bool ready() {
    if (noise() % 256 == 0) wary_ = !wary_;
    return (stalled_ || !wary_) && pace_.go();
  }

  // `asked` counts the requests that were complete before this clock.
  void watch(bool valid, bool ready, uint64_t payload, uint64_t asked) {
    require(!stalled_ || (valid && payload == *stalled_), name_, "it changed before it was taken");
    require(!valid || received_ < asked, name_, "it is valid with nothing to answer");
    stalled_ = valid && !ready ? Answer(payload) : std::nullopt;
    if (!valid || !ready) return;
    *answers_.front() = payload;
    answers_.pop_front();
    received_++;
  }

  bool stalled() const { return stalled_.has_value(); }
  bool idle() const { return answers_.empty(); }
  uint64_t received() const { return received_; }

 private:
  const char* name_;
  std::deque<Answer*> answers_;
  Pace pace_;
  Answer stalled_;
  bool wary_ = false;
  uint64_t received_ = 0;
};
