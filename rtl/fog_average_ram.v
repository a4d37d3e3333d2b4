// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// What the feature program keeps: its running averages, and measures that several features share.
// It needs no initial contents, as each word is written before it is used.
//   0  the measure of log2_band_power_accel_1-3hz_n32_g2
//   1  the measure of log2_band_power_accel_4-8hz_n32_g2
//   2  the measure of log2_band_power_accel_8-20hz_n32_g2
//   3  the measure of log2_band_power_gyro_1-3hz_n32_dps2
//   4  log2_band_power_accel_1-3hz_n32_avg1.28s_g2
//   5  log2_band_power_accel_4-8hz_n32_avg1.28s_g2
//   6  log2_band_power_accel_8-20hz_n32_avg1.28s_g2
//   7  log2_band_power_gyro_1-3hz_n32_avg1.28s_dps2
//   8  log2_band_power_accel_1-3hz_n32_avg5.12s_g2
//   9  log2_band_power_accel_4-8hz_n32_avg5.12s_g2
//   10  log2_band_power_accel_8-20hz_n32_avg5.12s_g2
//   11  log2_band_power_gyro_1-3hz_n32_avg5.12s_dps2
module fog_average_ram #(
  parameter ADDR_BITS = 4,
  parameter KEPT_BITS = 21  // a sign, the largest measure and an average's fraction
) (
  input  wire                 clk_i,
  input  wire [ADDR_BITS-1:0] addr_i,
  input  wire                 write_i,
  input  wire [KEPT_BITS-1:0] wdata_i,
  output reg  [KEPT_BITS-1:0] rdata_o  // a clock after its address
);

  localparam WORDS = 12;

  (* no_rw_check *)
  reg [KEPT_BITS-1:0] words [0:WORDS-1];

  always @(posedge clk_i) begin
    if (write_i) words[addr_i] <= wdata_i;
    rdata_o <= words[addr_i];
  end

endmodule

`default_nettype wire
