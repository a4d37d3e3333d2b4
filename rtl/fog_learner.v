// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Learning on the chip. It holds the vectors that the network reads, chooses which to learn from
// and under what label, and makes the network take a gradient step for each.
module fog_learner #(
  parameter SCORE_BITS       = 16,
  parameter LANES            = 1,
  parameter WORD_BITS        = 16,
  parameter INPUT_INDEX_BITS = 4,
  parameter COLUMN_BITS      = 5,  // a place in the batch
  parameter ANCHOR_ADDR_BITS = 11  // {class, anchor, input}
) (
  input  wire                        clk_i,
  input  wire                        rst_i,
  output wire                        busy_o,

  // A sample on its way through the core
  input  wire                        sample_taken_i,
  input  wire                  [1:0] sample_label_i,
  input  wire                  [1:0] sample_learn_i,
  input  wire                        input_valid_i,
  input  wire [INPUT_INDEX_BITS-1:0] input_index_i,
  input  wire        [WORD_BITS-1:0] input_i,
  input  wire                        decide_i,
  input  wire                        moving_i,
  input  wire       [SCORE_BITS-1:0] score_i,
  input  wire                        answered_i,  // a result or a bus reply leaves the core

  // The network
  output wire                        learn_start_o,
  output wire                  [1:0] rate_o,
  input  wire                        learn_done_i,
  input  wire      [COLUMN_BITS-1:0] column_i,
  input  wire [INPUT_INDEX_BITS-1:0] index_i,
  output wire  [LANES*WORD_BITS-1:0] inputs_o,

  // The bus reads through the first lane of inputs_o.
  input  wire                        bus_access_i,
  input  wire                        bus_command_i,  // a write to COMMAND
  input  wire                        bus_train_i,    // a write to TRAIN
  input  wire                        bus_vector_i,
  input  wire                        bus_references_i,
  input  wire                        bus_anchors_i,
  input  wire                        bus_write_i,
  input  wire [ANCHOR_ADDR_BITS-1:0] bus_addr_i,
  input  wire        [WORD_BITS-1:0] bus_wdata_i
);

  localparam RECENT_SCORE_BITS = 8;  // self-labelling takes the top of a score
  localparam COARSE_BITS       = 6;  // and of an input
  localparam HALF_ANCHOR_BITS  = 5;  // an anchor's number in its half of a class

  // Bits of the COMMAND and TRAIN registers
  localparam FORGET_BIT = 0;
  localparam FREEZE_BIT = 0;
  localparam SETTLE_BIT = 1;

  wire unused_score = &score_i[SCORE_BITS-RECENT_SCORE_BITS-1:0];

  wire       judge_start, judge_done, judge_accept, judge_freeze;
  wire       batch_start, batch_done, learning, freeze;
  wire       press_step, press_freeze, press;
  wire [1:0] origin;

  fog_lesson u_lesson (
    .clk_i          (clk_i),
    .rst_i          (rst_i),
    .busy_o         (busy_o),
    .sample_taken_i (sample_taken_i),
    .sample_label_i (sample_label_i),
    .sample_learn_i (sample_learn_i),
    .decide_i       (decide_i),
    .moving_i       (moving_i),
    .press_i        (press_step),
    .press_freeze_i (press_freeze),
    .bus_access_i   (bus_access_i),
    .train_i        (bus_train_i),
    .train_freeze_i (bus_wdata_i[FREEZE_BIT]),
    .train_settle_i (bus_wdata_i[SETTLE_BIT]),
    .answered_i     (answered_i),
    .judge_start_o  (judge_start),
    .judge_done_i   (judge_done),
    .judge_accept_i (judge_accept),
    .judge_freeze_i (judge_freeze),
    .batch_start_o  (batch_start),
    .batch_done_i   (batch_done),
    .learn_start_o  (learn_start_o),
    .learn_done_i   (learn_done_i),
    .learning_o     (learning),
    .press_o        (press),
    .freeze_o       (freeze),
    .origin_o       (origin),
    .rate_o         (rate_o)
  );

  wire                        judging, judge_reference;
  wire [INPUT_INDEX_BITS-1:0] judge_index;

  fog_self_labeller u_self_labeller (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .decide_i    (decide_i),
    .moving_i    (moving_i),
    .score_i     (score_i[SCORE_BITS-1 -: RECENT_SCORE_BITS]),
    .start_i     (judge_start),
    .done_o      (judge_done),
    .accept_o    (judge_accept),
    .freeze_o    (judge_freeze),
    .reading_o   (judging),
    .reference_o (judge_reference),
    .index_o     (judge_index),
    .coarse_i    (inputs_o[WORD_BITS-1 -: COARSE_BITS])
  );

  wire [INPUT_INDEX_BITS-1:0] filed_index;
  wire [HALF_ANCHOR_BITS-1:0] press_anchor;
  wire  [LANES*WORD_BITS-1:0] olbc_inputs;

  fog_olbc u_olbc (
    .clk_i              (clk_i),
    .rst_i              (rst_i),
    .forget_i           (bus_command_i && bus_wdata_i[FORGET_BIT]),
    .input_valid_i      (input_valid_i),
    .input_index_i      (input_index_i),
    .input_i            (input_i),
    .start_i            (batch_start),
    .freeze_i           (freeze),
    .origin_i           (origin),
    .done_o             (batch_done),
    .filed_index_o      (filed_index),
    .filed_i            (inputs_o[WORD_BITS-1:0]),
    .press_i            (press),
    .press_anchor_i     (press_anchor),
    .drawing_i          (learning),
    .column_i           (column_i),
    .reference_i        (judge_reference),
    .reference_freeze_i (judge_freeze),
    .index_i            (judging ? judge_index : index_i),
    .inputs_o           (olbc_inputs),
    .bus_vector_i       (bus_vector_i),
    .bus_references_i   (bus_references_i),
    .bus_anchors_i      (bus_anchors_i),
    .bus_write_i        (bus_write_i),
    .bus_addr_i         (bus_addr_i),
    .bus_wdata_i        (bus_wdata_i)
  );

  // No button teaches this design.

  wire unused_index = &filed_index;

  assign {press_step, press_freeze, press_anchor} = 0;

  assign inputs_o = olbc_inputs;

endmodule

`default_nettype wire
