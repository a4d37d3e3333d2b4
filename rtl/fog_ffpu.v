// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The feed-forward processing unit: a 4-5-1 network at one product a clock on each lane. The
// lanes share the sequence and the weights, and each has a vector of its own.
//
// The pipeline: 0 addresses, 1 operands, 2 multiplier inputs, 3 product, 4 sum, 5 activation.
module fog_ffpu (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire        start_i,
  output reg         busy_o,
  output wire        done_o,
  // From the clock after done_o until the next pass is under way: each lane's output, below 1
  output wire [12:0] scores_o,

  // Each of these memories answers a clock after its address.
  output wire  [1:0] input_index_o,
  input  wire [15:0] inputs_i,

  output reg   [4:0] weight_addr_o,
  input  wire [15:0] weight_i,

  output wire        cache_write_o,
  output wire  [4:0] cache_waddr_o,
  output wire [15:0] cache_wdata_o,
  output wire  [4:0] cache_raddr_o,
  input  wire [15:0] cache_rdata_i
);

  localparam LANES    = 1;
  localparam WORD     = 16;
  localparam FRACTION = 13;

  localparam [15:0] ONE        = 16'h2000;
  localparam  [2:0] LAST_INPUT = 3'd3;
  localparam  [2:0] LAST_UNIT  = 3'd4;

  localparam [1:0] CACHE_INPUT      = 2'd0;
  localparam [1:0] CACHE_ACTIVATION = 2'd1;
  localparam [1:0] CACHE_CELL       = 2'd2;

  // Stage 0. Each unit takes its bias, then its operands; the weights are stored in that order.
  localparam [1:0] IDLE   = 2'd0;
  localparam [1:0] HIDDEN = 2'd1;
  localparam [1:0] OUTPUT = 2'd2;

  reg  [1:0] state_q, state_d;
  reg        bias_q;
  reg  [2:0] index_q;
  reg  [2:0] unit_q;

  wire issue     = state_q == HIDDEN || state_q == OUTPUT;
  wire unit_ends = issue && !bias_q && index_q == (state_q == OUTPUT ? LAST_UNIT : LAST_INPUT);

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:    if (start_i) state_d = HIDDEN;
      HIDDEN:  if (unit_ends && unit_q == LAST_UNIT) state_d = OUTPUT;
      default: if (unit_ends) state_d = IDLE;
    endcase
  end

  always @(posedge clk_i) begin
    state_q <= rst_i ? IDLE : state_d;
    busy_o  <= !rst_i && (start_i || (busy_o && !done_o));
    bias_q  <= !issue || unit_ends;

    index_q <= bias_q || unit_ends ? 3'd0 : index_q + 3'd1;

    if (state_q == IDLE) begin
      unit_q        <= 3'd0;
      weight_addr_o <= 5'd0;
    end else begin
      if (unit_ends) unit_q <= unit_q + 3'd1;
      if (issue) weight_addr_o <= weight_addr_o + 5'd1;
    end
  end

  assign input_index_o = index_q[1:0];
  assign cache_raddr_o = {CACHE_ACTIVATION, index_q};

  // What travels down the pipeline with each term; a bit's number is its stage.
  reg  [3:1] is_bias_q;
  reg  [5:1] ends_hidden_q;
  reg  [4:1] ends_output_q;
  reg        is_input_q1;
  reg        copy_q1;  // the inputs go to the cache as the first unit reads them
  reg  [2:0] index_q1;
  reg  [2:0] finished_q;

  always @(posedge clk_i) begin
    is_bias_q     <= {is_bias_q[2:1], bias_q};
    ends_hidden_q <= rst_i ? 5'd0 : {ends_hidden_q[4:1], unit_ends && state_q == HIDDEN};
    ends_output_q <= rst_i ? 4'd0 : {ends_output_q[3:1], unit_ends && state_q == OUTPUT};
    is_input_q1   <= state_q == HIDDEN;
    copy_q1       <= state_q == HIDDEN && unit_q == 3'd0 && !bias_q;
    index_q1      <= index_q;

    if (!busy_o) finished_q <= 3'd0;
    else if (ends_hidden_q[5]) finished_q <= finished_q + 3'd1;
  end

  assign done_o        = ends_output_q[4];
  assign cache_write_o = copy_q1 || ends_hidden_q[4] || ends_hidden_q[5];
  assign cache_waddr_o = copy_q1 ? {CACHE_INPUT, index_q1}
                                 : {ends_hidden_q[4] ? CACHE_CELL : CACHE_ACTIVATION, finished_q};

  reg signed [WORD-1:0] weight_q2;

  always @(posedge clk_i) weight_q2 <= weight_i;

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire [WORD-1:0] feature = inputs_i[lane*WORD +: WORD];
      wire [WORD-1:0] cached  = cache_rdata_i[lane*WORD +: WORD];

      reg signed [  WORD-1:0] operand_q2;
      reg signed [2*WORD-1:0] product_q3;
      reg              [33:0] sum_q4;

      always @(posedge clk_i) begin
        operand_q2 <= is_bias_q[1] ? ONE : is_input_q1 ? feature : cached;
        product_q3 <= weight_q2 * operand_q2;
        sum_q4     <= (is_bias_q[3] ? 34'd0 : sum_q4) + {{2{product_q3[31]}}, product_q3};
      end

      // The tables span -8 to 8, and a sum beyond them takes the end's value.
      wire  [7:0] from_middle;
      wire  [7:0] table_cell = {!from_middle[7], from_middle[6:0]};
      wire [12:0] activation;
      wire        unused_clipped;

      fog_narrow #(.IN(13), .OUT(8)) u_from_middle (
        .value_i   (sum_q4[33:21]),
        .value_o   (from_middle),
        .clipped_o (unused_clipped)
      );

      fog_sigmoid_table u_sigmoid_table (
        .clk_i  (clk_i),
        .read_i (ends_hidden_q[4] || ends_output_q[4]),
        .addr_i (table_cell),
        .data_o (activation)
      );

      assign scores_o[lane*FRACTION +: FRACTION] = activation;
      assign cache_wdata_o[lane*WORD +: WORD] =
          copy_q1 ? feature : ends_hidden_q[4] ? {8'd0, table_cell} : {3'd0, activation};
    end
  endgenerate

endmodule

`default_nettype wire
