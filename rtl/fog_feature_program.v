// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The program that computes the design's features, and the counter that runs it. An instruction
// repeats one operation of fog_feature_alu for each index from its first down to its last. Where
// the operation reads a memory, the index is the address. With no branches, every run is as long.
module fog_feature_program #(
  parameter OPERATION_BITS = 4,
  parameter INDEX_BITS     = 7  // an address, or a count of repeats
) (
  input  wire                      clk_i,
  input  wire                      rst_i,

  input  wire                      start_i,
  output wire                      done_o,

  output reg  [OPERATION_BITS-1:0] operation_o,
  output wire     [INDEX_BITS-1:0] index_o,
  output wire                      execute_o
);

  localparam COUNTER_BITS     = 7;
  localparam INSTRUCTION_BITS = OPERATION_BITS + 2 * INDEX_BITS;
  localparam LATENCY          = 3;  // from an index to its product, and so to execute_o

  localparam [COUNTER_BITS-1:0] LAST_INSTRUCTION = 107;

  localparam [OPERATION_BITS-1:0] POWER  = 0;
  localparam [OPERATION_BITS-1:0] DOUBLE = 1;
  localparam [OPERATION_BITS-1:0] HALVE  = 2;
  localparam [OPERATION_BITS-1:0] ALIGN  = 3;
  localparam [OPERATION_BITS-1:0] LOG    = 4;
  localparam [OPERATION_BITS-1:0] KEEP   = 5;
  localparam [OPERATION_BITS-1:0] RECALL = 6;
  localparam [OPERATION_BITS-1:0] GAP    = 7;
  localparam [OPERATION_BITS-1:0] OFFSET = 8;
  localparam [OPERATION_BITS-1:0] EMIT   = 9;
  localparam [OPERATION_BITS-1:0] GATE   = 10;

  localparam [2:0] IDLE  = 3'd0;
  localparam [2:0] FETCH = 3'd1;
  localparam [2:0] LOAD  = 3'd2;
  localparam [2:0] RUN   = 3'd3;
  localparam [2:0] DRAIN = 3'd4;

  reg     [COUNTER_BITS-1:0] counter_q;
  reg       [INDEX_BITS-1:0] first_q, last_q, index_q;
  reg [INSTRUCTION_BITS-1:0] instruction;

  function [INSTRUCTION_BITS-1:0] repeated(
    input [OPERATION_BITS-1:0] operation,
    input     [INDEX_BITS-1:0] first,
    input     [INDEX_BITS-1:0] last
  );
    repeated = {operation, first, last};
  endfunction

  always @* begin
    case (counter_q)
      // log2_band_power_accel_1-3hz_n32_g2
      0:       instruction = repeated(POWER, 1, 0);
      1:       instruction = repeated(POWER, 25, 24);
      2:       instruction = repeated(POWER, 49, 48);
      3:       instruction = repeated(ALIGN, 29, 0);
      4:       instruction = repeated(LOG, 0, 0);
      5:       instruction = repeated(KEEP, 0, 0);
      6:       instruction = repeated(OFFSET, 0, 0);
      7:       instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_4-8hz_n32_g2
      8:       instruction = repeated(POWER, 9, 4);
      9:       instruction = repeated(POWER, 33, 28);
      10:      instruction = repeated(POWER, 57, 52);
      11:      instruction = repeated(ALIGN, 29, 0);
      12:      instruction = repeated(LOG, 0, 0);
      13:      instruction = repeated(KEEP, 1, 1);
      14:      instruction = repeated(OFFSET, 0, 0);
      15:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_8-20hz_n32_g2
      16:      instruction = repeated(POWER, 23, 10);
      17:      instruction = repeated(POWER, 47, 34);
      18:      instruction = repeated(POWER, 71, 58);
      19:      instruction = repeated(ALIGN, 29, 0);
      20:      instruction = repeated(LOG, 0, 0);
      21:      instruction = repeated(KEEP, 2, 2);
      22:      instruction = repeated(OFFSET, 0, 0);
      23:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_gyro_1-3hz_n32_dps2
      24:      instruction = repeated(POWER, 73, 72);
      25:      instruction = repeated(POWER, 75, 74);
      26:      instruction = repeated(POWER, 77, 76);
      27:      instruction = repeated(ALIGN, 29, 0);
      28:      instruction = repeated(LOG, 0, 0);
      29:      instruction = repeated(KEEP, 3, 3);
      30:      instruction = repeated(OFFSET, 0, 0);
      31:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_1-3hz_n32_avg1.28s_g2
      32:      instruction = repeated(RECALL, 0, 0);
      33:      instruction = repeated(DOUBLE, 2, 0);
      34:      instruction = repeated(GAP, 4, 4);
      35:      instruction = repeated(HALVE, 2, 0);
      36:      instruction = repeated(RECALL, 4, 4);
      37:      instruction = repeated(KEEP, 4, 4);
      38:      instruction = repeated(HALVE, 2, 0);
      39:      instruction = repeated(OFFSET, 0, 0);
      40:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_4-8hz_n32_avg1.28s_g2
      41:      instruction = repeated(RECALL, 1, 1);
      42:      instruction = repeated(DOUBLE, 2, 0);
      43:      instruction = repeated(GAP, 5, 5);
      44:      instruction = repeated(HALVE, 2, 0);
      45:      instruction = repeated(RECALL, 5, 5);
      46:      instruction = repeated(KEEP, 5, 5);
      47:      instruction = repeated(HALVE, 2, 0);
      48:      instruction = repeated(OFFSET, 0, 0);
      49:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_8-20hz_n32_avg1.28s_g2
      50:      instruction = repeated(RECALL, 2, 2);
      51:      instruction = repeated(DOUBLE, 2, 0);
      52:      instruction = repeated(GAP, 6, 6);
      53:      instruction = repeated(HALVE, 2, 0);
      54:      instruction = repeated(RECALL, 6, 6);
      55:      instruction = repeated(KEEP, 6, 6);
      56:      instruction = repeated(HALVE, 2, 0);
      57:      instruction = repeated(OFFSET, 0, 0);
      58:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_gyro_1-3hz_n32_avg1.28s_dps2
      59:      instruction = repeated(RECALL, 3, 3);
      60:      instruction = repeated(DOUBLE, 2, 0);
      61:      instruction = repeated(GAP, 7, 7);
      62:      instruction = repeated(HALVE, 2, 0);
      63:      instruction = repeated(RECALL, 7, 7);
      64:      instruction = repeated(KEEP, 7, 7);
      65:      instruction = repeated(HALVE, 2, 0);
      66:      instruction = repeated(OFFSET, 0, 0);
      67:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_1-3hz_n32_avg5.12s_g2
      68:      instruction = repeated(RECALL, 0, 0);
      69:      instruction = repeated(DOUBLE, 4, 0);
      70:      instruction = repeated(GAP, 8, 8);
      71:      instruction = repeated(HALVE, 4, 0);
      72:      instruction = repeated(RECALL, 8, 8);
      73:      instruction = repeated(KEEP, 8, 8);
      74:      instruction = repeated(HALVE, 4, 0);
      75:      instruction = repeated(OFFSET, 0, 0);
      76:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_4-8hz_n32_avg5.12s_g2
      77:      instruction = repeated(RECALL, 1, 1);
      78:      instruction = repeated(DOUBLE, 4, 0);
      79:      instruction = repeated(GAP, 9, 9);
      80:      instruction = repeated(HALVE, 4, 0);
      81:      instruction = repeated(RECALL, 9, 9);
      82:      instruction = repeated(KEEP, 9, 9);
      83:      instruction = repeated(HALVE, 4, 0);
      84:      instruction = repeated(OFFSET, 0, 0);
      85:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_accel_8-20hz_n32_avg5.12s_g2
      86:      instruction = repeated(RECALL, 2, 2);
      87:      instruction = repeated(DOUBLE, 4, 0);
      88:      instruction = repeated(GAP, 10, 10);
      89:      instruction = repeated(HALVE, 4, 0);
      90:      instruction = repeated(RECALL, 10, 10);
      91:      instruction = repeated(KEEP, 10, 10);
      92:      instruction = repeated(HALVE, 4, 0);
      93:      instruction = repeated(OFFSET, 0, 0);
      94:      instruction = repeated(EMIT, 0, 0);
      // log2_band_power_gyro_1-3hz_n32_avg5.12s_dps2
      95:      instruction = repeated(RECALL, 3, 3);
      96:      instruction = repeated(DOUBLE, 4, 0);
      97:      instruction = repeated(GAP, 11, 11);
      98:      instruction = repeated(HALVE, 4, 0);
      99:      instruction = repeated(RECALL, 11, 11);
      100:     instruction = repeated(KEEP, 11, 11);
      101:     instruction = repeated(HALVE, 4, 0);
      102:     instruction = repeated(OFFSET, 0, 0);
      103:     instruction = repeated(EMIT, 0, 0);
      // The standing gate's power
      104:     instruction = repeated(POWER, 9, 4);
      105:     instruction = repeated(POWER, 33, 28);
      106:     instruction = repeated(POWER, 57, 52);
      default: instruction = repeated(GATE, 0, 0);
    endcase
  end

  reg       [2:0] state_q, state_d;
  reg [LATENCY:1] valid_q;

  wire drained = state_q == DRAIN && valid_q[LATENCY-1:1] == 0;

  assign execute_o = valid_q[LATENCY];
  assign done_o    = drained && counter_q == LAST_INSTRUCTION;
  assign index_o   = index_q;

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:    if (start_i) state_d = FETCH;
      FETCH:   state_d = LOAD;
      LOAD:    state_d = RUN;
      RUN:     if (index_q == last_q) state_d = DRAIN;
      default: if (drained) state_d = done_o ? IDLE : FETCH;
    endcase
  end

  always @(posedge clk_i) begin
    state_q <= rst_i ? IDLE : state_d;
    valid_q <= rst_i ? 0 : {valid_q[LATENCY-1:1], state_q == RUN};

    {operation_o, first_q, last_q} <= instruction;

    if (state_q == IDLE) counter_q <= 0;
    else if (drained) counter_q <= counter_q + 1'b1;

    if (state_q == LOAD) index_q <= first_q;
    else if (state_q == RUN && index_q != last_q) index_q <= index_q - 1'b1;
  end

endmodule

`default_nettype wire
