// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Makes the signals that the design reads from a sample's axes, and keeps their history. The sample
// must hold still until history_done_o.
module fog_signals #(
  parameter SAMPLE_BITS       = 16,
  parameter HISTORY_ADDR_BITS = 8,  // {signal, age}
  parameter AGE_BITS          = 5
) (
  input  wire                         clk_i,
  input  wire                         rst_i,
  input  wire                         clear_i,  // a reset, or a new segment

  input  wire                         history_start_i,
  output wire                         history_done_o,

  input  wire       [SAMPLE_BITS-1:0] sample_ax_i,
  input  wire       [SAMPLE_BITS-1:0] sample_ay_i,
  input  wire       [SAMPLE_BITS-1:0] sample_az_i,
  input  wire       [SAMPLE_BITS-1:0] sample_gx_i,
  input  wire       [SAMPLE_BITS-1:0] sample_gy_i,
  input  wire       [SAMPLE_BITS-1:0] sample_gz_i,

  // As fog_history has them
  input  wire [HISTORY_ADDR_BITS-1:0] history_addr_i,
  output wire       [SAMPLE_BITS-1:0] incoming_o,
  output wire       [SAMPLE_BITS-1:0] stored_o,
  output wire          [AGE_BITS-1:0] position_o,
  output wire                         full_o
);

  wire unused_inputs = &{rst_i};

  fog_history u_history (
    .clk_i      (clk_i),
    .clear_i    (clear_i),
    .start_i    (history_start_i),
    .done_o     (history_done_o),
    .ax_i       (sample_ax_i),
    .ay_i       (sample_ay_i),
    .az_i       (sample_az_i),
    .gx_i       (sample_gx_i),
    .gy_i       (sample_gy_i),
    .gz_i       (sample_gz_i),
    .addr_i     (history_addr_i),
    .incoming_o (incoming_o),
    .stored_o   (stored_o),
    .position_o (position_o),
    .full_o     (full_o)
  );

endmodule

`default_nettype wire
