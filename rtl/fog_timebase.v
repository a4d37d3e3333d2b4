// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// All of the node's slow time, divided down from its clock.
module fog_timebase #(
  parameter FLIP_CLOCKS    = 2,  // half a period of the tone
  parameter FLIPS_PER_POLL = 2,
  parameter POLLS_PER_TICK = 2
) (
  input  wire clk_i,
  input  wire rst_i,

  // Pulses of one clock
  output wire poll_o,   // the sensor is to be read
  output wire tick_o,   // about 50 a second
  output wire fifth_o,  // of a second
  output wire second_o,

  // Square waves
  output reg  tone_o,  // for the buzzer
  output reg  blink_o  // turns over each second
);

  localparam TICKS_PER_FIFTH   = 10;
  localparam FIFTHS_PER_SECOND = 5;

  wire flip;

  fog_divider #(.RATIO(FLIP_CLOCKS)) u_flip (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (1'b1),
    .pulse_o (flip)
  );

  fog_divider #(.RATIO(FLIPS_PER_POLL)) u_poll (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (flip),
    .pulse_o (poll_o)
  );

  fog_divider #(.RATIO(POLLS_PER_TICK)) u_tick (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (poll_o),
    .pulse_o (tick_o)
  );

  fog_divider #(.RATIO(TICKS_PER_FIFTH)) u_fifth (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (tick_o),
    .pulse_o (fifth_o)
  );

  fog_divider #(.RATIO(FIFTHS_PER_SECOND)) u_second (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (fifth_o),
    .pulse_o (second_o)
  );

  always @(posedge clk_i) begin
    if (rst_i) tone_o <= 1'b0;
    else if (flip) tone_o <= !tone_o;

    if (rst_i) blink_o <= 1'b1;
    else if (second_o) blink_o <= !blink_o;
  end

endmodule

`default_nettype wire
