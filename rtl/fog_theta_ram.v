// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The weights: each hidden unit's bias and weights, then the output unit's. They are signed, with
// 20 fraction bits. The multipliers see the top 16 bits; the rest let small steps add up.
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

  // Model b178301e
  initial begin
    weights[ 0] = 24'hefee1d; weights[ 1] = 24'hf6fb86;
    weights[ 2] = 24'h1a43e9; weights[ 3] = 24'hf29de9;
    weights[ 4] = 24'hfad49b; weights[ 5] = 24'hea00b9;
    weights[ 6] = 24'hef1dc3; weights[ 7] = 24'hf7f0cc;
    weights[ 8] = 24'h0582b6; weights[ 9] = 24'h263a02;
    weights[10] = 24'hf54511; weights[11] = 24'hf8a7c2;
    weights[12] = 24'h02de7c; weights[13] = 24'hfb2fbf;
    weights[14] = 24'hfe34b7; weights[15] = 24'hfa40c9;
    weights[16] = 24'hf7f0fa; weights[17] = 24'h0c219e;
    weights[18] = 24'hecbcf8; weights[19] = 24'hff468a;
    weights[20] = 24'h01258d; weights[21] = 24'hf9f55a;
    weights[22] = 24'hff3829; weights[23] = 24'hf2aa59;
    weights[24] = 24'h033729; weights[25] = 24'he8a854;
    weights[26] = 24'h220891; weights[27] = 24'hcc6dc7;
    weights[28] = 24'h0c1270; weights[29] = 24'h1fd6e4;
    weights[30] = 24'h0ad574;

    output_weights[0] = 16'h2208; output_weights[1] = 16'hcc6d;
    output_weights[2] = 16'h0c12; output_weights[3] = 16'h1fd6;
    output_weights[4] = 16'h0ad5;
  end

endmodule

`default_nettype wire
