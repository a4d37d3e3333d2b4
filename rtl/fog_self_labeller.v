// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// Labels the present vector when nobody else does. It is accepted if the last 16 scores, with no
// pause among them, agree on a class, and if it lies near that class's reference.
module fog_self_labeller (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire        decide_i,
  input  wire        moving_i,
  input  wire  [7:0] score_i,

  input  wire        start_i,
  output wire        done_o,
  output wire        accept_o,  // with done_o
  output wire        freeze_o,

  // Reads each input of the vector and then of the reference, and takes its top bits a clock later:
  // eighths of a standard deviation.
  output reg         reading_o,
  output reg         reference_o,
  output reg   [1:0] index_o,
  input  wire  [5:0] coarse_i
);

  // The first two are sums of 16 scores in 256ths, and the limit is a squared distance.
  localparam [11:0] FREEZE_ABOVE    = 12'd2867;
  localparam [11:0] NO_FREEZE_BELOW = 12'd1229;
  localparam [13:0] DISTANCE_LIMIT  = 14'd64;

  (* no_rw_check *)
  reg  [7:0] recent [0:15];
  reg  [7:0] oldest_q;
  reg  [3:0] place_q;
  reg        full_q;
  reg [11:0] sum_q;

  always @(posedge clk_i) begin
    if (decide_i) recent[place_q] <= score_i;
    oldest_q <= recent[place_q];

    if (rst_i || (decide_i && !moving_i)) begin
      place_q <= 4'd0;
      full_q  <= 1'b0;
      sum_q   <= 12'd0;
    end else if (decide_i) begin
      place_q <= place_q + 4'd1;
      full_q  <= full_q || &place_q;
      sum_q   <= sum_q + {4'd0, score_i} - {4'd0, full_q ? oldest_q : 8'd0};
    end
  end

  assign freeze_o = sum_q > FREEZE_ABOVE;

  // The distance's pipeline: 1 reference, 2 gap, 3 square, 4 sum.
  wire ends = reading_o && reference_o && index_o == 2'd3;

  reg   [3:1] valid_q;
  reg   [4:1] ends_q;
  reg   [5:0] own_q, gap_q2;
  wire [11:0] square;
  reg  [13:0] distance_q;

  wire [6:0] difference = {own_q[5], own_q} - {coarse_i[5], coarse_i};

  fog_square_table u_square_table (
    .clk_i  (clk_i),
    .read_i (valid_q[2]),
    .addr_i (gap_q2),
    .data_o (square)
  );

  always @(posedge clk_i) begin
    reading_o              <= !rst_i && (start_i || (reading_o && !ends));
    {index_o, reference_o} <= reading_o && !ends ? {index_o, reference_o} + 3'd1 : 3'd0;

    valid_q <= {valid_q[2:1], reference_o};
    ends_q  <= rst_i ? 4'd0 : {ends_q[3:1], ends};
    own_q   <= coarse_i;
    gap_q2  <= difference[6] ? -difference[5:0] : difference[5:0];

    if (start_i) distance_q <= 14'd0;
    else if (valid_q[3]) distance_q <= distance_q + {2'd0, square};
  end

  assign done_o   = ends_q[4];
  assign accept_o = full_q && (freeze_o || sum_q < NO_FREEZE_BELOW) && distance_q < DISTANCE_LIMIT;

endmodule

`default_nettype wire
