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

  // Model b3a0730c
  initial begin
    words[ 0] = 16'h2215; words[ 1] = 16'h0576; words[ 2] = 16'h0000; words[ 3] = 16'h0000;
    words[ 4] = 16'h23be; words[ 5] = 16'h05aa; words[ 6] = 16'h0000; words[ 7] = 16'h0000;
    words[ 8] = 16'h2362; words[ 9] = 16'h051d; words[10] = 16'h0000; words[11] = 16'h0000;
    words[12] = 16'h223d; words[13] = 16'h0510; words[14] = 16'h0000; words[15] = 16'h0000;
  end

endmodule

`default_nettype wire
