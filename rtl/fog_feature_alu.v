// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The accumulator in which every feature is worked out. It is too wide to overflow, and has only
// those operations that this design's program uses.
module fog_feature_alu #(
  parameter OPERATION_BITS = 4,
  parameter SHORT_BITS     = 16,  // what goes back to the multiplier
  parameter VALUE_BITS     = 32   // holds any feature's largest value, and a sign
) (
  input  wire                      clk_i,
  input  wire                      start_i,
  input  wire                      emitted_i,  // a feature is finished: start again from zero

  input  wire [OPERATION_BITS-1:0] operation_i,
  input  wire                      execute_i,

  input  wire     [VALUE_BITS-1:0] addend_i,  // the product, or a word of fog_averages
  input  wire                      carry_i,
  input  wire                      afresh_i,

  output wire     [SHORT_BITS-1:0] clipped_o,  // the value, saturated
  output wire     [VALUE_BITS-1:0] value_o
);

  localparam UNCLIPPED_BITS = 17;  // of a value on its way to the gain

  localparam [OPERATION_BITS-1:0] POWER  = 0;
  localparam [OPERATION_BITS-1:0] DOUBLE = 1;
  localparam [OPERATION_BITS-1:0] HALVE  = 2;
  localparam [OPERATION_BITS-1:0] ALIGN  = 3;
  localparam [OPERATION_BITS-1:0] LOG    = 4;
  localparam [OPERATION_BITS-1:0] RECALL = 6;
  localparam [OPERATION_BITS-1:0] GAP    = 7;
  localparam [OPERATION_BITS-1:0] OFFSET = 8;

  reg signed [VALUE_BITS-1:0] value_q;

  wire negative = value_q[VALUE_BITS-1];

  wire [VALUE_BITS-1:0] sum = value_q + addend_i + { {(VALUE_BITS-1){1'b0}}, carry_i };

  assign value_o = value_q;

  wire unused_clipped;

  fog_narrow #(.IN(UNCLIPPED_BITS), .OUT(SHORT_BITS)) u_clipped (
    .value_i   ({negative, value_q[UNCLIPPED_BITS-2:0]}),
    .value_o   (clipped_o),
    .clipped_o (unused_clipped)
  );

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

  always @(posedge clk_i) begin
    if (start_i || emitted_i) begin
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

endmodule

`default_nettype wire
