// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The source of the core's samples: the sensor or, while the host holds the node, the host.
module fog_sensor #(
  parameter CLOCK_HZ    = 12000000,
  parameter BUS_HZ      = 400000,  // at most
  parameter POLL_CLOCKS = 30000,   // from one poll_i to the next
  parameter SENSORS     = 1,
  parameter AXES        = 6,       // of each
  parameter SAMPLE_BITS = 16,      // of an axis
  parameter PLACE_BITS  = 4,       // {sensor, axis}
  parameter STATE_BITS  = 3
) (
  input  wire                                clk_i,
  input  wire                                rst_i,
  input  wire                                poll_i,
  input  wire                                tick_i,
  input  wire                                second_i,

  input  wire                                scl_i,
  output wire                                scl_oe_o,
  input  wire                                sda_i,
  output wire                                sda_oe_o,

  output wire               [STATE_BITS-1:0] state_o,
  output wire                                address_o,
  output wire                                fault_o,

  input  wire                                held_i,
  input  wire                                model_whole_i,
  input  wire                                store_busy_i,
  output wire                                flowing_o,  // the sensor's samples reach the core

  // What goes with the sensor's samples
  input  wire                          [1:0] label_i,
  input  wire                          [1:0] learn_i,
  input  wire                                pressed_i,  // they carry a press, so no step follows

  // The host writes a sample's words, and then feeds it.
  input  wire                                host_write_i,
  input  wire               [PLACE_BITS-1:0] host_place_i,
  input  wire              [SAMPLE_BITS-1:0] host_word_i,
  input  wire                                host_feed_i,
  input  wire                                host_first_i,
  input  wire                          [1:0] host_label_i,
  input  wire                          [1:0] host_learn_i,

  // As fog_feeder has them
  output wire                                valid_o,
  input  wire                                ready_i,
  output wire [SENSORS*AXES*SAMPLE_BITS-1:0] sample_o,
  output wire                                first_o,
  output wire                          [1:0] label_o,
  output wire                          [1:0] learn_o,
  output wire                                restart_o
);

  localparam PHASE_HZ     = 5 * BUS_HZ;  // a bit has five phases
  localparam PHASE_CLOCKS = (CLOCK_HZ + PHASE_HZ - 1) / PHASE_HZ;

  // The work that the clock must leave time for
  localparam READ_CLOCKS      = 903 * PHASE_CLOCKS + 587;  // a poll's phases, and waits
  localparam DETECTION_CLOCKS = 1135;
  localparam BUSY_CLOCKS      = 5174;                // the most for a sample, learning included
  localparam SAMPLE_HZ        = 50;
  localparam SAMPLE_CLOCKS    = CLOCK_HZ / SAMPLE_HZ;

  localparam [STATE_BITS-1:0] STARTING  = 1;  // the states above it are faults
  localparam [1:0]            LEARN_OFF = 2'd0;

  // This module does not exist, so parameters that cannot work stop any tool, with the reason.
  generate
    if (BUSY_CLOCKS > SAMPLE_CLOCKS || READ_CLOCKS + DETECTION_CLOCKS > SAMPLE_CLOCKS
        || READ_CLOCKS > POLL_CLOCKS) begin : g_slow
      error_CLOCK_HZ_or_SENSOR_BUS_HZ_is_too_low u_error ();
    end
  endgenerate

  wire                   running, word_valid, sample_done;
  wire  [PLACE_BITS-1:0] place;
  wire [SAMPLE_BITS-1:0] word;

  fog_imu #(.SENSORS(SENSORS), .PHASE_CLOCKS(PHASE_CLOCKS)) u_imu (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .poll_i        (poll_i),
    .tick_i        (tick_i),
    .second_i      (second_i),
    .state_o       (state_o),
    .address_o     (address_o),
    .running_o     (running),
    .word_valid_o  (word_valid),
    .word_place_o  (place),
    .word_o        (word),
    .sample_done_o (sample_done),
    .scl_i         (scl_i),
    .scl_oe_o      (scl_oe_o),
    .sda_i         (sda_i),
    .sda_oe_o      (sda_oe_o)
  );

  assign fault_o   = state_o > STARTING;
  assign flowing_o = running && !held_i && model_whole_i;

  // A save needs a model that stands still, so learning pauses for it. Detection goes on.
  fog_feeder #(.SENSORS(SENSORS)) u_feeder (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .held_i           (held_i),
    .flowing_i        (flowing_o),
    .sensor_valid_i   (word_valid),
    .sensor_place_i   (place),
    .sensor_word_i    (word),
    .sensor_done_i    (sample_done),
    .sensor_running_i (running),
    .sensor_label_i   (label_i),
    .sensor_learn_i   (store_busy_i && !pressed_i ? LEARN_OFF : learn_i),
    .host_valid_i     (host_write_i),
    .host_place_i     (host_place_i),
    .host_word_i      (host_word_i),
    .host_done_i      (host_feed_i),
    .host_first_i     (host_first_i),
    .host_label_i     (host_label_i),
    .host_learn_i     (store_busy_i ? LEARN_OFF : host_learn_i),
    .valid_o          (valid_o),
    .ready_i          (ready_i),
    .sample_o         (sample_o),
    .first_o          (first_o),
    .label_o          (label_o),
    .learn_o          (learn_o),
    .restart_o        (restart_o)
  );

endmodule

`default_nettype wire
