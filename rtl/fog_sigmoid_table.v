// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The sigmoid from -8 to 8, with 13 fraction bits.
// The entry appears a clock after its address, and stays until the next read.
module fog_sigmoid_table #(
  parameter ADDR_BITS = 8,
  parameter DATA_BITS = 13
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
    rom[  0] = 13'h0003; rom[  1] = 13'h0003; rom[  2] = 13'h0003; rom[  3] = 13'h0003;
    rom[  4] = 13'h0004; rom[  5] = 13'h0004; rom[  6] = 13'h0004; rom[  7] = 13'h0004;
    rom[  8] = 13'h0005; rom[  9] = 13'h0005; rom[ 10] = 13'h0005; rom[ 11] = 13'h0006;
    rom[ 12] = 13'h0006; rom[ 13] = 13'h0006; rom[ 14] = 13'h0007; rom[ 15] = 13'h0007;
    rom[ 16] = 13'h0008; rom[ 17] = 13'h0008; rom[ 18] = 13'h0009; rom[ 19] = 13'h0009;
    rom[ 20] = 13'h000a; rom[ 21] = 13'h000b; rom[ 22] = 13'h000b; rom[ 23] = 13'h000c;
    rom[ 24] = 13'h000d; rom[ 25] = 13'h000e; rom[ 26] = 13'h000e; rom[ 27] = 13'h000f;
    rom[ 28] = 13'h0010; rom[ 29] = 13'h0011; rom[ 30] = 13'h0012; rom[ 31] = 13'h0014;
    rom[ 32] = 13'h0015; rom[ 33] = 13'h0016; rom[ 34] = 13'h0018; rom[ 35] = 13'h0019;
    rom[ 36] = 13'h001b; rom[ 37] = 13'h001d; rom[ 38] = 13'h001e; rom[ 39] = 13'h0020;
    rom[ 40] = 13'h0022; rom[ 41] = 13'h0025; rom[ 42] = 13'h0027; rom[ 43] = 13'h0029;
    rom[ 44] = 13'h002c; rom[ 45] = 13'h002f; rom[ 46] = 13'h0032; rom[ 47] = 13'h0035;
    rom[ 48] = 13'h0039; rom[ 49] = 13'h003c; rom[ 50] = 13'h0040; rom[ 51] = 13'h0044;
    rom[ 52] = 13'h0048; rom[ 53] = 13'h004d; rom[ 54] = 13'h0052; rom[ 55] = 13'h0057;
    rom[ 56] = 13'h005d; rom[ 57] = 13'h0063; rom[ 58] = 13'h0069; rom[ 59] = 13'h0070;
    rom[ 60] = 13'h0077; rom[ 61] = 13'h007e; rom[ 62] = 13'h0086; rom[ 63] = 13'h008f;
    rom[ 64] = 13'h0098; rom[ 65] = 13'h00a2; rom[ 66] = 13'h00ac; rom[ 67] = 13'h00b7;
    rom[ 68] = 13'h00c2; rom[ 69] = 13'h00ce; rom[ 70] = 13'h00db; rom[ 71] = 13'h00e9;
    rom[ 72] = 13'h00f8; rom[ 73] = 13'h0107; rom[ 74] = 13'h0117; rom[ 75] = 13'h0129;
    rom[ 76] = 13'h013b; rom[ 77] = 13'h014f; rom[ 78] = 13'h0163; rom[ 79] = 13'h0179;
    rom[ 80] = 13'h0190; rom[ 81] = 13'h01a9; rom[ 82] = 13'h01c3; rom[ 83] = 13'h01de;
    rom[ 84] = 13'h01fb; rom[ 85] = 13'h0219; rom[ 86] = 13'h023a; rom[ 87] = 13'h025c;
    rom[ 88] = 13'h0280; rom[ 89] = 13'h02a5; rom[ 90] = 13'h02cd; rom[ 91] = 13'h02f7;
    rom[ 92] = 13'h0323; rom[ 93] = 13'h0352; rom[ 94] = 13'h0383; rom[ 95] = 13'h03b6;
    rom[ 96] = 13'h03ec; rom[ 97] = 13'h0424; rom[ 98] = 13'h045f; rom[ 99] = 13'h049d;
    rom[100] = 13'h04dd; rom[101] = 13'h0521; rom[102] = 13'h0567; rom[103] = 13'h05b1;
    rom[104] = 13'h05fd; rom[105] = 13'h064c; rom[106] = 13'h069f; rom[107] = 13'h06f4;
    rom[108] = 13'h074d; rom[109] = 13'h07a9; rom[110] = 13'h0807; rom[111] = 13'h0869;
    rom[112] = 13'h08ce; rom[113] = 13'h0935; rom[114] = 13'h09a0; rom[115] = 13'h0a0d;
    rom[116] = 13'h0a7c; rom[117] = 13'h0aee; rom[118] = 13'h0b63; rom[119] = 13'h0bd9;
    rom[120] = 13'h0c51; rom[121] = 13'h0ccb; rom[122] = 13'h0d47; rom[123] = 13'h0dc4;
    rom[124] = 13'h0e42; rom[125] = 13'h0ec1; rom[126] = 13'h0f40; rom[127] = 13'h0fc0;
    rom[128] = 13'h1040; rom[129] = 13'h10c0; rom[130] = 13'h113f; rom[131] = 13'h11be;
    rom[132] = 13'h123c; rom[133] = 13'h12b9; rom[134] = 13'h1335; rom[135] = 13'h13af;
    rom[136] = 13'h1427; rom[137] = 13'h149d; rom[138] = 13'h1512; rom[139] = 13'h1584;
    rom[140] = 13'h15f3; rom[141] = 13'h1660; rom[142] = 13'h16cb; rom[143] = 13'h1732;
    rom[144] = 13'h1797; rom[145] = 13'h17f9; rom[146] = 13'h1857; rom[147] = 13'h18b3;
    rom[148] = 13'h190c; rom[149] = 13'h1961; rom[150] = 13'h19b4; rom[151] = 13'h1a03;
    rom[152] = 13'h1a4f; rom[153] = 13'h1a99; rom[154] = 13'h1adf; rom[155] = 13'h1b23;
    rom[156] = 13'h1b63; rom[157] = 13'h1ba1; rom[158] = 13'h1bdc; rom[159] = 13'h1c14;
    rom[160] = 13'h1c4a; rom[161] = 13'h1c7d; rom[162] = 13'h1cae; rom[163] = 13'h1cdd;
    rom[164] = 13'h1d09; rom[165] = 13'h1d33; rom[166] = 13'h1d5b; rom[167] = 13'h1d80;
    rom[168] = 13'h1da4; rom[169] = 13'h1dc6; rom[170] = 13'h1de7; rom[171] = 13'h1e05;
    rom[172] = 13'h1e22; rom[173] = 13'h1e3d; rom[174] = 13'h1e57; rom[175] = 13'h1e70;
    rom[176] = 13'h1e87; rom[177] = 13'h1e9d; rom[178] = 13'h1eb1; rom[179] = 13'h1ec5;
    rom[180] = 13'h1ed7; rom[181] = 13'h1ee9; rom[182] = 13'h1ef9; rom[183] = 13'h1f08;
    rom[184] = 13'h1f17; rom[185] = 13'h1f25; rom[186] = 13'h1f32; rom[187] = 13'h1f3e;
    rom[188] = 13'h1f49; rom[189] = 13'h1f54; rom[190] = 13'h1f5e; rom[191] = 13'h1f68;
    rom[192] = 13'h1f71; rom[193] = 13'h1f7a; rom[194] = 13'h1f82; rom[195] = 13'h1f89;
    rom[196] = 13'h1f90; rom[197] = 13'h1f97; rom[198] = 13'h1f9d; rom[199] = 13'h1fa3;
    rom[200] = 13'h1fa9; rom[201] = 13'h1fae; rom[202] = 13'h1fb3; rom[203] = 13'h1fb8;
    rom[204] = 13'h1fbc; rom[205] = 13'h1fc0; rom[206] = 13'h1fc4; rom[207] = 13'h1fc7;
    rom[208] = 13'h1fcb; rom[209] = 13'h1fce; rom[210] = 13'h1fd1; rom[211] = 13'h1fd4;
    rom[212] = 13'h1fd7; rom[213] = 13'h1fd9; rom[214] = 13'h1fdb; rom[215] = 13'h1fde;
    rom[216] = 13'h1fe0; rom[217] = 13'h1fe2; rom[218] = 13'h1fe3; rom[219] = 13'h1fe5;
    rom[220] = 13'h1fe7; rom[221] = 13'h1fe8; rom[222] = 13'h1fea; rom[223] = 13'h1feb;
    rom[224] = 13'h1fec; rom[225] = 13'h1fee; rom[226] = 13'h1fef; rom[227] = 13'h1ff0;
    rom[228] = 13'h1ff1; rom[229] = 13'h1ff2; rom[230] = 13'h1ff2; rom[231] = 13'h1ff3;
    rom[232] = 13'h1ff4; rom[233] = 13'h1ff5; rom[234] = 13'h1ff5; rom[235] = 13'h1ff6;
    rom[236] = 13'h1ff7; rom[237] = 13'h1ff7; rom[238] = 13'h1ff8; rom[239] = 13'h1ff8;
    rom[240] = 13'h1ff9; rom[241] = 13'h1ff9; rom[242] = 13'h1ffa; rom[243] = 13'h1ffa;
    rom[244] = 13'h1ffa; rom[245] = 13'h1ffb; rom[246] = 13'h1ffb; rom[247] = 13'h1ffb;
    rom[248] = 13'h1ffc; rom[249] = 13'h1ffc; rom[250] = 13'h1ffc; rom[251] = 13'h1ffc;
    rom[252] = 13'h1ffd; rom[253] = 13'h1ffd; rom[254] = 13'h1ffd; rom[255] = 13'h1ffd;
  end

endmodule

`default_nettype wire
