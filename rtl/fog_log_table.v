// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The fraction of a base-2 logarithm, by the bits that follow the leading one.
// The entry appears a clock after its address, and stays until the next read.
module fog_log_table #(
  parameter ADDR_BITS = 7,
  parameter DATA_BITS = 9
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
    rom[  0] = 9'h003; rom[  1] = 9'h009; rom[  2] = 9'h00e; rom[  3] = 9'h014;
    rom[  4] = 9'h01a; rom[  5] = 9'h01f; rom[  6] = 9'h025; rom[  7] = 9'h02a;
    rom[  8] = 9'h02f; rom[  9] = 9'h035; rom[ 10] = 9'h03a; rom[ 11] = 9'h040;
    rom[ 12] = 9'h045; rom[ 13] = 9'h04a; rom[ 14] = 9'h04f; rom[ 15] = 9'h054;
    rom[ 16] = 9'h05a; rom[ 17] = 9'h05f; rom[ 18] = 9'h064; rom[ 19] = 9'h069;
    rom[ 20] = 9'h06e; rom[ 21] = 9'h073; rom[ 22] = 9'h078; rom[ 23] = 9'h07d;
    rom[ 24] = 9'h081; rom[ 25] = 9'h086; rom[ 26] = 9'h08b; rom[ 27] = 9'h090;
    rom[ 28] = 9'h094; rom[ 29] = 9'h099; rom[ 30] = 9'h09e; rom[ 31] = 9'h0a3;
    rom[ 32] = 9'h0a7; rom[ 33] = 9'h0ac; rom[ 34] = 9'h0b0; rom[ 35] = 9'h0b5;
    rom[ 36] = 9'h0b9; rom[ 37] = 9'h0be; rom[ 38] = 9'h0c2; rom[ 39] = 9'h0c7;
    rom[ 40] = 9'h0cb; rom[ 41] = 9'h0cf; rom[ 42] = 9'h0d4; rom[ 43] = 9'h0d8;
    rom[ 44] = 9'h0dc; rom[ 45] = 9'h0e1; rom[ 46] = 9'h0e5; rom[ 47] = 9'h0e9;
    rom[ 48] = 9'h0ed; rom[ 49] = 9'h0f1; rom[ 50] = 9'h0f6; rom[ 51] = 9'h0fa;
    rom[ 52] = 9'h0fe; rom[ 53] = 9'h102; rom[ 54] = 9'h106; rom[ 55] = 9'h10a;
    rom[ 56] = 9'h10e; rom[ 57] = 9'h112; rom[ 58] = 9'h116; rom[ 59] = 9'h11a;
    rom[ 60] = 9'h11e; rom[ 61] = 9'h122; rom[ 62] = 9'h126; rom[ 63] = 9'h12a;
    rom[ 64] = 9'h12d; rom[ 65] = 9'h131; rom[ 66] = 9'h135; rom[ 67] = 9'h139;
    rom[ 68] = 9'h13d; rom[ 69] = 9'h140; rom[ 70] = 9'h144; rom[ 71] = 9'h148;
    rom[ 72] = 9'h14b; rom[ 73] = 9'h14f; rom[ 74] = 9'h153; rom[ 75] = 9'h156;
    rom[ 76] = 9'h15a; rom[ 77] = 9'h15e; rom[ 78] = 9'h161; rom[ 79] = 9'h165;
    rom[ 80] = 9'h168; rom[ 81] = 9'h16c; rom[ 82] = 9'h16f; rom[ 83] = 9'h173;
    rom[ 84] = 9'h176; rom[ 85] = 9'h17a; rom[ 86] = 9'h17d; rom[ 87] = 9'h181;
    rom[ 88] = 9'h184; rom[ 89] = 9'h188; rom[ 90] = 9'h18b; rom[ 91] = 9'h18e;
    rom[ 92] = 9'h192; rom[ 93] = 9'h195; rom[ 94] = 9'h198; rom[ 95] = 9'h19c;
    rom[ 96] = 9'h19f; rom[ 97] = 9'h1a2; rom[ 98] = 9'h1a6; rom[ 99] = 9'h1a9;
    rom[100] = 9'h1ac; rom[101] = 9'h1af; rom[102] = 9'h1b2; rom[103] = 9'h1b6;
    rom[104] = 9'h1b9; rom[105] = 9'h1bc; rom[106] = 9'h1bf; rom[107] = 9'h1c2;
    rom[108] = 9'h1c5; rom[109] = 9'h1c9; rom[110] = 9'h1cc; rom[111] = 9'h1cf;
    rom[112] = 9'h1d2; rom[113] = 9'h1d5; rom[114] = 9'h1d8; rom[115] = 9'h1db;
    rom[116] = 9'h1de; rom[117] = 9'h1e1; rom[118] = 9'h1e4; rom[119] = 9'h1e7;
    rom[120] = 9'h1ea; rom[121] = 9'h1ed; rom[122] = 9'h1f0; rom[123] = 9'h1f3;
    rom[124] = 9'h1f6; rom[125] = 9'h1f9; rom[126] = 9'h1fc; rom[127] = 9'h1ff;
  end

endmodule

`default_nettype wire
