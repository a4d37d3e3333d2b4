// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// A freezing-of-gait detector that learns its wearer: samples in, and a result for each out.
//
// Samples are LSM9DS1 counts at 50 Hz, signed: 0.244 mg and 70 mdeg/s. Both streams and the bus
// are valid/ready: raise valid, and hold it and its data still until the clock in which ready is
// high too. The core raises its ready only in answer to valid, so valid must not wait for it.
//
// The model is built in, and the bus can replace it; fog_registers.h has the map. A reset keeps
// the model and forgets all else.
module fog_core (
  input  wire        clk_i,
  input  wire        rst_i,           // synchronous

  input  wire        sample_valid_i,
  output wire        sample_ready_o,
  input  wire [15:0] sample_ax_i,     // along the shank
  input  wire [15:0] sample_ay_i,     // forward
  input  wire [15:0] sample_az_i,     // sideways
  input  wire [15:0] sample_gx_i,
  input  wire [15:0] sample_gy_i,
  input  wire [15:0] sample_gz_i,     // the leg's swing, forward positive
  input  wire        sample_first_i,  // time has jumped: start the windows afresh
  input  wire  [1:0] sample_label_i,  // 0 unknown, 1 no freeze, 2 freeze
  input  wire  [1:0] sample_learn_i,  // 0 off, 1 supervised, 2 unsupervised

  output wire        result_valid_o,
  input  wire        result_ready_i,
  output wire [15:0] result_score_o,  // in 65,536ths; 0 until 32 samples have come
  output wire        result_fog_o,

  // Served between samples
  input  wire        bus_valid_i,
  output wire        bus_ready_o,
  input  wire        bus_write_i,
  input  wire [15:0] bus_addr_i,
  input  wire [31:0] bus_wdata_i,
  output wire [31:0] bus_rdata_o,     // with bus_ready_o

  output wire        busy_o,
  output wire        learned_o        // for one clock, as a gradient step ends
);

  localparam SAMPLE_BITS         = 16;
  localparam HISTORY_ADDR_BITS   = 8;   // {signal, age}
  localparam AGE_BITS            = 5;
  localparam PHASE_BITS          = 5;   // a place in the spectrum's longest window
  localparam AMPLITUDE_ADDR_BITS = 7;
  localparam AMPLITUDE_BITS      = 16;
  localparam CONSTANT_ADDR_BITS  = 6;   // {feature, field}
  localparam CONSTANT_BITS       = 16;  // an offset, gain or shift
  localparam INPUT_INDEX_BITS    = 4;
  localparam WORD_BITS           = 16;  // the classifier's inputs
  localparam SCORE_BITS          = 16;
  localparam BUS_BITS            = 32;
  localparam WRITTEN_BITS        = 24;  // the widest register that can be written

  localparam LANES             = 1;
  localparam COLUMN_BITS       = 5;   // a place in the batch
  localparam WEIGHT_ADDR_BITS  = 7;
  localparam WEIGHT_BITS       = 24;
  localparam ANCHOR_ADDR_BITS  = 11;  // {class, anchor, input}
  localparam RECENT_SCORE_BITS = 8;   // self-labelling takes the top of a score
  localparam COARSE_BITS       = 6;   // and of an input

  // Bits of the COMMAND and TRAIN registers
  localparam FORGET_BIT = 0;
  localparam FREEZE_BIT = 0;
  localparam SETTLE_BIT = 1;

  wire unused_wdata = &bus_wdata_i[BUS_BITS-1:WRITTEN_BITS];

  // Control

  wire clear, decide, moving, bus_access;
  wire spectrum_start, spectrum_done;
  wire history_start, history_done;
  wire features_start, features_done;
  wire score_start, score_done;
  wire judge_start, judge_done;
  wire batch_start, batch_done;
  wire learn_start, learn_done;
  wire judge_accept, judge_freeze, train_write, learning, freeze;
  wire [1:0] origin, rate;

  fog_sequencer u_sequencer (
    .clk_i             (clk_i),
    .rst_i             (rst_i),
    .busy_o            (busy_o),
    .sample_valid_i    (sample_valid_i),
    .sample_ready_o    (sample_ready_o),
    .sample_first_i    (sample_first_i),
    .clear_o           (clear),
    .spectrum_start_o  (spectrum_start),
    .spectrum_done_i   (spectrum_done),
    .history_start_o   (history_start),
    .history_done_i    (history_done),
    .features_start_o  (features_start),
    .features_done_i   (features_done),
    .score_start_o     (score_start),
    .score_done_i      (score_done),
    .judge_start_o     (judge_start),
    .judge_done_i      (judge_done),
    .batch_start_o     (batch_start),
    .batch_done_i      (batch_done),
    .learn_start_o     (learn_start),
    .learn_done_i      (learn_done),
    .decide_o          (decide),
    .result_valid_o    (result_valid_o),
    .result_ready_i    (result_ready_i),
    .sample_label_i    (sample_label_i),
    .sample_learn_i    (sample_learn_i),
    .moving_i          (moving),
    .judge_accept_i    (judge_accept),
    .judge_freeze_i    (judge_freeze),
    .train_i           (train_write),
    .train_freeze_i    (bus_wdata_i[FREEZE_BIT]),
    .train_settle_i    (bus_wdata_i[SETTLE_BIT]),
    .learning_o        (learning),
    .freeze_o          (freeze),
    .origin_o          (origin),
    .rate_o            (rate),
    .bus_valid_i       (bus_valid_i),
    .bus_access_o      (bus_access),
    .bus_ready_o       (bus_ready_o)
  );

  // From samples to features

  wire [HISTORY_ADDR_BITS-1:0] history_addr;
  wire       [SAMPLE_BITS-1:0] incoming, stored;
  wire          [AGE_BITS-1:0] position;
  wire                         full;

  fog_history u_history (
    .clk_i      (clk_i),
    .clear_i    (clear),
    .start_i    (history_start),
    .done_o     (history_done),
    .ax_i       (sample_ax_i),
    .ay_i       (sample_ay_i),
    .az_i       (sample_az_i),
    .gx_i       (sample_gx_i),
    .gy_i       (sample_gy_i),
    .gz_i       (sample_gz_i),
    .addr_i     (history_addr),
    .incoming_o (incoming),
    .stored_o   (stored),
    .position_o (position),
    .full_o     (full)
  );

  wire [AMPLITUDE_ADDR_BITS-1:0] amplitude_addr;
  wire      [AMPLITUDE_BITS-1:0] amplitude;

  fog_spectrum u_spectrum (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .start_i          (spectrum_start),
    .done_o           (spectrum_done),
    .first_i          (!full && position == 0),
    .position_i       (position[PHASE_BITS-1:0]),
    .history_addr_o   (history_addr),
    .incoming_i       (incoming),
    .leaving_i        (stored),
    .amplitude_addr_i (amplitude_addr),
    .amplitude_o      (amplitude)
  );

  wire                        input_valid, input_clipped, normalisation_select;
  wire [INPUT_INDEX_BITS-1:0] input_index;
  wire        [WORD_BITS-1:0] input_value;
  wire    [CONSTANT_BITS-1:0] normalisation;

  fog_features u_features (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .clear_i          (clear),
    .start_i          (features_start),
    .done_o           (features_done),
    .full_i           (full),
    .moving_o         (moving),
    .amplitude_addr_o (amplitude_addr),
    .amplitude_i      (amplitude),
    .input_valid_o    (input_valid),
    .input_index_o    (input_index),
    .input_o          (input_value),
    .input_clipped_o  (input_clipped),
    .bus_select_i     (normalisation_select),
    .bus_write_i      (bus_write_i),
    .bus_addr_i       (bus_addr_i[CONSTANT_ADDR_BITS-1:0]),
    .bus_wdata_i      (bus_wdata_i[CONSTANT_BITS-1:0]),
    .bus_rdata_o      (normalisation)
  );

  // From features to a decision

  wire [SCORE_BITS-1:0] score;

  wire      [COLUMN_BITS-1:0] column;
  wire [INPUT_INDEX_BITS-1:0] network_index;
  wire  [LANES*WORD_BITS-1:0] inputs;
  wire                        weights_select;
  wire      [WEIGHT_BITS-1:0] weight;

  fog_network u_network (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .score_start_i (score_start),
    .score_done_o  (score_done),
    .score_o       (score),
    .learn_start_i (learn_start),
    .rate_i        (rate),
    .learn_done_o  (learn_done),
    .column_o      (column),
    .input_index_o (network_index),
    .inputs_i      (inputs),
    .bus_select_i  (weights_select),
    .bus_write_i   (bus_write_i),
    .bus_addr_i    (bus_addr_i[WEIGHT_ADDR_BITS-1:0]),
    .bus_wdata_i   (bus_wdata_i[WEIGHT_BITS-1:0]),
    .bus_rdata_o   (weight)
  );

  assign learned_o = learn_done;

  // What to learn from

  wire                        judging, judge_reference;
  wire [INPUT_INDEX_BITS-1:0] judge_index;

  fog_self_labeller u_self_labeller (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .decide_i    (decide),
    .moving_i    (moving),
    .score_i     (score[SCORE_BITS-1 -: RECENT_SCORE_BITS]),
    .start_i     (judge_start),
    .done_o      (judge_done),
    .accept_o    (judge_accept),
    .freeze_o    (judge_freeze),
    .reading_o   (judging),
    .reference_o (judge_reference),
    .index_o     (judge_index),
    .coarse_i    (inputs[WORD_BITS-1 -: COARSE_BITS])
  );

  wire command_write, vector_select, references_select, anchors_select;

  fog_olbc u_olbc (
    .clk_i              (clk_i),
    .rst_i              (rst_i),
    .forget_i           (command_write && bus_wdata_i[FORGET_BIT]),
    .input_valid_i      (input_valid),
    .input_index_i      (input_index),
    .input_i            (input_value),
    .start_i            (batch_start),
    .freeze_i           (freeze),
    .origin_i           (origin),
    .done_o             (batch_done),
    .drawing_i          (learning),
    .column_i           (column),
    .reference_i        (judge_reference),
    .reference_freeze_i (judge_freeze),
    .index_i            (judging ? judge_index : network_index),
    .inputs_o           (inputs),
    .bus_vector_i       (vector_select),
    .bus_references_i   (references_select),
    .bus_anchors_i      (anchors_select),
    .bus_write_i        (bus_write_i),
    .bus_addr_i         (bus_addr_i[ANCHOR_ADDR_BITS-1:0]),
    .bus_wdata_i        (bus_wdata_i[WORD_BITS-1:0])
  );

  fog_decision u_decision (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .decide_i (decide),
    .moving_i (moving),
    .score_i  (score),
    .score_o  (result_score_o),
    .fog_o    (result_fog_o)
  );

  // The bus

  fog_registers u_registers (
    .clk_i                  (clk_i),
    .rst_i                  (rst_i),
    .access_i               (bus_access),
    .write_i                (bus_write_i),
    .addr_i                 (bus_addr_i),
    .rdata_o                (bus_rdata_o),
    .command_write_o        (command_write),
    .train_write_o          (train_write),
    .vector_select_o        (vector_select),
    .vector_i               (inputs[WORD_BITS-1:0]),
    .references_select_o    (references_select),
    .references_i           (inputs[WORD_BITS-1:0]),
    .anchors_select_o       (anchors_select),
    .anchors_i              (inputs[WORD_BITS-1:0]),
    .weights_select_o       (weights_select),
    .weights_i              (weight),
    .stepped_i              (learn_done),
    .normalisation_select_o (normalisation_select),
    .normalisation_i        (normalisation),
    .clipped_i              (input_valid && input_clipped)
  );

endmodule

`default_nettype wire
