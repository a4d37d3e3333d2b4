// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The ankle-worn node: the core with its sensor, cues and links.
// Every input may be asynchronous but rst_i, which must be high for three clocks after power-up.
module fog_node #(
  parameter CLOCK_HZ      = 12000000,
  parameter USB_BAUD      = 3000000,
  parameter BLE_BAUD      = 115200,
  parameter SAVE_SECONDS  = 1800,   // between saves while it learns; fewer wear the flash
  parameter SENSOR_BUS_HZ = 400000  // at most
) (
  input  wire       clk_i,
  input  wire       rst_i,

  // LSM9DS1; an enable pulls its line low
  input  wire       i2c_scl_i,
  output wire       i2c_scl_oe_o,
  input  wire       i2c_sda_i,
  output wire       i2c_sda_oe_o,

  // 8N1
  input  wire       usb_rx_i,
  output wire       usb_tx_o,

  // 8N1
  input  wire       ble_rx_i,
  output wire       ble_tx_o,

  // SPI mode 0
  output wire       flash_cs_n_o,
  output wire       flash_sck_o,
  output wire       flash_mosi_o,
  input  wire       flash_miso_i,

  // 1:0 cue by motor, buzzer, BLE or not at all
  // 3:2 learn not at all, from the button, unsupervised, or from labels over BLE
  input  wire [3:0] switches_i,
  input  wire       button_i,  // held during a freeze

  output wire       led_life_o,
  output wire       led_cue_o,
  output reg        led_fault_o,
  output wire       motor_o,
  output wire       buzzer_o
);

  // Slow time
  localparam SAMPLE_HZ      = 50;
  localparam POLL_HZ        = 8 * SAMPLE_HZ;        // readings of the sensor
  localparam FLIPS_PER_POLL = 8;                    // of the buzzer's tone
  localparam FLIP_HZ        = FLIPS_PER_POLL * POLL_HZ;
  localparam FLIP_CLOCKS    = (CLOCK_HZ + FLIP_HZ / 2) / FLIP_HZ;
  localparam POLLS_PER_TICK = 8;                    // the nearest to 20 ms
  localparam SECOND_POLLS   = 50 * POLLS_PER_TICK;  // between fog_timebase's seconds
  localparam SAVE_INTERVAL  = (SAVE_SECONDS * POLL_HZ + SECOND_POLLS - 1) / SECOND_POLLS;

  // The links and buses
  localparam USB_BIT_CLOCKS   = (CLOCK_HZ + USB_BAUD / 2) / USB_BAUD;
  localparam BLE_BIT_CLOCKS   = (CLOCK_HZ + BLE_BAUD / 2) / BLE_BAUD;
  localparam I2C_PHASE_HZ     = 5 * SENSOR_BUS_HZ;  // a bit has five phases
  localparam I2C_PHASE_CLOCKS = (CLOCK_HZ + I2C_PHASE_HZ - 1) / I2C_PHASE_HZ;
  localparam SPI_EDGE_HZ      = 12000000;           // at most; a bit has two edges
  localparam SPI_EDGE_CLOCKS  = (CLOCK_HZ + SPI_EDGE_HZ - 1) / SPI_EDGE_HZ;

  // The work that the clock must leave time for
  localparam READ_CLOCKS      = 903 * I2C_PHASE_CLOCKS + 587;  // a poll's phases, and waits
  localparam DETECTION_CLOCKS = 1135;
  localparam BUSY_CLOCKS      = 5174;                // the most for a sample, learning included
  localparam SAMPLE_CLOCKS    = CLOCK_HZ / SAMPLE_HZ;

  localparam WORD_BITS    = 16;  // of a sample's axis
  localparam WRITTEN_BITS = 5;   // of CONTROL and FEED

  localparam [2:0] SENSOR_STARTING = 3'd1;  // the states above it are faults

  localparam [1:0] UNKNOWN   = 2'd0;
  localparam [1:0] NO_FREEZE = 2'd1;
  localparam [1:0] FREEZE    = 2'd2;

  localparam [1:0] LEARN_OFF  = 2'd0;
  localparam [1:0] SUPERVISED = 2'd1;
  localparam [1:0] FROM_BLE   = 2'd3;  // on the switches alone

  // A UART needs four clocks in a bit, and a clock within 2% of the one that would suit it.
  localparam SHORTEST_BIT  = 4;
  localparam BAUD_PARTS    = 50;
  localparam USB_SUITED_HZ = USB_BIT_CLOCKS * USB_BAUD;
  localparam BLE_SUITED_HZ = BLE_BIT_CLOCKS * BLE_BAUD;

  // These modules do not exist, so parameters that cannot work stop any tool, with the reason.
  generate
    if (USB_BIT_CLOCKS < SHORTEST_BIT || CLOCK_HZ > USB_SUITED_HZ + USB_SUITED_HZ / BAUD_PARTS
        || CLOCK_HZ < USB_SUITED_HZ - USB_SUITED_HZ / BAUD_PARTS) begin : g_usb
      error_CLOCK_HZ_cannot_make_USB_BAUD u_error ();
    end
    if (BLE_BIT_CLOCKS < SHORTEST_BIT || CLOCK_HZ > BLE_SUITED_HZ + BLE_SUITED_HZ / BAUD_PARTS
        || CLOCK_HZ < BLE_SUITED_HZ - BLE_SUITED_HZ / BAUD_PARTS) begin : g_ble
      error_CLOCK_HZ_cannot_make_BLE_BAUD u_error ();
    end
    if (BUSY_CLOCKS > SAMPLE_CLOCKS || READ_CLOCKS + DETECTION_CLOCKS > SAMPLE_CLOCKS
        || READ_CLOCKS > FLIPS_PER_POLL * FLIP_CLOCKS) begin : g_slow
      error_CLOCK_HZ_or_SENSOR_BUS_HZ_is_too_low u_error ();
    end
  endgenerate

  wire poll, tick, fifth, second, tone;
  wire held, unfinished, unsaved, core_reset;
  wire store_busy, loading, stored, store_fault;

  fog_timebase #(
    .FLIP_CLOCKS    (FLIP_CLOCKS),
    .FLIPS_PER_POLL (FLIPS_PER_POLL),
    .POLLS_PER_TICK (POLLS_PER_TICK)
  ) u_timebase (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .poll_o   (poll),
    .tick_o   (tick),
    .fifth_o  (fifth),
    .second_o (second),
    .tone_o   (tone),
    .blink_o  (led_life_o)
  );

  // Switches and labels

  wire [3:0] switches;
  wire       button;
  wire [1:0] ble_label;

  fog_debounce #(.WIDTH(5)) u_debounce (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .tick_i     (tick),
    .contacts_i ({button_i, switches_i}),
    .levels_o   ({button, switches})
  );

  wire [1:0] cue_kind, learn_choice;

  assign {learn_choice, cue_kind} = switches;

  wire       from_ble = learn_choice == FROM_BLE;
  wire [1:0] mode     = from_ble ? SUPERVISED : learn_choice;
  wire [1:0] said     = button ? FREEZE : ble_label != UNKNOWN || from_ble ? ble_label : NO_FREEZE;

  // From the sensor to the core

  wire  [2:0] sensor, sensor_axis;
  wire        sensor_address, sensor_running, sensor_valid, sensor_done;
  wire [15:0] sensor_word;

  fog_imu #(.PHASE_CLOCKS(I2C_PHASE_CLOCKS)) u_imu (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .poll_i        (poll),
    .tick_i        (tick),
    .second_i      (second),
    .state_o       (sensor),
    .address_o     (sensor_address),
    .running_o     (sensor_running),
    .word_valid_o  (sensor_valid),
    .word_axis_o   (sensor_axis),
    .word_o        (sensor_word),
    .sample_done_o (sensor_done),
    .scl_i         (i2c_scl_i),
    .scl_oe_o      (i2c_scl_oe_o),
    .sda_i         (i2c_sda_i),
    .sda_oe_o      (i2c_sda_oe_o)
  );

  wire        link_valid, link_ready, link_write;
  wire [15:0] link_addr;
  wire [31:0] link_wdata, link_rdata;
  wire        sample_write, feed_write, feed_first;
  wire  [1:0] feed_label, feed_learn;
  wire        sample_valid, sample_ready, first, restart;
  wire [95:0] sample;
  wire  [1:0] label, learn;

  wire flowing = sensor_running && !held && !unfinished && !loading;

  // A save needs a model that stands still, so learning pauses for it. Detection goes on.
  fog_feeder u_feeder (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .held_i           (held),
    .flowing_i        (flowing),
    .sensor_valid_i   (sensor_valid),
    .sensor_axis_i    (sensor_axis),
    .sensor_word_i    (sensor_word),
    .sensor_done_i    (sensor_done),
    .sensor_running_i (sensor_running),
    .sensor_label_i   (said),
    .sensor_learn_i   (store_busy ? LEARN_OFF : mode),
    .host_valid_i     (sample_write),
    .host_axis_i      (link_addr[2:0]),
    .host_word_i      (link_wdata[WORD_BITS-1:0]),
    .host_done_i      (feed_write),
    .host_first_i     (feed_first),
    .host_label_i     (feed_label),
    .host_learn_i     (store_busy ? LEARN_OFF : feed_learn),
    .valid_o          (sample_valid),
    .ready_i          (sample_ready),
    .sample_o         (sample),
    .first_o          (first),
    .label_o          (label),
    .learn_o          (learn),
    .restart_o        (restart)
  );

  wire        core_valid, core_ready, core_write, working, learned, decided, fog;
  wire [15:0] core_addr, score;
  wire [31:0] core_wdata, core_rdata;
  wire [15:0] ax, ay, az, gx, gy, gz;

  assign {gz, gy, gx, az, ay, ax} = sample;

  fog_core u_core (
    .clk_i          (clk_i),
    .rst_i          (rst_i || core_reset),
    .sample_valid_i (sample_valid),
    .sample_ready_o (sample_ready),
    .sample_ax_i    (ax),
    .sample_ay_i    (ay),
    .sample_az_i    (az),
    .sample_gx_i    (gx),
    .sample_gy_i    (gy),
    .sample_gz_i    (gz),
    .sample_first_i (first),
    .sample_label_i (label),
    .sample_learn_i (learn),
    .result_valid_o (decided),
    .result_ready_i (1'b1),
    .result_score_o (score),
    .result_fog_o   (fog),
    .bus_valid_i    (core_valid),
    .bus_ready_o    (core_ready),
    .bus_write_i    (core_write),
    .bus_addr_i     (core_addr),
    .bus_wdata_i    (core_wdata),
    .bus_rdata_o    (core_rdata),
    .busy_o         (working),
    .learned_o      (learned)
  );

  wire core_busy = working || sample_valid;

  // From decisions to the wearer

  wire cue, ble_pulse;

  fog_trigger u_trigger (
    .clk_i  (clk_i),
    .rst_i  (restart),
    .step_i (decided),
    .fog_i  (fog),
    .cue_o  (cue)
  );

  fog_cue u_cue (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .tick_i    (tick),
    .tone_i    (tone),
    .step_i    (decided),
    .cue_i     (cue),
    .mute_i    (!flowing),
    .kind_i    (cue_kind),
    .motor_o   (motor_o),
    .buzzer_o  (buzzer_o),
    .message_o (ble_pulse)
  );

  assign led_cue_o = cue;

  always @(posedge clk_i) begin
    led_fault_o <= sensor > SENSOR_STARTING || store_fault || (unfinished && !held && !loading);
  end

  fog_ble_labels #(.BIT_CLOCKS(BLE_BIT_CLOCKS)) u_ble_labels (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .second_i (second),
    .rx_i     (ble_rx_i),
    .label_o  (ble_label)
  );

  fog_ble_telemetry #(.BIT_CLOCKS(BLE_BIT_CLOCKS)) u_ble_telemetry (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .fifth_i (fifth),
    .pulse_i (ble_pulse),
    .score_i (flowing ? score[15:8] : 8'd0),  // in 256ths
    .flags_i ({mode, said, led_fault_o, cue && flowing, fog && flowing}),
    .tx_o    (ble_tx_o)
  );

  // The host

  wire heard, dropped;

  fog_link #(.BIT_CLOCKS(USB_BIT_CLOCKS)) u_link (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .rx_i        (usb_rx_i),
    .tx_o        (usb_tx_o),
    .held_i      (held),
    .heard_o     (heard),
    .dropped_o   (dropped),
    .bus_valid_o (link_valid),
    .bus_ready_i (link_ready),
    .bus_write_o (link_write),
    .bus_addr_o  (link_addr),
    .bus_wdata_o (link_wdata),
    .bus_rdata_i (link_rdata)
  );

  wire        node_valid, node_ready;
  wire [15:0] node_rdata;
  wire        control_hold, control_release, control_commit, control_reset, control_save;

  fog_node_registers #(.USB_BIT_CLOCKS(USB_BIT_CLOCKS)) u_registers (
    .clk_i             (clk_i),
    .rst_i             (rst_i),
    .core_busy_i       (core_busy),
    .decided_i         (decided),
    .idle_tick_i       (tick && !flowing),
    .dropped_i         (dropped),
    .valid_i           (node_valid),
    .ready_o           (node_ready),
    .write_i           (link_write),
    .addr_i            (link_addr),
    .wdata_i           (link_wdata[WRITTEN_BITS-1:0]),
    .rdata_o           (node_rdata),
    .sample_write_o    (sample_write),
    .feed_write_o      (feed_write),
    .control_hold_o    (control_hold),
    .control_release_o (control_release),
    .control_commit_o  (control_commit),
    .control_reset_o   (control_reset),
    .control_save_o    (control_save),
    .feed_first_o      (feed_first),
    .feed_label_o      (feed_label),
    .feed_learn_o      (feed_learn),
    .fog_i             (fog),
    .cue_i             (cue),
    .first_i           (first),
    .label_i           (label),
    .learn_i           (learn),
    .sensor_i          (sensor),
    .sensor_address_i  (sensor_address),
    .held_i            (held),
    .unfinished_i      (unfinished),
    .unsaved_i         (unsaved),
    .store_busy_i      (store_busy),
    .stored_i          (stored),
    .store_fault_i     (store_fault),
    .switches_i        (switches),
    .button_i          (button),
    .sample_i          (sample),
    .score_i           (score)
  );

  // The model

  wire        save, refused, restore, store_working, loaded;
  wire        store_valid, store_ready, store_write;
  wire [15:0] store_addr;
  wire [31:0] store_wdata;

  fog_store #(.EDGE_CLOCKS(SPI_EDGE_CLOCKS)) u_store (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .second_i    (second),
    .save_i      (save),
    .restore_i   (restore),
    .refused_i   (refused),
    .busy_o      (store_working),
    .loading_o   (loading),
    .loaded_o    (loaded),
    .stored_o    (stored),
    .fault_o     (store_fault),
    .bus_valid_o (store_valid),
    .bus_ready_i (store_ready),
    .bus_write_o (store_write),
    .bus_addr_o  (store_addr),
    .bus_wdata_o (store_wdata),
    .bus_rdata_i (core_rdata),
    .cs_n_o      (flash_cs_n_o),
    .sck_o       (flash_sck_o),
    .mosi_o      (flash_mosi_o),
    .miso_i      (flash_miso_i)
  );

  assign store_busy = store_working || save;

  fog_keeper #(.SAVE_INTERVAL(SAVE_INTERVAL)) u_keeper (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .second_i     (second),
    .heard_i      (heard),
    .hold_i       (control_hold),
    .release_i    (control_release),
    .commit_i     (control_commit),
    .reset_i      (control_reset),
    .held_o       (held),
    .learning_i   (mode != LEARN_OFF),
    .save_i       (control_save),
    .store_busy_i (store_working),
    .loaded_i     (loaded),
    .save_o       (save),
    .refused_o    (refused),
    .restore_o    (restore),
    .core_busy_i  (core_busy),
    .changed_i    (core_valid && core_write),
    .learned_i    (learned),
    .core_reset_o (core_reset),
    .unfinished_o (unfinished),
    .unsaved_o    (unsaved)
  );

  fog_bus u_bus (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .store_valid_i    (store_valid),
    .store_ready_o    (store_ready),
    .store_write_i    (store_write),
    .store_addr_i     (store_addr),
    .store_wdata_i    (store_wdata),
    .link_valid_i     (link_valid),
    .link_ready_o     (link_ready),
    .link_write_i     (link_write),
    .link_may_write_i (held && !store_busy),
    .link_addr_i      (link_addr),
    .link_wdata_i     (link_wdata),
    .link_rdata_o     (link_rdata),
    .node_valid_o     (node_valid),
    .node_ready_i     (node_ready),
    .node_rdata_i     (node_rdata),
    .core_valid_o     (core_valid),
    .core_ready_i     (core_ready),
    .core_write_o     (core_write),
    .core_addr_o      (core_addr),
    .core_wdata_o     (core_wdata),
    .core_rdata_i     (core_rdata)
  );

endmodule

`default_nettype wire
