// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The back-propagation processing unit: the gradient of the cross-entropy for one vector on each
// lane, at one product a clock. With the error e = score - label, hidden unit j takes
//   SCALE   t = e * w[j]
//   INPUT   the last input's gradient of the unit before, which fills the wait for t
//   DELTA   d = t * sigmoid'(z[j]), which is also the gradient of the unit's bias
//   OUTPUT  e * a[j], the gradient of w[j], which fills the wait for d
//   INPUT   d * x[i] for each input but the last
// and two more clocks close the pass: the output unit's BIAS, and the last unit's last INPUT.
//
// The pipeline: 0 addresses, 1 operands, 2 multiplier inputs, 3 product.
module fog_bppu (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire        start_i,
  input  wire        first_i,
  input  wire        last_i,
  input  wire [12:0] scores_i,
  input  wire  [0:0] labels_i,
  output wire        busy_o,

  // Each of these memories answers a clock after its address.
  output wire  [2:0] unit_o,
  input  wire [15:0] output_weight_i,

  output reg   [4:0] cache_raddr_o,
  input  wire [15:0] cache_rdata_i,

  // One weight's gradient. Each lane's share of it follows a clock later.
  output wire        gradient_valid_o,
  output wire  [4:0] gradient_addr_o,
  output reg         gradient_first_o,  // from the batch's first vectors
  output reg         gradient_last_o,   // from its last
  output wire        gradient_ends_o,   // the last of this pass
  output wire [31:0] gradients_o
);

  localparam LANES    = 1;
  localparam WORD     = 16;
  localparam FRACTION = 13;

  localparam [15:0] ONE         = 16'h2000;
  localparam  [2:0] LAST_INPUT  = 3'd3;
  localparam  [2:0] LAST_UNIT   = 3'd4;
  localparam  [4:0] OUTPUT_BIAS = 5'd25;

  localparam [1:0] CACHE_INPUT      = 2'd0;
  localparam [1:0] CACHE_ACTIVATION = 2'd1;
  localparam [1:0] CACHE_CELL       = 2'd2;

  localparam [2:0] IDLE   = 3'd0;
  localparam [2:0] SCALE  = 3'd1;
  localparam [2:0] WAIT   = 3'd2;  // the first unit has no unit before it
  localparam [2:0] DELTA  = 3'd3;
  localparam [2:0] OUTPUT = 3'd4;
  localparam [2:0] INPUT  = 3'd5;
  localparam [2:0] BIAS   = 3'd6;

  reg  [2:0] step_q, step_d, step_q1, step_q2, step_q3;
  reg  [2:0] unit_q;
  reg  [2:0] input_q;
  reg        first_q, last_q;

  wire       at_last_input = input_q == LAST_INPUT;
  wire [2:0] next_unit     = unit_q == LAST_UNIT ? BIAS : SCALE;

  always @* begin
    case (step_q)
      SCALE:   step_d = step_q1 == IDLE ? WAIT : INPUT;
      WAIT:    step_d = DELTA;
      DELTA:   step_d = OUTPUT;
      OUTPUT:  step_d = INPUT;
      INPUT: begin
        if (at_last_input) step_d = step_q1 == BIAS ? IDLE : DELTA;
        else step_d = input_q == LAST_INPUT - 3'd1 ? next_unit : INPUT;
      end
      BIAS:    step_d = INPUT;
      default: step_d = start_i ? SCALE : IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    if (rst_i) {step_q, step_q1, step_q2} <= {IDLE, IDLE, IDLE};
    else {step_q, step_q1, step_q2} <= {step_d, step_q, step_q1};
    step_q3 <= step_q2;

    if (step_q == IDLE) begin
      unit_q  <= 3'd0;
      input_q <= 3'd0;
    end else begin
      if (step_d == SCALE) unit_q <= unit_q + 3'd1;
      if (step_q == INPUT) input_q <= at_last_input ? 3'd0 : input_q + 3'd1;
    end

    if (start_i) {first_q, last_q} <= {first_i, last_i};
  end

  assign busy_o = step_q != IDLE;
  assign unit_o = unit_q;

  always @* begin
    case (step_q)
      SCALE:   cache_raddr_o = {CACHE_CELL, unit_q};
      OUTPUT:  cache_raddr_o = {CACHE_ACTIVATION, unit_q};
      default: cache_raddr_o = {CACHE_INPUT, input_q};
    endcase
  end

  // Stage 2. The hidden layer's gradients come in the order of its weights, and so do the output's.
  reg  [4:0] hidden_addr_q, output_addr_q;

  wire for_hidden = step_q2 == DELTA || step_q2 == INPUT;

  assign gradient_valid_o = for_hidden || step_q2 == OUTPUT || step_q2 == BIAS;
  assign gradient_addr_o  = for_hidden ? hidden_addr_q
                          : step_q2 == BIAS ? OUTPUT_BIAS : output_addr_q;
  assign gradient_ends_o  = step_q3 == BIAS;

  always @(posedge clk_i) begin
    if (step_q2 == WAIT) begin
      hidden_addr_q    <= 5'd0;
      output_addr_q    <= OUTPUT_BIAS + 5'd1;
      gradient_first_o <= first_q;
      gradient_last_o  <= last_q;
    end
    if (for_hidden) hidden_addr_q <= hidden_addr_q + 5'd1;
    if (step_q2 == OUTPUT) output_addr_q <= output_addr_q + 5'd1;
  end

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire [WORD-1:0] cached = cache_rdata_i[lane*WORD +: WORD];
      wire     [11:0] slope;

      fog_slope_table u_slope_table (
        .clk_i  (clk_i),
        .read_i (step_q1 == SCALE),
        .addr_i (cached[7:0]),
        .data_o (slope)
      );

      reg        [  WORD-1:0] error_q, delta_q;
      reg signed [  WORD-1:0] left_q2, right_q2;
      reg signed [2*WORD-1:0] product_q3;

      // t and d are needed in the very clock in which they leave the multiplier; d also later.
      wire [WORD-1:0] fresh  = product_q3[FRACTION +: WORD];
      wire [WORD-1:0] factor = step_q3 == SCALE || step_q3 == DELTA ? fresh : delta_q;

      always @(posedge clk_i) begin
        // A score is below 1, so taking a label of 1 from it sets the integer bits and no other.
        if (start_i) error_q <= {{3{labels_i[lane]}}, scores_i[lane*FRACTION +: FRACTION]};
        delta_q <= factor;

        left_q2 <= step_q1 == DELTA || step_q1 == INPUT ? factor : error_q;
        case (step_q1)
          SCALE:   right_q2 <= output_weight_i;
          DELTA:   right_q2 <= {3'd0, slope, 1'b0};  // doubled, as w has a fraction bit fewer
          BIAS:    right_q2 <= ONE;
          default: right_q2 <= cached;
        endcase
        product_q3 <= left_q2 * right_q2;
      end

      assign gradients_o[lane*2*WORD +: 2*WORD] = product_q3;
    end
  endgenerate

endmodule

`default_nettype wire
