// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Receives 8N1 bytes. One without its stop bit is dropped.
module fog_uart_rx #(
  parameter BIT_CLOCKS = 4  // at least 4
) (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire       rx_i,
  output reg        valid_o,  // for one clock
  output wire [7:0] data_o
);

  localparam WIDTH  = $clog2(BIT_CLOCKS);
  localparam LAST   = BIT_CLOCKS - 1;
  localparam MIDDLE = (BIT_CLOCKS - 1) / 2 - 1;  // seeing the start bit took a clock

  reg             rx_q, rx_q2;
  reg             busy_q;
  reg [WIDTH-1:0] timer_q;
  reg       [8:0] shift_q;  // ones, until the start bit has come through

  wire sample = busy_q && timer_q == MIDDLE[WIDTH-1:0];
  wire stop   = !shift_q[0];

  reg started_q;  // the start bit has been sampled

  always @(posedge clk_i) begin
    rx_q  <= rx_i;
    rx_q2 <= rx_q;

    if (!busy_q || timer_q == LAST[WIDTH-1:0]) timer_q <= 0;
    else timer_q <= timer_q + 1'b1;

    if (!busy_q) shift_q <= ~9'd0;
    else if (sample && !stop) shift_q <= {rx_q2, shift_q[8:1]};

    started_q <= busy_q && (started_q || sample);

    // A start bit that is gone by its middle was a glitch.
    if (rst_i) busy_q <= 1'b0;
    else if (!busy_q) busy_q <= !rx_q2;
    else if (sample) busy_q <= started_q ? !stop : !rx_q2;

    valid_o <= sample && stop && rx_q2 && !rst_i;
  end

  assign data_o = shift_q[8:1];

endmodule

`default_nettype wire
