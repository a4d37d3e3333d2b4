// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Takes each sample through the core's units, one at a time, and serves the bus in between. A unit
// starts in the first clock of its state, and its done pulse ends that state.
module fog_sequencer (
  input  wire clk_i,
  input  wire rst_i,
  input  wire hold_i,  // the learner is at work, so samples and the bus must wait
  output wire busy_o,

  input  wire sample_valid_i,
  output wire sample_ready_o,
  input  wire sample_first_i,
  output wire clear_o,  // a reset, or a new segment

  output wire spectrum_start_o,
  input  wire spectrum_done_i,
  output wire history_start_o,
  input  wire history_done_i,
  output wire features_start_o,
  input  wire features_done_i,
  output wire score_start_o,
  input  wire score_done_i,
  output wire decide_o,

  output wire result_valid_o,
  input  wire result_ready_i,

  input  wire bus_valid_i,
  output wire bus_access_o,
  output wire bus_ready_o
);

  localparam STATE_BITS = 4;

  localparam [STATE_BITS-1:0] IDLE     = 0;
  localparam [STATE_BITS-1:0] SPECTRUM = 1;
  localparam [STATE_BITS-1:0] HISTORY  = 2;
  localparam [STATE_BITS-1:0] ACCEPT   = 3;
  localparam [STATE_BITS-1:0] FEATURES = 4;
  localparam [STATE_BITS-1:0] SCORE    = 5;
  localparam [STATE_BITS-1:0] DECIDE   = 6;
  localparam [STATE_BITS-1:0] RESULT   = 7;
  localparam [STATE_BITS-1:0] ACCESS   = 8;
  localparam [STATE_BITS-1:0] REPLY    = 9;

  // One sample in 8 gets a decision; the others repeat it.
  localparam                    REPEATS_BITS = 3;
  localparam [REPEATS_BITS-1:0] REPEATS      = 7;

  reg [STATE_BITS-1:0] state_q, state_d;
  reg                  entered_q;
  reg                  bus_turn_q;  // when both wait, the stream and the bus take turns

  wire serve_bus = bus_valid_i && (bus_turn_q || !sample_valid_i);

  reg [REPEATS_BITS-1:0] until_due_q;

  wire due = until_due_q == 0;

  always @(posedge clk_i) begin
    if (clear_o) until_due_q <= 0;
    else if (sample_ready_o) until_due_q <= due ? REPEATS : until_due_q - 1'b1;
  end

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:      state_d = hold_i ? IDLE : serve_bus ? ACCESS : sample_valid_i ? SPECTRUM : IDLE;
      SPECTRUM:  if (spectrum_done_i) state_d = HISTORY;
      HISTORY:   if (history_done_i) state_d = ACCEPT;
      ACCEPT:    state_d = due ? FEATURES : RESULT;
      FEATURES:  if (features_done_i) state_d = SCORE;
      SCORE:     if (score_done_i) state_d = DECIDE;
      DECIDE:    state_d = RESULT;
      RESULT:    if (result_ready_i) state_d = IDLE;
      ACCESS:    state_d = REPLY;
      default:   state_d = IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    state_q   <= rst_i ? IDLE : state_d;
    entered_q <= state_d != state_q;

    if (rst_i || bus_ready_o) bus_turn_q <= 1'b0;
    else if (sample_ready_o) bus_turn_q <= 1'b1;
  end

  assign busy_o  = state_q != IDLE || hold_i;
  assign clear_o = rst_i || (!busy_o && !serve_bus && sample_valid_i && sample_first_i);

  // The units read the sample straight from the port, so it is taken only when they are done.
  assign sample_ready_o = state_q == ACCEPT;
  assign decide_o       = state_q == DECIDE;
  assign result_valid_o = state_q == RESULT;
  assign bus_access_o   = state_q == ACCESS && !rst_i;
  assign bus_ready_o    = state_q == REPLY;

  assign spectrum_start_o  = entered_q && state_q == SPECTRUM;
  assign history_start_o   = entered_q && state_q == HISTORY;
  assign features_start_o  = entered_q && state_q == FEATURES;
  assign score_start_o     = entered_q && state_q == SCORE;

endmodule

`default_nettype wire
