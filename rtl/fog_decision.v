// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The score and the decision as they leave the core. The score is 0 while the wearer is not moving.
// Otherwise it is a running average, which moves 1/64 of the way to each new score.
module fog_decision (
  input  wire        clk_i,

  input  wire        decide_i,
  input  wire        moving_i,
  input  wire [15:0] score_i,

  output reg  [15:0] score_o,
  output wire        fog_o
);

  localparam [15:0] THRESHOLD = 16'd32768;  // in 65,536ths

  wire [16:0] gap        = {1'b0, score_i} - {1'b0, score_o};
  wire [15:0] step       = {{5{gap[16]}}, gap[16:6]};
  wire        unused_gap = &gap[5:0];

  // No reset is needed: the first decision comes while the window is filling, and clears the score.
  always @(posedge clk_i) begin
    if (decide_i) score_o <= moving_i ? score_o + step : 16'd0;
  end

  assign fog_o = score_o >= THRESHOLD;

endmodule

`default_nettype wire
