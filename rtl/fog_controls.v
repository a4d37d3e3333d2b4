// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The switches and the button, debounced, and what they ask for: the kind of cue, the way of
// learning, and the label that goes with each sample.
module fog_controls #(
  parameter       SWITCHES = 4,
  parameter [0:0] RATER    = 1  // the button is a rater's, and not the wearer's
) (
  input  wire                clk_i,
  input  wire                rst_i,
  input  wire                tick_i,

  input  wire [SWITCHES-1:0] switches_i,
  input  wire                button_i,
  input  wire          [1:0] ble_label_i,

  output wire [SWITCHES-1:0] switches_o,
  output wire                button_o,
  output wire          [1:0] cue_kind_o,
  output wire          [1:0] learn_o,  // 0 off, 1 supervised, 2 unsupervised, 3 from presses
  output wire          [1:0] label_o   // 0 unknown, 1 no freeze, 2 freeze
);

  localparam [1:0] UNKNOWN   = 2'd0;
  localparam [1:0] NO_FREEZE = 2'd1;
  localparam [1:0] FREEZE    = 2'd2;

  localparam [1:0] SUPERVISED   = 2'd1;
  localparam [1:0] FROM_PRESSES = 2'd3;
  localparam [1:0] FROM_BLE     = 2'd3;  // only a setting of the switches; it gives SUPERVISED

  fog_debounce #(.WIDTH(1 + SWITCHES)) u_debounce (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .tick_i     (tick_i),
    .contacts_i ({button_i, switches_i}),
    .levels_o   ({button_o, switches_o})
  );

  // Switches 1 and 0 choose the cue, and 3 and 2 the way of learning.
  wire [1:0] learn_choice;

  assign {learn_choice, cue_kind_o} = switches_o;

  wire from_ble = learn_choice == FROM_BLE;

  // A rater's button that is not held says "no freeze", unless the labels come over BLE.
  wire [1:0] released = ble_label_i != UNKNOWN || from_ble ? ble_label_i : NO_FREEZE;
  wire [1:0] rated = button_o ? FREEZE : released;

  // The wearer's button teaches unless the upper switch asks for another way of learning.
  assign learn_o = from_ble ? SUPERVISED : RATER || learn_choice[1] ? learn_choice : FROM_PRESSES;
  assign label_o = RATER ? rated : ble_label_i;

endmodule

`default_nettype wire
