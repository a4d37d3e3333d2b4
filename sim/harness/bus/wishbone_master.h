// fog_wishbone's pins, and a Wishbone master that makes single and block cycles, and aborts some.
#pragma once

#include <tuple>

#include "Vtop.h"
#include "handshake.h"

struct Pins {
  Vtop& top;

  void clock(bool level) { top.clk_i = level; }
  void reset(bool active) { top.rst_i = active; }
  bool interrupt() const { return top.irq_o; }

  void offer(bool valid, const Beat& beat, bool result_ready) {
    top.sample_valid_i = valid;
    for (size_t i = 0; i < std::size(top.sample_axes_i.m_storage); i++) {
      top.sample_axes_i[i] = valid ? beat.axes.at(i) : random_word();
    }
    top.sample_flags_i = beat.flags;
    top.sample_last_i = beat.last;
    top.result_ready_i = result_ready;
  }

  bool sample_ready() const { return top.sample_ready_o; }
  bool result_valid() const { return top.result_valid_o; }
  uint64_t result() const { return top.result_score_o | top.result_fog_o << 16 | (top.result_last_o ? MARK : 0); }

  // The outputs that must not depend combinationally on an input. ACK and ERR do: they fall with the strobe.
  auto registered() const { return std::make_tuple(sample_ready(), result_valid(), result(), top.wb_dat_o, top.irq_o); }
};

class Master {
 public:
  void post(const Access& access) { queue_.push_back(access); }

  void drive(Vtop& top) {
    if (!current_ && !resting_ && !queue_.empty() && throttle_.go()) begin();
    resting_ = false;

    // Between accesses, CYC or STB may be high alone, which the wrapper must ignore.
    const uint32_t idle = random_word() % 3;
    top.wb_cyc_i = current_ || idle == 1;
    top.wb_stb_i = current_ || idle == 2;
    top.wb_we_i = current_ ? current_->write : random_word() % 2;
    top.wb_adr_i = current_ ? current_->address : random_word();
    top.wb_sel_i = current_ ? current_->strobes : random_word() % 16;
    top.wb_dat_i = current_ ? current_->data : random_word();
  }

  void watch(const Vtop& top) {
    const bool ended = top.wb_ack_o || top.wb_err_o;
    require(!(top.wb_ack_o && top.wb_err_o), "wb_err_o", "it came with wb_ack_o");
    require(!ended || current_, "wb_ack_o or wb_err_o", "it came without a strobe");
    if (!current_) return;

    require(top.wb_stall_o == !ended, "wb_stall_o", "a pipelined master would lose or repeat an access");
    if (ended && current_->answer) {
      *current_->answer = (top.wb_err_o ? MARK : 0) | (current_->write ? 0 : top.wb_dat_o);
      queue_.pop_front();
      answered_++;
    }
    resting_ = !ended && !current_->answer && random_word() % 2 == 0;
    if (ended || resting_) current_.reset();
  }

  bool idle() const { return queue_.empty(); }
  uint64_t answered() const { return answered_; }

 private:
  // Now and then a read that is soon aborted comes first. Its answer must not be taken for the next access's.
  void begin() { current_ = random_word() % 8 == 0 ? Access{false, random_word() % 8, random_word(), 15, nullptr} : queue_.front(); }

  std::deque<Access> queue_;
  std::optional<Access> current_;
  Throttle throttle_;
  bool resting_ = false;  // an abort takes a clock without the strobe
  uint64_t answered_ = 0;
};
