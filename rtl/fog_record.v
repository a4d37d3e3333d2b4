// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Walks through a flash record: a header, the model's memories, and a CRC-32 of all those. Each
// word has the place in the slot that it has on the bus. It makes or checks the words bit by bit.
module fog_record #(
  parameter ADDR_BITS  = 16,
  parameter DATA_BITS  = 32,
  parameter PLACE_BITS = 5  // a bit of a word
) (
  input  wire                  clk_i,
  input  wire                  rewind_i,
  input  wire                  next_i,
  input  wire                  writing_i,
  input  wire            [1:0] generation_i,  // to write

  output reg   [ADDR_BITS-1:0] addr_o,
  output wire                  model_o,       // this word belongs to the model
  output wire                  last_o,
  output reg                   wrong_o,       // a word that was read is not as it must be
  output reg             [1:0] generation_o,  // as read

  input  wire                  load_i,
  input  wire  [DATA_BITS-1:0] word_i,
  output wire  [DATA_BITS-1:0] word_o,

  input  wire                  shift_i,
  input  wire [PLACE_BITS-1:0] place_i,
  input  wire                  bit_i,
  output wire                  bit_o
);

  localparam PART_BITS = 3;
  localparam CRC_BITS  = 32;

  localparam [DATA_BITS-1:0] MAGIC      = 32'h464f4701;  // "FOG", and the format
  localparam [DATA_BITS-1:0] MODEL      = 32'h2ee79f25;  // equal for designs that can share a model
  localparam [CRC_BITS-1:0]  POLYNOMIAL = 32'h04c11db7;  // CRC-32/MPEG-2

  localparam WORD_BITS  = 24;  // the widest of the model's memories
  localparam INDEX_BITS = 11;  // for the longest

  // The parts in their order, and where each starts and ends
  localparam [PART_BITS-1:0] HEADER        = 0;
  localparam [PART_BITS-1:0] REFERENCES    = 1;
  localparam [PART_BITS-1:0] NORMALISATION = 2;
  localparam [PART_BITS-1:0] WEIGHTS       = 3;
  localparam [PART_BITS-1:0] ANCHORS       = 4;
  localparam [PART_BITS-1:0] CHECKSUM      = 5;

  localparam [ADDR_BITS-1:0] HEADER_ADDR        = 16'h0000;
  localparam [ADDR_BITS-1:0] REFERENCES_ADDR    = 16'h0040;
  localparam [ADDR_BITS-1:0] NORMALISATION_ADDR = 16'h0080;
  localparam [ADDR_BITS-1:0] WEIGHTS_ADDR       = 16'h0400;
  localparam [ADDR_BITS-1:0] ANCHORS_ADDR       = 16'h4000;
  localparam [ADDR_BITS-1:0] CHECKSUM_ADDR      = 16'h0003;

  localparam [INDEX_BITS-1:0] HEADER_LAST        = 2;
  localparam [INDEX_BITS-1:0] REFERENCES_LAST    = 31;
  localparam [INDEX_BITS-1:0] NORMALISATION_LAST = 47;
  localparam [INDEX_BITS-1:0] WEIGHTS_LAST       = 112;
  localparam [INDEX_BITS-1:0] ANCHORS_LAST       = 2047;
  localparam [INDEX_BITS-1:0] CHECKSUM_LAST      = 0;

  reg  [PART_BITS-1:0] part_q;
  reg [INDEX_BITS-1:0] index_q;
  reg                  part_ends;
  reg   [CRC_BITS-1:0] crc_q;
  reg  [WORD_BITS-1:0] outgoing_q, incoming_q;

  always @* begin
    case (part_q)
      HEADER:        {addr_o, part_ends} = {HEADER_ADDR, index_q == HEADER_LAST};
      REFERENCES:    {addr_o, part_ends} = {REFERENCES_ADDR, index_q == REFERENCES_LAST};
      NORMALISATION: {addr_o, part_ends} = {NORMALISATION_ADDR, index_q == NORMALISATION_LAST};
      WEIGHTS:       {addr_o, part_ends} = {WEIGHTS_ADDR, index_q == WEIGHTS_LAST};
      ANCHORS:       {addr_o, part_ends} = {ANCHORS_ADDR, index_q == ANCHORS_LAST};
      default:       {addr_o, part_ends} = {CHECKSUM_ADDR, index_q == CHECKSUM_LAST};
    endcase
    addr_o[INDEX_BITS-1:0] = addr_o[INDEX_BITS-1:0] | index_q;
  end

  // The header's words are MAGIC, MODEL and the generation.
  wire in_header     = part_q == HEADER;
  wire at_generation = in_header && index_q[1];

  wire [DATA_BITS-1:0] header = index_q[1] ? {30'd0, generation_i} : index_q[0] ? MODEL : MAGIC;
  wire [DATA_BITS-1:0] word   = { {(DATA_BITS-WORD_BITS){1'b0}}, outgoing_q };

  wire unused_word = &word_i;  // above WORD_BITS

  assign word_o  = { {(DATA_BITS-WORD_BITS){1'b0}}, incoming_q };
  assign last_o  = part_q == CHECKSUM;
  assign model_o = !in_header && !last_o;
  assign bit_o   = in_header ? header[place_i] : last_o ? crc_q[31] : word[place_i];

  wire feedback = crc_q[31] ^ (writing_i ? bit_o : bit_i);

  always @(posedge clk_i) begin
    if (rewind_i) part_q <= HEADER;
    else if (next_i && part_ends) part_q <= part_q + 3'd1;

    if (rewind_i || (next_i && part_ends)) index_q <= 0;
    else if (next_i) index_q <= index_q + 1'b1;

    if (rewind_i) crc_q <= 32'hffffffff;
    else if (shift_i) crc_q <= {crc_q[CRC_BITS-2:0], 1'b0} ^ (POLYNOMIAL & {CRC_BITS{feedback}});

    if (rewind_i) wrong_o <= 1'b0;
    else if (shift_i && !writing_i && !model_o && !at_generation && bit_i != bit_o) wrong_o <= 1'b1;

    if (shift_i && at_generation) generation_o <= {generation_o[0], bit_i};

    if (rewind_i) outgoing_q <= 0;
    else if (load_i) outgoing_q <= word_i[WORD_BITS-1:0];

    if (shift_i) incoming_q <= {incoming_q[WORD_BITS-2:0], bit_i};
  end

endmodule

`default_nettype wire
