// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The program that computes the design's features, and the counter that runs it. An instruction
// repeats one operation of fog_feature_alu for each index from its first down to its last. Where
// the operation reads a memory, the index is the address. With no branches, every run is as long.
module fog_feature_program (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire        start_i,
  output wire        done_o,

  output reg   [2:0] operation_o,
  output reg   [6:0] index_o,
  output wire        execute_o  // three clocks after each index, when its product is ready
);

  localparam [2:0] POWER     = 3'd0;
  localparam [2:0] ALIGN     = 3'd1;
  localparam [2:0] LOG       = 3'd2;
  localparam [2:0] OFFSET    = 3'd3;
  localparam [2:0] EMIT      = 3'd4;
  localparam [2:0] GATE      = 3'd5;

  reg  [4:0] counter_q;
  reg  [6:0] first_q, last_q;
  reg [16:0] instruction;

  always @* begin
    case (counter_q)
      // log2_band_power_accel_1-3hz_n32_g2
      5'd0:    instruction = {POWER,     7'd1,    7'd0};
      5'd1:    instruction = {POWER,     7'd25,   7'd24};
      5'd2:    instruction = {POWER,     7'd49,   7'd48};
      5'd3:    instruction = {ALIGN,     7'd29,   7'd0};
      5'd4:    instruction = {LOG,       7'd0,    7'd0};
      5'd5:    instruction = {OFFSET,    7'd0,    7'd0};
      5'd6:    instruction = {EMIT,      7'd0,    7'd0};
      // log2_band_power_accel_4-8hz_n32_g2
      5'd7:    instruction = {POWER,     7'd9,    7'd4};
      5'd8:    instruction = {POWER,     7'd33,   7'd28};
      5'd9:    instruction = {POWER,     7'd57,   7'd52};
      5'd10:   instruction = {ALIGN,     7'd29,   7'd0};
      5'd11:   instruction = {LOG,       7'd0,    7'd0};
      5'd12:   instruction = {OFFSET,    7'd0,    7'd0};
      5'd13:   instruction = {EMIT,      7'd0,    7'd0};
      // log2_band_power_accel_8-20hz_n32_g2
      5'd14:   instruction = {POWER,     7'd23,   7'd10};
      5'd15:   instruction = {POWER,     7'd47,   7'd34};
      5'd16:   instruction = {POWER,     7'd71,   7'd58};
      5'd17:   instruction = {ALIGN,     7'd29,   7'd0};
      5'd18:   instruction = {LOG,       7'd0,    7'd0};
      5'd19:   instruction = {OFFSET,    7'd0,    7'd0};
      5'd20:   instruction = {EMIT,      7'd0,    7'd0};
      // log2_band_power_gyro_1-3hz_n32_dps2
      5'd21:   instruction = {POWER,     7'd73,   7'd72};
      5'd22:   instruction = {POWER,     7'd75,   7'd74};
      5'd23:   instruction = {POWER,     7'd77,   7'd76};
      5'd24:   instruction = {ALIGN,     7'd29,   7'd0};
      5'd25:   instruction = {LOG,       7'd0,    7'd0};
      5'd26:   instruction = {OFFSET,    7'd0,    7'd0};
      5'd27:   instruction = {EMIT,      7'd0,    7'd0};
      // The standing gate's power
      5'd28:   instruction = {POWER,     7'd23,   7'd0};
      5'd29:   instruction = {POWER,     7'd47,   7'd24};
      5'd30:   instruction = {POWER,     7'd71,   7'd48};
      default: instruction = {GATE,      7'd0,    7'd0};
    endcase
  end

  localparam [2:0] IDLE  = 3'd0;
  localparam [2:0] FETCH = 3'd1;
  localparam [2:0] LOAD  = 3'd2;
  localparam [2:0] RUN   = 3'd3;
  localparam [2:0] DRAIN = 3'd4;

  reg [2:0] state_q, state_d;
  reg [3:1] valid_q;

  wire drained = state_q == DRAIN && valid_q[2:1] == 2'b00;

  assign execute_o = valid_q[3];
  assign done_o    = drained && counter_q == 5'd31;

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:    if (start_i) state_d = FETCH;
      FETCH:   state_d = LOAD;
      LOAD:    state_d = RUN;
      RUN:     if (index_o == last_q) state_d = DRAIN;
      default: if (drained) state_d = done_o ? IDLE : FETCH;
    endcase
  end

  always @(posedge clk_i) begin
    state_q <= rst_i ? IDLE : state_d;
    valid_q <= rst_i ? 3'd0 : {valid_q[2:1], state_q == RUN};

    {operation_o, first_q, last_q} <= instruction;

    if (state_q == IDLE) counter_q <= 5'd0;
    else if (drained) counter_q <= counter_q + 5'd1;

    if (state_q == LOAD) index_o <= first_q;
    else if (state_q == RUN && index_o != last_q) index_o <= index_o - 7'd1;
  end

endmodule

`default_nettype wire
