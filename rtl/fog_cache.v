// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// What a forward pass leaves for its backward pass, a word for each lane. There are two banks: the
// FFPU fills one while the BPPU reads the other. An address is {kind, index}, and the kinds are
//   0 an input,  1 a hidden unit's activation,  2 that unit's cell in the sigmoid tables.
module fog_cache #(
  parameter LANES           = 1,
  parameter WORD_BITS       = 16,
  parameter CACHE_ADDR_BITS = 6  // {kind, index}
) (
  input  wire                       clk_i,

  input  wire                       ffpu_bank_i,
  input  wire                       ffpu_write_i,
  input  wire [CACHE_ADDR_BITS-1:0] ffpu_waddr_i,
  input  wire [LANES*WORD_BITS-1:0] ffpu_wdata_i,
  input  wire [CACHE_ADDR_BITS-1:0] ffpu_raddr_i,
  output reg  [LANES*WORD_BITS-1:0] ffpu_rdata_o,

  input  wire                       bppu_bank_i,
  input  wire [CACHE_ADDR_BITS-1:0] bppu_raddr_i,
  output reg  [LANES*WORD_BITS-1:0] bppu_rdata_o
);

  localparam BANKS = 2;

  (* no_rw_check *)
  reg [LANES*WORD_BITS-1:0] words [0:BANKS*2**CACHE_ADDR_BITS-1];

  always @(posedge clk_i) begin
    if (ffpu_write_i) words[{ffpu_bank_i, ffpu_waddr_i}] <= ffpu_wdata_i;
    ffpu_rdata_o <= words[{ffpu_bank_i, ffpu_raddr_i}];
    bppu_rdata_o <= words[{bppu_bank_i, bppu_raddr_i}];
  end

endmodule

`default_nettype wire
