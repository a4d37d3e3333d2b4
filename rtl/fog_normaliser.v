// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Turns each feature into an input of the classifier: (value - offset) * gain, in standard
// deviations from -4 to 4. It serves the constants, and takes the product at each EMIT.
module fog_normaliser #(
  parameter OPERATION_BITS     = 4,
  parameter INPUT_INDEX_BITS   = 4,
  parameter WORD_BITS          = 16,  // the classifier's inputs
  parameter CONSTANT_ADDR_BITS = 6,   // {feature, field}
  parameter CONSTANT_BITS      = 16,  // an offset, gain or shift
  parameter PRODUCT_BITS       = 32
) (
  input  wire                          clk_i,
  input  wire                          start_i,
  input  wire     [OPERATION_BITS-1:0] operation_i,
  input  wire                          execute_i,

  output wire      [CONSTANT_BITS-1:0] constant_o,  // the operation's, or the bus's
  input  wire       [PRODUCT_BITS-1:0] product_i,

  output wire                          input_valid_o,
  output reg    [INPUT_INDEX_BITS-1:0] input_index_o,
  output wire          [WORD_BITS-1:0] input_o,
  output wire                          input_clipped_o,

  input  wire                          bus_select_i,
  input  wire                          bus_write_i,
  input  wire [CONSTANT_ADDR_BITS-1:0] bus_addr_i,
  input  wire      [CONSTANT_BITS-1:0] bus_wdata_i
);

  localparam FIELD_BITS  = 2;                  // a feature has four words of normalisation
  localparam NORMAL_BITS = 2 * CONSTANT_BITS;  // (value - offset) * gain
  localparam INPUT_SHIFT = 8;                  // its fraction bits beyond an input's

  localparam [FIELD_BITS-1:0] OFFSET_FIELD = 0;
  localparam [FIELD_BITS-1:0] GAIN_FIELD   = 1;

  localparam [OPERATION_BITS-1:0] EMIT = 9;

  wire [FIELD_BITS-1:0] field = operation_i == EMIT ? GAIN_FIELD
                              : OFFSET_FIELD;

  fog_normalisation_ram u_normalisation_ram (
    .clk_i   (clk_i),
    .addr_i  (bus_select_i ? bus_addr_i : {input_index_o, field}),
    .write_i (bus_select_i && bus_write_i),
    .wdata_i (bus_wdata_i),
    .rdata_o (constant_o)
  );

  assign input_valid_o = execute_i && operation_i == EMIT;

  always @(posedge clk_i) begin
    if (start_i) input_index_o <= 0;
    else if (input_valid_o) input_index_o <= input_index_o + 1'b1;
  end

  wire unused_product_ends = &product_i;

  fog_narrow #(.IN(NORMAL_BITS - INPUT_SHIFT), .OUT(WORD_BITS)) u_input (
    .value_i   (product_i[NORMAL_BITS-1:INPUT_SHIFT]),
    .value_o   (input_o),
    .clipped_o (input_clipped_o)
  );

endmodule

`default_nettype wire
