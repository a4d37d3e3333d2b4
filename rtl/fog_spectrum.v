// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// A sliding DFT of only those bins that the features need, on one multiplier. For each sample,
//   X[k] += (x[n] - x[n-N]) * W^(k n mod N)
// at full width. A sample leaves with the very twiddle that it entered with, so the sums equal a
// direct DFT of the window for ever, where the usual rotating form would drift.
module fog_spectrum (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire        start_i,
  output wire        done_o,
  input  wire        first_i,     // of a segment: the old sums count as zero
  input  wire  [4:0] position_i,  // n

  output reg   [7:0] history_addr_o,
  input  wire [15:0] incoming_i,
  input  wire [15:0] leaving_i,

  // While idle: X/N in counts, a clock after its address. Each bin has a real, then an imaginary
  // word; the bins of a channel, and the channels, follow each other.
  input  wire  [6:0] amplitude_addr_i,
  output wire [15:0] amplitude_o
);

  localparam  [2:0] LAST_CHANNEL = 3'd5;
  localparam  [4:0] QUARTER_TURN = 5'd8;

  reg  [2:0] channel_q;
  reg  [3:0] first_bin, last_bin;
  reg  [4:0] phase_step;

  always @* begin
    case (channel_q)
      3'd0: begin  // ax, N = 32
        history_addr_o        = 8'd31;
        {first_bin, last_bin} = {4'd1, 4'd12};
        phase_step            = position_i;
      end
      3'd1: begin  // ay, N = 32
        history_addr_o        = 8'd63;
        {first_bin, last_bin} = {4'd1, 4'd12};
        phase_step            = position_i;
      end
      3'd2: begin  // az, N = 32
        history_addr_o        = 8'd95;
        {first_bin, last_bin} = {4'd1, 4'd12};
        phase_step            = position_i;
      end
      3'd3: begin  // gx, N = 32
        history_addr_o        = 8'd127;
        {first_bin, last_bin} = {4'd1, 4'd1};
        phase_step            = position_i;
      end
      3'd4: begin  // gy, N = 32
        history_addr_o        = 8'd159;
        {first_bin, last_bin} = {4'd1, 4'd1};
        phase_step            = position_i;
      end
      default: begin  // gz, N = 32
        history_addr_o        = 8'd191;
        {first_bin, last_bin} = {4'd1, 4'd1};
        phase_step            = position_i;
      end
    endcase
  end

  // The sweep. It steps the phase up from bin 0, which spares a multiplier for k n.
  localparam [1:0] IDLE  = 2'd0;
  localparam [1:0] FETCH = 2'd1;
  localparam [1:0] REAL  = 2'd2;
  localparam [1:0] IMAG  = 2'd3;

  reg  [1:0] state_q, state_d;
  reg  [3:0] bin_q;
  reg  [4:0] phase_q;

  wire wanted       = bin_q >= first_bin;
  wire issue        = state_q == IMAG || (state_q == REAL && wanted);
  wire channel_done = state_q == IMAG && bin_q == last_bin;

  always @* begin
    state_d = state_q;
    case (state_q)
      IDLE:    if (start_i) state_d = FETCH;
      FETCH:   state_d = REAL;
      REAL:    if (wanted) state_d = IMAG;
      default: state_d = !channel_done ? REAL : channel_q == LAST_CHANNEL ? IDLE : FETCH;
    endcase
  end

  always @(posedge clk_i) begin
    state_q <= rst_i ? IDLE : state_d;

    if (state_q == IDLE) channel_q <= 3'd0;
    else if (channel_done) channel_q <= channel_q + 3'd1;

    if (state_q == FETCH) begin
      bin_q   <= 4'd0;
      phase_q <= 5'd0;
    end else if (state_q == IMAG || !wanted) begin
      bin_q   <= bin_q + 4'd1;
      phase_q <= phase_q + phase_step;
    end
  end

  // The pipeline: 1 table, 2 multiplier inputs, 3 product and old sum.
  wire [15:0] twiddle;

  // The imaginary part, -sin, is the cosine a quarter turn on.
  fog_twiddle_table u_twiddle_table (
    .clk_i  (clk_i),
    .read_i (issue),
    .addr_i (state_q == IMAG ? phase_q + QUARTER_TURN : phase_q),
    .data_o (twiddle)
  );

  // The change has 17 bits, one more than a small multiplier takes. So its upper 16 are multiplied,
  // and an odd change adds one more twiddle.
  wire [16:0] change = {incoming_i[15], incoming_i} - {leaving_i[15], leaving_i};

  reg               fetched_q, odd_q, product_low_q3;
  reg signed [15:0] half_q;
  reg signed [15:0] twiddle_q2, extra_q2;
  reg signed [31:0] product_high_q3;
  reg         [3:1] valid_q;
  reg         [6:0] word_q2, word_q3;

  always @(posedge clk_i) begin
    fetched_q <= state_q == FETCH;
    if (fetched_q) {half_q, odd_q} <= change;

    twiddle_q2      <= twiddle;
    extra_q2        <= odd_q ? twiddle : 16'd0;
    product_high_q3 <= half_q * twiddle_q2 + $signed({{17{extra_q2[15]}}, extra_q2[15:1]});
    product_low_q3  <= extra_q2[0];
    valid_q         <= rst_i ? 3'd0 : {valid_q[2:1], issue};

    if (start_i) word_q2 <= 7'd0;
    else if (valid_q[2]) word_q2 <= word_q2 + 7'd1;
    word_q3 <= word_q2;
  end

  assign done_o = valid_q[3] && word_q3 == 7'd77;

  (* no_rw_check *)
  reg [34:0] sums [0:77];
  reg [34:0] sum_q;

  wire [32:0] product = {product_high_q3, product_low_q3};

  always @(posedge clk_i) begin
    sum_q <= first_i ? 35'd0 : sums[valid_q[2] ? word_q2 : amplitude_addr_i];
    if (valid_q[3]) sums[word_q3] <= sum_q + {{2{product[32]}}, product};
  end

  // Dividing by N and by the twiddle's scale is a shift; one more bit comes along to round by.
  wire [16:0] scaled = sum_q[34:18];

  assign amplitude_o = scaled[16:1] + {15'd0, scaled[0]};

endmodule

`default_nettype wire
