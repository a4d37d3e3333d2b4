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

  localparam SAMPLE_BITS       = 16;  // of an axis
  localparam WORDS             = 6;   // in a sample
  localparam PLACE_BITS        = 4;   // {sensor, axis}
  localparam SCORE_BITS        = 16;
  localparam ADDR_BITS         = 16;
  localparam DATA_BITS         = 32;
  localparam SWITCHES          = 4;
  localparam SENSOR_STATE_BITS = 3;

  // Slow time

  localparam POLL_HZ        = 8 * 50;         // readings in a sample, times samples in a second
  localparam FLIPS_PER_POLL = 8;              // of the buzzer's tone
  localparam FLIP_HZ        = FLIPS_PER_POLL * POLL_HZ;
  localparam FLIP_CLOCKS    = (CLOCK_HZ + FLIP_HZ / 2) / FLIP_HZ;
  localparam POLLS_PER_TICK = 8;              // the nearest to 20 ms
  localparam SECOND_POLLS   = 50 * POLLS_PER_TICK;  // between fog_timebase's seconds
  localparam SAVE_INTERVAL  = (SAVE_SECONDS * POLL_HZ + SECOND_POLLS - 1) / SECOND_POLLS;

  wire poll, tick, fifth, second, tone;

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

  // The switches and the button

  wire [SWITCHES-1:0] switches;
  wire                button;
  wire          [1:0] cue_kind, chosen_mode, chosen_label, ble_label;

  fog_controls u_controls (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .tick_i      (tick),
    .switches_i  (switches_i),
    .button_i    (button_i),
    .ble_label_i (ble_label),
    .switches_o  (switches),
    .button_o    (button),
    .cue_kind_o  (cue_kind),
    .learn_o     (chosen_mode),
    .label_o     (chosen_label)
  );

  // From the sensor, or from the host, to the core

  wire                         held, unfinished, store_busy, loading, flowing, restart;
  wire [SENSOR_STATE_BITS-1:0] sensor_state;
  wire                         sensor_address, sensor_fault;
  wire                         host_write, host_feed, host_first;
  wire        [PLACE_BITS-1:0] host_place;
  wire       [SAMPLE_BITS-1:0] host_word;
  wire                         sample_valid, sample_ready, first;
  wire [WORDS*SAMPLE_BITS-1:0] sample;
  wire                   [1:0] said, mode, host_label, host_learn, label, learn;
  wire                         press_pending;

  fog_sensor #(
    .CLOCK_HZ    (CLOCK_HZ),
    .BUS_HZ      (SENSOR_BUS_HZ),
    .POLL_CLOCKS (FLIPS_PER_POLL * FLIP_CLOCKS)
  ) u_sensor (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .poll_i        (poll),
    .tick_i        (tick),
    .second_i      (second),
    .scl_i         (i2c_scl_i),
    .scl_oe_o      (i2c_scl_oe_o),
    .sda_i         (i2c_sda_i),
    .sda_oe_o      (i2c_sda_oe_o),
    .state_o       (sensor_state),
    .address_o     (sensor_address),
    .fault_o       (sensor_fault),
    .held_i        (held),
    .model_whole_i (!unfinished && !loading),
    .store_busy_i  (store_busy),
    .flowing_o     (flowing),
    .label_i       (said),
    .learn_i       (mode),
    .pressed_i     (press_pending),
    .host_write_i  (host_write),
    .host_place_i  (host_place),
    .host_word_i   (host_word),
    .host_feed_i   (host_feed),
    .host_first_i  (host_first),
    .host_label_i  (host_label),
    .host_learn_i  (host_learn),
    .valid_o       (sample_valid),
    .ready_i       (sample_ready),
    .sample_o      (sample),
    .first_o       (first),
    .label_o       (label),
    .learn_o       (learn),
    .restart_o     (restart)
  );

  wire                  working, learned, decided, fog;
  wire                  core_reset, core_valid, core_ready, core_write;
  wire  [ADDR_BITS-1:0] core_addr;
  wire  [DATA_BITS-1:0] core_wdata, core_rdata;
  wire [SCORE_BITS-1:0] score;

  fog_core u_core (
    .clk_i          (clk_i),
    .rst_i          (rst_i || core_reset),
    .sample_valid_i (sample_valid),
    .sample_ready_o (sample_ready),
    .sample_ax_i    (sample[0*SAMPLE_BITS +: SAMPLE_BITS]),
    .sample_ay_i    (sample[1*SAMPLE_BITS +: SAMPLE_BITS]),
    .sample_az_i    (sample[2*SAMPLE_BITS +: SAMPLE_BITS]),
    .sample_gx_i    (sample[3*SAMPLE_BITS +: SAMPLE_BITS]),
    .sample_gy_i    (sample[4*SAMPLE_BITS +: SAMPLE_BITS]),
    .sample_gz_i    (sample[5*SAMPLE_BITS +: SAMPLE_BITS]),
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

  // From decisions to the wearer

  wire cue, ble_pulse, button_fault;

  localparam AGE_BITS = 11;

  wire                unused_ends;
  wire [AGE_BITS-1:0] unused_age;

  fog_trigger u_trigger (
    .clk_i   (clk_i),
    .rst_i   (restart),
    .step_i  (decided),
    .fog_i   (fog),
    .call_i  (1'b0),
    .quiet_i (1'b0),
    .cue_o   (cue),
    .age_o   (unused_age),
    .ends_o  (unused_ends)
  );

  // A rater's button only labels the samples.
  assign {mode, said, press_pending, button_fault} = {chosen_mode, chosen_label, 2'b00};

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

  fog_ble #(.CLOCK_HZ(CLOCK_HZ), .BAUD(BLE_BAUD)) u_ble (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .fifth_i   (fifth),
    .second_i  (second),
    .rx_i      (ble_rx_i),
    .tx_o      (ble_tx_o),
    .label_o   (ble_label),
    .pulse_i   (ble_pulse),
    .flowing_i (flowing),
    .score_i   (score),
    .fog_i     (fog),
    .cue_i     (cue),
    .fault_i   (led_fault_o),
    .label_i   (said),
    .learn_i   (mode)
  );

  // The host, and the flash

  wire                 save, restore, loaded, stored, unsaved, store_fault;
  wire                 store_valid, store_ready, store_write;
  wire [ADDR_BITS-1:0] store_addr;
  wire [DATA_BITS-1:0] store_wdata;

  fog_host #(.CLOCK_HZ(CLOCK_HZ), .BAUD(USB_BAUD)) u_host (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .second_i         (second),
    .idle_tick_i      (tick && !flowing),
    .rx_i             (usb_rx_i),
    .tx_o             (usb_tx_o),
    .held_o           (held),
    .unfinished_o     (unfinished),
    .sample_write_o   (host_write),
    .sample_place_o   (host_place),
    .sample_word_o    (host_word),
    .feed_o           (host_feed),
    .feed_first_o     (host_first),
    .feed_label_o     (host_label),
    .feed_learn_o     (host_learn),
    .sample_i         (sample),
    .first_i          (first),
    .label_i          (label),
    .learn_i          (learn),
    .decided_i        (decided),
    .score_i          (score),
    .fog_i            (fog),
    .cue_i            (cue),
    .sensor_state_i   (sensor_state),
    .sensor_address_i (sensor_address),
    .switches_i       (switches),
    .button_i         (button),
    .core_reset_o     (core_reset),
    .core_busy_i      (working || sample_valid),
    .learned_i        (learned),
    .core_valid_o     (core_valid),
    .core_ready_i     (core_ready),
    .core_write_o     (core_write),
    .core_addr_o      (core_addr),
    .core_wdata_o     (core_wdata),
    .core_rdata_i     (core_rdata),
    .save_o           (save),
    .restore_o        (restore),
    .store_busy_i     (store_busy),
    .loaded_i         (loaded),
    .stored_i         (stored),
    .unsaved_i        (unsaved),
    .store_fault_i    (store_fault),
    .store_valid_i    (store_valid),
    .store_ready_o    (store_ready),
    .store_write_i    (store_write),
    .store_addr_i     (store_addr),
    .store_wdata_i    (store_wdata)
  );

  fog_storage #(.CLOCK_HZ(CLOCK_HZ), .SAVE_INTERVAL(SAVE_INTERVAL)) u_storage (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .second_i     (second),
    .learn_i      (chosen_mode),
    .learned_i    (learned),
    .held_i       (held),
    .unfinished_i (unfinished),
    .save_i       (save),
    .restore_i    (restore),
    .busy_o       (store_busy),
    .loading_o    (loading),
    .loaded_o     (loaded),
    .stored_o     (stored),
    .unsaved_o    (unsaved),
    .fault_o      (store_fault),
    .bus_valid_o  (store_valid),
    .bus_ready_i  (store_ready),
    .bus_write_o  (store_write),
    .bus_addr_o   (store_addr),
    .bus_wdata_o  (store_wdata),
    .bus_rdata_i  (core_rdata),
    .cs_n_o       (flash_cs_n_o),
    .sck_o        (flash_sck_o),
    .mosi_o       (flash_mosi_o),
    .miso_i       (flash_miso_i)
  );

  // The lights

  assign led_cue_o = cue;

  always @(posedge clk_i) begin
    led_fault_o <= sensor_fault || store_fault || button_fault || (unfinished && !held && !loading);
  end

endmodule

`default_nettype wire
