// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Keeps the model in the flash, and chooses when to save it: when the host asks, and after the
// wearer has taught it, at a rate that spares the flash and when learning goes off. An unfinished
// model is never saved.
module fog_storage #(
  parameter CLOCK_HZ      = 12000000,
  parameter SAVE_INTERVAL = 2,  // in pulses of second_i
  parameter ADDR_BITS     = 16,
  parameter DATA_BITS     = 32
) (
  input  wire                 clk_i,
  input  wire                 rst_i,
  input  wire                 second_i,

  input  wire           [1:0] learn_i,  // as the switches ask
  input  wire                 learned_i,
  input  wire                 held_i,
  input  wire                 unfinished_i,

  // The host asks for a save, or has left an unfinished model behind.
  input  wire                 save_i,
  input  wire                 restore_i,

  output wire                 busy_o,
  output wire                 loading_o,
  output wire                 loaded_o,
  output wire                 stored_o,
  output reg                  unsaved_o,  // the wearer has taught it since the last save
  output wire                 fault_o,

  // To the core
  output wire                 bus_valid_o,
  input  wire                 bus_ready_i,
  output wire                 bus_write_o,
  output wire [ADDR_BITS-1:0] bus_addr_o,
  output wire [DATA_BITS-1:0] bus_wdata_o,
  input  wire [DATA_BITS-1:0] bus_rdata_i,

  output wire                 cs_n_o,
  output wire                 sck_o,
  output wire                 mosi_o,
  input  wire                 miso_i
);

  localparam EDGE_HZ     = 12000000;  // at most; a bit on the SPI bus has two edges
  localparam EDGE_CLOCKS = (CLOCK_HZ + EDGE_HZ - 1) / EDGE_HZ;

  localparam [1:0] LEARN_OFF = 2'd0;

  wire interval, due, working;

  fog_divider #(.RATIO(SAVE_INTERVAL)) u_interval (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (second_i),
    .pulse_o (interval)
  );

  assign due = interval;

  reg learning_q;
  reg save_q;  // stands until the store is free to take it

  wire learning = learn_i != LEARN_OFF;
  wire timely   = unsaved_o && !held_i && (due || (learning_q && !learning));

  always @(posedge clk_i) begin
    learning_q <= learning;

    if (rst_i || unfinished_i) save_q <= 1'b0;
    else save_q <= save_i || timely || (save_q && working);

    if (rst_i || loaded_o || (save_q && !working)) unsaved_o <= 1'b0;
    else if (learned_i && !held_i) unsaved_o <= 1'b1;
  end

  fog_store #(.EDGE_CLOCKS(EDGE_CLOCKS)) u_store (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .second_i    (second_i),
    .save_i      (save_q),
    .restore_i   (restore_i),
    .refused_i   (save_i && unfinished_i),
    .busy_o      (working),
    .loading_o   (loading_o),
    .loaded_o    (loaded_o),
    .stored_o    (stored_o),
    .fault_o     (fault_o),
    .bus_valid_o (bus_valid_o),
    .bus_ready_i (bus_ready_i),
    .bus_write_o (bus_write_o),
    .bus_addr_o  (bus_addr_o),
    .bus_wdata_o (bus_wdata_o),
    .bus_rdata_i (bus_rdata_i),
    .cs_n_o      (cs_n_o),
    .sck_o       (sck_o),
    .mosi_o      (mosi_o),
    .miso_i      (miso_i)
  );

  assign busy_o = working || save_q;

endmodule

`default_nettype wire
