// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Adds up each weight's gradient over the lanes and the batch, and steps the weight as the last
// share arrives. Nothing is rounded before that step, so the number of lanes cannot change it.
//
// The pipeline: 0 address, 1 shares and total, 2 new weight.
module fog_theta_updater #(
  parameter LANES            = 1,
  parameter PRODUCT_BITS     = 32,  // a lane's share of a gradient
  parameter WEIGHT_ADDR_BITS = 7,
  parameter WEIGHT_BITS      = 24
) (
  input  wire                          clk_i,
  input  wire                          rst_i,

  input  wire                    [1:0] rate_i,  // one of the four below
  output wire                          done_o,

  input  wire                          gradient_valid_i,
  input  wire   [WEIGHT_ADDR_BITS-1:0] gradient_addr_i,
  input  wire                          gradient_first_i,
  input  wire                          gradient_last_i,
  input  wire                          gradient_ends_i,
  input  wire [LANES*PRODUCT_BITS-1:0] gradients_i,  // a clock after the others

  output wire                          weight_read_o,
  output wire   [WEIGHT_ADDR_BITS-1:0] weight_raddr_o,
  input  wire        [WEIGHT_BITS-1:0] weight_i,

  output reg                           weight_write_o,
  output reg    [WEIGHT_ADDR_BITS-1:0] weight_waddr_o,
  output wire        [WEIGHT_BITS-1:0] weight_o
);

  localparam WEIGHTS    = 113;
  localparam TOTAL_BITS = 36;  // a batch of shares, each within +-8

  // From a total to a weight's change, at each rate
  localparam TRAINING_SHIFT     = 15;
  localparam SUPERVISED_SHIFT   = 18;
  localparam UNSUPERVISED_SHIFT = 23;
  localparam PRESS_SHIFT        = 23;
  localparam LEAST_SHIFT        = 15;

  // These two have a bit below the weight's last, to round by.
  localparam CHANGE_BITS = TOTAL_BITS - LEAST_SHIFT + 1;
  localparam MOVED_BITS  = 26;  // a weight less a change

  localparam [1:0] TRAINING     = 2'd0;
  localparam [1:0] SUPERVISED   = 2'd1;
  localparam [1:0] UNSUPERVISED = 2'd2;  // and 3 is a press of the wearer's button

  reg                        valid_q1, ends_q1, ends_q2;
  reg [WEIGHT_ADDR_BITS-1:0] addr_q1;

  assign weight_read_o  = valid_q1 && gradient_last_i;
  assign weight_raddr_o = addr_q1;
  assign done_o         = weight_write_o && ends_q2;

  always @(posedge clk_i) begin
    valid_q1       <= !rst_i && gradient_valid_i;
    weight_write_o <= !rst_i && weight_read_o;
    addr_q1        <= gradient_addr_i;
    weight_waddr_o <= addr_q1;
    ends_q1        <= gradient_ends_i;
    ends_q2        <= ends_q1;
  end

  (* no_rw_check *)
  reg [TOTAL_BITS-1:0] totals [0:WEIGHTS-1];
  reg [TOTAL_BITS-1:0] so_far_q1;

  function [TOTAL_BITS-1:0] widened(input [PRODUCT_BITS-1:0] share);
    widened = { {(TOTAL_BITS-PRODUCT_BITS){share[PRODUCT_BITS-1]}}, share };
  endfunction

  reg [TOTAL_BITS-1:0] total;
  integer              lane;

  always @* begin
    total = so_far_q1;
    for (lane = 0; lane < LANES; lane = lane + 1) begin
      total = total + widened(gradients_i[lane*PRODUCT_BITS +: PRODUCT_BITS]);
    end
  end

  always @(posedge clk_i) begin
    so_far_q1 <= gradient_first_i ? 0 : totals[gradient_addr_i];
    if (valid_q1) totals[addr_q1] <= total;
  end

  // The rate and the batch size are powers of two, so the change is a shift. It keeps one bit more
  // than the weight, which rounds it in the subtraction.
  reg [CHANGE_BITS-1:0] change_q2;

  wire signed [CHANGE_BITS-1:0] largest_change = total[TOTAL_BITS-1 -: CHANGE_BITS];

  always @(posedge clk_i) begin
    case (rate_i)
      TRAINING:     change_q2 <= largest_change >>> (TRAINING_SHIFT - LEAST_SHIFT);
      SUPERVISED:   change_q2 <= largest_change >>> (SUPERVISED_SHIFT - LEAST_SHIFT);
      UNSUPERVISED: change_q2 <= largest_change >>> (UNSUPERVISED_SHIFT - LEAST_SHIFT);
      default:      change_q2 <= largest_change >>> (PRESS_SHIFT - LEAST_SHIFT);
    endcase
  end

  wire [MOVED_BITS-1:0] weight =
      { {(MOVED_BITS-WEIGHT_BITS-1){weight_i[WEIGHT_BITS-1]}}, weight_i, 1'b0 };
  wire [MOVED_BITS-1:0] change =
      { {(MOVED_BITS-CHANGE_BITS){change_q2[CHANGE_BITS-1]}}, change_q2 };
  wire [MOVED_BITS-1:1] moved;
  wire                  unused_half, unused_clipped;

  assign {moved, unused_half} = weight - change;

  fog_narrow #(.IN(MOVED_BITS - 1), .OUT(WEIGHT_BITS)) u_weight (
    .value_i   (moved),
    .value_o   (weight_o),
    .clipped_o (unused_clipped)
  );

endmodule

`default_nettype wire
