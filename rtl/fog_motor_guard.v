// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The last gate before the motor. It trusts nothing but the time base: once LONGEST ticks in a row
// have found a cue, the motor stays off until a tick finds none.
module fog_motor_guard (
  input  wire clk_i,
  input  wire rst_i,
  input  wire tick_i,
  input  wire cue_i,
  input  wire motor_i,
  output reg  motor_o
);

  localparam TICK_BITS = 11;

  localparam [TICK_BITS-1:0] LONGEST = 1502;  // just more than the trigger's longest cue

  reg [TICK_BITS-1:0] ticks_q;

  // Counting up, LONGEST is the first count to have all of its ones.
  wire expired = (ticks_q & LONGEST) == LONGEST;

  always @(posedge clk_i) begin
    if (rst_i || (tick_i && !cue_i)) ticks_q <= 0;
    else if (tick_i && !expired) ticks_q <= ticks_q + 1'b1;

    motor_o <= motor_i && cue_i && !expired && !rst_i;
  end

endmodule

`default_nettype wire
