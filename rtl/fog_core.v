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
  input  wire        rst_i,  // synchronous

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
  output wire [31:0] bus_rdata_o,  // with bus_ready_o

  output wire        busy_o,
  output wire        learned_o  // for one clock, as a gradient step ends
);

  localparam SCORE_BITS         = 16;
  localparam VECTOR_BITS        = 16;
  localparam REFERENCES_BITS    = 16;
  localparam NORMALISATION_BITS = 16;
  localparam WEIGHTS_BITS       = 24;
  localparam ANCHORS_BITS       = 16;
  localparam BUS_BITS           = 32;
  localparam WRITTEN_BITS       = 24;  // the widest register that can be written

  wire unused_wdata = &bus_wdata_i[BUS_BITS-1:WRITTEN_BITS];

  // Control

  wire clear, decide, learning, bus_access;
  wire spectrum_start, spectrum_done;
  wire history_start, history_done;
  wire features_start, features_done;
  wire score_start, score_done;

  fog_sequencer u_sequencer (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .hold_i           (learning),
    .busy_o           (busy_o),
    .sample_valid_i   (sample_valid_i),
    .sample_ready_o   (sample_ready_o),
    .sample_first_i   (sample_first_i),
    .clear_o          (clear),
    .spectrum_start_o (spectrum_start),
    .spectrum_done_i  (spectrum_done),
    .history_start_o  (history_start),
    .history_done_i   (history_done),
    .features_start_o (features_start),
    .features_done_i  (features_done),
    .score_start_o    (score_start),
    .score_done_i     (score_done),
    .decide_o         (decide),
    .result_valid_o   (result_valid_o),
    .result_ready_i   (result_ready_i),
    .bus_valid_i      (bus_valid_i),
    .bus_access_o     (bus_access),
    .bus_ready_o      (bus_ready_o)
  );

  // The register map. Each memory lies in the unit that uses it.

  wire count_saturations;
  wire count_steps;
  wire command_write;
  wire train_write;
  wire vector_select;
  wire references_select;
  wire normalisation_select;
  wire weights_select;
  wire anchors_select;

  wire        [VECTOR_BITS-1:0] vector_rdata;
  wire    [REFERENCES_BITS-1:0] references_rdata;
  wire [NORMALISATION_BITS-1:0] normalisation_rdata;
  wire       [WEIGHTS_BITS-1:0] weights_rdata;
  wire       [ANCHORS_BITS-1:0] anchors_rdata;

  fog_registers u_registers (
    .clk_i                  (clk_i),
    .rst_i                  (rst_i),
    .count_saturations_i    (count_saturations),
    .count_steps_i          (count_steps),
    .command_write_o        (command_write),
    .train_write_o          (train_write),
    .vector_select_o        (vector_select),
    .vector_i               (vector_rdata),
    .references_select_o    (references_select),
    .references_i           (references_rdata),
    .normalisation_select_o (normalisation_select),
    .normalisation_i        (normalisation_rdata),
    .weights_select_o       (weights_select),
    .weights_i              (weights_rdata),
    .anchors_select_o       (anchors_select),
    .anchors_i              (anchors_rdata),
    .access_i               (bus_access),
    .write_i                (bus_write_i),
    .addr_i                 (bus_addr_i),
    .rdata_o                (bus_rdata_o)
  );

  // The front end

  wire moving;  // the wearer moves, and the windows are full

  localparam INPUT_INDEX_BITS        = 4;
  localparam WORD_BITS               = 16;  // the classifier's inputs
  localparam NORMALISATION_ADDR_BITS = 6;   // {feature, field}

  wire                        input_valid;
  wire [INPUT_INDEX_BITS-1:0] input_index;
  wire        [WORD_BITS-1:0] input_value;

  fog_front_end u_front_end (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .clear_i          (clear),
    .spectrum_start_i (spectrum_start),
    .spectrum_done_o  (spectrum_done),
    .history_start_i  (history_start),
    .history_done_o   (history_done),
    .features_start_i (features_start),
    .features_done_o  (features_done),
    .sample_ax_i      (sample_ax_i),
    .sample_ay_i      (sample_ay_i),
    .sample_az_i      (sample_az_i),
    .sample_gx_i      (sample_gx_i),
    .sample_gy_i      (sample_gy_i),
    .sample_gz_i      (sample_gz_i),
    .moving_o         (moving),
    .input_valid_o    (input_valid),
    .input_index_o    (input_index),
    .input_o          (input_value),
    .clipped_o        (count_saturations),
    .bus_select_i     (normalisation_select),
    .bus_write_i      (bus_write_i),
    .bus_addr_i       (bus_addr_i[NORMALISATION_ADDR_BITS-1:0]),
    .bus_wdata_i      (bus_wdata_i[NORMALISATION_BITS-1:0]),
    .bus_rdata_o      (normalisation_rdata)
  );

  // The classifier

  wire [SCORE_BITS-1:0] score;

  localparam LANES             = 1;
  localparam COLUMN_BITS       = 5;  // a place in the batch
  localparam WEIGHTS_ADDR_BITS = 7;
  localparam RATE_BITS         = 2;

  wire                        learn_start, learn_done;
  wire        [RATE_BITS-1:0] rate;
  wire      [COLUMN_BITS-1:0] column;
  wire [INPUT_INDEX_BITS-1:0] network_index;
  wire  [LANES*WORD_BITS-1:0] inputs;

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
    .bus_addr_i    (bus_addr_i[WEIGHTS_ADDR_BITS-1:0]),
    .bus_wdata_i   (bus_wdata_i[WEIGHTS_BITS-1:0]),
    .bus_rdata_o   (weights_rdata)
  );

  // The decision

  fog_decision u_decision (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .decide_i (decide),
    .moving_i (moving),
    .score_i  (score),
    .score_o  (result_score_o),
    .fog_o    (result_fog_o)
  );

  // Learning

  localparam ANCHORS_ADDR_BITS = 11;  // {class, anchor, input}

  fog_learner u_learner (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .busy_o           (learning),
    .sample_taken_i   (sample_ready_o),
    .sample_label_i   (sample_label_i),
    .sample_learn_i   (sample_learn_i),
    .input_valid_i    (input_valid),
    .input_index_i    (input_index),
    .input_i          (input_value),
    .decide_i         (decide),
    .moving_i         (moving),
    .score_i          (score),
    .answered_i       ((result_valid_o && result_ready_i) || bus_ready_o),
    .learn_start_o    (learn_start),
    .rate_o           (rate),
    .learn_done_i     (learn_done),
    .column_i         (column),
    .index_i          (network_index),
    .inputs_o         (inputs),
    .bus_access_i     (bus_access),
    .bus_command_i    (command_write),
    .bus_train_i      (train_write),
    .bus_vector_i     (vector_select),
    .bus_references_i (references_select),
    .bus_anchors_i    (anchors_select),
    .bus_write_i      (bus_write_i),
    .bus_addr_i       (bus_addr_i[ANCHORS_ADDR_BITS-1:0]),
    .bus_wdata_i      (bus_wdata_i[WORD_BITS-1:0])
  );

  // The bus reads the learner's memories through the first lane.
  assign vector_rdata     = inputs[WORD_BITS-1:0];
  assign references_rdata = inputs[WORD_BITS-1:0];
  assign anchors_rdata    = inputs[WORD_BITS-1:0];

  assign count_steps = learn_done;
  assign learned_o   = learn_done;

endmodule

`default_nettype wire
