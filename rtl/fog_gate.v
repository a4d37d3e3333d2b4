// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The standing gate. To the classifier standing looks like a freeze, so the gate shuts while the
// accelerometer is still, unless the wearer walked within the last 3 s.
module fog_gate (
  input  wire        clk_i,
  input  wire        clear_i,

  input  wire        power_valid_i,
  input  wire [31:0] power_i,
  output reg         open_o
);

  localparam [31:0] STILL = 32'd8399;  // 0.0005 g^2
  localparam [31:0] WALKING = 32'd16797;  // 0.001 g^2
  localparam  [7:0] MEMORY = 8'd150;  // decisions

  reg  [7:0] memory_q;

  wire remembers = memory_q != 8'd0;

  always @(posedge clk_i) begin
    if (clear_i) begin
      open_o   <= 1'b0;
      memory_q <= 8'd0;
    end else if (power_valid_i) begin
      open_o <= power_i >= STILL || remembers;
      if (power_i >= WALKING) memory_q <= MEMORY;
      else if (remembers) memory_q <= memory_q - 8'd1;
    end
  end

endmodule

`default_nettype wire
