// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Each feature's offset, gain and shift, and a spare word. The bus can replace them.
module fog_normalisation_ram #(
  parameter ADDR_BITS     = 6,  // {feature, field}
  parameter CONSTANT_BITS = 16
) (
  input  wire                     clk_i,
  input  wire     [ADDR_BITS-1:0] addr_i,
  input  wire                     write_i,
  input  wire [CONSTANT_BITS-1:0] wdata_i,
  output reg  [CONSTANT_BITS-1:0] rdata_o
);

  localparam FEATURES = 12;
  localparam FIELDS   = 4;

  (* no_rw_check *)
  reg [CONSTANT_BITS-1:0] words [0:FEATURES*FIELDS-1];

  always @(posedge clk_i) begin
    if (write_i) words[addr_i] <= wdata_i;
    rdata_o <= words[addr_i];
  end

  // Model cc01de7f
  initial begin
    words[ 0] = 16'h2383; words[ 1] = 16'h0459; words[ 2] = 16'h0000; words[ 3] = 16'h0000;
    words[ 4] = 16'h2484; words[ 5] = 16'h04b0; words[ 6] = 16'h0000; words[ 7] = 16'h0000;
    words[ 8] = 16'h243c; words[ 9] = 16'h0491; words[10] = 16'h0000; words[11] = 16'h0000;
    words[12] = 16'h2371; words[13] = 16'h03c2; words[14] = 16'h0000; words[15] = 16'h0000;
    words[16] = 16'h236e; words[17] = 16'h04bb; words[18] = 16'h0000; words[19] = 16'h0000;
    words[20] = 16'h246e; words[21] = 16'h0512; words[22] = 16'h0000; words[23] = 16'h0000;
    words[24] = 16'h2429; words[25] = 16'h0511; words[26] = 16'h0000; words[27] = 16'h0000;
    words[28] = 16'h235a; words[29] = 16'h0428; words[30] = 16'h0000; words[31] = 16'h0000;
    words[32] = 16'h2320; words[33] = 16'h04c7; words[34] = 16'h0000; words[35] = 16'h0000;
    words[36] = 16'h2423; words[37] = 16'h0519; words[38] = 16'h0000; words[39] = 16'h0000;
    words[40] = 16'h23e5; words[41] = 16'h0522; words[42] = 16'h0000; words[43] = 16'h0000;
    words[44] = 16'h2307; words[45] = 16'h0429; words[46] = 16'h0000; words[47] = 16'h0000;
  end

endmodule

`default_nettype wire
