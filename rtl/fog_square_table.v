// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The squares of 0 to 63, which are too small to spend a multiplier on.
// The entry appears a clock after its address, and stays until the next read.
module fog_square_table #(
  parameter ADDR_BITS = 6,
  parameter DATA_BITS = 12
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
    rom[ 0] = 12'h000; rom[ 1] = 12'h001; rom[ 2] = 12'h004; rom[ 3] = 12'h009;
    rom[ 4] = 12'h010; rom[ 5] = 12'h019; rom[ 6] = 12'h024; rom[ 7] = 12'h031;
    rom[ 8] = 12'h040; rom[ 9] = 12'h051; rom[10] = 12'h064; rom[11] = 12'h079;
    rom[12] = 12'h090; rom[13] = 12'h0a9; rom[14] = 12'h0c4; rom[15] = 12'h0e1;
    rom[16] = 12'h100; rom[17] = 12'h121; rom[18] = 12'h144; rom[19] = 12'h169;
    rom[20] = 12'h190; rom[21] = 12'h1b9; rom[22] = 12'h1e4; rom[23] = 12'h211;
    rom[24] = 12'h240; rom[25] = 12'h271; rom[26] = 12'h2a4; rom[27] = 12'h2d9;
    rom[28] = 12'h310; rom[29] = 12'h349; rom[30] = 12'h384; rom[31] = 12'h3c1;
    rom[32] = 12'h400; rom[33] = 12'h441; rom[34] = 12'h484; rom[35] = 12'h4c9;
    rom[36] = 12'h510; rom[37] = 12'h559; rom[38] = 12'h5a4; rom[39] = 12'h5f1;
    rom[40] = 12'h640; rom[41] = 12'h691; rom[42] = 12'h6e4; rom[43] = 12'h739;
    rom[44] = 12'h790; rom[45] = 12'h7e9; rom[46] = 12'h844; rom[47] = 12'h8a1;
    rom[48] = 12'h900; rom[49] = 12'h961; rom[50] = 12'h9c4; rom[51] = 12'ha29;
    rom[52] = 12'ha90; rom[53] = 12'haf9; rom[54] = 12'hb64; rom[55] = 12'hbd1;
    rom[56] = 12'hc40; rom[57] = 12'hcb1; rom[58] = 12'hd24; rom[59] = 12'hd99;
    rom[60] = 12'he10; rom[61] = 12'he89; rom[62] = 12'hf04; rom[63] = 12'hf81;
  end

endmodule

`default_nettype wire
