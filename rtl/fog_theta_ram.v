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

  // Model b3a0730c
  initial begin
    weights[ 0] = 24'hf88836; weights[ 1] = 24'hfa1ddd;
    weights[ 2] = 24'h112252; weights[ 3] = 24'hf1f298;
    weights[ 4] = 24'hfb263f; weights[ 5] = 24'hf3f42a;
    weights[ 6] = 24'hf6591f; weights[ 7] = 24'hf16303;
    weights[ 8] = 24'h090eb0; weights[ 9] = 24'h1ea801;
    weights[10] = 24'hf6cd73; weights[11] = 24'hf8d0e1;
    weights[12] = 24'h01e138; weights[13] = 24'hfc94c7;
    weights[14] = 24'hfb812b; weights[15] = 24'hfe3f5d;
    weights[16] = 24'hfc5df0; weights[17] = 24'h0ea197;
    weights[18] = 24'hefce4e; weights[19] = 24'hfa1870;
    weights[20] = 24'h035b9d; weights[21] = 24'hf91f01;
    weights[22] = 24'hfe94db; weights[23] = 24'hf3c770;
    weights[24] = 24'hff507f; weights[25] = 24'head2e1;
    weights[26] = 24'h1cd585; weights[27] = 24'hd31b8f;
    weights[28] = 24'h097971; weights[29] = 24'h1c287f;
    weights[30] = 24'h096d25;

    output_weights[0] = 16'h1cd5; output_weights[1] = 16'hd31b;
    output_weights[2] = 16'h0979; output_weights[3] = 16'h1c28;
    output_weights[4] = 16'h096d;
  end

endmodule

`default_nettype wire
