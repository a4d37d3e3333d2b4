// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The USB link: frames on a UART become accesses on the bus.
module fog_link #(
  parameter ADDR_BITS  = 16,
  parameter DATA_BITS  = 32,
  parameter BIT_CLOCKS = 4
) (
  input  wire                 clk_i,
  input  wire                 rst_i,

  input  wire                 rx_i,
  output wire                 tx_o,

  input  wire                 held_i,
  output wire                 heard_o,    // a frame is run
  output wire                 dropped_o,  // a frame was corrupt, or found no room

  output wire                 bus_valid_o,
  input  wire                 bus_ready_i,
  output wire                 bus_write_o,
  output wire [ADDR_BITS-1:0] bus_addr_o,
  output wire [DATA_BITS-1:0] bus_wdata_o,
  input  wire [DATA_BITS-1:0] bus_rdata_i
);

  wire       rx_valid, in_valid, in_take, in_end;
  wire [7:0] rx_data, in_data;
  wire       tx_valid, tx_ready, out_valid, out_ready, out_last;
  wire [7:0] tx_data, out_data;

  fog_uart_rx #(.BIT_CLOCKS(BIT_CLOCKS)) u_rx (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .rx_i    (rx_i),
    .valid_o (rx_valid),
    .data_o  (rx_data)
  );

  fog_deframer u_deframer (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .rx_valid_i (rx_valid),
    .rx_data_i  (rx_data),
    .dropped_o  (dropped_o),
    .valid_o    (in_valid),
    .take_i     (in_take),
    .end_o      (in_end),
    .data_o     (in_data)
  );

  fog_commands u_commands (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .held_i      (held_i),
    .heard_o     (heard_o),
    .in_valid_i  (in_valid),
    .in_take_o   (in_take),
    .in_end_i    (in_end),
    .in_data_i   (in_data),
    .out_valid_o (out_valid),
    .out_ready_i (out_ready),
    .out_last_o  (out_last),
    .out_data_o  (out_data),
    .bus_valid_o (bus_valid_o),
    .bus_ready_i (bus_ready_i),
    .bus_write_o (bus_write_o),
    .bus_addr_o  (bus_addr_o),
    .bus_wdata_o (bus_wdata_o),
    .bus_rdata_i (bus_rdata_i)
  );

  fog_framer u_framer (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .valid_i    (out_valid),
    .ready_o    (out_ready),
    .last_i     (out_last),
    .data_i     (out_data),
    .tx_valid_o (tx_valid),
    .tx_ready_i (tx_ready),
    .tx_data_o  (tx_data)
  );

  fog_uart_tx #(.BIT_CLOCKS(BIT_CLOCKS)) u_tx (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i (tx_valid),
    .ready_o (tx_ready),
    .data_i  (tx_data),
    .tx_o    (tx_o)
  );

endmodule

`default_nettype wire
