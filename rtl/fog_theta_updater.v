// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// Adds up each weight's gradient over the lanes and the batch, and steps the weight as the last
// share arrives. Nothing is rounded before that step, so the number of lanes cannot change it.
//
// The pipeline: 0 address, 1 shares and total, 2 new weight.
module fog_theta_updater (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire  [1:0] rate_i,  // 0 training, 1 supervised, 2 unsupervised
  output wire        done_o,

  input  wire        gradient_valid_i,
  input  wire  [4:0] gradient_addr_i,
  input  wire        gradient_first_i,
  input  wire        gradient_last_i,
  input  wire        gradient_ends_i,
  input  wire [31:0] gradients_i,  // a clock after the others

  output wire        weight_read_o,
  output wire  [4:0] weight_raddr_o,
  input  wire [23:0] weight_i,

  output reg         weight_write_o,
  output reg   [4:0] weight_waddr_o,
  output wire [23:0] weight_o
);

  reg        valid_q1, ends_q1, ends_q2;
  reg  [4:0] addr_q1;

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
  reg [35:0] totals [0:30];
  reg [35:0] so_far_q1;

  wire [35:0] total = so_far_q1
                    + {{4{gradients_i[31]}}, gradients_i[31:0]};

  always @(posedge clk_i) begin
    so_far_q1 <= gradient_first_i ? 36'd0 : totals[gradient_addr_i];
    if (valid_q1) totals[addr_q1] <= total;
  end

  // The rate and the batch size are powers of two, so the change is a shift. It keeps one bit more
  // than the weight, which rounds it in the subtraction.
  reg [21:0] change_q2;

  always @(posedge clk_i) begin
    case (rate_i)
      2'd0:    change_q2 <= total[35:14];
      2'd1:    change_q2 <= {{4{total[35]}}, total[35:18]};
      default: change_q2 <= {{8{total[35]}}, total[35:22]};
    endcase
  end

  wire [24:0] doubled = {weight_i, 1'b0};
  wire [24:0] moved;
  wire        unused_half, unused_clipped;

  assign {moved, unused_half} = {doubled[24], doubled} - {{4{change_q2[21]}}, change_q2};

  fog_narrow #(.IN(25), .OUT(24)) u_weight (
    .value_i   (moved),
    .value_o   (weight_o),
    .clipped_o (unused_clipped)
  );

endmodule

`default_nettype wire
