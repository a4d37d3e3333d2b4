// Drives fog_core_bench. Commands come on standard input (see CommandWriter.cs), and what the core does
// goes to standard output as tagged words (see CoreScoreboard.cs). Nothing is compared here.
//
// Usage: simulation CLOCK_LIMIT [WAVEFORM FIRST_TRACED_TRANSACTION]
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "Vtop.h"
#include "coverage.h"
#include "probes.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {

// CommandWriter.cs lists the same kinds in the same order.
enum Kind : int32_t { kFeed, kResetMidSample, kWrite, kRead, kReset, kForce, kEndTransaction };

struct Feed {
  int32_t first, label, learn, gap, stall, contended, reset_after, pairs[SAMPLE_PAIRS];
};

struct Command {
  Kind kind;
  union {
    Feed feed;
    struct {
      int32_t address, value_or_count;
    } bus;
    struct {
      int32_t tap, value;
    } force;
  };
};

// Thrown when the core takes more clocks than the limit.
struct Hang {};

// The write data during a read, which reveals a core that writes it.
constexpr uint32_t kJunk = ~0u;

FILE* reports;
bool muted = false;

}  // namespace

extern "C" void report(int probe, long long value) {
  if (muted) return;
  const uint64_t word = uint64_t(probe) << 56 | (uint64_t(value) << 8 >> 8);
  std::fwrite(&word, sizeof word, 1, reports);
}

namespace {

class Testbench {
 public:
  Testbench(VerilatedContext* context, long clock_limit) : top_(context), clock_limit_(clock_limit) {}

  void reset() {
    muted = true;
    top_.sample_valid_i = top_.bus_valid_i = top_.result_ready_i = top_.tap_i = 0;
    top_.rst_i = 1;
    tick();
    top_.rst_i = 0;
    tick();
    muted = false;
  }

  // Returns the clocks that the core was busy, without those that it was kept waiting.
  long feed(const Feed& feed) {
    for (int i = 0; i < feed.gap; i++) tick();
    offer(feed);
    if (feed.contended) request(0, false, kJunk);

    long busy = 0;
    int stalled = 0;
    bool answered = false;
    for (start_watchdog(); top_.sample_valid_i || top_.bus_valid_i || !answered || top_.busy_o; check_watchdog()) {
      top_.result_ready_i = stalled >= feed.stall;
      fall();
      const bool taken = top_.sample_ready_o, replied = top_.bus_ready_o;
      if (replied) {
        report(REGISTERS, top_.bus_rdata_o);
        report(REGISTERS, top_.sample_valid_i);
      }
      if (top_.result_valid_o && top_.result_ready_i) {
        report(SCORE, top_.result_score_o);
        report(DECISION, top_.result_fog_o);
        answered = true;
      }
      if (top_.result_valid_o && !top_.result_ready_i) stalled++;
      else busy++;
      rise();
      if (taken) withdraw(feed);
      if (replied) top_.bus_valid_i = 0;
    }
    tick();  // The bench reports the weights a clock after the last is written.
    return busy;
  }

  void reset_mid_sample(const Feed& feed) {
    muted = true;
    offer(feed);
    top_.result_ready_i = 1;
    for (int i = 0; i < feed.reset_after; i++) tick();
    reset();
  }

  uint32_t access(int address, bool write, uint32_t value) {
    request(address, write, value);
    start_watchdog();
    fall();
    while (!top_.bus_ready_o) {
      rise();
      check_watchdog();
      fall();
    }
    const uint32_t answer = top_.bus_rdata_o;
    rise();
    top_.bus_valid_i = 0;
    for (; top_.busy_o; check_watchdog()) tick();
    tick();
    return answer;
  }

  void force(int tap, uint32_t value) {
    top_.tap_i = tap;
    top_.tap_value_i = value;
    tick();
    top_.tap_i = 0;
  }

  int state() const { return top_.state_o; }

#if VM_TRACE
  void trace_to(const char* path) {
    top_.trace(&waveform_, 99);
    waveform_.open(path);
  }
#endif

 private:
  // Drives a sample. With all bits of `flip` set, it drives the inverse, and valid is low.
  void offer(const Feed& feed, int flip = 0) {
    for (int i = 0; i < SAMPLE_PAIRS; i++) top_.sample_i[i] = feed.pairs[i] ^ flip;
    top_.sample_first_i = (feed.first ^ flip) & 1;
    top_.sample_label_i = (feed.label ^ flip) & 3;
    top_.sample_learn_i = (feed.learn ^ flip) & 3;
    top_.sample_valid_i = !flip;
  }

  // Once the core has taken a sample, its inputs are inverted, which reveals a core that reads them late.
  void withdraw(const Feed& feed) { offer(feed, -1); }

  void request(int address, bool write, uint32_t value) {
    top_.bus_valid_i = 1;
    top_.bus_addr_i = address;
    top_.bus_write_i = write;
    top_.bus_wdata_i = value;
  }

  void start_watchdog() { waited_ = 0; }
  void check_watchdog() {
    if (++waited_ > clock_limit_) throw Hang{};
  }

  void fall() { edge(0); }
  void rise() { edge(1); }
  void tick() {
    fall();
    rise();
  }

  void edge(bool level) {
    top_.clk_i = level;
    top_.eval();
#if VM_TRACE
    if (waveform_.isOpen()) waveform_.dump(time_ps_ += 41667);  // half a clock at 12 MHz
#endif
  }

  Vtop top_;
  long clock_limit_, waited_ = 0;
#if VM_TRACE
  VerilatedVcdC waveform_;
  uint64_t time_ps_ = 0;
#endif
};

void run(Testbench& bench, [[maybe_unused]] char** argv) {
  long busy = 0;
  [[maybe_unused]] long transactions = 0;
#if VM_TRACE
  const long first_traced = std::atol(argv[3]);
  if (first_traced == 0) bench.trace_to(argv[2]);
#endif
  bench.reset();
  for (Command command; std::fread(&command, sizeof command, 1, stdin) == 1;) {
    switch (command.kind) {
      case kFeed: busy = bench.feed(command.feed); break;
      case kResetMidSample: bench.reset_mid_sample(command.feed); break;
      case kWrite: bench.access(command.bus.address, true, command.bus.value_or_count); break;
      case kReset: bench.reset(); break;
      case kForce: bench.force(command.force.tap, command.force.value); break;
      case kRead:
        for (int i = 0; i < command.bus.value_or_count; i++) {
          report(REGISTERS, bench.access(command.bus.address + i, false, kJunk));
        }
        break;
      case kEndTransaction:
        report(DONE, busy);
        std::fflush(reports);
#if VM_TRACE
        if (++transactions == first_traced) bench.trace_to(argv[2]);
#endif
        break;
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != (VM_TRACE ? 4 : 2)) return 2;

  // The reports keep standard output to themselves; a $display in edited Verilog goes to standard error.
  reports = fdopen(dup(STDOUT_FILENO), "wb");
  dup2(STDERR_FILENO, STDOUT_FILENO);

  VerilatedContext context;
  context.commandArgs(argc, argv);
  context.randReset(2);
  context.randSeed(1);
  context.traceEverOn(VM_TRACE);
  Testbench bench(&context, std::atol(argv[1]));
  try {
    run(bench, argv);
  } catch (const Hang&) {
    report(HUNG, bench.state());
  }
  save_coverage(context);
  return std::fflush(reports);
}
