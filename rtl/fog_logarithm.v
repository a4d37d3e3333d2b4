// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// A base-2 logarithm: the place of the leading one, and a fraction from the bits that follow it.
// The accumulator doubles its value in each step until aligned_o, and the steps are counted here.
module fog_logarithm #(
  parameter VALUE_BITS = 32
) (
  input  wire                  clk_i,
  input  wire                  clear_i,
  input  wire                  step_i,
  input  wire [VALUE_BITS-1:0] value_i,
  output wire                  aligned_o,
  output wire [VALUE_BITS-1:0] logarithm_o  // a clock after the last step
);

  localparam EXPONENT_BITS = 5;
  localparam MANTISSA_BITS = 7;               // after the leading one; they address the table
  localparam FRACTION_BITS = 9;
  localparam LEADING_BIT   = VALUE_BITS - 2;  // the highest below the sign

  reg  [EXPONENT_BITS-1:0] exponent_q;
  wire [FRACTION_BITS-1:0] fraction;
  wire                     unused_value = &value_i;

  assign aligned_o = value_i[LEADING_BIT];

  always @(posedge clk_i) begin
    if (clear_i) exponent_q <= LEADING_BIT[EXPONENT_BITS-1:0];
    else if (step_i && !aligned_o) exponent_q <= exponent_q - 1'b1;
  end

  fog_log_table u_log_table (
    .clk_i  (clk_i),
    .read_i (1'b1),
    .addr_i (value_i[LEADING_BIT-1 -: MANTISSA_BITS]),
    .data_o (fraction)
  );

  assign logarithm_o = { {(VALUE_BITS-EXPONENT_BITS-FRACTION_BITS){1'b0}}, exponent_q, fraction };

endmodule

`default_nettype wire
