// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Takes the FFPU and the BPPU through a batch in step. Whenever both are idle they trade banks:
// the BPPU starts on the vectors that the FFPU has just finished, and the FFPU on the next.
module fog_cache_arbiter #(
  parameter COLUMN_BITS = 5  // a place in the batch
) (
  input  wire                   clk_i,
  input  wire                   rst_i,

  input  wire                   learn_i,
  output wire [COLUMN_BITS-1:0] column_o,  // the place in the batch of the FFPU's first lane

  output wire                   ffpu_start_o,
  input  wire                   ffpu_busy_i,
  input  wire                   ffpu_done_i,
  output wire                   ffpu_bank_o,

  output wire                   bppu_start_o,
  output wire                   bppu_first_o,  // with bppu_start_o: these vectors open the batch
  output wire                   bppu_last_o,   // or close it
  input  wire                   bppu_busy_i,
  output wire                   bppu_bank_o
);

  localparam [COLUMN_BITS:0] LANES = 1;
  localparam [COLUMN_BITS:0] BATCH = 32;

  reg                 learning_q;
  reg [COLUMN_BITS:0] forwarded_q;
  reg                 bank_q;

  wire trade = learning_q && !ffpu_busy_i && !bppu_busy_i;

  assign column_o     = forwarded_q[COLUMN_BITS-1:0];
  assign ffpu_start_o = trade && !bppu_last_o;
  assign ffpu_bank_o  = bank_q;
  assign bppu_start_o = trade && forwarded_q != 0;
  assign bppu_first_o = forwarded_q == LANES;
  assign bppu_last_o  = forwarded_q == BATCH;
  assign bppu_bank_o  = !bank_q;

  always @(posedge clk_i) begin
    if (rst_i) begin
      learning_q <= 1'b0;
      bank_q     <= 1'b0;
    end else begin
      learning_q <= learn_i || (learning_q && !(trade && bppu_last_o));
      if (trade) bank_q <= !bank_q;
    end

    if (!learning_q) forwarded_q <= 0;
    else if (ffpu_done_i) forwarded_q <= forwarded_q + LANES;
  end

endmodule

`default_nettype wire
