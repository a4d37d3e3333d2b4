// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Looks after the model. Only a host that holds the node may change it, and from the first change
// until the host commits, the model is unfinished: it is neither saved nor used on the wearer. A
// host that leaves or falls silent before that gets its changes undone from the flash.
module fog_keeper (
  input  wire clk_i,
  input  wire rst_i,
  input  wire second_i,

  // The host
  input  wire heard_i,
  input  wire hold_i,
  input  wire release_i,
  input  wire commit_i,
  input  wire reset_i,
  output reg  held_o,

  // The core
  input  wire core_busy_i,
  input  wire changed_i,
  input  wire learned_i,
  output reg  core_reset_o,
  output wire unfinished_o,

  // The store
  input  wire store_busy_i,
  input  wire loaded_i,
  output wire restore_o
);

  localparam LAPSE_BIT = 2;  // a hold lapses at the fourth pulse of second_i without a frame

  reg               wanted_q;
  reg [LAPSE_BIT:0] silence_q;

  // The model outlives a reset, so this must too.
  reg unfinished_q = 1'b0;

  wire abandoned = held_o && !wanted_q && unfinished_q;
  wire quiet     = !core_busy_i && !store_busy_i;

  always @(posedge clk_i) begin
    if (heard_i || !wanted_q) silence_q <= 0;
    else if (second_i) silence_q <= silence_q + 1'b1;

    if (rst_i || release_i || silence_q[LAPSE_BIT]) wanted_q <= 1'b0;
    else if (hold_i) wanted_q <= 1'b1;

    if (rst_i) held_o <= 1'b0;
    else if (quiet) held_o <= wanted_q;

    if (!rst_i) begin
      if (changed_i || (learned_i && held_o)) unfinished_q <= 1'b1;
      else if (loaded_i || (commit_i && held_o)) unfinished_q <= 1'b0;
    end

    core_reset_o <= (reset_i && held_o) || (abandoned && quiet);
  end

  assign unfinished_o = unfinished_q;
  assign restore_o    = abandoned && quiet;

endmodule

`default_nettype wire
