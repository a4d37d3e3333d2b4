// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The score and the decision as they leave the core. The score is 0 while the wearer is not moving.
// Otherwise it is a running average, which moves 1/2 of the way to each new score.
module fog_decision #(
  parameter SCORE_BITS = 16  // all of them fraction
) (
  input  wire                  clk_i,
  input  wire                  rst_i,

  input  wire                  decide_i,
  input  wire                  moving_i,
  input  wire [SCORE_BITS-1:0] score_i,

  output reg  [SCORE_BITS-1:0] score_o,
  output wire                  fog_o
);

  localparam [SCORE_BITS-1:0] THRESHOLD = 41943;  // in 65,536ths
  localparam [SCORE_BITS-1:0] RELEASE   = 22282;  // a freeze lasts down to this

  localparam SMOOTHING_SHIFT = 1;

  wire   [SCORE_BITS:0] gap = {1'b0, score_i} - {1'b0, score_o};
  wire [SCORE_BITS-1:0] step =
      { {SMOOTHING_SHIFT{gap[SCORE_BITS]}}, gap[SCORE_BITS-1:SMOOTHING_SHIFT] };
  wire                  unused_gap = &gap[SMOOTHING_SHIFT-1:0];

  always @(posedge clk_i) begin
    if (rst_i || (decide_i && !moving_i)) score_o <= 0;
    else if (decide_i) score_o <= score_o + step;
  end

  reg fog_q;

  always @(posedge clk_i) fog_q <= !rst_i && fog_o;

  assign fog_o = score_o >= (fog_q ? RELEASE : THRESHOLD);

endmodule

`default_nettype wire
