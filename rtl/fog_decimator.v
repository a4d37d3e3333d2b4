// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// From readings to samples: each is the mean of its readings, rounded down. The polls come from
// the node's own clock, so the sensor's clock moves no frequency. The sensor's axes are
// left-handed; inverting X makes them right-handed, and cannot overflow as negating could.
module fog_decimator #(
  parameter AXIS_BITS   = 3,  // an axis's number
  parameter SAMPLE_BITS = 16
) (
  input  wire                   clk_i,
  input  wire                   clear_i,

  input  wire                   word_valid_i,
  input  wire   [AXIS_BITS-1:0] word_axis_i,
  input  wire [SAMPLE_BITS-1:0] word_i,
  input  wire                   reading_done_i,

  output wire                   mean_valid_o,  // for the axis on word_axis_i
  output wire [SAMPLE_BITS-1:0] mean_o,
  output wire                   sample_done_o
);

  localparam [AXIS_BITS-1:0] AX = 0;
  localparam [AXIS_BITS-1:0] GX = 3;

  localparam AXES       = 6;
  localparam COUNT_BITS = 3;  // a sample has 8 readings
  localparam SUM_BITS   = SAMPLE_BITS + COUNT_BITS;
  localparam RING_BITS  = AXES * SUM_BITS;

  wire [SAMPLE_BITS-1:0] word = word_i ^ {SAMPLE_BITS{word_axis_i == AX || word_axis_i == GX}};

  reg [COUNT_BITS-1:0] readings_q;
  reg  [RING_BITS-1:0] ring_q;  // the sums go round it, past one adder

  wire first = readings_q == 0;
  wire last  = &readings_q;

  wire [SUM_BITS-1:0] addend = { {COUNT_BITS{word[SAMPLE_BITS-1]}}, word };
  wire [SUM_BITS-1:0] sum    = first ? addend : ring_q[RING_BITS-1 -: SUM_BITS] + addend;

  always @(posedge clk_i) begin
    if (clear_i) readings_q <= 0;
    else if (reading_done_i) readings_q <= readings_q + 1'b1;

    if (word_valid_i) ring_q <= {ring_q[RING_BITS-SUM_BITS-1:0], sum};
  end

  assign mean_valid_o  = word_valid_i && last;
  assign mean_o        = sum[SUM_BITS-1 -: SAMPLE_BITS];
  assign sample_done_o = reading_done_i && last;

endmodule

`default_nettype wire
