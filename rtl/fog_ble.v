// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The BLE link: labels in, and telemetry out. Nothing but a label can come in this way.
module fog_ble #(
  parameter CLOCK_HZ   = 12000000,
  parameter BAUD       = 115200,
  parameter SCORE_BITS = 16
) (
  input  wire                  clk_i,
  input  wire                  rst_i,
  input  wire                  fifth_i,
  input  wire                  second_i,

  input  wire                  rx_i,
  output wire                  tx_o,
  output wire            [1:0] label_o,  // 0 unknown, 1 no freeze, 2 freeze

  // What the telemetry reports
  input  wire                  pulse_i,
  input  wire                  flowing_i,
  input  wire [SCORE_BITS-1:0] score_i,
  input  wire                  fog_i,
  input  wire                  cue_i,
  input  wire                  fault_i,
  input  wire            [1:0] label_i,
  input  wire            [1:0] learn_i
);

  // A UART needs four clocks in a bit, and a clock within 2% of the one that would suit it.
  localparam BIT_CLOCKS   = (CLOCK_HZ + BAUD / 2) / BAUD;
  localparam SHORTEST_BIT = 4;
  localparam SUITED_HZ    = BIT_CLOCKS * BAUD;
  localparam SLACK_HZ     = SUITED_HZ / 50;

  // This module does not exist, so parameters that cannot work stop any tool, with the reason.
  generate
    if (BIT_CLOCKS < SHORTEST_BIT || CLOCK_HZ > SUITED_HZ + SLACK_HZ
        || CLOCK_HZ < SUITED_HZ - SLACK_HZ) begin : g_baud
      error_CLOCK_HZ_cannot_make_BLE_BAUD u_error ();
    end
  endgenerate

  fog_ble_labels #(.BIT_CLOCKS(BIT_CLOCKS)) u_labels (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .second_i (second_i),
    .rx_i     (rx_i),
    .label_o  (label_o)
  );

  localparam SENT_BITS = 8;  // the score is sent in 256ths

  wire unused_score = &score_i[SCORE_BITS-SENT_BITS-1:0];

  // While the sensor's samples do not flow, the score and the decision are not the wearer's.
  fog_ble_telemetry #(.BIT_CLOCKS(BIT_CLOCKS)) u_telemetry (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .fifth_i (fifth_i),
    .pulse_i (pulse_i),
    .score_i (flowing_i ? score_i[SCORE_BITS-1 -: SENT_BITS] : {SENT_BITS{1'b0}}),
    .flags_i ({learn_i, label_i, fault_i, cue_i && flowing_i, fog_i && flowing_i}),
    .tx_o    (tx_o)
  );

endmodule

`default_nettype wire
