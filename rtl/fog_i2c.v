// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// An I2C master that does one thing at a time: a START, a STOP, or the nine bits of a byte and its
// acknowledgement. It only ever pulls a line low, and waits while a slave stretches the clock.
//
// Time goes in phases. A bit takes five, and a START or a STOP eight:
//
//   phase   0 1 2 3 4 5 6 7
//   SCL     _____/---------
//   SDA     =X=========X===     it takes the bit at 1, and turns over at 6 for a START or a STOP
module fog_i2c #(
  parameter FRAME_BITS   = 9,  // a byte, and its acknowledgement
  parameter PHASE_CLOCKS = 1
) (
  input  wire                  clk_i,
  input  wire                  rst_i,

  input  wire                  valid_i,
  output reg                   done_o,  // for one clock; hold the inputs until then
  input  wire                  start_i,
  input  wire                  stop_i,
  input  wire [FRAME_BITS-1:0] bits_i,  // high bit first; a one leaves SDA to the slave
  output reg  [FRAME_BITS-1:0] bits_o,  // as seen on SDA; after a START, bit 0: SDA was free
  output wire                  stretched_o,

  input  wire                  scl_i,
  output reg                   scl_oe_o,
  input  wire                  sda_i,
  output reg                   sda_oe_o
);

  localparam PHASE_BITS = 3;
  localparam COUNT_BITS = 4;

  localparam TIMER_BITS = PHASE_CLOCKS > 1 ? $clog2(PHASE_CLOCKS) : 1;
  localparam PHASE_END  = PHASE_CLOCKS - 1;

  localparam [PHASE_BITS-1:0] DRIVE  = 1;
  localparam [PHASE_BITS-1:0] RISE   = 3;
  localparam [PHASE_BITS-1:0] SAMPLE = 4;  // a bit's last phase
  localparam [PHASE_BITS-1:0] TURN   = 6;
  localparam [PHASE_BITS-1:0] HOLD   = 7;  // a START's or a STOP's last

  localparam [COUNT_BITS-1:0] FIRST_BIT = 8;

  reg                  scl_q, scl_q2, sda_q, sda_q2;
  reg [TIMER_BITS-1:0] timer_q;
  reg [PHASE_BITS-1:0] phase_q;
  reg [COUNT_BITS-1:0] bit_q;
  reg                  free_q;  // a STOP came last, so a START needs no clock before it

  wire active    = valid_i && !done_o;
  wire condition = start_i || stop_i;
  wire advance   = active && !stretched_o && timer_q == PHASE_END[TIMER_BITS-1:0];
  wire bit_done  = advance && phase_q == (condition ? HOLD : SAMPLE);
  wire finished  = bit_done && (condition || bit_q == 4'd0);

  assign stretched_o = phase_q == RISE && !scl_q2;

  always @(posedge clk_i) begin
    {scl_q2, scl_q} <= {scl_q, scl_i};
    {sda_q2, sda_q} <= {sda_q, sda_i};

    if (rst_i || !active || stretched_o || advance) timer_q <= 0;
    else timer_q <= timer_q + 1'b1;

    if (rst_i || bit_done) phase_q <= 3'd0;
    else if (advance) phase_q <= phase_q + 3'd1;

    if (rst_i || done_o) bit_q <= FIRST_BIT;
    else if (bit_done) bit_q <= bit_q - 4'd1;

    if (advance && phase_q == SAMPLE) bits_o <= {bits_o[FRAME_BITS-2:0], sda_q2};

    if (rst_i) begin
      done_o   <= 1'b0;
      free_q   <= 1'b0;
      scl_oe_o <= 1'b0;
      sda_oe_o <= 1'b0;
    end else begin
      done_o   <= finished;
      scl_oe_o <= active && phase_q < RISE && !free_q;
      if (finished) free_q <= stop_i;
      if (phase_q == DRIVE) sda_oe_o <= condition ? stop_i : !bits_i[bit_q];
      if (phase_q == TURN) sda_oe_o <= start_i;
    end
  end

endmodule

`default_nettype wire
