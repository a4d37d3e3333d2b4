// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// A lesson is one vector to learn from: a sample's, or one that the bus asks to train on. It begins
// once the core has answered. An unlabelled vector is first judged; then it is filed for the batch,
// and the network takes a step. Each unit starts in its state's first clock.
module fog_lesson (
  input  wire       clk_i,
  input  wire       rst_i,
  output wire       busy_o,

  input  wire       sample_taken_i,
  input  wire [1:0] sample_label_i,
  input  wire [1:0] sample_learn_i,
  input  wire       decide_i,
  input  wire       moving_i,

  // With sample_taken_i: the step is for a press of the wearer's button, and of this class.
  input  wire       press_i,
  input  wire       press_freeze_i,

  // Any access; whether it writes the TRAIN register; and that register's bits
  input  wire       bus_access_i,
  input  wire       train_i,
  input  wire       train_freeze_i,
  input  wire       train_settle_i,

  input  wire       answered_i,  // a result or a bus reply leaves the core

  output wire       judge_start_o,
  input  wire       judge_done_i,
  input  wire       judge_accept_i,
  input  wire       judge_freeze_i,
  output wire       batch_start_o,
  input  wire       batch_done_i,
  output wire       learn_start_o,
  input  wire       learn_done_i,
  output wire       learning_o,

  output reg        press_o,
  output reg        freeze_o,
  output reg  [1:0] origin_o,  // 0 a data set, 1 a labelled sample, 2 a self-labelled one
  output reg  [1:0] rate_o     // 0 training, 1 supervised, 2 unsupervised, 3 a press
);

  localparam STATE_BITS = 2;

  localparam [STATE_BITS-1:0] IDLE  = 0;
  localparam [STATE_BITS-1:0] JUDGE = 1;
  localparam [STATE_BITS-1:0] BATCH = 2;
  localparam [STATE_BITS-1:0] LEARN = 3;

  localparam [1:0] NO_FREEZE    = 2'd1;  // sample_label_i
  localparam [1:0] FREEZE       = 2'd2;
  localparam [1:0] TRAINING     = 2'd0;  // origin_o and rate_o
  localparam [1:0] SUPERVISED   = 2'd1;  // those, and sample_learn_i
  localparam [1:0] UNSUPERVISED = 2'd2;

  reg [STATE_BITS-1:0] state_q, state_d;
  reg                  entered_q;
  reg                  wanted_q;  // the sample came with a wish to learn from it
  reg                  due_q;     // there is a vector to learn from

  wire labelled   = sample_label_i == NO_FREEZE || sample_label_i == FREEZE;
  wire unlabelled = origin_o == UNSUPERVISED;

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:  if (answered_i && due_q) state_d = unlabelled ? JUDGE : BATCH;
      JUDGE: if (judge_done_i) state_d = judge_accept_i ? BATCH : IDLE;
      BATCH: if (batch_done_i) state_d = LEARN;
      LEARN: if (learn_done_i) state_d = IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    state_q   <= rst_i ? IDLE : state_d;
    entered_q <= state_d != state_q;

    if (sample_taken_i) begin
      due_q    <= press_i;
      press_o  <= press_i;
      wanted_q <= sample_learn_i == SUPERVISED ? labelled : sample_learn_i == UNSUPERVISED;
      freeze_o <= press_i ? press_freeze_i : sample_label_i == FREEZE;
      origin_o <= press_i ? TRAINING : sample_learn_i;  // a press's vectors become anchors too
      rate_o   <= sample_learn_i;
    end else if (bus_access_i) begin
      due_q    <= train_i;
      press_o  <= 1'b0;
      freeze_o <= train_freeze_i;
      origin_o <= TRAINING;
      rate_o   <= train_settle_i ? SUPERVISED : TRAINING;
    end else begin
      if (decide_i && !press_o) due_q <= wanted_q && moving_i;
      if (state_q == JUDGE) freeze_o <= judge_freeze_i;
    end
  end

  assign busy_o        = state_q != IDLE;
  assign learning_o    = state_q == LEARN;
  assign judge_start_o = entered_q && state_q == JUDGE;
  assign batch_start_o = entered_q && state_q == BATCH;
  assign learn_start_o = entered_q && learning_o;

endmodule

`default_nettype wire
