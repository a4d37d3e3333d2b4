// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// A sliding DFT of only those bins that the features need, on one multiplier. For each sample,
//   X[k] += (x[n] - x[n-N]) * W^(k n mod N)
// at full width. A sample leaves with the very twiddle that it entered with, so the sums equal a
// direct DFT of the window for ever, where the usual rotating form would drift.
module fog_spectrum #(
  parameter PHASE_BITS        = 5,             // a turn has as many steps as the longest window
  parameter HISTORY_ADDR_BITS = 8,
  parameter SAMPLE_BITS       = 16,
  parameter CHANGE_BITS       = SAMPLE_BITS + 1,  // x[n] - x[n-N]
  parameter TWIDDLE_BITS      = 16,
  parameter PRODUCT_BITS      = CHANGE_BITS + TWIDDLE_BITS,
  parameter WORD_ADDR_BITS    = 7,
  parameter AMPLITUDE_BITS    = 16
) (
  input  wire                         clk_i,
  input  wire                         rst_i,

  input  wire                         start_i,
  output wire                         done_o,
  input  wire                         first_i,     // of a segment: the old sums count as zero
  input  wire        [PHASE_BITS-1:0] position_i,  // n

  output reg  [HISTORY_ADDR_BITS-1:0] history_addr_o,
  input  wire       [SAMPLE_BITS-1:0] incoming_i,
  input  wire       [SAMPLE_BITS-1:0] leaving_i,

  // While idle: X/N in counts, a clock after its address. Each bin has a real, then an imaginary
  // word; the bins of a channel, and the channels, follow each other.
  input  wire    [WORD_ADDR_BITS-1:0] amplitude_addr_i,
  output wire    [AMPLITUDE_BITS-1:0] amplitude_o
);

  localparam CHANNEL_BITS = 3;   // a channel is a signal and a window
  localparam BIN_BITS     = 4;
  localparam WORDS        = 78;  // two for each bin in use
  localparam SUM_BITS     = 35;  // an amplitude, times N and the twiddle's scale

  localparam   [CHANNEL_BITS-1:0] LAST_CHANNEL = 5;
  localparam [WORD_ADDR_BITS-1:0] LAST_WORD    = 77;
  localparam     [PHASE_BITS-1:0] QUARTER_TURN = 8;

  localparam [1:0] IDLE  = 2'd0;
  localparam [1:0] FETCH = 2'd1;
  localparam [1:0] REAL  = 2'd2;
  localparam [1:0] IMAG  = 2'd3;

  // Each channel's oldest sample, its bins, and n scaled to the longest window
  reg [CHANNEL_BITS-1:0] channel_q;
  reg     [BIN_BITS-1:0] first_bin, last_bin;
  reg   [PHASE_BITS-1:0] phase_step;

  always @* begin
    case (channel_q)
      0: begin  // ax, N = 32
        history_addr_o = 31;
        first_bin      = 1;
        last_bin       = 12;
        phase_step     = position_i;
      end
      1: begin  // ay, N = 32
        history_addr_o = 63;
        first_bin      = 1;
        last_bin       = 12;
        phase_step     = position_i;
      end
      2: begin  // az, N = 32
        history_addr_o = 95;
        first_bin      = 1;
        last_bin       = 12;
        phase_step     = position_i;
      end
      3: begin  // gx, N = 32
        history_addr_o = 127;
        first_bin      = 1;
        last_bin       = 1;
        phase_step     = position_i;
      end
      4: begin  // gy, N = 32
        history_addr_o = 159;
        first_bin      = 1;
        last_bin       = 1;
        phase_step     = position_i;
      end
      default: begin  // gz, N = 32
        history_addr_o = 191;
        first_bin      = 1;
        last_bin       = 1;
        phase_step     = position_i;
      end
    endcase
  end

  // The sweep. It steps the phase up from bin 0, which spares a multiplier for k n.
  reg            [1:0] state_q, state_d;
  reg   [BIN_BITS-1:0] bin_q;
  reg [PHASE_BITS-1:0] phase_q;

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

    if (state_q == IDLE) channel_q <= 0;
    else if (channel_done) channel_q <= channel_q + 1'b1;

    if (state_q == FETCH) begin
      bin_q   <= 0;
      phase_q <= 0;
    end else if (state_q == IMAG || !wanted) begin
      bin_q   <= bin_q + 1'b1;
      phase_q <= phase_q + phase_step;
    end
  end

  // The pipeline: 1 table, 2 multiplier inputs, 3 product and old sum.
  wire [TWIDDLE_BITS-1:0] twiddle;

  // The imaginary part, -sin, is the cosine a quarter turn on.
  fog_twiddle_table u_twiddle_table (
    .clk_i  (clk_i),
    .read_i (issue),
    .addr_i (state_q == IMAG ? phase_q + QUARTER_TURN : phase_q),
    .data_o (twiddle)
  );

  wire [CHANGE_BITS-1:0] change =
      {incoming_i[SAMPLE_BITS-1], incoming_i} - {leaving_i[SAMPLE_BITS-1], leaving_i};

  reg                      fetched_q;
  reg    [CHANGE_BITS-1:0] change_q;
  reg                [3:1] valid_q;
  reg [WORD_ADDR_BITS-1:0] word_q2, word_q3;

  always @(posedge clk_i) begin
    fetched_q <= state_q == FETCH;
    valid_q   <= rst_i ? 3'd0 : {valid_q[2:1], issue};

    if (fetched_q) change_q <= change;

    if (start_i) word_q2 <= 0;
    else if (valid_q[2]) word_q2 <= word_q2 + 1'b1;
    word_q3 <= word_q2;
  end

  assign done_o = valid_q[3] && word_q3 == LAST_WORD;

  // The change has one bit more than a small multiplier takes. So its upper bits are multiplied,
  // and an odd change adds one more twiddle.
  reg signed [TWIDDLE_BITS-1:0] twiddle_q2, extra_q2;
  reg signed [PRODUCT_BITS-1:1] product_high_q3;
  reg                           product_low_q3;

  wire signed  [CHANGE_BITS-1:1] half       = change_q[CHANGE_BITS-1:1];
  wire signed [PRODUCT_BITS-1:1] extra_high =
      { {CHANGE_BITS{extra_q2[TWIDDLE_BITS-1]}}, extra_q2[TWIDDLE_BITS-1:1] };

  always @(posedge clk_i) begin
    twiddle_q2      <= twiddle;
    extra_q2        <= change_q[0] ? twiddle : 0;
    product_high_q3 <= half * twiddle_q2 + extra_high;
    product_low_q3  <= extra_q2[0];
  end

  wire [PRODUCT_BITS-1:0] product_q3 = {product_high_q3, product_low_q3};

  (* no_rw_check *)
  reg [SUM_BITS-1:0] sums [0:WORDS-1];
  reg [SUM_BITS-1:0] sum_q;

  wire [SUM_BITS-1:0] product =
      { {(SUM_BITS-PRODUCT_BITS){product_q3[PRODUCT_BITS-1]}}, product_q3 };

  always @(posedge clk_i) begin
    sum_q <= first_i ? 0 : sums[valid_q[2] ? word_q2 : amplitude_addr_i];
    if (valid_q[3]) sums[word_q3] <= sum_q + product;
  end

  // Dividing by N and by the twiddle's scale is a shift; one more bit comes along to round by.
  wire  [AMPLITUDE_BITS:0] scaled = sum_q[SUM_BITS-1 -: AMPLITUDE_BITS+1];

  assign amplitude_o = scaled[AMPLITUDE_BITS:1] + { {(AMPLITUDE_BITS-1){1'b0}}, scaled[0] };

endmodule

`default_nettype wire
