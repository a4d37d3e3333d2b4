// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Labels the present vector when nobody else does. It is accepted if the last 16 scores, with no
// pause among them, agree on a class, and if it lies near that class's reference.
module fog_self_labeller #(
  parameter SCORE_BITS       = 8,  // the top of a score
  parameter INPUT_INDEX_BITS = 4,
  parameter COARSE_BITS      = 6   // the top of an input: eighths of a standard deviation
) (
  input  wire                        clk_i,
  input  wire                        rst_i,

  input  wire                        decide_i,
  input  wire                        moving_i,
  input  wire       [SCORE_BITS-1:0] score_i,

  input  wire                        start_i,
  output wire                        done_o,
  output wire                        accept_o,  // with done_o
  output wire                        freeze_o,

  // Reads each input of the vector and then of the reference, and takes its top bits a clock later.
  output reg                         reading_o,
  output reg                         reference_o,
  output reg  [INPUT_INDEX_BITS-1:0] index_o,
  input  wire      [COARSE_BITS-1:0] coarse_i
);

  localparam PLACE_BITS    = 4;   // among the recent scores
  localparam SUM_BITS      = SCORE_BITS + PLACE_BITS;
  localparam SQUARE_BITS   = 2 * COARSE_BITS;
  localparam DISTANCE_BITS = 16;  // a square for each input

  localparam         [SUM_BITS-1:0] FREEZE_ABOVE    = 2867;  // a mean score in 4,096ths
  localparam         [SUM_BITS-1:0] NO_FREEZE_BELOW = 1229;
  localparam    [DISTANCE_BITS-1:0] DISTANCE_LIMIT  = 256;   // squared eighths
  localparam [INPUT_INDEX_BITS-1:0] LAST_INPUT      = 11;

  (* no_rw_check *)
  reg [SCORE_BITS-1:0] recent [0:2**PLACE_BITS-1];
  reg [SCORE_BITS-1:0] oldest_q;
  reg [PLACE_BITS-1:0] place_q;
  reg                  full_q;
  reg   [SUM_BITS-1:0] sum_q;

  wire [SUM_BITS-1:0] entering = { {PLACE_BITS{1'b0}}, score_i };
  wire [SUM_BITS-1:0] leaving  = full_q ? { {PLACE_BITS{1'b0}}, oldest_q } : 0;

  always @(posedge clk_i) begin
    if (decide_i) recent[place_q] <= score_i;
    oldest_q <= recent[place_q];

    if (rst_i || (decide_i && !moving_i)) begin
      place_q <= 0;
      full_q  <= 1'b0;
      sum_q   <= 0;
    end else if (decide_i) begin
      place_q <= place_q + 1'b1;
      full_q  <= full_q || &place_q;
      sum_q   <= sum_q + entering - leaving;
    end
  end

  assign freeze_o = sum_q > FREEZE_ABOVE;

  // The distance's pipeline: 1 reference, 2 gap, 3 square, 4 sum.
  wire ends = reading_o && reference_o && index_o == LAST_INPUT;

  reg               [3:1] valid_q;
  reg               [4:1] ends_q;
  reg   [COARSE_BITS-1:0] own_q, gap_q2;
  wire  [SQUARE_BITS-1:0] square;
  reg [DISTANCE_BITS-1:0] distance_q;

  wire [COARSE_BITS:0] difference =
      {own_q[COARSE_BITS-1], own_q} - {coarse_i[COARSE_BITS-1], coarse_i};

  fog_square_table u_square_table (
    .clk_i  (clk_i),
    .read_i (valid_q[2]),
    .addr_i (gap_q2),
    .data_o (square)
  );

  always @(posedge clk_i) begin
    reading_o              <= !rst_i && (start_i || (reading_o && !ends));
    {index_o, reference_o} <= reading_o && !ends ? {index_o, reference_o} + 1'b1 : 0;

    valid_q <= {valid_q[2:1], reference_o};
    ends_q  <= rst_i ? 4'd0 : {ends_q[3:1], ends};
    own_q   <= coarse_i;
    gap_q2  <= difference[COARSE_BITS] ? -difference[COARSE_BITS-1:0] : difference[COARSE_BITS-1:0];

    if (start_i) distance_q <= 0;
    else if (valid_q[3]) distance_q <= distance_q + { {(DISTANCE_BITS-SQUARE_BITS){1'b0}}, square };
  end

  assign done_o   = ends_q[4];
  assign accept_o = full_q && (freeze_o || sum_q < NO_FREEZE_BELOW) && distance_q < DISTANCE_LIMIT;

endmodule

`default_nettype wire
