// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// One turn of a cosine, signed, with 14 fraction bits.
// The entry appears a clock after its address, and stays until the next read.
module fog_twiddle_table #(
  parameter ADDR_BITS = 5,
  parameter DATA_BITS = 16
) (
  input  wire                 clk_i,
  input  wire                 read_i,
  input  wire [ADDR_BITS-1:0] addr_i,
  output reg  [DATA_BITS-1:0] data_o
);

  reg [DATA_BITS-1:0] rom [0:2**ADDR_BITS-1];

  always @(posedge clk_i) begin
    if (read_i) data_o <= rom[addr_i];
  end

  initial begin
    rom[ 0] = 16'h4000; rom[ 1] = 16'h3ec5; rom[ 2] = 16'h3b21; rom[ 3] = 16'h3537;
    rom[ 4] = 16'h2d41; rom[ 5] = 16'h238e; rom[ 6] = 16'h187e; rom[ 7] = 16'h0c7c;
    rom[ 8] = 16'h0000; rom[ 9] = 16'hf384; rom[10] = 16'he782; rom[11] = 16'hdc72;
    rom[12] = 16'hd2bf; rom[13] = 16'hcac9; rom[14] = 16'hc4df; rom[15] = 16'hc13b;
    rom[16] = 16'hc000; rom[17] = 16'hc13b; rom[18] = 16'hc4df; rom[19] = 16'hcac9;
    rom[20] = 16'hd2bf; rom[21] = 16'hdc72; rom[22] = 16'he782; rom[23] = 16'hf384;
    rom[24] = 16'h0000; rom[25] = 16'h0c7c; rom[26] = 16'h187e; rom[27] = 16'h238e;
    rom[28] = 16'h2d41; rom[29] = 16'h3537; rom[30] = 16'h3b21; rom[31] = 16'h3ec5;
  end

endmodule

`default_nettype wire
