// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The sigmoid's derivative from -8 to 8, with 13 fraction bits.
// The entry appears a clock after its address, and stays until the next read.
module fog_slope_table #(
  parameter ADDR_BITS = 8,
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
    rom[  0] = 12'h003; rom[  1] = 12'h003; rom[  2] = 12'h003; rom[  3] = 12'h003;
    rom[  4] = 12'h004; rom[  5] = 12'h004; rom[  6] = 12'h004; rom[  7] = 12'h004;
    rom[  8] = 12'h005; rom[  9] = 12'h005; rom[ 10] = 12'h005; rom[ 11] = 12'h006;
    rom[ 12] = 12'h006; rom[ 13] = 12'h006; rom[ 14] = 12'h007; rom[ 15] = 12'h007;
    rom[ 16] = 12'h008; rom[ 17] = 12'h008; rom[ 18] = 12'h009; rom[ 19] = 12'h009;
    rom[ 20] = 12'h00a; rom[ 21] = 12'h00b; rom[ 22] = 12'h00b; rom[ 23] = 12'h00c;
    rom[ 24] = 12'h00d; rom[ 25] = 12'h00d; rom[ 26] = 12'h00e; rom[ 27] = 12'h00f;
    rom[ 28] = 12'h010; rom[ 29] = 12'h011; rom[ 30] = 12'h012; rom[ 31] = 12'h014;
    rom[ 32] = 12'h015; rom[ 33] = 12'h016; rom[ 34] = 12'h018; rom[ 35] = 12'h019;
    rom[ 36] = 12'h01b; rom[ 37] = 12'h01c; rom[ 38] = 12'h01e; rom[ 39] = 12'h020;
    rom[ 40] = 12'h022; rom[ 41] = 12'h024; rom[ 42] = 12'h027; rom[ 43] = 12'h029;
    rom[ 44] = 12'h02c; rom[ 45] = 12'h02f; rom[ 46] = 12'h032; rom[ 47] = 12'h035;
    rom[ 48] = 12'h038; rom[ 49] = 12'h03c; rom[ 50] = 12'h040; rom[ 51] = 12'h044;
    rom[ 52] = 12'h048; rom[ 53] = 12'h04c; rom[ 54] = 12'h051; rom[ 55] = 12'h056;
    rom[ 56] = 12'h05c; rom[ 57] = 12'h062; rom[ 58] = 12'h068; rom[ 59] = 12'h06e;
    rom[ 60] = 12'h075; rom[ 61] = 12'h07c; rom[ 62] = 12'h084; rom[ 63] = 12'h08c;
    rom[ 64] = 12'h095; rom[ 65] = 12'h09e; rom[ 66] = 12'h0a8; rom[ 67] = 12'h0b2;
    rom[ 68] = 12'h0bd; rom[ 69] = 12'h0c9; rom[ 70] = 12'h0d5; rom[ 71] = 12'h0e2;
    rom[ 72] = 12'h0f0; rom[ 73] = 12'h0ff; rom[ 74] = 12'h10e; rom[ 75] = 12'h11e;
    rom[ 76] = 12'h12f; rom[ 77] = 12'h141; rom[ 78] = 12'h154; rom[ 79] = 12'h168;
    rom[ 80] = 12'h17d; rom[ 81] = 12'h193; rom[ 82] = 12'h1aa; rom[ 83] = 12'h1c2;
    rom[ 84] = 12'h1dc; rom[ 85] = 12'h1f6; rom[ 86] = 12'h212; rom[ 87] = 12'h22f;
    rom[ 88] = 12'h24e; rom[ 89] = 12'h26d; rom[ 90] = 12'h28f; rom[ 91] = 12'h2b1;
    rom[ 92] = 12'h2d5; rom[ 93] = 12'h2fa; rom[ 94] = 12'h320; rom[ 95] = 12'h348;
    rom[ 96] = 12'h371; rom[ 97] = 12'h39b; rom[ 98] = 12'h3c6; rom[ 99] = 12'h3f3;
    rom[100] = 12'h420; rom[101] = 12'h44e; rom[102] = 12'h47e; rom[103] = 12'h4ae;
    rom[104] = 12'h4de; rom[105] = 12'h50f; rom[106] = 12'h540; rom[107] = 12'h571;
    rom[108] = 12'h5a3; rom[109] = 12'h5d3; rom[110] = 12'h604; rom[111] = 12'h633;
    rom[112] = 12'h662; rom[113] = 12'h68f; rom[114] = 12'h6bb; rom[115] = 12'h6e5;
    rom[116] = 12'h70d; rom[117] = 12'h732; rom[118] = 12'h756; rom[119] = 12'h776;
    rom[120] = 12'h793; rom[121] = 12'h7ae; rom[122] = 12'h7c5; rom[123] = 12'h7d8;
    rom[124] = 12'h7e8; rom[125] = 12'h7f4; rom[126] = 12'h7fc; rom[127] = 12'h800;
    rom[128] = 12'h800; rom[129] = 12'h7fc; rom[130] = 12'h7f4; rom[131] = 12'h7e8;
    rom[132] = 12'h7d8; rom[133] = 12'h7c5; rom[134] = 12'h7ae; rom[135] = 12'h793;
    rom[136] = 12'h776; rom[137] = 12'h756; rom[138] = 12'h732; rom[139] = 12'h70d;
    rom[140] = 12'h6e5; rom[141] = 12'h6bb; rom[142] = 12'h68f; rom[143] = 12'h662;
    rom[144] = 12'h633; rom[145] = 12'h604; rom[146] = 12'h5d3; rom[147] = 12'h5a3;
    rom[148] = 12'h571; rom[149] = 12'h540; rom[150] = 12'h50f; rom[151] = 12'h4de;
    rom[152] = 12'h4ae; rom[153] = 12'h47e; rom[154] = 12'h44e; rom[155] = 12'h420;
    rom[156] = 12'h3f3; rom[157] = 12'h3c6; rom[158] = 12'h39b; rom[159] = 12'h371;
    rom[160] = 12'h348; rom[161] = 12'h320; rom[162] = 12'h2fa; rom[163] = 12'h2d5;
    rom[164] = 12'h2b1; rom[165] = 12'h28f; rom[166] = 12'h26d; rom[167] = 12'h24e;
    rom[168] = 12'h22f; rom[169] = 12'h212; rom[170] = 12'h1f6; rom[171] = 12'h1dc;
    rom[172] = 12'h1c2; rom[173] = 12'h1aa; rom[174] = 12'h193; rom[175] = 12'h17d;
    rom[176] = 12'h168; rom[177] = 12'h154; rom[178] = 12'h141; rom[179] = 12'h12f;
    rom[180] = 12'h11e; rom[181] = 12'h10e; rom[182] = 12'h0ff; rom[183] = 12'h0f0;
    rom[184] = 12'h0e2; rom[185] = 12'h0d5; rom[186] = 12'h0c9; rom[187] = 12'h0bd;
    rom[188] = 12'h0b2; rom[189] = 12'h0a8; rom[190] = 12'h09e; rom[191] = 12'h095;
    rom[192] = 12'h08c; rom[193] = 12'h084; rom[194] = 12'h07c; rom[195] = 12'h075;
    rom[196] = 12'h06e; rom[197] = 12'h068; rom[198] = 12'h062; rom[199] = 12'h05c;
    rom[200] = 12'h056; rom[201] = 12'h051; rom[202] = 12'h04c; rom[203] = 12'h048;
    rom[204] = 12'h044; rom[205] = 12'h040; rom[206] = 12'h03c; rom[207] = 12'h038;
    rom[208] = 12'h035; rom[209] = 12'h032; rom[210] = 12'h02f; rom[211] = 12'h02c;
    rom[212] = 12'h029; rom[213] = 12'h027; rom[214] = 12'h024; rom[215] = 12'h022;
    rom[216] = 12'h020; rom[217] = 12'h01e; rom[218] = 12'h01c; rom[219] = 12'h01b;
    rom[220] = 12'h019; rom[221] = 12'h018; rom[222] = 12'h016; rom[223] = 12'h015;
    rom[224] = 12'h014; rom[225] = 12'h012; rom[226] = 12'h011; rom[227] = 12'h010;
    rom[228] = 12'h00f; rom[229] = 12'h00e; rom[230] = 12'h00d; rom[231] = 12'h00d;
    rom[232] = 12'h00c; rom[233] = 12'h00b; rom[234] = 12'h00b; rom[235] = 12'h00a;
    rom[236] = 12'h009; rom[237] = 12'h009; rom[238] = 12'h008; rom[239] = 12'h008;
    rom[240] = 12'h007; rom[241] = 12'h007; rom[242] = 12'h006; rom[243] = 12'h006;
    rom[244] = 12'h006; rom[245] = 12'h005; rom[246] = 12'h005; rom[247] = 12'h005;
    rom[248] = 12'h004; rom[249] = 12'h004; rom[250] = 12'h004; rom[251] = 12'h004;
    rom[252] = 12'h003; rom[253] = 12'h003; rom[254] = 12'h003; rom[255] = 12'h003;
  end

endmodule

`default_nettype wire
