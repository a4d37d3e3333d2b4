// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// From decisions to cues. A run of freezes starts a cue. It is held past the last freeze, though
// never past its longest time, and a rest follows it. All times are in samples.
module fog_trigger #(
  parameter AGE_BITS = 11
) (
  input  wire                clk_i,
  input  wire                rst_i,
  input  wire                step_i,
  input  wire                fog_i,

  // The wearer's button overrides the decision, but not the longest time or the rest.
  input  wire                call_i,
  input  wire                quiet_i,

  output reg                 cue_o,
  output reg  [AGE_BITS-1:0] age_o,  // 0 in a cue's first sample
  output wire                ends_o  // the coming step ends the cue
);

  localparam COUNT_BITS = 6;

  // The last sample of each, from 0
  localparam [COUNT_BITS-1:0] RUN_END  = 0;
  localparam [COUNT_BITS-1:0] HOLD_END = 49;
  localparam [COUNT_BITS-1:0] REST_END = 23;  // the sample that ends a cue rests too
  localparam [AGE_BITS-1:0]   LAST_AGE = 1499;

  localparam [0:0] RESTS = 1;  // for longer than that one sample

  reg                  resting_q;
  reg [COUNT_BITS-1:0] count_q;  // of the run, of the quiet within a cue, or of the rest

  wire fog     = call_i || (fog_i && !quiet_i);
  wire counts  = resting_q || fog != cue_o;
  wire reached = counts && count_q == (resting_q ? REST_END : cue_o ? HOLD_END : RUN_END);
  wire moves   = reached || (cue_o ? age_o == LAST_AGE || quiet_i : call_i && !resting_q);

  assign ends_o = cue_o && moves;

  always @(posedge clk_i) begin
    if (rst_i || (step_i && (moves || !counts))) count_q <= 0;
    else if (step_i) count_q <= count_q + 1'b1;

    if (!cue_o) age_o <= 0;
    else if (step_i) age_o <= age_o + 1'b1;

    if (rst_i) begin
      cue_o     <= 1'b0;
      resting_q <= 1'b0;
    end else if (step_i && moves) begin
      cue_o     <= !cue_o && !resting_q;
      resting_q <= cue_o && RESTS;
    end
  end

endmodule

`default_nettype wire
