// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// One lane's copy of the vectors, at 4 words a row. The database holds 64 anchors of each class, then
// each class's reference, then the present vector.
// The reservoir holds 128 of the wearer's vectors of each class. It has one port and needs no
// initial contents, so any kind of RAM can hold it.
module fog_vector_ram (
  input  wire        clk_i,
  input  wire [15:0] wdata_i,

  input  wire        database_write_i,
  input  wire  [9:0] database_waddr_i,
  input  wire  [9:0] database_raddr_i,

  input  wire        reservoir_write_i,
  input  wire        reservoir_read_i,  // in place of the database
  input  wire  [9:0] reservoir_addr_i,

  output wire [15:0] rdata_o  // a clock after its address
);

  (* no_rw_check *)
  reg [15:0] database [0:523];
  reg [15:0] database_q;

  always @(posedge clk_i) begin
    if (database_write_i) database[database_waddr_i] <= wdata_i;
    database_q <= database[database_raddr_i];
  end

  reg [15:0] reservoir [0:1023];
  reg [15:0] reservoir_q;
  reg        from_reservoir_q;

  always @(posedge clk_i) begin
    if (reservoir_write_i) reservoir[reservoir_addr_i] <= wdata_i;
    else reservoir_q <= reservoir[reservoir_addr_i];
    from_reservoir_q <= reservoir_read_i;
  end

  assign rdata_o = from_reservoir_q ? reservoir_q : database_q;

  // Model e80324f2
  initial begin
    database[  0] = 16'h039d; database[  1] = 16'hf19a;
    database[  2] = 16'hdd95; database[  3] = 16'hf1a4;
    database[  4] = 16'h0f8b; database[  5] = 16'h1621;
    database[  6] = 16'h0b97; database[  7] = 16'h06ae;
    database[  8] = 16'hff1e; database[  9] = 16'h0f61;
    database[ 10] = 16'h136c; database[ 11] = 16'hfbfd;
    database[ 12] = 16'h116a; database[ 13] = 16'h0af4;
    database[ 14] = 16'h1ac4; database[ 15] = 16'h1689;
    database[ 16] = 16'h1664; database[ 17] = 16'h098b;
    database[ 18] = 16'h00af; database[ 19] = 16'h0f32;
    database[ 20] = 16'h11f4; database[ 21] = 16'h0924;
    database[ 22] = 16'hfdc9; database[ 23] = 16'h0c6c;
    database[ 24] = 16'h095d; database[ 25] = 16'h172e;
    database[ 26] = 16'h23b4; database[ 27] = 16'h1277;
    database[ 28] = 16'h2555; database[ 29] = 16'h0704;
    database[ 30] = 16'h096b; database[ 31] = 16'h25f8;
    database[ 32] = 16'hbe34; database[ 33] = 16'hac6a;
    database[ 34] = 16'hc56e; database[ 35] = 16'hcf99;
    database[ 36] = 16'hfd3e; database[ 37] = 16'h1b90;
    database[ 38] = 16'h1ef9; database[ 39] = 16'h0fef;
    database[ 40] = 16'h06c8; database[ 41] = 16'h1001;
    database[ 42] = 16'h23ce; database[ 43] = 16'h151e;
    database[ 44] = 16'h2637; database[ 45] = 16'h299f;
    database[ 46] = 16'h24b0; database[ 47] = 16'h24d5;
    database[ 48] = 16'h29ae; database[ 49] = 16'h30cc;
    database[ 50] = 16'h37e4; database[ 51] = 16'h1ecf;
    database[ 52] = 16'hec78; database[ 53] = 16'hebca;
    database[ 54] = 16'hd71f; database[ 55] = 16'hf020;
    database[ 56] = 16'h1b73; database[ 57] = 16'h2916;
    database[ 58] = 16'h2855; database[ 59] = 16'h17c0;
    database[ 60] = 16'h05d0; database[ 61] = 16'h0da2;
    database[ 62] = 16'hff0d; database[ 63] = 16'hfee2;
    database[ 64] = 16'h06b2; database[ 65] = 16'h0b1c;
    database[ 66] = 16'h0517; database[ 67] = 16'h2049;
    database[ 68] = 16'hfb5e; database[ 69] = 16'hf860;
    database[ 70] = 16'he7e3; database[ 71] = 16'hf299;
    database[ 72] = 16'h1f37; database[ 73] = 16'h09db;
    database[ 74] = 16'h0a96; database[ 75] = 16'h1ecf;
    database[ 76] = 16'h1231; database[ 77] = 16'h1125;
    database[ 78] = 16'h0e59; database[ 79] = 16'h018e;
    database[ 80] = 16'h1a65; database[ 81] = 16'h0e20;
    database[ 82] = 16'h1406; database[ 83] = 16'h1769;
    database[ 84] = 16'h34c5; database[ 85] = 16'h32e0;
    database[ 86] = 16'h310c; database[ 87] = 16'h2ce9;
    database[ 88] = 16'hc554; database[ 89] = 16'ha2c2;
    database[ 90] = 16'hbb06; database[ 91] = 16'hc435;
    database[ 92] = 16'hf249; database[ 93] = 16'hee34;
    database[ 94] = 16'hda9a; database[ 95] = 16'h07a3;
    database[ 96] = 16'h201f; database[ 97] = 16'h2695;
    database[ 98] = 16'h26a9; database[ 99] = 16'h1e4b;
    database[100] = 16'hf6c8; database[101] = 16'h0f44;
    database[102] = 16'h13e2; database[103] = 16'hffc2;
    database[104] = 16'h0f01; database[105] = 16'h1750;
    database[106] = 16'h21c0; database[107] = 16'h1783;
    database[108] = 16'h16c1; database[109] = 16'h2661;
    database[110] = 16'h2ee4; database[111] = 16'h18f8;
    database[112] = 16'h1a91; database[113] = 16'h22f6;
    database[114] = 16'h1333; database[115] = 16'h0df5;
    database[116] = 16'hfecb; database[117] = 16'he831;
    database[118] = 16'hdad3; database[119] = 16'hd840;
    database[120] = 16'h026e; database[121] = 16'hfad6;
    database[122] = 16'h0b88; database[123] = 16'hfd3f;
    database[124] = 16'h35f9; database[125] = 16'h29e4;
    database[126] = 16'h327f; database[127] = 16'h276d;
    database[128] = 16'hcf46; database[129] = 16'hc107;
    database[130] = 16'hd319; database[131] = 16'hd4b9;
    database[132] = 16'h09f2; database[133] = 16'h1575;
    database[134] = 16'h24df; database[135] = 16'h1674;
    database[136] = 16'h2030; database[137] = 16'h2752;
    database[138] = 16'h1fad; database[139] = 16'h2645;
    database[140] = 16'hcf0a; database[141] = 16'hdb9b;
    database[142] = 16'hc323; database[143] = 16'hd09d;
    database[144] = 16'h27f0; database[145] = 16'h2b69;
    database[146] = 16'h31f4; database[147] = 16'h21e2;
    database[148] = 16'h21ff; database[149] = 16'h1dd2;
    database[150] = 16'h26ec; database[151] = 16'h07c7;
    database[152] = 16'h05fc; database[153] = 16'h0b2d;
    database[154] = 16'hfac9; database[155] = 16'h08df;
    database[156] = 16'h06de; database[157] = 16'hf827;
    database[158] = 16'hf5e5; database[159] = 16'h1783;
    database[160] = 16'h1730; database[161] = 16'h135b;
    database[162] = 16'h08d0; database[163] = 16'h0f23;
    database[164] = 16'h37d3; database[165] = 16'h2a3f;
    database[166] = 16'h29e7; database[167] = 16'h29f0;
    database[168] = 16'h21ff; database[169] = 16'h0e3d;
    database[170] = 16'h1076; database[171] = 16'h2276;
    database[172] = 16'h1e61; database[173] = 16'h1496;
    database[174] = 16'h1980; database[175] = 16'h10c0;
    database[176] = 16'h1a4f; database[177] = 16'h15d1;
    database[178] = 16'h0d76; database[179] = 16'h1907;
    database[180] = 16'h0cb9; database[181] = 16'h10d5;
    database[182] = 16'h1eea; database[183] = 16'h007f;
    database[184] = 16'h12b5; database[185] = 16'h0d02;
    database[186] = 16'h095b; database[187] = 16'h2423;
    database[188] = 16'h1a65; database[189] = 16'h0924;
    database[190] = 16'h0642; database[191] = 16'h29f0;
    database[192] = 16'h17f6; database[193] = 16'h2d94;
    database[194] = 16'h2c42; database[195] = 16'h182b;
    database[196] = 16'h15cf; database[197] = 16'h1bfc;
    database[198] = 16'h13e2; database[199] = 16'h1689;
    database[200] = 16'hf1ca; database[201] = 16'hd389;
    database[202] = 16'hd54a; database[203] = 16'hf20f;
    database[204] = 16'h2f21; database[205] = 16'h1d87;
    database[206] = 16'h2361; database[207] = 16'h1c23;
    database[208] = 16'h216a; database[209] = 16'h2752;
    database[210] = 16'h3919; database[211] = 16'h05ec;
    database[212] = 16'h19f1; database[213] = 16'h10f1;
    database[214] = 16'h19e7; database[215] = 16'h2626;
    database[216] = 16'h0c66; database[217] = 16'hf5b7;
    database[218] = 16'he380; database[219] = 16'h1505;
    database[220] = 16'hd4b9; database[221] = 16'hcb05;
    database[222] = 16'hc97f; database[223] = 16'hdc85;
    database[224] = 16'h1bcb; database[225] = 16'h25ef;
    database[226] = 16'h1347; database[227] = 16'h11ca;
    database[228] = 16'h120a; database[229] = 16'h22a0;
    database[230] = 16'h1a7c; database[231] = 16'h04fc;
    database[232] = 16'h16f9; database[233] = 16'h12bb;
    database[234] = 16'h149c; database[235] = 16'h2176;
    database[236] = 16'hf819; database[237] = 16'he955;
    database[238] = 16'he6f6; database[239] = 16'hec93;
    database[240] = 16'h1ffe; database[241] = 16'h25d2;
    database[242] = 16'h14ab; database[243] = 16'h0cdd;
    database[244] = 16'hd36e; database[245] = 16'hcc79;
    database[246] = 16'hc854; database[247] = 16'hd6d1;
    database[248] = 16'h128f; database[249] = 16'h0aaf;
    database[250] = 16'h10d3; database[251] = 16'h07f5;
    database[252] = 16'hfa77; database[253] = 16'h1d70;
    database[254] = 16'h2b17; database[255] = 16'hea5c;
    database[256] = 16'h0664; database[257] = 16'h057f;
    database[258] = 16'h0cf6; database[259] = 16'hef2a;
    database[260] = 16'hfaf6; database[261] = 16'he70d;
    database[262] = 16'he101; database[263] = 16'hfbb6;
    database[264] = 16'hd76a; database[265] = 16'h0f94;
    database[266] = 16'heaf2; database[267] = 16'hcd06;
    database[268] = 16'hb436; database[269] = 16'ha91c;
    database[270] = 16'hb918; database[271] = 16'h9cfb;
    database[272] = 16'h0aea; database[273] = 16'h0e3d;
    database[274] = 16'h15a2; database[275] = 16'he7d9;
    database[276] = 16'h0eba; database[277] = 16'h135b;
    database[278] = 16'hfb92; database[279] = 16'h0236;
    database[280] = 16'he3d1; database[281] = 16'he17c;
    database[282] = 16'hd8d5; database[283] = 16'he107;
    database[284] = 16'h0eba; database[285] = 16'h07fa;
    database[286] = 16'hefc2; database[287] = 16'h1817;
    database[288] = 16'hf3f6; database[289] = 16'hfa41;
    database[290] = 16'hf2a2; database[291] = 16'hf91e;
    database[292] = 16'haad9; database[293] = 16'h8862;
    database[294] = 16'h97d8; database[295] = 16'hafb0;
    database[296] = 16'h152a; database[297] = 16'h0a14;
    database[298] = 16'h0753; database[299] = 16'h0cdd;
    database[300] = 16'hc739; database[301] = 16'hc8da;
    database[302] = 16'hca43; database[303] = 16'hbdba;
    database[304] = 16'hded2; database[305] = 16'hc22b;
    database[306] = 16'hce68; database[307] = 16'hd6ea;
    database[308] = 16'hf6ad; database[309] = 16'hff3d;
    database[310] = 16'hf51c; database[311] = 16'he3a9;
    database[312] = 16'hcafe; database[313] = 16'hdade;
    database[314] = 16'hde5e; database[315] = 16'hc7cc;
    database[316] = 16'hc12c; database[317] = 16'hb00a;
    database[318] = 16'hc9c2; database[319] = 16'hcc63;
    database[320] = 16'h0f5f; database[321] = 16'h0828;
    database[322] = 16'hfcc2; database[323] = 16'h105a;
    database[324] = 16'hcd67; database[325] = 16'hccda;
    database[326] = 16'hcbf9; database[327] = 16'hbb5a;
    database[328] = 16'hfae0; database[329] = 16'hfb7c;
    database[330] = 16'he826; database[331] = 16'heaeb;
    database[332] = 16'hd044; database[333] = 16'hce3d;
    database[334] = 16'hb989; database[335] = 16'hb17b;
    database[336] = 16'hcacc; database[337] = 16'hc6b4;
    database[338] = 16'hc25f; database[339] = 16'hbaea;
    database[340] = 16'he2b8; database[341] = 16'hb995;
    database[342] = 16'hce96; database[343] = 16'hf1eb;
    database[344] = 16'hb78d; database[345] = 16'hc4b7;
    database[346] = 16'hde9c; database[347] = 16'hd23a;
    database[348] = 16'h135b; database[349] = 16'h1c7a;
    database[350] = 16'h0de8; database[351] = 16'h01c1;
    database[352] = 16'hdd13; database[353] = 16'hfa58;
    database[354] = 16'he6dc; database[355] = 16'hbdab;
    database[356] = 16'hd1e7; database[357] = 16'he820;
    database[358] = 16'hdf84; database[359] = 16'hc6b9;
    database[360] = 16'h017c; database[361] = 16'h15e8;
    database[362] = 16'h0768; database[363] = 16'hea94;
    database[364] = 16'hd327; database[365] = 16'heff3;
    database[366] = 16'hdca8; database[367] = 16'hbf01;
    database[368] = 16'h10d6; database[369] = 16'h04c8;
    database[370] = 16'h006c; database[371] = 16'hed6e;
    database[372] = 16'hbf73; database[373] = 16'hced7;
    database[374] = 16'hde9c; database[375] = 16'hd5bd;
    database[376] = 16'he2b8; database[377] = 16'hf93a;
    database[378] = 16'he7b5; database[379] = 16'hf1dc;
    database[380] = 16'h06de; database[381] = 16'h087e;
    database[382] = 16'h0725; database[383] = 16'h0e33;
    database[384] = 16'h1812; database[385] = 16'h1795;
    database[386] = 16'h0d43; database[387] = 16'h0bf7;
    database[388] = 16'h2133; database[389] = 16'h1125;
    database[390] = 16'h06cd; database[391] = 16'h1505;
    database[392] = 16'hfd75; database[393] = 16'hfd23;
    database[394] = 16'hf81c; database[395] = 16'heb56;
    database[396] = 16'h03fb; database[397] = 16'h29cd;
    database[398] = 16'h2c42; database[399] = 16'h10e4;
    database[400] = 16'h195c; database[401] = 16'h19af;
    database[402] = 16'h2c7a; database[403] = 16'hfa41;
    database[404] = 16'hb895; database[405] = 16'hbd84;
    database[406] = 16'hbb78; database[407] = 16'hb0f7;
    database[408] = 16'hacb3; database[409] = 16'hcde1;
    database[410] = 16'hc448; database[411] = 16'hcd06;
    database[412] = 16'hca42; database[413] = 16'hd7ce;
    database[414] = 16'hd892; database[415] = 16'hce38;
    database[416] = 16'hf393; database[417] = 16'he746;
    database[418] = 16'hde49; database[419] = 16'h0047;
    database[420] = 16'hcddb; database[421] = 16'hf9a6;
    database[422] = 16'he941; database[423] = 16'hc733;
    database[424] = 16'he3d1; database[425] = 16'hfba9;
    database[426] = 16'hecbd; database[427] = 16'hd140;
    database[428] = 16'hd1d6; database[429] = 16'hae4b;
    database[430] = 16'hacfa; database[431] = 16'hd33a;
    database[432] = 16'h02a0; database[433] = 16'h0173;
    database[434] = 16'h0c3c; database[435] = 16'hebfa;
    database[436] = 16'hd23f; database[437] = 16'hd71d;
    database[438] = 16'hc927; database[439] = 16'he158;
    database[440] = 16'h232e; database[441] = 16'h26b1;
    database[442] = 16'h260f; database[443] = 16'h1fa1;
    database[444] = 16'h07c5; database[445] = 16'h040b;
    database[446] = 16'h09cd; database[447] = 16'h07c7;
    database[448] = 16'h050f; database[449] = 16'hee34;
    database[450] = 16'he941; database[451] = 16'hf251;
    database[452] = 16'hdd66; database[453] = 16'he239;
    database[454] = 16'heaf2; database[455] = 16'hd4c8;
    database[456] = 16'hf866; database[457] = 16'h07d2;
    database[458] = 16'hfae3; database[459] = 16'h05b9;
    database[460] = 16'hd754; database[461] = 16'hf27f;
    database[462] = 16'he869; database[463] = 16'he3a9;
    database[464] = 16'h9607; database[465] = 16'hb43d;
    database[466] = 16'hdd0a; database[467] = 16'hacb7;
    database[468] = 16'hc4f1; database[469] = 16'hb45a;
    database[470] = 16'hbff5; database[471] = 16'hdaaa;
    database[472] = 16'hbd7e; database[473] = 16'hd2c7;
    database[474] = 16'hdbdf; database[475] = 16'haf68;
    database[476] = 16'he31b; database[477] = 16'hfd0c;
    database[478] = 16'hf246; database[479] = 16'he18b;
    database[480] = 16'hf290; database[481] = 16'hd3ab;
    database[482] = 16'hd288; database[483] = 16'he56f;
    database[484] = 16'h1812; database[485] = 16'h135b;
    database[486] = 16'h111b; database[487] = 16'h02fd;
    database[488] = 16'h1890; database[489] = 16'h0129;
    database[490] = 16'hf984; database[491] = 16'h0f32;
    database[492] = 16'hb50d; database[493] = 16'hc467;
    database[494] = 16'hd2d0; database[495] = 16'hc535;
    database[496] = 16'hcc4e; database[497] = 16'hac98;
    database[498] = 16'had1e; database[499] = 16'hcf28;
    database[500] = 16'hbfaa; database[501] = 16'hb1f6;
    database[502] = 16'hc149; database[503] = 16'hd202;
    database[504] = 16'hfb0c; database[505] = 16'h2837;
    database[506] = 16'h2715; database[507] = 16'hf9db;
    database[508] = 16'hd7e3; database[509] = 16'he86a;
    database[510] = 16'hdc46; database[511] = 16'hc757;
    database[512] = 16'h0827; database[513] = 16'h0634;
    database[514] = 16'h06cb; database[515] = 16'h08ec;
    database[516] = 16'he66a; database[517] = 16'he9c3;
    database[518] = 16'he7d0; database[519] = 16'he2fb;
    database[520] = 16'h0000; database[521] = 16'h0000;
    database[522] = 16'h0000; database[523] = 16'h0000;
  end

endmodule

`default_nettype wire
