// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// One pulse for every RATIO steps, a clock after the last of them.
module fog_divider #(
  parameter RATIO = 2
) (
  input  wire clk_i,
  input  wire rst_i,
  input  wire step_i,
  output reg  pulse_o
);

  localparam WIDTH = RATIO > 1 ? $clog2(RATIO) : 1;
  localparam LAST  = RATIO - 1;

  reg [WIDTH-1:0] count_q;

  // Counting up, the last count is the first to have all of its ones.
  wire wrap = step_i && &(count_q | ~LAST[WIDTH-1:0]);

  always @(posedge clk_i) begin
    if (rst_i || wrap) count_q <= 0;
    else if (step_i) count_q <= count_q + 1'b1;

    pulse_o <= wrap && !rst_i;
  end

endmodule

`default_nettype wire
