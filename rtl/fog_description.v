// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The node's design as text, so that a host needs no file to know what it is talking to.
module fog_description (
  input  wire        clk_i,
  input  wire  [9:0] addr_i,
  output reg   [7:0] data_o
);

  localparam SIZE   = 1024;
  localparam LENGTH = 579;

  localparam [8*LENGTH-1:0] TEXT = {
    "name=\"wearable\"\n",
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
    "[gate]\n",
    "enabled=true\n",
    "window=32\n",
    "band=[1, 20]\n",
    "still_power=0.0005\n",
    "walking_power=0.001\n",
    "memory_s=3\n",
    "[decision]\n",
    "smoothing=64\n",
    "[learning]\n",
    "rate=0.00390625\n",
    "unsupervised_rate=0.000244140625\n",
    "anchors=64\n",
    "freeze_above=0.7\n",
    "no_freeze_below=0.3\n",
    "distance=1\n",
    "[training]\n",
    "rate=0.0625\n"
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
