// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The neural core. It scores one vector, or takes one step of gradient descent on a batch of 32
// in which the odd places hold the freezes. The bus may reach the weights while it does neither.
module fog_network #(
  parameter SCORE_BITS       = 16,
  parameter LANES            = 1,
  parameter COLUMN_BITS      = 5,  // a place in the batch
  parameter INPUT_INDEX_BITS = 4,
  parameter WORD_BITS        = 16,
  parameter PRODUCT_BITS     = 2 * WORD_BITS,
  parameter WEIGHT_ADDR_BITS = 7,
  parameter STORED_BITS      = 24  // a weight, and any drift above it
) (
  input  wire                        clk_i,
  input  wire                        rst_i,

  input  wire                        score_start_i,
  output wire                        score_done_o,
  output wire       [SCORE_BITS-1:0] score_o,  // from the clock after score_done_o

  input  wire                        learn_start_i,
  input  wire                  [1:0] rate_i,
  output wire                        learn_done_o,

  // One input of each lane's vector, a clock after its index
  output wire      [COLUMN_BITS-1:0] column_o,
  output wire [INPUT_INDEX_BITS-1:0] input_index_o,
  input  wire  [LANES*WORD_BITS-1:0] inputs_i,

  input  wire                        bus_select_i,
  input  wire                        bus_write_i,
  input  wire [WEIGHT_ADDR_BITS-1:0] bus_addr_i,
  input  wire      [STORED_BITS-1:0] bus_wdata_i,
  output wire      [STORED_BITS-1:0] bus_rdata_o
);

  localparam WEIGHT_BITS     = 24;
  localparam FRACTION_BITS   = 13;  // of a word, which lies within +-4
  localparam UNIT_BITS       = 3;   // a hidden unit's number
  localparam CACHE_ADDR_BITS = 6;   // {kind, index}

  wire ffpu_start, ffpu_busy, ffpu_bank;
  wire bppu_start, bppu_busy, bppu_bank, bppu_first, bppu_last;

  fog_cache_arbiter u_cache_arbiter (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .learn_i      (learn_start_i),
    .column_o     (column_o),
    .ffpu_start_o (ffpu_start),
    .ffpu_busy_i  (ffpu_busy),
    .ffpu_done_i  (score_done_o),
    .ffpu_bank_o  (ffpu_bank),
    .bppu_start_o (bppu_start),
    .bppu_first_o (bppu_first),
    .bppu_last_o  (bppu_last),
    .bppu_busy_i  (bppu_busy),
    .bppu_bank_o  (bppu_bank)
  );

  wire                       cache_write;
  wire [CACHE_ADDR_BITS-1:0] cache_waddr, ffpu_cache_raddr, bppu_cache_raddr;
  wire [LANES*WORD_BITS-1:0] cache_wdata, ffpu_cache_rdata, bppu_cache_rdata;

  fog_cache u_cache (
    .clk_i        (clk_i),
    .ffpu_bank_i  (ffpu_bank),
    .ffpu_write_i (cache_write),
    .ffpu_waddr_i (cache_waddr),
    .ffpu_wdata_i (cache_wdata),
    .ffpu_raddr_i (ffpu_cache_raddr),
    .ffpu_rdata_o (ffpu_cache_rdata),
    .bppu_bank_i  (bppu_bank),
    .bppu_raddr_i (bppu_cache_raddr),
    .bppu_rdata_o (bppu_cache_rdata)
  );

  // The updater reads weights only during the BPPU's last pass, when the FFPU has finished.
  wire                        update_read, update_write, update_allowed;
  wire [WEIGHT_ADDR_BITS-1:0] ffpu_addr, update_raddr, update_waddr;
  wire      [STORED_BITS-1:0] stored, updated;
  wire        [UNIT_BITS-1:0] unit;
  wire        [WORD_BITS-1:0] output_weight;

  fog_theta_ram u_theta_ram (
    .clk_i           (clk_i),
    .write_i         (!rst_i && (bus_select_i ? bus_write_i : update_write && update_allowed)),
    .waddr_i         (bus_select_i ? bus_addr_i : update_waddr),
    .wdata_i         (bus_select_i ? bus_wdata_i : updated),
    .raddr_i         (bus_select_i ? bus_addr_i : update_read ? update_raddr : ffpu_addr),
    .rdata_o         (stored),
    .unit_i          (unit),
    .output_weight_o (output_weight)
  );

  assign bus_rdata_o = stored;

  wire [WEIGHT_BITS-1:0] weight = stored[WEIGHT_BITS-1:0];
  wire [WEIGHT_BITS-1:0] updated_weight;

  wire [LANES*FRACTION_BITS-1:0] scores;

  fog_ffpu u_ffpu (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .start_i       (score_start_i || ffpu_start),
    .busy_o        (ffpu_busy),
    .done_o        (score_done_o),
    .scores_o      (scores),
    .input_index_o (input_index_o),
    .inputs_i      (inputs_i),
    .weight_addr_o (ffpu_addr),
    .weight_i      (weight[WEIGHT_BITS-1 -: WORD_BITS]),
    .cache_write_o (cache_write),
    .cache_waddr_o (cache_waddr),
    .cache_wdata_o (cache_wdata),
    .cache_raddr_o (ffpu_cache_raddr),
    .cache_rdata_i (ffpu_cache_rdata)
  );

  assign score_o = {scores[FRACTION_BITS-1:0], {(SCORE_BITS-FRACTION_BITS){1'b0}}};

  // The BPPU's vector is the one before the FFPU's.
  wire             labels = !column_o[0];

  wire                          gradient_valid, gradient_first, gradient_last, gradient_ends;
  wire   [WEIGHT_ADDR_BITS-1:0] gradient_addr;
  wire [LANES*PRODUCT_BITS-1:0] gradients;

  fog_bppu u_bppu (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .start_i          (bppu_start),
    .first_i          (bppu_first),
    .last_i           (bppu_last),
    .scores_i         (scores),
    .labels_i         (labels),
    .busy_o           (bppu_busy),
    .unit_o           (unit),
    .output_weight_i  (output_weight),
    .cache_raddr_o    (bppu_cache_raddr),
    .cache_rdata_i    (bppu_cache_rdata),
    .gradient_valid_o (gradient_valid),
    .gradient_addr_o  (gradient_addr),
    .gradient_first_o (gradient_first),
    .gradient_last_o  (gradient_last),
    .gradient_ends_o  (gradient_ends),
    .gradients_o      (gradients)
  );

  fog_theta_updater u_theta_updater (
    .clk_i            (clk_i),
    .rst_i            (rst_i),
    .rate_i           (rate_i),
    .done_o           (learn_done_o),
    .gradient_valid_i (gradient_valid),
    .gradient_addr_i  (gradient_addr),
    .gradient_first_i (gradient_first),
    .gradient_last_i  (gradient_last),
    .gradient_ends_i  (gradient_ends),
    .gradients_i      (gradients),
    .weight_read_o    (update_read),
    .weight_raddr_o   (update_raddr),
    .weight_i         (weight),
    .weight_write_o   (update_write),
    .weight_waddr_o   (update_waddr),
    .weight_o         (updated_weight)
  );

  // No button teaches this design, so its weights have no drift to limit.
  assign {update_allowed, updated} = {1'b1, updated_weight};

endmodule

`default_nettype wire
