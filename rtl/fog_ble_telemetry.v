// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Sends a line five times a second, and at once on each beat: "#", four hexadecimal digits, their
// exclusive or as a fifth, and a line feed. No byte of it is a BLE module's escape.
module fog_ble_telemetry #(
  parameter SCORE_BITS = 8,
  parameter FLAG_BITS  = 7,
  parameter BIT_CLOCKS = 4
) (
  input  wire                  clk_i,
  input  wire                  rst_i,
  input  wire                  fifth_i,
  input  wire                  pulse_i,  // the metronome's
  input  wire [SCORE_BITS-1:0] score_i,
  input  wire  [FLAG_BITS-1:0] flags_i,  // the beat joins them as bit 7
  output wire                  tx_o
);

  localparam PLACE_BITS = 3;  // a character of a line
  localparam DIGIT_BITS = 4;

  // Places in a line. The four digits and their check lie between these.
  localparam [PLACE_BITS-1:0] MARK = 0;
  localparam [PLACE_BITS-1:0] END  = 6;
  localparam [PLACE_BITS-1:0] IDLE = 7;

  localparam [8*16-1:0] HEXADECIMAL = "FEDCBA9876543210";

  reg   [PLACE_BITS-1:0] place_q;
  reg [4*DIGIT_BITS-1:0] digits_q;
  reg   [DIGIT_BITS-1:0] check_q;
  reg                    pulse_q, beat_q, due_q;
  reg   [DIGIT_BITS-1:0] digit;
  wire                   ready;

  always @* begin
    case (place_q)
      3'd1:    digit = digits_q[15:12];
      3'd2:    digit = digits_q[11:8];
      3'd3:    digit = digits_q[7:4];
      3'd4:    digit = digits_q[3:0];
      default: digit = check_q;
    endcase
  end

  wire       idle = place_q == IDLE;
  wire [7:0] data = place_q == MARK ? "#" : place_q == END ? "\n" : HEXADECIMAL[8*digit +: 8];

  always @(posedge clk_i) begin
    pulse_q <= pulse_i;
    beat_q  <= !rst_i && ((pulse_i && !pulse_q) || (beat_q && !idle));
    due_q   <= !rst_i && (fifth_i || (due_q && !idle));

    if (idle) digits_q <= {score_i, beat_q, flags_i};

    if (idle) check_q <= 4'd0;
    else if (ready) check_q <= check_q ^ digit;

    if (rst_i) place_q <= IDLE;
    else if (idle ? beat_q || due_q : ready) place_q <= place_q + 3'd1;
  end

  fog_uart_tx #(.BIT_CLOCKS(BIT_CLOCKS)) u_tx (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i (!idle),
    .ready_o (ready),
    .data_i  (data),
    .tx_o    (tx_o)
  );

endmodule

`default_nettype wire
