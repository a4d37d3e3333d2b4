// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// Walks through a flash record: a header, the model's memories, and a CRC-32 of all those. Each
// word has the place in the slot that it has on the bus. It makes or checks the words bit by bit.
module fog_record (
  input  wire        clk_i,
  input  wire        rewind_i,
  input  wire        next_i,
  input  wire        writing_i,
  input  wire  [1:0] generation_i,  // to write

  output reg  [15:0] addr_o,
  output wire        model_o,       // this word belongs to the model
  output wire        last_o,
  output reg         wrong_o,       // a word that was read is not as it must be
  output reg   [1:0] generation_o,  // as read

  input  wire        load_i,
  input  wire [23:0] word_i,
  output reg  [23:0] word_o,

  input  wire        shift_i,
  input  wire  [4:0] place_i,
  input  wire        bit_i,
  output wire        bit_o
);

  localparam [31:0] MAGIC      = 32'h464f4701;  // "FOG", and the format
  localparam [31:0] MODEL      = 32'h74982972;  // equal for designs that can share a model
  localparam [31:0] POLYNOMIAL = 32'h04c11db7;

  localparam [2:0] HEADER        = 3'd0;
  localparam [2:0] REFERENCES    = 3'd1;
  localparam [2:0] NORMALISATION = 3'd2;
  localparam [2:0] WEIGHTS       = 3'd3;
  localparam [2:0] ANCHORS       = 3'd4;
  localparam [2:0] CHECKSUM      = 3'd5;

  reg  [2:0] part_q;
  reg  [8:0] index_q;
  reg        part_ends;
  reg [31:0] crc_q;
  reg [23:0] word_q;

  always @* begin
    case (part_q)
      HEADER:        {addr_o, part_ends} = {16'h0000, index_q == 9'd2};
      REFERENCES:    {addr_o, part_ends} = {16'h0040, index_q == 9'd7};
      NORMALISATION: {addr_o, part_ends} = {16'h0080, index_q == 9'd15};
      WEIGHTS:       {addr_o, part_ends} = {16'h0400, index_q == 9'd30};
      ANCHORS:       {addr_o, part_ends} = {16'h4000, index_q == 9'd511};
      default:       {addr_o, part_ends} = {16'h0003, index_q == 9'd0};
    endcase
    addr_o[8:0] = addr_o[8:0] | index_q;
  end

  wire in_header     = part_q == HEADER;
  wire at_generation = in_header && index_q[1];

  wire [31:0] header = index_q[1] ? {30'd0, generation_i} : index_q[0] ? MODEL : MAGIC;
  wire [31:0] word   = {8'd0, word_q};

  assign last_o  = part_q == CHECKSUM;
  assign model_o = !in_header && !last_o;
  assign bit_o   = in_header ? header[place_i] : last_o ? crc_q[31] : word[place_i];

  wire feedback = crc_q[31] ^ (writing_i ? bit_o : bit_i);

  always @(posedge clk_i) begin
    if (rewind_i) part_q <= HEADER;
    else if (next_i && part_ends) part_q <= part_q + 3'd1;

    if (rewind_i || (next_i && part_ends)) index_q <= 9'd0;
    else if (next_i) index_q <= index_q + 9'd1;

    if (rewind_i) crc_q <= 32'hffffffff;
    else if (shift_i) crc_q <= {crc_q[30:0], 1'b0} ^ (POLYNOMIAL & {32{feedback}});

    if (rewind_i) wrong_o <= 1'b0;
    else if (shift_i && !writing_i && !model_o && !at_generation && bit_i != bit_o) wrong_o <= 1'b1;

    if (shift_i && at_generation) generation_o <= {generation_o[0], bit_i};

    if (load_i) word_q <= word_i;
    if (shift_i) word_o <= {word_o[22:0], bit_i};
  end

endmodule

`default_nettype wire
