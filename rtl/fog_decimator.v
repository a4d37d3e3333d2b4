// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// From readings to samples: each is the mean of 8 readings, rounded down. The polls come from
// the node's own clock, so the sensor's clock moves no frequency. The sensor's axes are
// left-handed; inverting X makes them right-handed, and cannot overflow as negating could.
module fog_decimator (
  input  wire        clk_i,
  input  wire        clear_i,

  input  wire        word_valid_i,
  input  wire  [2:0] word_axis_i,
  input  wire [15:0] word_i,
  input  wire        reading_done_i,

  output wire        mean_valid_o,  // for the axis on word_axis_i
  output wire [15:0] mean_o,
  output wire        sample_done_o
);

  wire [15:0] word = word_i ^ {16{word_axis_i == 3'd0 || word_axis_i == 3'd3}};

  reg  [2:0] readings_q;

  // The six sums go round a ring, past one adder.
  reg [113:0] ring_q;

  wire first = readings_q == 3'd0;
  wire last  = &readings_q;

  wire [18:0] addend = {{3{word[15]}}, word};
  wire [18:0] sum    = first ? addend : ring_q[113:95] + addend;

  always @(posedge clk_i) begin
    if (clear_i) readings_q <= 3'd0;
    else if (reading_done_i) readings_q <= readings_q + 3'd1;

    if (word_valid_i) ring_q <= {ring_q[94:0], sum};
  end

  assign mean_valid_o  = word_valid_i && last;
  assign mean_o        = sum[18:3];
  assign sample_done_o = reading_done_i && last;

endmodule

`default_nettype wire
