// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// Each feature's offset, gain and shift, and a spare word. The bus can replace them.
module fog_normalisation_ram (
  input  wire        clk_i,
  input  wire  [3:0] addr_i,
  input  wire        write_i,
  input  wire [15:0] wdata_i,
  output reg  [15:0] rdata_o
);

  (* no_rw_check *)
  reg [15:0] words [0:15];

  always @(posedge clk_i) begin
    if (write_i) words[addr_i] <= wdata_i;
    rdata_o <= words[addr_i];
  end

  // Model e80324f2
  initial begin
    words[ 0] = 16'h221f; words[ 1] = 16'h0583; words[ 2] = 16'h0000; words[ 3] = 16'h0000;
    words[ 4] = 16'h23c8; words[ 5] = 16'h05b9; words[ 6] = 16'h0000; words[ 7] = 16'h0000;
    words[ 8] = 16'h236c; words[ 9] = 16'h0527; words[10] = 16'h0000; words[11] = 16'h0000;
    words[12] = 16'h2246; words[13] = 16'h051b; words[14] = 16'h0000; words[15] = 16'h0000;
  end

endmodule

`default_nettype wire
