// A source and a sink for a valid/ready channel. Both stall at random, and the sink checks the handshake's rules.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

// The wrapper has broken a rule of its bus.
struct ProtocolViolation : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* channel, const char* fault) {
  if (!holds) throw ProtocolViolation(std::string(channel) + ": " + fault);
}

// A response, once it has come. Bits 31:0 are data. Bit 32 marks a refused access, or a packet's last result.
using Answer = std::optional<uint64_t>;
constexpr uint64_t MARK = 1ull << 32;

struct Access {
  bool write;
  uint32_t address;  // of a word
  uint32_t data;
  uint32_t strobes;
  Answer* answer;
};

// One sample on the input stream.
struct Beat {
  std::vector<uint32_t> axes;  // two in each
  uint32_t flags;
  bool last;
};

inline uint32_t random_word() {
  static std::minstd_rand low(1), high(2);
  return static_cast<uint32_t>(low() ^ (high() << 16));
}

// Decides at random whether a channel moves in this clock. The odds change now and then, so that channels
// overtake each other in every order.
class Throttle {
 public:
  bool go() {
    if (random_word() % 64 == 0) odds_ = 1u << (random_word() % 5);
    return random_word() % odds_ == 0;
  }

 private:
  uint32_t odds_ = 1;
};

template <class Payload>
class Source {
 public:
  void post(const Payload& payload) { queue_.push_back(payload); }

  // The payload to drive in this clock. If it is null, drive valid low and a random payload.
  const Payload* offer() {
    valid_ = valid_ || (!queue_.empty() && throttle_.go());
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
  Throttle throttle_;
  bool valid_ = false;
  uint64_t sent_ = 0;
};

class Sink {
 public:
  explicit Sink(const char* name) : name_(name) {}

  void expect(Answer* answer) { answers_.push_back(answer); }

  // At times ready waits for valid, which hangs a wrapper whose valid wrongly waits for ready.
  bool ready() {
    if (random_word() % 256 == 0) waits_for_valid_ = !waits_for_valid_;
    return (stalled_ || !waits_for_valid_) && throttle_.go();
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
  Throttle throttle_;
  Answer stalled_;
  bool waits_for_valid_ = false;
  uint64_t received_ = 0;
};
