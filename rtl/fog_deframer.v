// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Turns received bytes into a queue of whole, checked frames, without their escapes and CRCs.
// A frame that is corrupt or finds no room is taken back before anything has seen it.
module fog_deframer (
  input  wire       clk_i,
  input  wire       rst_i,

  input  wire       rx_valid_i,
  input  wire [7:0] rx_data_i,
  output reg        dropped_o,  // for one clock

  output reg        valid_o,
  input  wire       take_i,  // only with valid_o
  output reg        end_o,   // in place of a byte, after each frame
  output reg  [7:0] data_o
);

  localparam CRC_BITS = 16;

  localparam [7:0]          FLAG    = 8'h7e;
  localparam [7:0]          ESCAPE  = 8'h7d;
  localparam [7:0]          ESCAPED = 8'h20;     // the bit that an escape turns over
  localparam [CRC_BITS-1:0] RESIDUE = 16'h1d0f;  // of any bytes followed by their inverted CRC

  localparam PLACE_BITS = 8;
  localparam PLACES     = 1 << PLACE_BITS;  // in the queue; one stays empty

  reg       flag_q, plain_q, escaped_q;
  reg [7:0] byte_q;

  always @(posedge clk_i) begin
    flag_q  <= rx_valid_i && rx_data_i == FLAG;
    plain_q <= rx_valid_i && rx_data_i != FLAG && rx_data_i != ESCAPE;
    byte_q  <= rx_data_i ^ (escaped_q ? ESCAPED : 8'd0);

    if (rst_i) escaped_q <= 1'b0;
    else if (rx_valid_i) escaped_q <= rx_data_i == ESCAPE;
  end

  wire [CRC_BITS-1:0] crc;

  fog_crc16 u_crc (
    .clk_i   (clk_i),
    .clear_i (rst_i || flag_q),
    .valid_i (plain_q),
    .data_i  (byte_q),
    .crc_o   (crc)
  );

  // Bytes are queued two late, which leaves the CRC out.
  reg            [7:0] late_q, late_q2;
  reg            [1:0] filled_q;  // which of those two hold a byte
  reg [PLACE_BITS-1:0] write_q, checked_q, read_q;
  reg                  full_q, lost_q, sound_q;

  wire [PLACE_BITS-1:0] after = write_q + 1'b1;

  wire push = plain_q && filled_q[1];
  wire keep = flag_q && sound_q && !full_q && !lost_q;

  always @(posedge clk_i) begin
    if (plain_q) {late_q2, late_q} <= {late_q, byte_q};

    full_q    <= after == read_q;
    sound_q   <= filled_q[1] && crc == RESIDUE;
    dropped_o <= flag_q && filled_q[0] && !keep;

    if (rst_i || flag_q) begin
      filled_q <= 2'b00;
      lost_q   <= 1'b0;
    end else if (plain_q) begin
      filled_q <= {filled_q[0], 1'b1};
      lost_q   <= lost_q || (push && full_q);
    end

    if (rst_i) begin
      write_q   <= 0;
      checked_q <= 0;
      read_q    <= 0;
    end else begin
      if (keep || (push && !full_q)) write_q <= after;
      else if (flag_q) write_q <= checked_q;
      if (keep) checked_q <= after;
      if (take_i) read_q <= read_q + 1'b1;
    end

    valid_o <= !rst_i && !take_i && read_q != checked_q;
  end

  (* no_rw_check, ram_style = "block" *)
  reg [8:0] queue [0:PLACES-1];  // {end, byte}

  always @(posedge clk_i) begin
    if (push || flag_q) queue[write_q] <= {flag_q, late_q2};
    {end_o, data_o} <= queue[read_q];
  end

endmodule

`default_nettype wire
