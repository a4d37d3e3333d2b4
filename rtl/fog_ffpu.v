// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The feed-forward processing unit: a 12-8-1 network at one product a clock on each lane. The
// lanes share the sequence and the weights, and each has a vector of its own.
//
// The pipeline: 0 addresses, 1 operands, 2 multiplier inputs, 3 product, 4 sum, 5 activation.
module fog_ffpu #(
  parameter LANES            = 1,
  parameter WORD_BITS        = 16,
  parameter FRACTION_BITS    = 13,  // of a word, which lies within +-4
  parameter PRODUCT_BITS     = 2 * WORD_BITS,
  parameter INPUT_INDEX_BITS = 4,
  parameter WEIGHT_ADDR_BITS = 7,
  parameter CACHE_ADDR_BITS  = 6    // {kind, index}
) (
  input  wire                           clk_i,
  input  wire                           rst_i,

  input  wire                           start_i,
  output reg                            busy_o,
  output wire                           done_o,
  // From the clock after done_o until the next pass is under way: each lane's output, below 1
  output wire [LANES*FRACTION_BITS-1:0] scores_o,

  // Each of these memories answers a clock after its address.
  output wire    [INPUT_INDEX_BITS-1:0] input_index_o,
  input  wire     [LANES*WORD_BITS-1:0] inputs_i,

  output reg     [WEIGHT_ADDR_BITS-1:0] weight_addr_o,
  input  wire           [WORD_BITS-1:0] weight_i,

  output wire                           cache_write_o,
  output wire     [CACHE_ADDR_BITS-1:0] cache_waddr_o,
  output wire     [LANES*WORD_BITS-1:0] cache_wdata_o,
  output wire     [CACHE_ADDR_BITS-1:0] cache_raddr_o,
  input  wire     [LANES*WORD_BITS-1:0] cache_rdata_i
);

  localparam INDEX_BITS  = 4;   // numbers an input or a hidden unit
  localparam SUM_BITS    = 35;  // a unit's products
  localparam CELL_BITS   = 8;   // an address in the sigmoid's table
  localparam TABLE_SHIFT = 21;  // the bits of a sum that are finer than a cell

  localparam  [WORD_BITS-1:0] ONE        = 1 << FRACTION_BITS;
  localparam [INDEX_BITS-1:0] LAST_INPUT = 11;
  localparam [INDEX_BITS-1:0] LAST_UNIT  = 7;

  localparam [1:0] CACHE_INPUT      = 2'd0;
  localparam [1:0] CACHE_ACTIVATION = 2'd1;
  localparam [1:0] CACHE_CELL       = 2'd2;

  localparam [1:0] IDLE   = 2'd0;
  localparam [1:0] HIDDEN = 2'd1;
  localparam [1:0] OUTPUT = 2'd2;

  // Stage 0. Each unit takes its bias, then its operands; the weights are stored in that order.
  reg            [1:0] state_q, state_d;
  reg                  bias_q;
  reg [INDEX_BITS-1:0] index_q;
  reg [INDEX_BITS-1:0] unit_q;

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

    index_q <= bias_q || unit_ends ? 0 : index_q + 1'b1;

    if (state_q == IDLE) begin
      unit_q        <= 0;
      weight_addr_o <= 0;
    end else begin
      if (unit_ends) unit_q <= unit_q + 1'b1;
      if (issue) weight_addr_o <= weight_addr_o + 1'b1;
    end
  end

  assign input_index_o = index_q[INPUT_INDEX_BITS-1:0];
  assign cache_raddr_o = {CACHE_ACTIVATION, index_q};

  // What travels down the pipeline with each term; a bit's number is its stage.
  reg            [3:1] is_bias_q;
  reg            [5:1] ends_hidden_q;
  reg            [4:1] ends_output_q;
  reg                  is_input_q1;
  reg                  copy_q1;  // the inputs go to the cache as the first unit reads them
  reg [INDEX_BITS-1:0] index_q1;
  reg [INDEX_BITS-1:0] finished_q;

  always @(posedge clk_i) begin
    is_bias_q     <= {is_bias_q[2:1], bias_q};
    ends_hidden_q <= rst_i ? 5'd0 : {ends_hidden_q[4:1], unit_ends && state_q == HIDDEN};
    ends_output_q <= rst_i ? 4'd0 : {ends_output_q[3:1], unit_ends && state_q == OUTPUT};
    is_input_q1   <= state_q == HIDDEN;
    copy_q1       <= state_q == HIDDEN && unit_q == 0 && !bias_q;
    index_q1      <= index_q;

    if (!busy_o) finished_q <= 0;
    else if (ends_hidden_q[5]) finished_q <= finished_q + 1'b1;
  end

  assign done_o        = ends_output_q[4];
  assign cache_write_o = copy_q1 || ends_hidden_q[4] || ends_hidden_q[5];
  assign cache_waddr_o = copy_q1 ? {CACHE_INPUT, index_q1}
                                 : {ends_hidden_q[4] ? CACHE_CELL : CACHE_ACTIVATION, finished_q};

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire [WORD_BITS-1:0] feature = inputs_i[lane*WORD_BITS +: WORD_BITS];
      wire [WORD_BITS-1:0] cached  = cache_rdata_i[lane*WORD_BITS +: WORD_BITS];
      wire [WORD_BITS-1:0] operand = is_bias_q[1] ? ONE : is_input_q1 ? feature : cached;

      reg signed [PRODUCT_BITS-1:0] product_q3;
      reg signed    [WORD_BITS-1:0] weight_q2, operand_q2;

      always @(posedge clk_i) begin
        weight_q2  <= weight_i;
        operand_q2 <= operand;
        product_q3 <= weight_q2 * operand_q2;
      end

      reg  [SUM_BITS-1:0] sum_q4;
      wire [SUM_BITS-1:0] product =
          { {(SUM_BITS-PRODUCT_BITS){product_q3[PRODUCT_BITS-1]}}, product_q3 };

      // A unit's sum is whole in the clock in which the next unit's bias arrives.
      always @(posedge clk_i) sum_q4 <= (is_bias_q[3] ? 0 : sum_q4) + product;

      // The tables span -8 to 8, and a sum beyond them takes the end's value.
      wire     [CELL_BITS-1:0] from_middle;
      wire     [CELL_BITS-1:0] table_cell =
          {!from_middle[CELL_BITS-1], from_middle[CELL_BITS-2:0]};
      wire [FRACTION_BITS-1:0] activation;
      wire                     unused_clipped;

      fog_narrow #(.IN(SUM_BITS - TABLE_SHIFT), .OUT(CELL_BITS)) u_from_middle (
        .value_i   (sum_q4[SUM_BITS-1:TABLE_SHIFT]),
        .value_o   (from_middle),
        .clipped_o (unused_clipped)
      );

      fog_sigmoid_table u_sigmoid_table (
        .clk_i  (clk_i),
        .read_i (ends_hidden_q[4] || ends_output_q[4]),
        .addr_i (table_cell),
        .data_o (activation)
      );

      assign scores_o[lane*FRACTION_BITS +: FRACTION_BITS] = activation;
      assign cache_wdata_o[lane*WORD_BITS +: WORD_BITS] =
            copy_q1          ? feature
          : ends_hidden_q[4] ? { {(WORD_BITS-CELL_BITS){1'b0}}, table_cell }
                             : { {(WORD_BITS-FRACTION_BITS){1'b0}}, activation };
    end
  endgenerate

endmodule

`default_nettype wire
