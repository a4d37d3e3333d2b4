// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The feature extractor: a program, and the datapath that runs it. It emits
//   0  log2_band_power_accel_1-3hz_n32_g2
//   1  log2_band_power_accel_4-8hz_n32_g2
//   2  log2_band_power_accel_8-20hz_n32_g2
//   3  log2_band_power_gyro_1-3hz_n32_dps2
//   4  log2_band_power_accel_1-3hz_n32_avg1.28s_g2
//   5  log2_band_power_accel_4-8hz_n32_avg1.28s_g2
//   6  log2_band_power_accel_8-20hz_n32_avg1.28s_g2
//   7  log2_band_power_gyro_1-3hz_n32_avg1.28s_dps2
//   8  log2_band_power_accel_1-3hz_n32_avg5.12s_g2
//   9  log2_band_power_accel_4-8hz_n32_avg5.12s_g2
//   10  log2_band_power_accel_8-20hz_n32_avg5.12s_g2
//   11  log2_band_power_gyro_1-3hz_n32_avg5.12s_dps2
module fog_features #(
  parameter AMPLITUDE_ADDR_BITS = 7,
  parameter AMPLITUDE_BITS      = 16,
  parameter INPUT_INDEX_BITS    = 4,
  parameter WORD_BITS           = 16,  // the classifier's inputs
  parameter CONSTANT_ADDR_BITS  = 6,   // {feature, field}
  parameter CONSTANT_BITS       = 16   // an offset, gain or shift
) (
  input  wire                           clk_i,
  input  wire                           rst_i,
  input  wire                           clear_i,

  input  wire                           start_i,
  output wire                           done_o,
  input  wire                           full_i,    // the history holds a whole window
  output wire                           moving_o,  // the features are worth scoring

  output wire [AMPLITUDE_ADDR_BITS-1:0] amplitude_addr_o,
  input  wire      [AMPLITUDE_BITS-1:0] amplitude_i,

  output wire                           input_valid_o,
  output wire    [INPUT_INDEX_BITS-1:0] input_index_o,
  output wire           [WORD_BITS-1:0] input_o,
  output wire                           input_clipped_o,

  input  wire                           bus_select_i,
  input  wire                           bus_write_i,
  input  wire  [CONSTANT_ADDR_BITS-1:0] bus_addr_i,
  input  wire       [CONSTANT_BITS-1:0] bus_wdata_i,
  output wire       [CONSTANT_BITS-1:0] bus_rdata_o
);

  localparam OPERATION_BITS = 4;
  localparam INDEX_BITS     = 7;   // an address, or a count of repeats
  localparam SHORT_BITS     = 16;  // what the accumulator gives the multiplier
  localparam PRODUCT_BITS   = 32;
  localparam VALUE_BITS     = 32;

  wire [OPERATION_BITS-1:0] operation;
  wire     [INDEX_BITS-1:0] index;
  wire                      execute;

  fog_feature_program u_program (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .start_i     (start_i),
    .done_o      (done_o),
    .operation_o (operation),
    .index_o     (index),
    .execute_o   (execute)
  );

  assign amplitude_addr_o = index[AMPLITUDE_ADDR_BITS-1:0];

  wire [CONSTANT_BITS-1:0] constant;
  wire    [SHORT_BITS-1:0] clipped;
  wire  [PRODUCT_BITS-1:0] product;
  wire    [VALUE_BITS-1:0] value;

  fog_feature_multiplier u_multiplier (
    .clk_i       (clk_i),
    .operation_i (operation),
    .amplitude_i (amplitude_i),
    .constant_i  (constant),
    .clipped_i   (clipped),
    .product_o   (product)
  );

  wire [VALUE_BITS-1:0] wide_product =
      { {(VALUE_BITS-PRODUCT_BITS){product[PRODUCT_BITS-1]}}, product };

  localparam KEPT_ADDR_BITS = 4;  // a word of fog_averages
  localparam KEPT_BITS      = 21;

  wire [VALUE_BITS-1:0] addend;
  wire                  carry, afresh;

  fog_averages u_averages (
    .clk_i       (clk_i),
    .done_i      (done_o),
    .full_i      (full_i),
    .operation_i (operation),
    .addr_i      (index[KEPT_ADDR_BITS-1:0]),
    .execute_i   (execute),
    .value_i     (value[KEPT_BITS-1:0]),
    .product_i   (wide_product),
    .addend_o    (addend),
    .carry_o     (carry),
    .afresh_o    (afresh)
  );

  fog_feature_alu u_alu (
    .clk_i       (clk_i),
    .start_i     (start_i),
    .emitted_i   (input_valid_o),
    .operation_i (operation),
    .execute_i   (execute),
    .addend_i    (addend),
    .carry_i     (carry),
    .afresh_i    (afresh),
    .clipped_o   (clipped),
    .value_o     (value)
  );

  fog_normaliser u_normaliser (
    .clk_i           (clk_i),
    .start_i         (start_i),
    .operation_i     (operation),
    .execute_i       (execute),
    .constant_o      (constant),
    .product_i       (product),
    .input_valid_o   (input_valid_o),
    .input_index_o   (input_index_o),
    .input_o         (input_o),
    .input_clipped_o (input_clipped_o),
    .bus_select_i    (bus_select_i),
    .bus_write_i     (bus_write_i),
    .bus_addr_i      (bus_addr_i),
    .bus_wdata_i     (bus_wdata_i)
  );

  assign bus_rdata_o = constant;

  localparam [OPERATION_BITS-1:0] GATE = 10;

  wire power_valid = execute && operation == GATE;

  // While the window fills, gravity's arrival in it would pass for walking.
  fog_gate u_gate (
    .clk_i         (clk_i),
    .clear_i       (clear_i),
    .power_valid_i (power_valid && full_i),
    .power_i       (value),
    .open_o        (moving_o)
  );

endmodule

`default_nettype wire
