// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The weights: each hidden unit's bias and weights, then the output unit's. They are signed, with 20
// fraction bits. The multipliers see the top 16 bits; the rest let small steps add up.
module fog_theta_ram (
  input  wire        clk_i,

  input  wire        write_i,
  input  wire  [4:0] waddr_i,
  input  wire [23:0] wdata_i,

  input  wire  [4:0] raddr_i,
  output reg  [23:0] rdata_o,

  // The weight from one hidden unit to the output, which the BPPU reads while the FFPU has raddr_i
  input  wire  [2:0] unit_i,
  output reg  [15:0] output_weight_o
);

  localparam  [4:0] FIRST_OUTPUT_WEIGHT = 5'd26;

  (* no_rw_check *)
  reg [23:0] weights [0:30];

  always @(posedge clk_i) begin
    if (write_i) weights[waddr_i] <= wdata_i;
    rdata_o <= weights[raddr_i];
  end

  (* no_rw_check *)
  reg [15:0] output_weights [0:4];

  wire  [2:0] written_unit = waddr_i[2:0] - FIRST_OUTPUT_WEIGHT[2:0];

  always @(posedge clk_i) begin
    if (write_i && waddr_i >= FIRST_OUTPUT_WEIGHT) begin
      output_weights[written_unit] <= wdata_i[23:8];
    end
    output_weight_o <= output_weights[unit_i];
  end

  // Model e80324f2
  initial begin
    weights[ 0] = 24'hdfe5d2; weights[ 1] = 24'hf93e19;
    weights[ 2] = 24'h2a20cd; weights[ 3] = 24'hf2c800;
    weights[ 4] = 24'hfc2780; weights[ 5] = 24'hd89a55;
    weights[ 6] = 24'he484a6; weights[ 7] = 24'hff4e17;
    weights[ 8] = 24'h0ce4b0; weights[ 9] = 24'h31eac1;
    weights[10] = 24'he94dc0; weights[11] = 24'hf082fb;
    weights[12] = 24'h04c36c; weights[13] = 24'hfe919c;
    weights[14] = 24'hfb6662; weights[15] = 24'hf2fcbe;
    weights[16] = 24'hf435fa; weights[17] = 24'h0d7fd8;
    weights[18] = 24'hefafe1; weights[19] = 24'hfd4c14;
    weights[20] = 24'h0021d8; weights[21] = 24'hf7458e;
    weights[22] = 24'hfd7d7e; weights[23] = 24'hed98a9;
    weights[24] = 24'h026878; weights[25] = 24'he40702;
    weights[26] = 24'h2cde8f; weights[27] = 24'hc00a0e;
    weights[28] = 24'h193379; weights[29] = 24'h1f41b7;
    weights[30] = 24'h108b57;

    output_weights[0] = 16'h2cde; output_weights[1] = 16'hc00a;
    output_weights[2] = 16'h1933; output_weights[3] = 16'h1f41;
    output_weights[4] = 16'h108b;
  end

endmodule

`default_nettype wire
