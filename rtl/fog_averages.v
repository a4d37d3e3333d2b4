// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Gives features their memory, through the accumulator's adder. KEEP stores the accumulator, RECALL
// adds a kept word to it, and GAP subtracts one. Every other operation adds the product.
module fog_averages #(
  parameter OPERATION_BITS = 4,
  parameter KEPT_ADDR_BITS = 4,
  parameter KEPT_BITS      = 21,  // a word of fog_average_ram
  parameter VALUE_BITS     = 32
) (
  input  wire                      clk_i,
  input  wire                      done_i,  // the program ends
  input  wire                      full_i,  // the history holds a whole window

  input  wire [OPERATION_BITS-1:0] operation_i,
  input  wire [KEPT_ADDR_BITS-1:0] addr_i,
  input  wire                      execute_i,

  input  wire      [KEPT_BITS-1:0] value_i,
  input  wire     [VALUE_BITS-1:0] product_i,
  output wire     [VALUE_BITS-1:0] addend_o,
  output wire                      carry_o,
  output wire                      afresh_o  // an average starts at the present value
);

  localparam [OPERATION_BITS-1:0] KEEP   = 5;
  localparam [OPERATION_BITS-1:0] RECALL = 6;
  localparam [OPERATION_BITS-1:0] GAP    = 7;

  // The averages start from a segment's first whole window. No reset is needed, as the first
  // decision always comes before that.
  reg was_full_q;

  always @(posedge clk_i) if (done_i) was_full_q <= full_i;

  assign afresh_o = !(full_i && was_full_q);

  wire at_gap = operation_i == GAP;

  wire [KEPT_BITS-1:0] word;

  fog_average_ram u_average_ram (
    .clk_i   (clk_i),
    .addr_i  (addr_i),
    .write_i (execute_i && (operation_i == KEEP || (at_gap && afresh_o))),
    .wdata_i (value_i),
    .rdata_o (word)
  );

  wire [VALUE_BITS-1:0] kept = { {(VALUE_BITS-KEPT_BITS){word[KEPT_BITS-1]}}, word };

  assign addend_o = at_gap ? ~kept : operation_i == RECALL ? kept : product_i;
  assign carry_o  = at_gap;

endmodule

`default_nettype wire
