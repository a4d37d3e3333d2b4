// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Narrows a signed value. One that does not fit becomes the nearest that does: nothing wraps.
module fog_narrow #(
  parameter IN  = 17,
  parameter OUT = 16
) (
  input  wire  [IN-1:0] value_i,
  output wire [OUT-1:0] value_o,
  output wire           clipped_o
);

  wire            negative = value_i[IN-1];
  wire [IN-OUT:0] top      = value_i[IN-1:OUT-1];

  assign clipped_o = |top && !(&top);
  assign value_o   = clipped_o ? {negative, {(OUT-1){!negative}}} : value_i[OUT-1:0];

endmodule

`default_nettype wire
