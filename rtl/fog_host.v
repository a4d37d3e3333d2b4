// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// What a host reaches over USB: the node's registers, and the core's bus, which it shares with the
// flash store. It may change the model, or feed samples, only while it holds the node.
module fog_host #(
  parameter CLOCK_HZ          = 12000000,
  parameter BAUD              = 3000000,
  parameter WORDS             = 6,   // in a sample
  parameter SAMPLE_BITS       = 16,  // of each
  parameter PLACE_BITS        = 4,   // {sensor, axis}
  parameter SCORE_BITS        = 16,
  parameter SENSOR_STATE_BITS = 3,
  parameter SWITCHES          = 4,
  parameter ADDR_BITS         = 16,
  parameter DATA_BITS         = 32
) (
  input  wire                         clk_i,
  input  wire                         rst_i,
  input  wire                         second_i,
  input  wire                         idle_tick_i,  // a tick while no samples flow

  input  wire                         rx_i,
  output wire                         tx_o,
  output wire                         held_o,
  output wire                         unfinished_o,  // the model was changed and not committed

  // The host's own samples
  output wire                         sample_write_o,
  output wire        [PLACE_BITS-1:0] sample_place_o,
  output wire       [SAMPLE_BITS-1:0] sample_word_o,
  output wire                         feed_o,
  output wire                         feed_first_o,
  output wire                   [1:0] feed_label_o,
  output wire                   [1:0] feed_learn_o,

  // What the node's registers show
  input  wire [WORDS*SAMPLE_BITS-1:0] sample_i,
  input  wire                         first_i,
  input  wire                   [1:0] label_i,
  input  wire                   [1:0] learn_i,
  input  wire                         decided_i,
  input  wire        [SCORE_BITS-1:0] score_i,
  input  wire                         fog_i,
  input  wire                         cue_i,
  input  wire [SENSOR_STATE_BITS-1:0] sensor_state_i,
  input  wire                         sensor_address_i,
  input  wire          [SWITCHES-1:0] switches_i,
  input  wire                         button_i,

  // The core
  output wire                         core_reset_o,
  input  wire                         core_busy_i,
  input  wire                         learned_i,
  output wire                         core_valid_o,
  input  wire                         core_ready_i,
  output wire                         core_write_o,
  output wire         [ADDR_BITS-1:0] core_addr_o,
  output wire         [DATA_BITS-1:0] core_wdata_o,
  input  wire         [DATA_BITS-1:0] core_rdata_i,

  // fog_storage, and its accesses to the core
  output wire                         save_o,
  output wire                         restore_o,
  input  wire                         store_busy_i,
  input  wire                         loaded_i,
  input  wire                         stored_i,
  input  wire                         unsaved_i,
  input  wire                         store_fault_i,
  input  wire                         store_valid_i,
  output wire                         store_ready_o,
  input  wire                         store_write_i,
  input  wire         [ADDR_BITS-1:0] store_addr_i,
  input  wire         [DATA_BITS-1:0] store_wdata_i
);

  localparam REGISTER_BITS = 16;  // the widest of the node's own
  localparam WRITTEN_BITS  = 5;   // of CONTROL and FEED

  // A UART needs four clocks in a bit, and a clock within 2% of the one that would suit it.
  localparam BIT_CLOCKS   = (CLOCK_HZ + BAUD / 2) / BAUD;
  localparam SHORTEST_BIT = 4;
  localparam SUITED_HZ    = BIT_CLOCKS * BAUD;
  localparam SLACK_HZ     = SUITED_HZ / 50;

  // This module does not exist, so parameters that cannot work stop any tool, with the reason.
  generate
    if (BIT_CLOCKS < SHORTEST_BIT || CLOCK_HZ > SUITED_HZ + SLACK_HZ
        || CLOCK_HZ < SUITED_HZ - SLACK_HZ) begin : g_baud
      error_CLOCK_HZ_cannot_make_USB_BAUD u_error ();
    end
  endgenerate

  wire                 heard, dropped, link_valid, link_ready, link_write;
  wire [ADDR_BITS-1:0] link_addr;
  wire [DATA_BITS-1:0] link_wdata, link_rdata;

  fog_link #(.BIT_CLOCKS(BIT_CLOCKS)) u_link (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .rx_i        (rx_i),
    .tx_o        (tx_o),
    .held_i      (held_o),
    .heard_o     (heard),
    .dropped_o   (dropped),
    .bus_valid_o (link_valid),
    .bus_ready_i (link_ready),
    .bus_write_o (link_write),
    .bus_addr_o  (link_addr),
    .bus_wdata_o (link_wdata),
    .bus_rdata_i (link_rdata)
  );

  wire                     node_valid, node_ready;
  wire [REGISTER_BITS-1:0] node_rdata;

  fog_bus u_bus (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .store_valid_i    (store_valid_i),
    .store_ready_o    (store_ready_o),
    .store_write_i    (store_write_i),
    .store_addr_i     (store_addr_i),
    .store_wdata_i    (store_wdata_i),
    .link_valid_i     (link_valid),
    .link_ready_o     (link_ready),
    .link_write_i     (link_write),
    .link_may_write_i (held_o && !store_busy_i),
    .link_addr_i      (link_addr),
    .link_wdata_i     (link_wdata),
    .link_rdata_o     (link_rdata),
    .node_valid_o     (node_valid),
    .node_ready_i     (node_ready),
    .node_rdata_i     (node_rdata),
    .core_valid_o     (core_valid_o),
    .core_ready_i     (core_ready_i),
    .core_write_o     (core_write_o),
    .core_addr_o      (core_addr_o),
    .core_wdata_o     (core_wdata_o),
    .core_rdata_i     (core_rdata_i)
  );

  wire control_hold, control_release, control_commit, control_reset;

  fog_node_registers #(.USB_BIT_CLOCKS(BIT_CLOCKS)) u_registers (
    .clk_i             (clk_i),
    .rst_i             (rst_i),
    .core_busy_i       (core_busy_i),
    .decided_i         (decided_i),
    .idle_tick_i       (idle_tick_i),
    .dropped_i         (dropped),
    .valid_i           (node_valid),
    .ready_o           (node_ready),
    .write_i           (link_write),
    .addr_i            (link_addr),
    .wdata_i           (link_wdata[WRITTEN_BITS-1:0]),
    .rdata_o           (node_rdata),
    .sample_write_o    (sample_write_o),
    .sample_place_o    (sample_place_o),
    .feed_write_o      (feed_o),
    .control_hold_o    (control_hold),
    .control_release_o (control_release),
    .control_commit_o  (control_commit),
    .control_reset_o   (control_reset),
    .control_save_o    (save_o),
    .feed_first_o      (feed_first_o),
    .feed_label_o      (feed_label_o),
    .feed_learn_o      (feed_learn_o),
    .fog_i             (fog_i),
    .cue_i             (cue_i),
    .first_i           (first_i),
    .label_i           (label_i),
    .learn_i           (learn_i),
    .sensor_i          (sensor_state_i),
    .sensor_address_i  (sensor_address_i),
    .held_i            (held_o),
    .unfinished_i      (unfinished_o),
    .unsaved_i         (unsaved_i),
    .store_busy_i      (store_busy_i),
    .stored_i          (stored_i),
    .store_fault_i     (store_fault_i),
    .switches_i        (switches_i),
    .button_i          (button_i),
    .sample_i          (sample_i),
    .score_i           (score_i)
  );

  assign sample_word_o = link_wdata[SAMPLE_BITS-1:0];

  fog_keeper u_keeper (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .second_i     (second_i),
    .heard_i      (heard),
    .hold_i       (control_hold),
    .release_i    (control_release),
    .commit_i     (control_commit),
    .reset_i      (control_reset),
    .held_o       (held_o),
    .core_busy_i  (core_busy_i),
    .changed_i    (core_valid_o && core_write_o),
    .learned_i    (learned_i),
    .core_reset_o (core_reset_o),
    .unfinished_o (unfinished_o),
    .store_busy_i (store_busy_i),
    .loaded_i     (loaded_i),
    .restore_o    (restore_o)
  );

endmodule

`default_nettype wire
