// The testbench of a bus wrapper: a bus master, a source of samples and a sink for results. master.h is a copy
// of axi_master.h or wishbone_master.h.
#pragma once

#include "coverage.h"
#include "master.h"
#include "verilated.h"

class BusBench {
 public:
  // `timeout_clocks` is how many clocks may pass without an answer.
  explicit BusBench(uint64_t timeout_clocks) : timeout_clocks_(timeout_clocks) { reset(); }

  ~BusBench() {
    top_.final();
    save_coverage(context_);
  }

  void post(const Access& access) { master_.post(access); }

  void post(const Beat& beat, Answer* result) {
    samples_.post(beat);
    results_.expect(result);
  }

  // While they are held, no result is taken from the stream.
  void hold_results(bool held) {
    held_ = held;
    run_until([&] { return !held || results_.stalled(); }, "the result stream");
  }

  void finish() {
    run_until([&] { return master_.idle(); }, "the bus");
    run_until([&] { return held_ || results_.idle(); }, "the result stream");
  }

  uint64_t transfer(bool write, uint32_t address, uint32_t data = 0) {
    Answer answer;
    post(Access{write, address, data, 15, &answer});
    run_until([&] { return answer.has_value(); }, "the bus");
    return *answer;
  }

  uint64_t poll(uint32_t address, uint32_t while_set) {
    for (const uint64_t start = clocks_;;) {
      const uint64_t word = transfer(false, address);
      if (!(word & while_set)) return word;
      require(clocks_ - start < timeout_clocks_, "a register", "it stays pending");
    }
  }

  // The interrupt is a register's output, and so lags the events.
  bool interrupt() {
    tick();
    return pins_.interrupt();
  }

  void await_interrupt() {
    run_until([&] { return pins_.interrupt(); }, "the interrupt");
  }

  // Resets the wrapper for one clock, and drops whatever the testbench has under way.
  void reset() {
    master_ = {};
    samples_ = {};
    results_ = Sink(RESULTS);
    held_ = false;
    drive();
    pins_.reset(true);
    top_.eval();
    rise();
    pins_.reset(false);
  }

  void tick() {
    const auto before = pins_.registered();
    const bool result_ready = drive();
    top_.eval();
    require(before == pins_.registered(), "an output", "it follows an input within the clock");
    master_.watch(top_);
    results_.watch(pins_.result_valid(), result_ready, pins_.result(), samples_.sent());
    samples_.watch(pins_.sample_ready());
    rise();
  }

 private:
  static constexpr const char* RESULTS = "the result stream";

  // Whatever has no reset starts random.
  struct Context : VerilatedContext {
    Context() {
      randReset(2);
      randSeed(1);
    }
  };

  bool drive() {
    const Beat* beat = samples_.offer();
    const bool result_ready = results_.ready() && !held_;
    pins_.clock(false);
    pins_.offer(beat, beat ? *beat : Beat{{}, random_word() % 32, random_word() % 2 == 0}, result_ready);
    master_.drive(top_);
    return result_ready;
  }

  void rise() {
    pins_.clock(true);
    top_.eval();
    clocks_++;
  }

  template <class Done>
  void run_until(Done done, const char* awaited) {
    for (uint64_t since = clocks_; !done();) {
      const uint64_t answers = master_.answered() + results_.received();
      tick();
      if (master_.answered() + results_.received() != answers) since = clocks_;
      require(clocks_ - since < timeout_clocks_, awaited, "it hangs");
    }
  }

  Context context_;
  Vtop top_{&context_};
  Pins pins_{top_};
  Master master_;
  Source<Beat> samples_;
  Sink results_{RESULTS};
  bool held_ = false;
  uint64_t timeout_clocks_;
  uint64_t clocks_ = 0;
};
