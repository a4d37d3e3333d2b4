// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Holds the sample that the core reads. It comes from the sensor or, while the host holds the node,
// from the host. The first sample after any break restarts the core's windows.
module fog_feeder #(
  parameter SENSORS     = 1,
  parameter AXES        = 6,   // of each
  parameter SAMPLE_BITS = 16,  // of an axis
  parameter PLACE_BITS  = 4    // {sensor, axis}
) (
  input  wire                                clk_i,
  input  wire                                rst_i,
  input  wire                                held_i,
  input  wire                                flowing_i,  // the sensor runs, and the core listens

  input  wire                                sensor_valid_i,
  input  wire               [PLACE_BITS-1:0] sensor_place_i,
  input  wire              [SAMPLE_BITS-1:0] sensor_word_i,
  input  wire                                sensor_done_i,
  input  wire                                sensor_running_i,
  input  wire                          [1:0] sensor_label_i,
  input  wire                          [1:0] sensor_learn_i,

  input  wire                                host_valid_i,
  input  wire               [PLACE_BITS-1:0] host_place_i,
  input  wire              [SAMPLE_BITS-1:0] host_word_i,
  input  wire                                host_done_i,
  input  wire                                host_first_i,
  input  wire                          [1:0] host_label_i,
  input  wire                          [1:0] host_learn_i,

  output reg                                 valid_o,
  input  wire                                ready_i,
  output reg  [SENSORS*AXES*SAMPLE_BITS-1:0] sample_o,  // the first sensor's ax is lowest
  output reg                                 first_o,
  output reg                           [1:0] label_o,
  output reg                           [1:0] learn_o,
  output reg                                 restart_o  // earlier decisions no longer count
);

  localparam SENSOR_PLACES = 2 ** (PLACE_BITS - 1);

  reg torn_q;    // some of the sensor's coming sample may have been turned away
  reg broken_q;  // the stream has had a break since its last sample
  reg flowing_q;

  wire                   write = held_i ? host_valid_i : sensor_valid_i;
  wire  [PLACE_BITS-1:0] place = held_i ? host_place_i : sensor_place_i;
  wire [SAMPLE_BITS-1:0] word  = held_i ? host_word_i : sensor_word_i;
  wire                   feed  = held_i ? host_done_i : sensor_done_i && flowing_i && !torn_q;

  genvar each;

  generate
    for (each = 0; each < SENSORS * AXES; each = each + 1) begin : g_word
      localparam PLACE = each / AXES * SENSOR_PLACES + each % AXES;

      always @(posedge clk_i) begin
        if (rst_i) sample_o[SAMPLE_BITS*each +: SAMPLE_BITS] <= 0;
        else if (write && place == PLACE[PLACE_BITS-1:0]) begin
          sample_o[SAMPLE_BITS*each +: SAMPLE_BITS] <= word;
        end
      end
    end
  endgenerate

  always @(posedge clk_i) begin
    if (rst_i || !sensor_running_i) torn_q <= 1'b0;
    else if (held_i) torn_q <= 1'b1;
    else if (sensor_done_i) torn_q <= 1'b0;

    if (rst_i || !flowing_i) broken_q <= 1'b1;
    else if (feed) broken_q <= 1'b0;

    if (rst_i || ready_i) valid_o <= 1'b0;
    else if (feed) valid_o <= 1'b1;

    if (rst_i) begin
      {first_o, label_o, learn_o} <= 0;
    end else if (feed) begin
      first_o <= held_i ? host_first_i : broken_q;
      label_o <= held_i ? host_label_i : sensor_label_i;
      learn_o <= held_i ? host_learn_i : sensor_learn_i;
    end

    flowing_q <= flowing_i;
    restart_o <= rst_i || (valid_o && first_o) || (!flowing_i && (flowing_q || !held_i));
  end

endmodule

`default_nettype wire
