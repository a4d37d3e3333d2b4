// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// What a forward pass leaves for its backward pass, a word for each lane. There are two banks: the
// FFPU fills one while the BPPU reads the other. An address is {kind, index}, and the kinds are
//   0 an input,  1 a hidden unit's activation,  2 that unit's cell in the sigmoid tables.
module fog_cache (
  input  wire        clk_i,

  input  wire        ffpu_bank_i,
  input  wire        ffpu_write_i,
  input  wire  [4:0] ffpu_waddr_i,
  input  wire [15:0] ffpu_wdata_i,
  input  wire  [4:0] ffpu_raddr_i,
  output reg  [15:0] ffpu_rdata_o,

  input  wire        bppu_bank_i,
  input  wire  [4:0] bppu_raddr_i,
  output reg  [15:0] bppu_rdata_o
);

  (* no_rw_check *)
  reg [15:0] words [0:63];

  always @(posedge clk_i) begin
    if (ffpu_write_i) words[{ffpu_bank_i, ffpu_waddr_i}] <= ffpu_wdata_i;
    ffpu_rdata_o <= words[{ffpu_bank_i, ffpu_raddr_i}];
    bppu_rdata_o <= words[{bppu_bank_i, bppu_raddr_i}];
  end

endmodule

`default_nettype wire
