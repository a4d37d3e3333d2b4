// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Sends 8N1 bytes.
module fog_uart_tx #(
  parameter BIT_CLOCKS = 4
) (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire       valid_i,
  output wire       ready_o,
  input  wire [7:0] data_i,
  output reg        tx_o
);

  localparam PLACE_BITS = 4;

  localparam [PLACE_BITS-1:0] STOP = 9;  // after the start bit and eight of data

  wire next_bit;

  fog_divider #(.RATIO(BIT_CLOCKS)) u_baud (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (1'b1),
    .pulse_o (next_bit)
  );

  reg [PLACE_BITS-1:0] place_q;  // 0 is the start bit; the line rests in STOP
  reg            [7:0] shift_q;

  assign ready_o = next_bit && place_q == STOP;

  always @(posedge clk_i) begin
    if (next_bit) shift_q <= ready_o ? data_i : {1'b1, shift_q[7:1]};

    if (rst_i) begin
      place_q <= STOP;
      tx_o    <= 1'b1;
    end else if (ready_o) begin
      if (valid_i) place_q <= 4'd0;
      tx_o <= !valid_i;
    end else if (next_bit) begin
      place_q <= place_q + 4'd1;
      tx_o    <= shift_q[0];
    end
  end

endmodule

`default_nettype wire
