// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The weights: each hidden unit's bias and weights, then the output unit's. They are signed, with
// 20 fraction bits. The multipliers see the top 16 bits; the rest let small steps add up.
module fog_theta_ram #(
  parameter WEIGHT_ADDR_BITS = 7,
  parameter WEIGHT_BITS      = 24,
  parameter STORED_BITS      = 24,  // a weight, and any drift above it
  parameter UNIT_BITS        = 3,   // a hidden unit's number
  parameter WORD_BITS        = 16
) (
  input  wire                        clk_i,

  input  wire                        write_i,
  input  wire [WEIGHT_ADDR_BITS-1:0] waddr_i,
  input  wire      [STORED_BITS-1:0] wdata_i,

  input  wire [WEIGHT_ADDR_BITS-1:0] raddr_i,
  output reg       [STORED_BITS-1:0] rdata_o,

  // The weight from one hidden unit to the output, which the BPPU reads while the FFPU has raddr_i
  input  wire        [UNIT_BITS-1:0] unit_i,
  output reg         [WORD_BITS-1:0] output_weight_o
);

  localparam WEIGHTS = 113;
  localparam HIDDEN  = 8;

  localparam [WEIGHT_ADDR_BITS-1:0] FIRST_OUTPUT_WEIGHT = 105;

  (* no_rw_check *)
  reg [STORED_BITS-1:0] weights [0:WEIGHTS-1];

  always @(posedge clk_i) begin
    if (write_i) weights[waddr_i] <= wdata_i;
    rdata_o <= weights[raddr_i];
  end

  (* no_rw_check *)
  reg [WORD_BITS-1:0] output_weights [0:HIDDEN-1];

  wire [UNIT_BITS-1:0] written_unit = waddr_i[UNIT_BITS-1:0] - FIRST_OUTPUT_WEIGHT[UNIT_BITS-1:0];

  always @(posedge clk_i) begin
    if (write_i && waddr_i >= FIRST_OUTPUT_WEIGHT) begin
      output_weights[written_unit] <= wdata_i[WEIGHT_BITS-1 -: WORD_BITS];
    end
    output_weight_o <= output_weights[unit_i];
  end

  // Model cc01de7f
  initial begin
    weights[  0] = 24'hd9dffa; weights[  1] = 24'hf1d1c7;
    weights[  2] = 24'h004454; weights[  3] = 24'h0931a2;
    weights[  4] = 24'hf82731; weights[  5] = 24'h012bd2;
    weights[  6] = 24'heec2d0; weights[  7] = 24'h0c2837;
    weights[  8] = 24'hf43053; weights[  9] = 24'h15ae26;
    weights[ 10] = 24'hed5938; weights[ 11] = 24'h0f59f9;
    weights[ 12] = 24'h0039a1; weights[ 13] = 24'hbd1ccf;
    weights[ 14] = 24'h01f43c; weights[ 15] = 24'h0242d8;
    weights[ 16] = 24'hfcf7c4; weights[ 17] = 24'hfd887c;
    weights[ 18] = 24'h1b22b6; weights[ 19] = 24'hee6d9a;
    weights[ 20] = 24'h11f4d9; weights[ 21] = 24'hf049d7;
    weights[ 22] = 24'h132c5d; weights[ 23] = 24'hd00cf8;
    weights[ 24] = 24'h1514ec; weights[ 25] = 24'hdcf704;
    weights[ 26] = 24'hfb8041; weights[ 27] = 24'h01afe1;
    weights[ 28] = 24'hfeedba; weights[ 29] = 24'hffdd42;
    weights[ 30] = 24'hfd459e; weights[ 31] = 24'hfea2c4;
    weights[ 32] = 24'hf47aef; weights[ 33] = 24'h0c4ad5;
    weights[ 34] = 24'h2f3874; weights[ 35] = 24'he42a53;
    weights[ 36] = 24'hfd8ef9; weights[ 37] = 24'h068c4b;
    weights[ 38] = 24'h099211; weights[ 39] = 24'h0cfd38;
    weights[ 40] = 24'hf8f5fb; weights[ 41] = 24'hfe5675;
    weights[ 42] = 24'h036c9e; weights[ 43] = 24'h03a9f9;
    weights[ 44] = 24'hfb2de1; weights[ 45] = 24'h0ccf3c;
    weights[ 46] = 24'h010749; weights[ 47] = 24'h073ae3;
    weights[ 48] = 24'hf4a5fc; weights[ 49] = 24'h0a6569;
    weights[ 50] = 24'hfb4dfb; weights[ 51] = 24'h03304a;
    weights[ 52] = 24'hde9262; weights[ 53] = 24'h0770c0;
    weights[ 54] = 24'h036b56; weights[ 55] = 24'h05c2b2;
    weights[ 56] = 24'hfdd2f6; weights[ 57] = 24'hf8a4b1;
    weights[ 58] = 24'h0e3cec; weights[ 59] = 24'h03b29d;
    weights[ 60] = 24'hf0d824; weights[ 61] = 24'hf25588;
    weights[ 62] = 24'hf95ecf; weights[ 63] = 24'hf970e5;
    weights[ 64] = 24'he59633; weights[ 65] = 24'hf3fbf8;
    weights[ 66] = 24'hfeac60; weights[ 67] = 24'hff6598;
    weights[ 68] = 24'h09b22a; weights[ 69] = 24'hfcefa6;
    weights[ 70] = 24'h017984; weights[ 71] = 24'hff4dac;
    weights[ 72] = 24'hf5668b; weights[ 73] = 24'heb3160;
    weights[ 74] = 24'hff0e34; weights[ 75] = 24'h096e68;
    weights[ 76] = 24'hfb3da3; weights[ 77] = 24'hfac757;
    weights[ 78] = 24'h203b70; weights[ 79] = 24'hf0da68;
    weights[ 80] = 24'hfcb831; weights[ 81] = 24'h07d058;
    weights[ 82] = 24'hf78f21; weights[ 83] = 24'hef09f3;
    weights[ 84] = 24'hfe8d34; weights[ 85] = 24'hfea08c;
    weights[ 86] = 24'h0a6189; weights[ 87] = 24'hee4669;
    weights[ 88] = 24'h11e0d4; weights[ 89] = 24'h0d3211;
    weights[ 90] = 24'h208379; weights[ 91] = 24'hfe44e6;
    weights[ 92] = 24'hf698f7; weights[ 93] = 24'hfbff1d;
    weights[ 94] = 24'h084c40; weights[ 95] = 24'hf1b055;
    weights[ 96] = 24'h079c46; weights[ 97] = 24'h05af7c;
    weights[ 98] = 24'hfbe26a; weights[ 99] = 24'hef3062;
    weights[100] = 24'h017022; weights[101] = 24'h041aac;
    weights[102] = 24'h01ff63; weights[103] = 24'hfb0661;
    weights[104] = 24'hdc0ab9; weights[105] = 24'hc2c5de;
    weights[106] = 24'h9f408b; weights[107] = 24'had42fe;
    weights[108] = 24'h19a7da; weights[109] = 24'h2b59da;
    weights[110] = 24'h0c33fd; weights[111] = 24'h28f962;
    weights[112] = 24'h0c871b;

    output_weights[0] = 16'hc2c5; output_weights[1] = 16'h9f40;
    output_weights[2] = 16'had42; output_weights[3] = 16'h19a7;
    output_weights[4] = 16'h2b59; output_weights[5] = 16'h0c33;
    output_weights[6] = 16'h28f9; output_weights[7] = 16'h0c87;
  end

endmodule

`default_nettype wire
