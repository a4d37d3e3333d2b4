// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// From samples to the classifier's inputs: the signals and their history, the spectrum that slides
// along them, and the features of both. fog_sequencer starts each in its turn.
module fog_front_end #(
  parameter SAMPLE_BITS        = 16,
  parameter INPUT_INDEX_BITS   = 4,
  parameter WORD_BITS          = 16,  // the classifier's inputs
  parameter CONSTANT_ADDR_BITS = 6,   // {feature, field}
  parameter CONSTANT_BITS      = 16   // an offset, gain or shift
) (
  input  wire                          clk_i,
  input  wire                          rst_i,
  input  wire                          clear_i,  // a reset, or a new segment

  input  wire                          spectrum_start_i,
  output wire                          spectrum_done_o,
  input  wire                          history_start_i,
  output wire                          history_done_o,
  input  wire                          features_start_i,
  output wire                          features_done_o,

  input  wire        [SAMPLE_BITS-1:0] sample_ax_i,
  input  wire        [SAMPLE_BITS-1:0] sample_ay_i,
  input  wire        [SAMPLE_BITS-1:0] sample_az_i,
  input  wire        [SAMPLE_BITS-1:0] sample_gx_i,
  input  wire        [SAMPLE_BITS-1:0] sample_gy_i,
  input  wire        [SAMPLE_BITS-1:0] sample_gz_i,

  output wire                          moving_o,   // the features are worth scoring
  output wire                          input_valid_o,
  output wire   [INPUT_INDEX_BITS-1:0] input_index_o,
  output wire          [WORD_BITS-1:0] input_o,
  output wire                          clipped_o,  // with input_valid_o

  // The normalisation
  input  wire                          bus_select_i,
  input  wire                          bus_write_i,
  input  wire [CONSTANT_ADDR_BITS-1:0] bus_addr_i,
  input  wire      [CONSTANT_BITS-1:0] bus_wdata_i,
  output wire      [CONSTANT_BITS-1:0] bus_rdata_o
);

  localparam HISTORY_ADDR_BITS = 8;  // {signal, age}
  localparam AGE_BITS          = 5;

  // The signals

  wire [HISTORY_ADDR_BITS-1:0] history_addr;
  wire       [SAMPLE_BITS-1:0] incoming, stored;
  wire          [AGE_BITS-1:0] position;
  wire                         full;

  fog_signals u_signals (
    .clk_i           (clk_i),
    .rst_i           (rst_i),
    .clear_i         (clear_i),
    .history_start_i (history_start_i),
    .history_done_o  (history_done_o),
    .sample_ax_i     (sample_ax_i),
    .sample_ay_i     (sample_ay_i),
    .sample_az_i     (sample_az_i),
    .sample_gx_i     (sample_gx_i),
    .sample_gy_i     (sample_gy_i),
    .sample_gz_i     (sample_gz_i),
    .history_addr_i  (history_addr),
    .incoming_o      (incoming),
    .stored_o        (stored),
    .position_o      (position),
    .full_o          (full)
  );

  // The spectrum

  localparam PHASE_BITS          = 5;  // a place in its longest window
  localparam AMPLITUDE_ADDR_BITS = 7;
  localparam AMPLITUDE_BITS      = 16;

  wire   [HISTORY_ADDR_BITS-1:0] spectrum_history_addr;
  wire [AMPLITUDE_ADDR_BITS-1:0] amplitude_addr;
  wire      [AMPLITUDE_BITS-1:0] amplitude;

  fog_spectrum u_spectrum (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .start_i          (spectrum_start_i),
    .done_o           (spectrum_done_o),
    .first_i          (!full && position == 0),
    .position_i       (position[PHASE_BITS-1:0]),
    .history_addr_o   (spectrum_history_addr),
    .incoming_i       (incoming),
    .leaving_i        (stored),
    .amplitude_addr_i (amplitude_addr),
    .amplitude_o      (amplitude)
  );

  // The features

  wire input_clipped;

  fog_features u_features (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .clear_i          (clear_i),
    .start_i          (features_start_i),
    .done_o           (features_done_o),
    .full_i           (full),
    .moving_o         (moving_o),
    .amplitude_addr_o (amplitude_addr),
    .amplitude_i      (amplitude),
    .input_valid_o    (input_valid_o),
    .input_index_o    (input_index_o),
    .input_o          (input_o),
    .input_clipped_o  (input_clipped),
    .bus_select_i     (bus_select_i),
    .bus_write_i      (bus_write_i),
    .bus_addr_i       (bus_addr_i),
    .bus_wdata_i      (bus_wdata_i),
    .bus_rdata_o      (bus_rdata_o)
  );

  assign clipped_o = input_valid_o && input_clipped;

  assign history_addr = spectrum_history_addr;

endmodule

`default_nettype wire
