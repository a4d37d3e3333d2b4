// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// One lane's copy of the vectors, at 4 words a row. The database holds 64 anchors of each class,
// then each class's reference, then the present vector.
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

  // Model b3a0730c
  initial begin
    database[  0] = 16'h12e6; database[  1] = 16'h20db;
    database[  2] = 16'h2350; database[  3] = 16'h1b63;
    database[  4] = 16'hed91; database[  5] = 16'h0d5d;
    database[  6] = 16'h1802; database[  7] = 16'h0d44;
    database[  8] = 16'h079d; database[  9] = 16'h1433;
    database[ 10] = 16'h1b67; database[ 11] = 16'hf24b;
    database[ 12] = 16'hf010; database[ 13] = 16'hf52e;
    database[ 14] = 16'hd0f6; database[ 15] = 16'hf44b;
    database[ 16] = 16'h03cc; database[ 17] = 16'h15bf;
    database[ 18] = 16'h1bd7; database[ 19] = 16'h1009;
    database[ 20] = 16'h1b69; database[ 21] = 16'h04d8;
    database[ 22] = 16'h1c00; database[ 23] = 16'h1ed4;
    database[ 24] = 16'h03f7; database[ 25] = 16'h14c0;
    database[ 26] = 16'h1bbe; database[ 27] = 16'h1750;
    database[ 28] = 16'h1910; database[ 29] = 16'h12f0;
    database[ 30] = 16'h1521; database[ 31] = 16'h1b4f;
    database[ 32] = 16'hf74b; database[ 33] = 16'h0a22;
    database[ 34] = 16'h1c9a; database[ 35] = 16'he673;
    database[ 36] = 16'h0158; database[ 37] = 16'hedc4;
    database[ 38] = 16'hf731; database[ 39] = 16'h0e05;
    database[ 40] = 16'hc6cf; database[ 41] = 16'hbf04;
    database[ 42] = 16'hb6a8; database[ 43] = 16'hc63c;
    database[ 44] = 16'h0fb8; database[ 45] = 16'h0ec7;
    database[ 46] = 16'h0573; database[ 47] = 16'hf380;
    database[ 48] = 16'he8ca; database[ 49] = 16'hee7f;
    database[ 50] = 16'hfe52; database[ 51] = 16'he84a;
    database[ 52] = 16'h063a; database[ 53] = 16'h0862;
    database[ 54] = 16'h0e00; database[ 55] = 16'h23b6;
    database[ 56] = 16'h06c8; database[ 57] = 16'heee5;
    database[ 58] = 16'he34c; database[ 59] = 16'h156a;
    database[ 60] = 16'h218e; database[ 61] = 16'h2cfb;
    database[ 62] = 16'h294e; database[ 63] = 16'h14ec;
    database[ 64] = 16'h2172; database[ 65] = 16'h2a31;
    database[ 66] = 16'h2383; database[ 67] = 16'h1f71;
    database[ 68] = 16'hf8ae; database[ 69] = 16'hfa88;
    database[ 70] = 16'hfb39; database[ 71] = 16'h07c0;
    database[ 72] = 16'h1bc0; database[ 73] = 16'h0ee3;
    database[ 74] = 16'h0fe1; database[ 75] = 16'h1f71;
    database[ 76] = 16'heef4; database[ 77] = 16'hf550;
    database[ 78] = 16'hf080; database[ 79] = 16'heab8;
    database[ 80] = 16'h17a2; database[ 81] = 16'h1098;
    database[ 82] = 16'h1341; database[ 83] = 16'h102d;
    database[ 84] = 16'h1d85; database[ 85] = 16'h17f6;
    database[ 86] = 16'h100f; database[ 87] = 16'h0783;
    database[ 88] = 16'h1fa8; database[ 89] = 16'h1fae;
    database[ 90] = 16'h2028; database[ 91] = 16'h2611;
    database[ 92] = 16'hf9e0; database[ 93] = 16'h18b1;
    database[ 94] = 16'h1cc3; database[ 95] = 16'h04bf;
    database[ 96] = 16'he677; database[ 97] = 16'he35e;
    database[ 98] = 16'he0f0; database[ 99] = 16'hea67;
    database[100] = 16'h1273; database[101] = 16'hff9a;
    database[102] = 16'hf6a6; database[103] = 16'h212e;
    database[104] = 16'h1dc2; database[105] = 16'h0bf8;
    database[106] = 16'h0be7; database[107] = 16'h037b;
    database[108] = 16'hf715; database[109] = 16'he35e;
    database[110] = 16'hd0a4; database[111] = 16'h0e2d;
    database[112] = 16'h2972; database[113] = 16'h1719;
    database[114] = 16'h0ef5; database[115] = 16'h20ed;
    database[116] = 16'h119e; database[117] = 16'hf83b;
    database[118] = 16'hea44; database[119] = 16'h1a61;
    database[120] = 16'h09e0; database[121] = 16'h256f;
    database[122] = 16'h2726; database[123] = 16'h12e7;
    database[124] = 16'he122; database[125] = 16'hfb49;
    database[126] = 16'h0b62; database[127] = 16'hf9b1;
    database[128] = 16'h1c74; database[129] = 16'h1928;
    database[130] = 16'h1bbe; database[131] = 16'h23ee;
    database[132] = 16'h1596; database[133] = 16'h0879;
    database[134] = 16'h0778; database[135] = 16'h03bc;
    database[136] = 16'h1c12; database[137] = 16'h076f;
    database[138] = 16'h0608; database[139] = 16'h1750;
    database[140] = 16'hf730; database[141] = 16'h02fc;
    database[142] = 16'h09b5; database[143] = 16'he38b;
    database[144] = 16'h2a31; database[145] = 16'h16ad;
    database[146] = 16'h1554; database[147] = 16'h1dae;
    database[148] = 16'he2a5; database[149] = 16'he177;
    database[150] = 16'he27a; database[151] = 16'hf12b;
    database[152] = 16'h1787; database[153] = 16'h1cce;
    database[154] = 16'h2611; database[155] = 16'h1ebb;
    database[156] = 16'h19cf; database[157] = 16'h1295;
    database[158] = 16'h1d66; database[159] = 16'h1c33;
    database[160] = 16'hedf4; database[161] = 16'hd94d;
    database[162] = 16'hd6a2; database[163] = 16'h02fc;
    database[164] = 16'h1aa4; database[165] = 16'h2789;
    database[166] = 16'h249c; database[167] = 16'h1b30;
    database[168] = 16'h154f; database[169] = 16'h186d;
    database[170] = 16'h1b7b; database[171] = 16'h16e1;
    database[172] = 16'hd9e1; database[173] = 16'heade;
    database[174] = 16'hd1d2; database[175] = 16'hd293;
    database[176] = 16'hffd9; database[177] = 16'h175d;
    database[178] = 16'h1209; database[179] = 16'h037b;
    database[180] = 16'hfb0d; database[181] = 16'he00d;
    database[182] = 16'hd8b1; database[183] = 16'h138e;
    database[184] = 16'h02ec; database[185] = 16'h0686;
    database[186] = 16'h112d; database[187] = 16'h1584;
    database[188] = 16'hcdff; database[189] = 16'hec54;
    database[190] = 16'h0811; database[191] = 16'hfd82;
    database[192] = 16'h2680; database[193] = 16'h16cf;
    database[194] = 16'h1df0; database[195] = 16'h1fea;
    database[196] = 16'h2311; database[197] = 16'h1ef4;
    database[198] = 16'h1070; database[199] = 16'h0556;
    database[200] = 16'hf259; database[201] = 16'hf165;
    database[202] = 16'he6df; database[203] = 16'hf9ed;
    database[204] = 16'h04b1; database[205] = 16'hf70f;
    database[206] = 16'hed48; database[207] = 16'h1fea;
    database[208] = 16'hee3b; database[209] = 16'hf29d;
    database[210] = 16'he6c5; database[211] = 16'he51b;
    database[212] = 16'h138a; database[213] = 16'h2212;
    database[214] = 16'h1f70; database[215] = 16'h18ef;
    database[216] = 16'h0831; database[217] = 16'h2789;
    database[218] = 16'h29dd; database[219] = 16'h0988;
    database[220] = 16'h16de; database[221] = 16'h155f;
    database[222] = 16'h21d0; database[223] = 16'h1dff;
    database[224] = 16'he4a1; database[225] = 16'hdba5;
    database[226] = 16'hc97d; database[227] = 16'he3d1;
    database[228] = 16'hfb64; database[229] = 16'h186d;
    database[230] = 16'h115b; database[231] = 16'h09a6;
    database[232] = 16'h20be; database[233] = 16'h145a;
    database[234] = 16'h0d71; database[235] = 16'h2ab1;
    database[236] = 16'h1cc6; database[237] = 16'h09d2;
    database[238] = 16'h04bb; database[239] = 16'h1bc3;
    database[240] = 16'h0413; database[241] = 16'h10cb;
    database[242] = 16'h09b5; database[243] = 16'h1afe;
    database[244] = 16'h2714; database[245] = 16'h0e6c;
    database[246] = 16'h091b; database[247] = 16'h2778;
    database[248] = 16'h029f; database[249] = 16'h069d;
    database[250] = 16'h0304; database[251] = 16'hffb9;
    database[252] = 16'hf8c4; database[253] = 16'hf60b;
    database[254] = 16'hf8ba; database[255] = 16'hf24b;
    database[256] = 16'hd901; database[257] = 16'hc041;
    database[258] = 16'hd180; database[259] = 16'hdd5a;
    database[260] = 16'hba18; database[261] = 16'hd6cd;
    database[262] = 16'hcec8; database[263] = 16'hb850;
    database[264] = 16'h0c44; database[265] = 16'h1b4d;
    database[266] = 16'h1a90; database[267] = 16'h01eb;
    database[268] = 16'hcd5b; database[269] = 16'hdace;
    database[270] = 16'hda6d; database[271] = 16'hd706;
    database[272] = 16'hd831; database[273] = 16'hea1e;
    database[274] = 16'heb3f; database[275] = 16'hdae6;
    database[276] = 16'hc698; database[277] = 16'hd755;
    database[278] = 16'hba97; database[279] = 16'hd71f;
    database[280] = 16'h1cc6; database[281] = 16'h3a03;
    database[282] = 16'h3032; database[283] = 16'h13a8;
    database[284] = 16'hb20d; database[285] = 16'hcd38;
    database[286] = 16'hcc91; database[287] = 16'hb2e5;
    database[288] = 16'h00ca; database[289] = 16'h141c;
    database[290] = 16'h0418; database[291] = 16'hf621;
    database[292] = 16'hd5a8; database[293] = 16'hde09;
    database[294] = 16'hd347; database[295] = 16'hb60f;
    database[296] = 16'hf66c; database[297] = 16'h07c9;
    database[298] = 16'hfd80; database[299] = 16'heff6;
    database[300] = 16'hee09; database[301] = 16'h1b31;
    database[302] = 16'h2ed6; database[303] = 16'h0723;
    database[304] = 16'hcb65; database[305] = 16'hc22e;
    database[306] = 16'hd4ad; database[307] = 16'hde80;
    database[308] = 16'h0338; database[309] = 16'h02be;
    database[310] = 16'hf061; database[311] = 16'hf566;
    database[312] = 16'hfd1e; database[313] = 16'hfb76;
    database[314] = 16'hf74f; database[315] = 16'h0111;
    database[316] = 16'hb386; database[317] = 16'hb96b;
    database[318] = 16'hce49; database[319] = 16'hbe1b;
    database[320] = 16'hfeb2; database[321] = 16'h1372;
    database[322] = 16'h225a; database[323] = 16'h03e5;
    database[324] = 16'hf9c5; database[325] = 16'h1988;
    database[326] = 16'h192f; database[327] = 16'he9a2;
    database[328] = 16'he8a9; database[329] = 16'hede1;
    database[330] = 16'he817; database[331] = 16'hfe1f;
    database[332] = 16'h1a16; database[333] = 16'h1f70;
    database[334] = 16'h1056; database[335] = 16'h057f;
    database[336] = 16'h1baa; database[337] = 16'h2e05;
    database[338] = 16'h1a7c; database[339] = 16'h049b;
    database[340] = 16'hdb3e; database[341] = 16'hd3dc;
    database[342] = 16'hd314; database[343] = 16'hc4f8;
    database[344] = 16'hd02c; database[345] = 16'hb3b0;
    database[346] = 16'hc8ac; database[347] = 16'hd58f;
    database[348] = 16'hc386; database[349] = 16'hd239;
    database[350] = 16'hd0dc; database[351] = 16'hc16e;
    database[352] = 16'h0f2a; database[353] = 16'h2e9e;
    database[354] = 16'h33e4; database[355] = 16'hfcbc;
    database[356] = 16'h01ca; database[357] = 16'hee69;
    database[358] = 16'hd6da; database[359] = 16'he8f1;
    database[360] = 16'hc9f1; database[361] = 16'hc866;
    database[362] = 16'hdc3f; database[363] = 16'haf41;
    database[364] = 16'hf3d7; database[365] = 16'hddd6;
    database[366] = 16'hd693; database[367] = 16'hfc6b;
    database[368] = 16'hd222; database[369] = 16'he9da;
    database[370] = 16'he370; database[371] = 16'hd070;
    database[372] = 16'hf269; database[373] = 16'h1048;
    database[374] = 16'h15cf; database[375] = 16'hfeda;
    database[376] = 16'ha6da; database[377] = 16'h8d86;
    database[378] = 16'h96a3; database[379] = 16'ha93e;
    database[380] = 16'hfbdc; database[381] = 16'hf6d1;
    database[382] = 16'hf014; database[383] = 16'hea49;
    database[384] = 16'h21e5; database[385] = 16'h1cfb;
    database[386] = 16'h19b4; database[387] = 16'h131a;
    database[388] = 16'hc6b9; database[389] = 16'hb9d1;
    database[390] = 16'hd199; database[391] = 16'hc5b3;
    database[392] = 16'h228e; database[393] = 16'h264c;
    database[394] = 16'h0b2f; database[395] = 16'h0f53;
    database[396] = 16'hd1f1; database[397] = 16'hc9bf;
    database[398] = 16'hcc20; database[399] = 16'hc5cd;
    database[400] = 16'hd101; database[401] = 16'hd997;
    database[402] = 16'hdd06; database[403] = 16'hb1fc;
    database[404] = 16'hd989; database[405] = 16'hbfd0;
    database[406] = 16'hd74b; database[407] = 16'hc252;
    database[408] = 16'hcef5; database[409] = 16'hd03b;
    database[410] = 16'hd82c; database[411] = 16'hc9fe;
    database[412] = 16'h13aa; database[413] = 16'h1f9d;
    database[414] = 16'h18aa; database[415] = 16'h012a;
    database[416] = 16'h0ced; database[417] = 16'h06ca;
    database[418] = 16'h0778; database[419] = 16'h0d86;
    database[420] = 16'he7b3; database[421] = 16'hdaa7;
    database[422] = 16'hd541; database[423] = 16'he2b1;
    database[424] = 16'hf9af; database[425] = 16'h0b92;
    database[426] = 16'h0fe1; database[427] = 16'he55c;
    database[428] = 16'he31d; database[429] = 16'he315;
    database[430] = 16'hdfcd; database[431] = 16'hd627;
    database[432] = 16'hd396; database[433] = 16'hcca0;
    database[434] = 16'hdb4e; database[435] = 16'hc970;
    database[436] = 16'hcd5b; database[437] = 16'hf165;
    database[438] = 16'he428; database[439] = 16'hb674;
    database[440] = 16'heec3; database[441] = 16'h0994;
    database[442] = 16'h20cc; database[443] = 16'hde4d;
    database[444] = 16'he1f1; database[445] = 16'hed3c;
    database[446] = 16'hf88c; database[447] = 16'hf311;
    database[448] = 16'hed91; database[449] = 16'hea84;
    database[450] = 16'he129; database[451] = 16'hfd82;
    database[452] = 16'hce88; database[453] = 16'he254;
    database[454] = 16'hd75a; database[455] = 16'hc3b4;
    database[456] = 16'hd0c5; database[457] = 16'hf352;
    database[458] = 16'he3cc; database[459] = 16'hcfbf;
    database[460] = 16'h1d75; database[461] = 16'h2fb3;
    database[462] = 16'h25a1; database[463] = 16'h1950;
    database[464] = 16'h097e; database[465] = 16'hf5c7;
    database[466] = 16'hec16; database[467] = 16'h05e9;
    database[468] = 16'h08f5; database[469] = 16'h1aa9;
    database[470] = 16'h2ccd; database[471] = 16'hf0df;
    database[472] = 16'h0f87; database[473] = 16'h1d8f;
    database[474] = 16'h06f3; database[475] = 16'h0c51;
    database[476] = 16'hc3c7; database[477] = 16'hc8bb;
    database[478] = 16'hc1e6; database[479] = 16'hafde;
    database[480] = 16'h09bf; database[481] = 16'hff78;
    database[482] = 16'hf579; database[483] = 16'hfef8;
    database[484] = 16'hc9f1; database[485] = 16'hbcdf;
    database[486] = 16'hc242; database[487] = 16'hcd88;
    database[488] = 16'h1093; database[489] = 16'h2cb1;
    database[490] = 16'h18c4; database[491] = 16'h12e7;
    database[492] = 16'hcccd; database[493] = 16'hd4b9;
    database[494] = 16'hca30; database[495] = 16'hd7f4;
    database[496] = 16'hf61a; database[497] = 16'h18b1;
    database[498] = 16'h0289; database[499] = 16'hedab;
    database[500] = 16'he8ba; database[501] = 16'hec70;
    database[502] = 16'hf133; database[503] = 16'hed78;
    database[504] = 16'h1010; database[505] = 16'h1114;
    database[506] = 16'h0763; database[507] = 16'h0cad;
    database[508] = 16'h00ca; database[509] = 16'hf4a0;
    database[510] = 16'heb16; database[511] = 16'hf7b1;
    database[512] = 16'h06e5; database[513] = 16'h07a3;
    database[514] = 16'h0888; database[515] = 16'h08d6;
    database[516] = 16'hea12; database[517] = 16'hefea;
    database[518] = 16'heea2; database[519] = 16'he892;
    database[520] = 16'h0000; database[521] = 16'h0000;
    database[522] = 16'h0000; database[523] = 16'h0000;
  end

endmodule

`default_nettype wire
