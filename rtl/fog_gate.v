// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The standing gate. To the classifier standing looks like a freeze, so the gate shuts while the
// accelerometer is still, unless the wearer walked within the last 20 s.
module fog_gate #(
  parameter POWER_BITS = 32
) (
  input  wire                  clk_i,
  input  wire                  clear_i,

  input  wire                  power_valid_i,
  input  wire [POWER_BITS-1:0] power_i,
  output reg                   open_o
);

  localparam [POWER_BITS-1:0] STILL   = 32'd1008;   // 6E-05 g^2
  localparam [POWER_BITS-1:0] WALKING = 32'd16797;  // 0.001 g^2

  localparam                   MEMORY_BITS = 7;
  localparam [MEMORY_BITS-1:0] MEMORY      = 125;  // decisions

  reg [MEMORY_BITS-1:0] memory_q;

  wire remembers = memory_q != 0;

  always @(posedge clk_i) begin
    if (clear_i) begin
      open_o   <= 1'b0;
      memory_q <= 0;
    end else if (power_valid_i) begin
      open_o <= power_i >= STILL || remembers;
      if (power_i >= WALKING) memory_q <= MEMORY;
      else if (remembers) memory_q <= memory_q - 1'b1;
    end
  end

endmodule

`default_nettype wire
