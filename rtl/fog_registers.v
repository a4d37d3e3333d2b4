// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The register map: it decodes the bus, and keeps the counters. A memory is selected for one clock,
// and answers in the next. An address that holds nothing reads as 0 and ignores writes.
module fog_registers #(
  parameter VECTOR_BITS        = 16,
  parameter REFERENCES_BITS    = 16,
  parameter NORMALISATION_BITS = 16,
  parameter WEIGHTS_BITS       = 24,
  parameter ANCHORS_BITS       = 16,
  parameter ADDR_BITS          = 16,
  parameter DATA_BITS          = 32
) (
  input  wire                          clk_i,
  input  wire                          rst_i,

  // Each pulse adds one to a counter.
  input  wire                          count_saturations_i,
  input  wire                          count_steps_i,

  output wire                          command_write_o,
  output wire                          train_write_o,
  output wire                          vector_select_o,
  input  wire        [VECTOR_BITS-1:0] vector_i,
  output wire                          references_select_o,
  input  wire    [REFERENCES_BITS-1:0] references_i,
  output wire                          normalisation_select_o,
  input  wire [NORMALISATION_BITS-1:0] normalisation_i,
  output wire                          weights_select_o,
  input  wire       [WEIGHTS_BITS-1:0] weights_i,
  output wire                          anchors_select_o,
  input  wire       [ANCHORS_BITS-1:0] anchors_i,

  input  wire                          access_i,
  input  wire                          write_i,
  input  wire          [ADDR_BITS-1:0] addr_i,
  output wire          [DATA_BITS-1:0] rdata_o  // a clock after a read, and otherwise 0
);

  localparam [DATA_BITS-1:0] FINGERPRINT  = 32'h2d8a9925;
  localparam                 COUNTER_BITS = 16;

  // The design's fingerprint.
  localparam [ADDR_BITS-1:0] DESIGN = 16'h0000;

  // Normalised inputs clipped to +/-4 since reset, modulo 65,536.
  localparam [ADDR_BITS-1:0] SATURATIONS = 16'h0001;

  // Gradient steps since reset, modulo 65,536.
  localparam [ADDR_BITS-1:0] STEPS = 16'h0002;

  // Acts once on each bit that is set.
  localparam [ADDR_BITS-1:0] COMMAND = 16'h0003;

  // Makes the vector an anchor, and takes one gradient step.
  localparam [ADDR_BITS-1:0] TRAIN = 16'h0004;

  // The latest normalised features, or a vector to train on.
  localparam [ADDR_BITS-1:0] VECTOR      = 16'h0020;
  localparam                 VECTOR_PAGE = 4;  // the low address bits, which choose a word

  // Each class's mean vector, no freeze first.
  localparam [ADDR_BITS-1:0] REFERENCES      = 16'h0040;
  localparam                 REFERENCES_PAGE = 5;  // the low address bits, which choose a word

  // Offset, gain, shift and a spare word for each feature.
  localparam [ADDR_BITS-1:0] NORMALISATION       = 16'h0080;
  localparam                 NORMALISATION_PAGE  = 6;  // the low address bits, which choose a word
  localparam                 NORMALISATION_WORDS = 48;

  // Each hidden unit's bias and weights, then the output unit's.
  localparam [ADDR_BITS-1:0] WEIGHTS       = 16'h0400;
  localparam                 WEIGHTS_PAGE  = 7;  // the low address bits, which choose a word
  localparam                 WEIGHTS_WORDS = 113;

  // Training examples of each class, no freeze first.
  localparam [ADDR_BITS-1:0] ANCHORS      = 16'h4000;
  localparam                 ANCHORS_PAGE = 11;  // the low address bits, which choose a word

  function in_page(input [ADDR_BITS-1:0] addr, input [ADDR_BITS-1:0] start, input integer page);
    in_page = addr >> page == start >> page;
  endfunction

  wire at_design        = addr_i == DESIGN;
  wire at_saturations   = addr_i == SATURATIONS;
  wire at_steps         = addr_i == STEPS;
  wire at_command       = addr_i == COMMAND;
  wire at_train         = addr_i == TRAIN;
  wire at_vector        = in_page(addr_i, VECTOR, VECTOR_PAGE);
  wire at_references    = in_page(addr_i, REFERENCES, REFERENCES_PAGE);
  wire at_normalisation = in_page(addr_i, NORMALISATION, NORMALISATION_PAGE)
                       && addr_i[NORMALISATION_PAGE-1:0] < NORMALISATION_WORDS;
  wire at_weights       = in_page(addr_i, WEIGHTS, WEIGHTS_PAGE)
                       && addr_i[WEIGHTS_PAGE-1:0] < WEIGHTS_WORDS;
  wire at_anchors       = in_page(addr_i, ANCHORS, ANCHORS_PAGE);

  assign command_write_o        = access_i && at_command && write_i;
  assign train_write_o          = access_i && at_train && write_i;
  assign vector_select_o        = access_i && at_vector;
  assign references_select_o    = access_i && at_references;
  assign normalisation_select_o = access_i && at_normalisation;
  assign weights_select_o       = access_i && at_weights;
  assign anchors_select_o       = access_i && at_anchors;

  reg [COUNTER_BITS-1:0] saturations_q;

  always @(posedge clk_i) begin
    if (rst_i) saturations_q <= 0;
    else if (count_saturations_i) saturations_q <= saturations_q + 1'b1;
  end

  reg [COUNTER_BITS-1:0] steps_q;

  always @(posedge clk_i) begin
    if (rst_i) steps_q <= 0;
    else if (count_steps_i) steps_q <= steps_q + 1'b1;
  end

  // Only the register that was read drives the answer, so no unwritten word leaks out as X.
  reg read_design_q;
  reg read_saturations_q;
  reg read_steps_q;
  reg read_vector_q;
  reg read_references_q;
  reg read_normalisation_q;
  reg read_weights_q;
  reg read_anchors_q;

  always @(posedge clk_i) begin
    read_design_q        <= access_i && !write_i && at_design;
    read_saturations_q   <= access_i && !write_i && at_saturations;
    read_steps_q         <= access_i && !write_i && at_steps;
    read_vector_q        <= access_i && !write_i && at_vector;
    read_references_q    <= access_i && !write_i && at_references;
    read_normalisation_q <= access_i && !write_i && at_normalisation;
    read_weights_q       <= access_i && !write_i && at_weights;
    read_anchors_q       <= access_i && !write_i && at_anchors;
  end

  assign rdata_o =
      (read_design_q ? FINGERPRINT : 0)
    | (read_saturations_q ? { {(DATA_BITS-COUNTER_BITS){1'b0}}, saturations_q } : 0)
    | (read_steps_q ? { {(DATA_BITS-COUNTER_BITS){1'b0}}, steps_q } : 0)
    | (read_vector_q ? { {(DATA_BITS-VECTOR_BITS){1'b0}}, vector_i } : 0)
    | (read_references_q ? { {(DATA_BITS-REFERENCES_BITS){1'b0}}, references_i } : 0)
    | (read_normalisation_q ? { {(DATA_BITS-NORMALISATION_BITS){1'b0}}, normalisation_i } : 0)
    | (read_weights_q ? { {(DATA_BITS-WEIGHTS_BITS){1'b0}}, weights_i } : 0)
    | (read_anchors_q ? { {(DATA_BITS-ANCHORS_BITS){1'b0}}, anchors_i } : 0);

endmodule

`default_nettype wire
