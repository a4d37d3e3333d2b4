// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Leads the link to the node's registers, in the upper half of the addresses, or to the core,
// which it shares with the store.
// A write that the link may not make reaches the core as a read.
module fog_bus #(
  parameter ADDR_BITS     = 16,
  parameter DATA_BITS     = 32,
  parameter REGISTER_BITS = 16  // the widest of the node's own
) (
  input  wire                     clk_i,
  input  wire                     rst_i,

  input  wire                     store_valid_i,
  output wire                     store_ready_o,
  input  wire                     store_write_i,
  input  wire     [ADDR_BITS-1:0] store_addr_i,
  input  wire     [DATA_BITS-1:0] store_wdata_i,

  input  wire                     link_valid_i,
  output wire                     link_ready_o,
  input  wire                     link_write_i,
  input  wire                     link_may_write_i,
  input  wire     [ADDR_BITS-1:0] link_addr_i,
  input  wire     [DATA_BITS-1:0] link_wdata_i,
  output wire     [DATA_BITS-1:0] link_rdata_o,

  output wire                     node_valid_o,
  input  wire                     node_ready_i,
  input  wire [REGISTER_BITS-1:0] node_rdata_i,

  output wire                     core_valid_o,
  input  wire                     core_ready_i,
  output wire                     core_write_o,
  output wire     [ADDR_BITS-1:0] core_addr_o,
  output wire     [DATA_BITS-1:0] core_wdata_o,
  input  wire     [DATA_BITS-1:0] core_rdata_i
);

  localparam NODE_BIT = ADDR_BITS - 1;  // of an address

  wire to_node    = link_addr_i[NODE_BIT];
  wire link_asks  = link_valid_i && !to_node;
  wire link_write = link_write_i && link_may_write_i;

  assign node_valid_o = link_valid_i && to_node;
  assign link_rdata_o =
      to_node ? { {(DATA_BITS-REGISTER_BITS){1'b0}}, node_rdata_i } : core_rdata_i;

  reg store_has_q;  // the core stays with one master for as long as that one asks

  always @(posedge clk_i) begin
    store_has_q <= !rst_i && store_valid_i && (store_has_q || !link_asks);
  end

  assign core_valid_o  = store_has_q ? store_valid_i : link_asks;
  assign core_write_o  = store_has_q ? store_write_i : link_write;
  assign core_addr_o   = store_has_q ? store_addr_i : link_addr_i;
  assign core_wdata_o  = store_has_q ? store_wdata_i : link_wdata_i;
  assign store_ready_o = store_has_q && core_ready_i;
  assign link_ready_o  = node_ready_i || (!store_has_q && core_ready_i);

endmodule

`default_nettype wire
