// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The datapath that all features share: one multiplier and an accumulator that is too wide to
// overflow. It has only those operations that this design's program uses.
module fog_feature_alu (
  input  wire        clk_i,
  input  wire        start_i,

  input  wire  [2:0] operation_i,
  input  wire        execute_i,

  // Operands, each a clock after its address
  input  wire [15:0] amplitude_i,
  output wire  [1:0] constant_field_o,  // of the feature's normalisation: offset, gain or shift
  input  wire [15:0] constant_i,

  output wire        power_valid_o,
  output wire [31:0] power_o,

  // A feature in standard deviations from its mean, with 13 fraction bits
  output wire        input_valid_o,
  output wire [15:0] input_o,
  output wire        input_clipped_o
);

  localparam [2:0] POWER     = 3'd0;
  localparam [2:0] ALIGN     = 3'd1;
  localparam [2:0] LOG       = 3'd2;
  localparam [2:0] OFFSET    = 3'd3;
  localparam [2:0] EMIT      = 3'd4;
  localparam [2:0] GATE      = 3'd5;

  reg signed [31:0] value_q;
  reg         [4:0] exponent_q;

  assign constant_field_o = operation_i == EMIT ? 2'd1 : 2'd0;

  wire [15:0] clipped;
  wire        unused_clipped;

  fog_narrow #(.IN(17), .OUT(16)) u_clipped (
    .value_i   (value_q[16:0]),
    .value_o   (clipped),
    .clipped_o (unused_clipped)
  );

  // The multiplier. What is only to be added is multiplied by 1, so one adder serves all.
  reg signed [15:0] left_q, right_q;
  reg signed [31:0] product_q;

  always @(posedge clk_i) begin
    case (operation_i)
      POWER: begin
        left_q  <= amplitude_i;
        right_q <= amplitude_i;
      end
      default: begin
        left_q  <= constant_i;
        right_q <= operation_i == OFFSET ? -16'sd1 : clipped;
      end
    endcase
    product_q <= left_q * right_q;
  end

  wire signed [31:0] product = product_q;
  wire        [31:0] sum     = value_q + product;

  // A logarithm is the place of the leading one, and a fraction from the bits that follow it.
  wire [8:0] log_fraction;

  fog_log_table u_log_table (
    .clk_i  (clk_i),
    .read_i (1'b1),
    .addr_i (value_q[29:23]),
    .data_o (log_fraction)
  );

  always @(posedge clk_i) begin
    if (operation_i != ALIGN && operation_i != LOG) exponent_q <= 5'd30;
    else if (execute_i && !value_q[30]) exponent_q <= exponent_q - 5'd1;
  end

  assign input_valid_o = execute_i && operation_i == EMIT;
  assign power_valid_o = execute_i && operation_i == GATE;
  assign power_o       = value_q;

  always @(posedge clk_i) begin
    if (start_i || input_valid_o) begin
      value_q <= 32'd0;
    end else if (execute_i) begin
      case (operation_i)
        POWER, OFFSET: value_q <= sum;
        ALIGN: if (!value_q[30]) value_q <= value_q << 1;
        LOG: value_q <= {18'd0, exponent_q, log_fraction};
        default: ;
      endcase
    end
  end

  fog_narrow #(.IN(24), .OUT(16)) u_input (
    .value_i   (product_q[31:8]),
    .value_o   (input_o),
    .clipped_o (input_clipped_o)
  );

endmodule

`default_nettype wire
