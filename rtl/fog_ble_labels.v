// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// All that the BLE input can do: set the label. A message is "#", a capital, and the same letter
// in lower case as its check. Any other text is skipped. A label that is not repeated lapses.
module fog_ble_labels #(
  parameter BIT_CLOCKS = 4
) (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire       second_i,
  input  wire       rx_i,
  output reg  [1:0] label_o  // 0 unknown, 1 no freeze, 2 freeze
);

  localparam [1:0] UNKNOWN  = 2'd0;  // as a letter: any other byte
  localparam [1:0] LETTER_N = 2'd1;  // these two are their labels too
  localparam [1:0] LETTER_F = 2'd2;
  localparam [1:0] LETTER_U = 2'd3;

  localparam [7:0] CASE_BIT = "a" ^ "A";
  localparam [1:0] LAPSE    = 2'd3;  // at the third pulse of second_i

  wire       valid;
  wire [7:0] data;

  fog_uart_rx #(.BIT_CLOCKS(BIT_CLOCKS)) u_rx (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .rx_i    (rx_i),
    .valid_o (valid),
    .data_o  (data)
  );

  reg       marked_q;  // the last byte was "#"
  reg [1:0] named_q;   // the last two were "#" and this letter
  reg [1:0] age_q;

  wire [7:0] capital = data & ~CASE_BIT;
  wire       lower   = |(data & CASE_BIT);
  wire [1:0] letter  = capital == "N" ? LETTER_N
                     : capital == "F" ? LETTER_F
                     : capital == "U" ? LETTER_U : UNKNOWN;
  wire       message = valid && lower && letter != UNKNOWN && letter == named_q;

  always @(posedge clk_i) begin
    if (rst_i) begin
      marked_q <= 1'b0;
      named_q  <= UNKNOWN;
    end else if (valid) begin
      marked_q <= data == "#";
      named_q  <= marked_q && !lower ? letter : UNKNOWN;
    end

    if (rst_i || message) age_q <= 2'd0;
    else if (second_i) age_q <= age_q + 2'd1;

    if (rst_i) label_o <= UNKNOWN;
    else if (message) label_o <= letter == LETTER_U ? UNKNOWN : letter;
    else if (age_q == LAPSE) label_o <= UNKNOWN;
  end

endmodule

`default_nettype wire
