// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The back-propagation processing unit: the gradient of the cross-entropy for one vector on each
// lane, at one product a clock. With the error e = score - label, hidden unit j takes
//   SCALE   t = e * w[j]
//   INPUT   the last input's gradient of the unit before, which fills the wait for t
//   DELTA   d = t * sigmoid'(z[j]), which is also the gradient of the unit's bias
//   OUTPUT  e * a[j], the gradient of w[j], which fills the wait for d
//   INPUT   d * x[i] for each input but the last
// The first unit fills its wait for t with the output unit's BIAS, and the last unit's last input
// is the pass's CLOSE, in which the next pass may start.
//
// The pipeline: 0 addresses, 1 operands, 2 multiplier inputs, 3 product.
module fog_bppu #(
  parameter LANES            = 1,
  parameter WORD_BITS        = 16,
  parameter FRACTION_BITS    = 13,  // of a word, which lies within +-4
  parameter PRODUCT_BITS     = 2 * WORD_BITS,
  parameter UNIT_BITS        = 3,   // a hidden unit's number
  parameter WEIGHT_ADDR_BITS = 7,
  parameter CACHE_ADDR_BITS  = 6    // {kind, index}
) (
  input  wire                           clk_i,
  input  wire                           rst_i,

  input  wire                           start_i,
  input  wire                           first_i,
  input  wire                           last_i,
  input  wire [LANES*FRACTION_BITS-1:0] scores_i,
  input  wire               [LANES-1:0] labels_i,
  output wire                           busy_o,

  // Each of these memories answers a clock after its address.
  output wire           [UNIT_BITS-1:0] unit_o,
  input  wire           [WORD_BITS-1:0] output_weight_i,

  output reg      [CACHE_ADDR_BITS-1:0] cache_raddr_o,
  input  wire     [LANES*WORD_BITS-1:0] cache_rdata_i,

  // One weight's gradient. Each lane's share of it follows a clock later.
  output wire                           gradient_valid_o,
  output wire    [WEIGHT_ADDR_BITS-1:0] gradient_addr_o,
  output reg                            gradient_first_o,  // from the batch's first vectors
  output reg                            gradient_last_o,   // from its last
  output wire                           gradient_ends_o,   // the last of this pass
  output wire  [LANES*PRODUCT_BITS-1:0] gradients_o
);

  localparam INDEX_BITS   = 4;                  // numbers an input or a hidden unit
  localparam INTEGER_BITS = WORD_BITS - FRACTION_BITS;
  localparam CELL_BITS    = 8;                  // an address in the slope's table
  localparam SLOPE_BITS   = FRACTION_BITS - 1;  // the sigmoid's slope is at most 1/4

  localparam        [WORD_BITS-1:0] ONE         = 1 << FRACTION_BITS;
  localparam       [INDEX_BITS-1:0] LAST_INPUT  = 11;
  localparam       [INDEX_BITS-1:0] LAST_UNIT   = 7;
  localparam [WEIGHT_ADDR_BITS-1:0] OUTPUT_BIAS = 104;  // follows the hidden layer's weights

  localparam [1:0] CACHE_INPUT      = 2'd0;
  localparam [1:0] CACHE_ACTIVATION = 2'd1;
  localparam [1:0] CACHE_CELL       = 2'd2;

  localparam [2:0] IDLE   = 3'd0;
  localparam [2:0] SCALE  = 3'd1;
  localparam [2:0] BIAS   = 3'd2;
  localparam [2:0] DELTA  = 3'd3;
  localparam [2:0] OUTPUT = 3'd4;
  localparam [2:0] INPUT  = 3'd5;
  localparam [2:0] CLOSE  = 3'd6;

  reg            [2:0] step_q, step_d, step_q1, step_q2, step_q3;
  reg [INDEX_BITS-1:0] unit_q;
  reg [INDEX_BITS-1:0] input_q;
  reg                  first_q, last_q;

  wire       at_last_input = input_q == LAST_INPUT;
  wire [2:0] next_unit     = unit_q == LAST_UNIT ? CLOSE : SCALE;

  always @* begin
    case (step_q)
      SCALE:   step_d = unit_q == 0 ? BIAS : INPUT;
      BIAS:    step_d = DELTA;
      DELTA:   step_d = OUTPUT;
      OUTPUT:  step_d = INPUT;
      INPUT:   step_d = at_last_input ? DELTA : input_q == LAST_INPUT - 1'b1 ? next_unit : INPUT;
      default: step_d = start_i ? SCALE : IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    if (rst_i) {step_q, step_q1, step_q2} <= {IDLE, IDLE, IDLE};
    else {step_q, step_q1, step_q2} <= {step_d, step_q, step_q1};
    step_q3 <= step_q2;

    if (!busy_o) begin
      unit_q  <= 0;
      input_q <= 0;
    end else begin
      if (step_d == SCALE) unit_q <= unit_q + 1'b1;
      if (step_q == INPUT) input_q <= at_last_input ? 0 : input_q + 1'b1;
    end

    if (start_i) {first_q, last_q} <= {first_i, last_i};
  end

  assign busy_o = step_q != IDLE && step_q != CLOSE;
  assign unit_o = unit_q[UNIT_BITS-1:0];

  always @* begin
    case (step_q)
      SCALE:   cache_raddr_o = {CACHE_CELL, unit_q};
      OUTPUT:  cache_raddr_o = {CACHE_ACTIVATION, unit_q};
      default: cache_raddr_o = {CACHE_INPUT, input_q};
    endcase
  end

  // Stage 2. The hidden layer's gradients come in the order of its weights, and so do the output's.
  reg [WEIGHT_ADDR_BITS-1:0] hidden_addr_q, output_addr_q;

  wire for_hidden = step_q2 == DELTA || step_q2 == INPUT || step_q2 == CLOSE;
  wire for_output = step_q2 == BIAS || step_q2 == OUTPUT;

  assign gradient_valid_o = for_hidden || for_output;
  assign gradient_addr_o  = for_hidden ? hidden_addr_q : output_addr_q;
  assign gradient_ends_o  = step_q2 == CLOSE;

  always @(posedge clk_i) begin
    if (step_q1 == BIAS) begin
      hidden_addr_q    <= 0;
      output_addr_q    <= OUTPUT_BIAS;
      gradient_first_o <= first_q;
      gradient_last_o  <= last_q;
    end else begin
      if (for_hidden) hidden_addr_q <= hidden_addr_q + 1'b1;
      if (for_output) output_addr_q <= output_addr_q + 1'b1;
    end
  end

  wire takes_error = step_q1 == SCALE || step_q1 == BIAS || step_q1 == OUTPUT;

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire [FRACTION_BITS-1:0] score  = scores_i[lane*FRACTION_BITS +: FRACTION_BITS];
      wire     [WORD_BITS-1:0] cached = cache_rdata_i[lane*WORD_BITS +: WORD_BITS];
      wire    [SLOPE_BITS-1:0] slope;

      fog_slope_table u_slope_table (
        .clk_i  (clk_i),
        .read_i (step_q1 == SCALE),
        .addr_i (cached[CELL_BITS-1:0]),
        .data_o (slope)
      );

      reg           [WORD_BITS-1:0] error_q, delta_q;
      reg signed    [WORD_BITS-1:0] left_q2, right_q2;
      reg signed [PRODUCT_BITS-1:0] product_q3;

      // t and d are needed in the very clock in which they leave the multiplier; d also later.
      wire [WORD_BITS-1:0] fresh  = product_q3[FRACTION_BITS +: WORD_BITS];
      wire [WORD_BITS-1:0] factor = step_q3 == SCALE || step_q3 == DELTA ? fresh : delta_q;

      always @(posedge clk_i) begin
        // A score is below 1, so taking a label of 1 from it sets the integer bits and no other.
        if (start_i) error_q <= { {INTEGER_BITS{labels_i[lane]}}, score };
        delta_q <= factor;

        left_q2 <= takes_error ? error_q : factor;
        case (step_q1)
          SCALE:   right_q2 <= output_weight_i;
          // Doubled, as w has a fraction bit fewer
          DELTA:   right_q2 <= { {INTEGER_BITS{1'b0}}, slope, 1'b0 };
          BIAS:    right_q2 <= ONE;
          default: right_q2 <= cached;
        endcase
        product_q3 <= left_q2 * right_q2;
      end

      assign gradients_o[lane*PRODUCT_BITS +: PRODUCT_BITS] = product_q3;
    end
  endgenerate

endmodule

`default_nettype wire
