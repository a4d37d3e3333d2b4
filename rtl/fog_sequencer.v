// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Takes each sample through the core's units, one at a time, and serves the bus in between. A unit
// starts in the first clock of its state, and its done pulse ends that state.
module fog_sequencer (
  input  wire       clk_i,
  input  wire       rst_i,
  output wire       busy_o,

  input  wire       sample_valid_i,
  output wire       sample_ready_o,
  input  wire       sample_first_i,
  output wire       clear_o,  // a reset, or a new segment

  output wire       spectrum_start_o,
  input  wire       spectrum_done_i,
  output wire       history_start_o,
  input  wire       history_done_i,
  output wire       features_start_o,
  input  wire       features_done_i,
  output wire       score_start_o,
  input  wire       score_done_i,
  output wire       decide_o,

  output wire       result_valid_o,
  input  wire       result_ready_i,

  input  wire [1:0] sample_label_i,
  input  wire [1:0] sample_learn_i,
  input  wire       moving_i,

  output wire       judge_start_o,
  input  wire       judge_done_i,
  input  wire       judge_accept_i,
  input  wire       judge_freeze_i,

  // A write to the TRAIN register, and its bits
  input  wire       train_i,
  input  wire       train_freeze_i,
  input  wire       train_settle_i,

  output wire       batch_start_o,
  input  wire       batch_done_i,
  output wire       learn_start_o,
  input  wire       learn_done_i,
  output wire       learning_o,
  output reg        freeze_o,
  output reg  [1:0] origin_o,  // 0 a data set, 1 a labelled sample, 2 a self-labelled one
  output reg  [1:0] rate_o,    // 0 training, 1 supervised, 2 unsupervised

  input  wire       bus_valid_i,
  output wire       bus_access_o,
  output wire       bus_ready_o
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
  localparam [STATE_BITS-1:0] JUDGE    = 8;
  localparam [STATE_BITS-1:0] BATCH    = 9;
  localparam [STATE_BITS-1:0] LEARN    = 10;
  localparam [STATE_BITS-1:0] ACCESS   = 11;
  localparam [STATE_BITS-1:0] REPLY    = 12;

  // One sample in 8 gets a decision; the others repeat it.
  localparam                    REPEATS_BITS = 3;
  localparam [REPEATS_BITS-1:0] REPEATS      = 7;

  localparam [1:0] NO_FREEZE    = 2'd1;  // sample_label_i
  localparam [1:0] FREEZE       = 2'd2;
  localparam [1:0] TRAINING     = 2'd0;  // origin_o and rate_o
  localparam [1:0] SUPERVISED   = 2'd1;  // those, and sample_learn_i
  localparam [1:0] UNSUPERVISED = 2'd2;

  reg [STATE_BITS-1:0] state_q, state_d;
  reg                  entered_q;
  reg                  bus_turn_q;  // when both wait, the stream and the bus take turns
  reg                  lesson_q;    // there is a vector to learn from

  wire serve_bus = bus_valid_i && (bus_turn_q || !sample_valid_i);
  wire unlabelled = origin_o == UNSUPERVISED;

  reg [REPEATS_BITS-1:0] until_due_q;

  wire due = until_due_q == 0;

  always @(posedge clk_i) begin
    if (clear_o) until_due_q <= 0;
    else if (sample_ready_o) until_due_q <= due ? REPEATS : until_due_q - 1'b1;
  end

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:      state_d = serve_bus ? ACCESS : sample_valid_i ? SPECTRUM : IDLE;
      SPECTRUM:  if (spectrum_done_i) state_d = HISTORY;
      HISTORY:   if (history_done_i) state_d = ACCEPT;
      ACCEPT:    state_d = due ? FEATURES : RESULT;
      FEATURES:  if (features_done_i) state_d = SCORE;
      SCORE:     if (score_done_i) state_d = DECIDE;
      DECIDE:    state_d = RESULT;
      RESULT:    if (result_ready_i) state_d = !lesson_q ? IDLE : unlabelled ? JUDGE : BATCH;
      JUDGE:     if (judge_done_i) state_d = judge_accept_i ? BATCH : IDLE;
      BATCH:     if (batch_done_i) state_d = LEARN;
      LEARN:     if (learn_done_i) state_d = IDLE;
      ACCESS:    state_d = REPLY;
      REPLY:     state_d = lesson_q ? BATCH : IDLE;
      default:   state_d = IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    state_q   <= rst_i ? IDLE : state_d;
    entered_q <= state_d != state_q;

    if (rst_i || bus_ready_o) bus_turn_q <= 1'b0;
    else if (sample_ready_o) bus_turn_q <= 1'b1;
  end

  assign busy_o  = state_q != IDLE;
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
  assign judge_start_o     = entered_q && state_q == JUDGE;
  assign batch_start_o     = entered_q && state_q == BATCH;
  assign learn_start_o     = entered_q && state_q == LEARN;

  assign learning_o = state_q == LEARN;

  // What the coming step learns from
  wire labelled = sample_label_i == NO_FREEZE || sample_label_i == FREEZE;

  reg wants_lesson_q;

  always @(posedge clk_i) begin
    case (state_q)
      ACCEPT: begin
        lesson_q       <= 1'b0;
        wants_lesson_q <= sample_learn_i == SUPERVISED ? labelled : sample_learn_i == UNSUPERVISED;
        freeze_o       <= sample_label_i == FREEZE;
        origin_o       <= sample_learn_i;
        rate_o         <= sample_learn_i;
      end
      DECIDE: lesson_q <= wants_lesson_q && moving_i;
      JUDGE:  freeze_o <= judge_freeze_i;
      ACCESS: begin
        lesson_q <= train_i;
        freeze_o <= train_freeze_i;
        origin_o <= TRAINING;
        rate_o   <= train_settle_i ? SUPERVISED : TRAINING;
      end
      default: ;
    endcase
  end

endmodule

`default_nettype wire
