// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The datapath that all features share: one multiplier and an accumulator that is too wide to
// overflow. It has only those operations that this design's program uses.
module fog_feature_alu #(
  parameter OPERATION_BITS = 4,
  parameter AMPLITUDE_BITS = 16,
  parameter KEPT_BITS      = 21,  // a word of fog_average_ram
  parameter FIELD_BITS     = 2,   // a feature has four words of normalisation
  parameter CONSTANT_BITS  = 16,  // each this wide
  parameter OPERAND_BITS   = 16,  // the widest that is multiplied
  parameter PRODUCT_BITS   = 2 * OPERAND_BITS,
  parameter VALUE_BITS     = 32,  // holds any feature's largest value, and a sign
  parameter WORD_BITS      = 16   // the classifier's inputs
) (
  input  wire                      clk_i,
  input  wire                      start_i,

  input  wire [OPERATION_BITS-1:0] operation_i,
  input  wire                      execute_i,

  // Operands, each a clock after its address
  input  wire [AMPLITUDE_BITS-1:0] amplitude_i,
  output wire     [FIELD_BITS-1:0] constant_field_o,
  input  wire  [CONSTANT_BITS-1:0] constant_i,

  // The running averages' memory. While afresh_i, an average starts at the present value.
  input  wire                      afresh_i,
  input  wire      [KEPT_BITS-1:0] kept_i,
  output wire                      keep_o,
  output wire      [KEPT_BITS-1:0] kept_o,

  output wire                      power_valid_o,
  output wire     [VALUE_BITS-1:0] power_o,

  // A feature in standard deviations from its mean, from -4 to 4
  output wire                      input_valid_o,
  output wire      [WORD_BITS-1:0] input_o,
  output wire                      input_clipped_o
);

  localparam UNCLIPPED_BITS = 17;                 // of a value on its way to the gain
  localparam NORMAL_BITS    = 2 * CONSTANT_BITS;  // (value - offset) * gain
  localparam INPUT_SHIFT    = 8;                  // its fraction bits beyond an input's

  localparam [FIELD_BITS-1:0] OFFSET_FIELD = 0;
  localparam [FIELD_BITS-1:0] GAIN_FIELD   = 1;

  localparam [OPERATION_BITS-1:0] POWER  = 0;
  localparam [OPERATION_BITS-1:0] DOUBLE = 1;
  localparam [OPERATION_BITS-1:0] HALVE  = 2;
  localparam [OPERATION_BITS-1:0] ALIGN  = 3;
  localparam [OPERATION_BITS-1:0] LOG    = 4;
  localparam [OPERATION_BITS-1:0] KEEP   = 5;
  localparam [OPERATION_BITS-1:0] RECALL = 6;
  localparam [OPERATION_BITS-1:0] GAP    = 7;
  localparam [OPERATION_BITS-1:0] OFFSET = 8;
  localparam [OPERATION_BITS-1:0] EMIT   = 9;
  localparam [OPERATION_BITS-1:0] GATE   = 10;

  reg signed [VALUE_BITS-1:0] value_q;

  wire negative = value_q[VALUE_BITS-1];

  assign constant_field_o = operation_i == EMIT ? GAIN_FIELD
                          : OFFSET_FIELD;

  wire [CONSTANT_BITS-1:0] clipped;
  wire                     unused_clipped;

  fog_narrow #(.IN(UNCLIPPED_BITS), .OUT(CONSTANT_BITS)) u_clipped (
    .value_i   ({negative, value_q[UNCLIPPED_BITS-2:0]}),
    .value_o   (clipped),
    .clipped_o (unused_clipped)
  );

  // The multiplier. What is only to be added is multiplied by 1, so one adder serves all.
  function [OPERAND_BITS-1:0] widened(input [CONSTANT_BITS-1:0] word);
    widened = { {(OPERAND_BITS-CONSTANT_BITS){word[CONSTANT_BITS-1]}}, word };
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
        right = operation_i == OFFSET ? -1 : widened(clipped);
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

  wire signed [VALUE_BITS-1:0] product =
      { {(VALUE_BITS-PRODUCT_BITS){product_q[PRODUCT_BITS-1]}}, product_q };

  // RECALL adds a kept word, and GAP subtracts it on the same adder.
  wire [VALUE_BITS-1:0] kept   = { {(VALUE_BITS-KEPT_BITS){kept_i[KEPT_BITS-1]}}, kept_i };
  wire                  at_gap = operation_i == GAP;
  wire [VALUE_BITS-1:0] addend = at_gap ? ~kept : operation_i == RECALL ? kept : product;
  wire [VALUE_BITS-1:0] sum    = value_q + addend + { {(VALUE_BITS-1){1'b0}}, at_gap };

  assign keep_o = execute_i && (operation_i == KEEP || (at_gap && afresh_i));
  assign kept_o = value_q[KEPT_BITS-1:0];

  wire                  aligned;
  wire [VALUE_BITS-1:0] logarithm;

  fog_logarithm u_logarithm (
    .clk_i       (clk_i),
    .clear_i     (operation_i != ALIGN && operation_i != LOG),
    .step_i      (execute_i),
    .value_i     (value_q),
    .aligned_o   (aligned),
    .logarithm_o (logarithm)
  );

  assign input_valid_o = execute_i && operation_i == EMIT;
  assign power_valid_o = execute_i && operation_i == GATE;
  assign power_o       = value_q;

  always @(posedge clk_i) begin
    if (start_i || input_valid_o) begin
      value_q <= 0;
    end else if (execute_i) begin
      case (operation_i)
        POWER, RECALL, OFFSET: value_q <= sum;
        GAP: value_q <= afresh_i ? 0 : sum;
        DOUBLE: value_q <= value_q << 1;
        HALVE: value_q <= value_q >>> 1;
        ALIGN: if (!aligned) value_q <= value_q << 1;
        LOG: value_q <= logarithm;
        default: ;
      endcase
    end
  end

  fog_narrow #(.IN(NORMAL_BITS - INPUT_SHIFT), .OUT(WORD_BITS)) u_input (
    .value_i   (product_q[NORMAL_BITS-1:INPUT_SHIFT]),
    .value_o   (input_o),
    .clipped_o (input_clipped_o)
  );

endmodule

`default_nettype wire
