// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The node's design as text, so that a host needs no file to know what it is talking to.
module fog_description #(
  parameter ADDR_BITS = 11
) (
  input  wire                 clk_i,
  input  wire [ADDR_BITS-1:0] addr_i,
  output reg            [7:0] data_o
);

  localparam SIZE   = 1536;  // the text, and zeros
  localparam LENGTH = 1401;

  localparam [8*LENGTH-1:0] TEXT = {
    "name=\"everyday\"\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[1, 3]\n",
    "log=true\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[4, 8]\n",
    "log=true\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[8, 20]\n",
    "log=true\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"gyro\"\n",
    "window=32\n",
    "band=[1, 3]\n",
    "log=true\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[1, 3]\n",
    "log=true\n",
    "average_s=1.28\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[4, 8]\n",
    "log=true\n",
    "average_s=1.28\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[8, 20]\n",
    "log=true\n",
    "average_s=1.28\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"gyro\"\n",
    "window=32\n",
    "band=[1, 3]\n",
    "log=true\n",
    "average_s=1.28\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[1, 3]\n",
    "log=true\n",
    "average_s=5.12\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[4, 8]\n",
    "log=true\n",
    "average_s=5.12\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"accel\"\n",
    "window=32\n",
    "band=[8, 20]\n",
    "log=true\n",
    "average_s=5.12\n",
    "[[feature]]\n",
    "kind=\"band_power\"\n",
    "signal=\"gyro\"\n",
    "window=32\n",
    "band=[1, 3]\n",
    "log=true\n",
    "average_s=5.12\n",
    "[gate]\n",
    "enabled=true\n",
    "window=32\n",
    "band=[4, 8]\n",
    "still_power=6e-05\n",
    "walking_power=0.001\n",
    "memory_s=20\n",
    "[decision]\n",
    "threshold=0.64\n",
    "hysteresis=0.3\n",
    "smoothing=2\n",
    "every=8\n",
    "[network]\n",
    "hidden=8\n",
    "[learning]\n",
    "rate=0.0078125\n",
    "unsupervised_rate=0.000244140625\n",
    "reservoir=64\n",
    "anchors=64\n",
    "freeze_above=0.7\n",
    "no_freeze_below=0.3\n",
    "[training]\n",
    "rate=0.0625\n",
    "[trigger]\n",
    "run_s=0\n",
    "hold_s=1\n",
    "rest_s=0.5\n"
  };

  (* rom_style = "block" *)
  reg [7:0] text [0:SIZE-1];

  always @(posedge clk_i) data_o <= text[addr_i];

  integer i;
  initial begin
    for (i = 0; i < LENGTH; i = i + 1) text[i] = TEXT[8*(LENGTH-1-i) +: 8];
    for (i = LENGTH; i < SIZE; i = i + 1) text[i] = 8'd0;
  end

endmodule

`default_nettype wire
