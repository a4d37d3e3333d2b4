// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Chooses each operation's two operands, and gives their product two clocks later. What is only to
// be added is multiplied by 1, so that one adder serves all.
module fog_feature_multiplier #(
  parameter OPERATION_BITS = 4,
  parameter AMPLITUDE_BITS = 16,
  parameter SHORT_BITS     = 16,  // a sample, a constant or a share
  parameter OPERAND_BITS   = 16,  // the widest that is multiplied
  parameter PRODUCT_BITS   = 2 * OPERAND_BITS
) (
  input  wire                      clk_i,

  input  wire [OPERATION_BITS-1:0] operation_i,

  // From the memories, each a clock after its address
  input  wire [AMPLITUDE_BITS-1:0] amplitude_i,
  input  wire     [SHORT_BITS-1:0] constant_i,

  // From fog_feature_alu
  input  wire     [SHORT_BITS-1:0] clipped_i,

  output wire   [PRODUCT_BITS-1:0] product_o
);

  localparam [OPERATION_BITS-1:0] POWER  = 0;
  localparam [OPERATION_BITS-1:0] OFFSET = 8;

  function [OPERAND_BITS-1:0] widened(input [SHORT_BITS-1:0] word);
    widened = { {(OPERAND_BITS-SHORT_BITS){word[SHORT_BITS-1]}}, word };
  endfunction

  wire [OPERAND_BITS-1:0] amplitude =
      { {(OPERAND_BITS-AMPLITUDE_BITS){amplitude_i[AMPLITUDE_BITS-1]}}, amplitude_i };

  reg [OPERAND_BITS-1:0] left, right;

  always @* begin
    case (operation_i)
      POWER: begin
        left  = amplitude;
        right = amplitude;
      end
      default: begin
        left  = widened(constant_i);
        right = operation_i == OFFSET ? -1 : widened(clipped_i);
      end
    endcase
  end

  reg signed [OPERAND_BITS-1:0] left_q, right_q;
  reg signed [PRODUCT_BITS-1:0] product_q;

  always @(posedge clk_i) begin
    left_q    <= left;
    right_q   <= right;
    product_q <= left_q * right_q;
  end

  assign product_o = product_q;

endmodule

`default_nettype wire
