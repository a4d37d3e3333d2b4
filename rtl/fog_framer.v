// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Turns bytes into a frame: it escapes them, and closes with the inverted CRC and a flag.
module fog_framer (
  input  wire       clk_i,
  input  wire       rst_i,

  input  wire       valid_i,
  output wire       ready_o,
  input  wire       last_i,
  input  wire [7:0] data_i,

  output reg        tx_valid_o,
  input  wire       tx_ready_i,
  output wire [7:0] tx_data_o
);

  localparam CRC_BITS = 16;

  localparam [7:0] FLAG    = 8'h7e;
  localparam [7:0] ESCAPE  = 8'h7d;
  localparam [7:0] ESCAPED = 8'h20;  // the bit that an escape turns over

  localparam [1:0] BODY     = 2'd0;
  localparam [1:0] CRC_HIGH = 2'd1;  // the low byte follows
  localparam [1:0] CLOSE    = 2'd3;

  reg           [1:0] part_q;  // what comes after byte_q
  reg           [7:0] byte_q;
  reg                 closing_q, escaped_q, fresh_q, checking_q;
  wire [CRC_BITS-1:0] crc;

  wire load   = !tx_valid_o && (valid_i || part_q != BODY);
  wire escape = (byte_q == FLAG || byte_q == ESCAPE) && !escaped_q && !closing_q;

  assign ready_o   = !tx_valid_o && part_q == BODY;
  assign tx_data_o = closing_q ? FLAG : escape ? ESCAPE : byte_q ^ (escaped_q ? ESCAPED : 8'd0);

  // Fed its own high byte, the CRC only moves its low byte up.
  fog_crc16 u_crc (
    .clk_i   (clk_i),
    .clear_i (rst_i || (fresh_q && closing_q)),
    .valid_i (fresh_q),
    .data_i  (byte_q ^ {8{checking_q}}),
    .crc_o   (crc)
  );

  wire unused_crc = &crc[7:0];

  always @(posedge clk_i) begin
    fresh_q <= load && !rst_i;

    if (load) begin
      byte_q     <= part_q == BODY ? data_i : ~crc[15:8];
      checking_q <= part_q != BODY;
      closing_q  <= part_q == CLOSE;
      escaped_q  <= 1'b0;
    end else if (tx_ready_i) begin
      escaped_q <= 1'b1;
    end

    if (rst_i) begin
      part_q     <= BODY;
      tx_valid_o <= 1'b0;
    end else if (load) begin
      part_q     <= part_q != BODY ? part_q + 2'd1 : last_i ? CRC_HIGH : BODY;
      tx_valid_o <= 1'b1;
    end else if (tx_ready_i && !escape) begin
      tx_valid_o <= 1'b0;
    end
  end

endmodule

`default_nettype wire
