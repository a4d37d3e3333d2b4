// fog_axi's pins, and an AXI4-Lite master whose five channels each go at their own pace.
#pragma once

#include <tuple>

#include "Vtop.h"
#include "handshake.h"

struct Pins {
  Vtop& top;

  void clock(bool level) { top.aclk = level; }
  void reset(bool active) { top.aresetn = !active; }
  bool interrupt() const { return top.irq; }

  void offer(bool valid, const Beat& beat, bool result_ready) {
    top.s_axis_tvalid = valid;
    for (size_t i = 0; i < std::size(top.s_axis_tdata.m_storage); i++) {
      top.s_axis_tdata[i] = valid ? beat.axes.at(i) : random_word();
    }
    top.s_axis_tuser = beat.flags;
    top.s_axis_tlast = beat.last;
    top.m_axis_tready = result_ready;
  }

  bool sample_ready() const { return top.s_axis_tready; }
  bool result_valid() const { return top.m_axis_tvalid; }
  uint64_t result() const { return top.m_axis_tdata | (top.m_axis_tlast ? MARK : 0); }

  // The outputs that must not depend combinationally on an input, which in AXI is all of them.
  auto registered() const {
    return std::make_tuple(sample_ready(), result_valid(), result(), top.s_axi_awready, top.s_axi_wready,
                           top.s_axi_bvalid, top.s_axi_bresp, top.s_axi_arready, top.s_axi_rvalid,
                           top.s_axi_rresp, top.s_axi_rdata, top.irq);
  }
};

class Master {
 public:
  // Writes keep their order, and so do reads, but either may pass the other.
  void post(const Access& access) {
    if (access.write) {
      aw_.post(access);
      w_.post(access);
      b_.expect(access.answer);
    } else {
      ar_.post(access);
      r_.expect(access.answer);
    }
  }

  void drive(Vtop& top) {
    const Access *aw = aw_.offer(), *w = w_.offer(), *ar = ar_.offer();
    top.s_axi_awvalid = aw != nullptr;
    top.s_axi_awaddr = byte_address(aw);
    top.s_axi_awprot = protection(aw);
    top.s_axi_wvalid = w != nullptr;
    top.s_axi_wdata = w ? w->data : random_word();
    top.s_axi_wstrb = w ? w->strobes : random_word() % 16;
    top.s_axi_bready = b_.ready();
    top.s_axi_arvalid = ar != nullptr;
    top.s_axi_araddr = byte_address(ar);
    top.s_axi_arprot = protection(ar);
    top.s_axi_rready = r_.ready();
  }

  void watch(const Vtop& top) {
    b_.watch(top.s_axi_bvalid, top.s_axi_bready, refusal(top.s_axi_bvalid, top.s_axi_bresp),
             std::min(aw_.sent(), w_.sent()));
    r_.watch(top.s_axi_rvalid, top.s_axi_rready, refusal(top.s_axi_rvalid, top.s_axi_rresp) | top.s_axi_rdata,
             ar_.sent());
    aw_.watch(top.s_axi_awready);
    w_.watch(top.s_axi_wready);
    ar_.watch(top.s_axi_arready);
  }

  bool idle() const { return b_.idle() && r_.idle(); }
  uint64_t answered() const { return b_.received() + r_.received(); }

 private:
  static constexpr unsigned OKAY = 0, SLVERR = 2;

  static uint32_t byte_address(const Access* access) { return access ? access->address * 4 : random_word() % (1 << 18); }
  static uint8_t protection(const Access* access) { return (access ? access->address : random_word()) % 8; }

  static uint64_t refusal(bool valid, unsigned response) {
    require(!valid || response == OKAY || response == SLVERR, "a response", "it is neither OKAY nor SLVERR");
    return response == SLVERR ? MARK : 0;
  }

  Source<Access> aw_, w_, ar_;
  Sink b_{"the write response"}, r_{"the read data"};
};
