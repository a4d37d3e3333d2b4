// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The sensor: from the I2C pins to 50 samples a second, an axis at a time.
module fog_imu #(
  parameter SENSORS      = 1,
  parameter PHASE_CLOCKS = 1,  // a fifth of a bit on the bus
  parameter STATE_BITS   = 3,
  parameter AXIS_BITS    = 3,  // an axis's number
  parameter SAMPLE_BITS  = 16
) (
  input  wire                   clk_i,
  input  wire                   rst_i,
  input  wire                   poll_i,
  input  wire                   tick_i,
  input  wire                   second_i,

  output wire  [STATE_BITS-1:0] state_o,
  output wire                   address_o,
  output wire                   running_o,

  output wire                   word_valid_o,
  output wire     [AXIS_BITS:0] word_place_o,  // {sensor, axis}
  output wire [SAMPLE_BITS-1:0] word_o,
  output wire                   sample_done_o,

  input  wire                   scl_i,
  output wire                   scl_oe_o,
  input  wire                   sda_i,
  output wire                   sda_oe_o
);

  wire                   raw_valid, reading_done;
  wire [SAMPLE_BITS-1:0] raw;

  fog_lsm9ds1 #(.SENSORS(SENSORS), .PHASE_CLOCKS(PHASE_CLOCKS)) u_driver (
    .clk_i          (clk_i),
    .rst_i          (rst_i),
    .poll_i         (poll_i),
    .tick_i         (tick_i),
    .second_i       (second_i),
    .state_o        (state_o),
    .address_o      (address_o),
    .running_o      (running_o),
    .word_valid_o   (raw_valid),
    .word_place_o   (word_place_o),
    .word_o         (raw),
    .reading_done_o (reading_done),
    .scl_i          (scl_i),
    .scl_oe_o       (scl_oe_o),
    .sda_i          (sda_i),
    .sda_oe_o       (sda_oe_o)
  );

  fog_decimator u_decimator (
    .clk_i          (clk_i),
    .clear_i        (!running_o),
    .word_valid_i   (raw_valid),
    .word_axis_i    (word_place_o[AXIS_BITS-1:0]),
    .word_i         (raw),
    .reading_done_i (reading_done),
    .mean_valid_o   (word_valid_o),
    .mean_o         (word_o),
    .sample_done_o  (sample_done_o)
  );

endmodule

`default_nettype wire
