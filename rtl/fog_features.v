// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The feature extractor: a program, the datapath that runs it, and the normalisation. It emits
//   0  log2_band_power_accel_1-3hz_n32_g2
//   1  log2_band_power_accel_4-8hz_n32_g2
//   2  log2_band_power_accel_8-20hz_n32_g2
//   3  log2_band_power_gyro_1-3hz_n32_dps2
module fog_features (
  input  wire        clk_i,
  input  wire        rst_i,
  input  wire        clear_i,

  input  wire        start_i,
  output wire        done_o,
  input  wire        full_i,    // the history holds a whole window
  output wire        moving_o,  // the features are worth scoring

  output wire  [6:0] amplitude_addr_o,
  input  wire [15:0] amplitude_i,

  output wire        input_valid_o,
  output reg   [1:0] input_index_o,
  output wire [15:0] input_o,
  output wire        input_clipped_o,

  input  wire        bus_select_i,
  input  wire        bus_write_i,
  input  wire  [3:0] bus_addr_i,
  input  wire [15:0] bus_wdata_i,
  output wire [15:0] bus_rdata_o
);

  wire  [2:0] operation;
  wire  [6:0] index;
  wire        execute;

  fog_feature_program u_program (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .start_i     (start_i),
    .done_o      (done_o),
    .operation_o (operation),
    .index_o     (index),
    .execute_o   (execute)
  );

  assign amplitude_addr_o = index;

  always @(posedge clk_i) begin
    if (start_i) input_index_o <= 2'd0;
    else if (input_valid_o) input_index_o <= input_index_o + 2'd1;
  end

  wire  [1:0] constant_field;
  wire [15:0] constant;

  fog_normalisation_ram u_normalisation_ram (
    .clk_i   (clk_i),
    .addr_i  (bus_select_i ? bus_addr_i : {input_index_o, constant_field}),
    .write_i (bus_select_i && bus_write_i),
    .wdata_i (bus_wdata_i),
    .rdata_o (constant)
  );

  assign bus_rdata_o = constant;

  wire        power_valid;
  wire [31:0] power;

  fog_feature_alu u_alu (
    .clk_i            (clk_i),
    .start_i          (start_i),
    .operation_i      (operation),
    .execute_i        (execute),
    .amplitude_i      (amplitude_i),
    .constant_field_o (constant_field),
    .constant_i       (constant),
    .power_valid_o    (power_valid),
    .power_o          (power),
    .input_valid_o    (input_valid_o),
    .input_o          (input_o),
    .input_clipped_o  (input_clipped_o)
  );

  // While the window fills, gravity's arrival in it would pass for walking.
  fog_gate u_gate (
    .clk_i         (clk_i),
    .clear_i       (clear_i),
    .power_valid_i (power_valid && full_i),
    .power_i       (power),
    .open_o        (moving_o)
  );

endmodule

`default_nettype wire
