// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Synchronises contacts, and takes a new level once it has stood from one tick to the next.
module fog_debounce #(
  parameter WIDTH = 1
) (
  input  wire             clk_i,
  input  wire             rst_i,
  input  wire             tick_i,
  input  wire [WIDTH-1:0] contacts_i,
  output reg  [WIDTH-1:0] levels_o
);

  reg [WIDTH-1:0] contacts_q, contacts_q2;
  reg [WIDTH-1:0] steady_q;  // it has differed from its level ever since the last tick

  wire [WIDTH-1:0] differs = contacts_q2 ^ levels_o;

  always @(posedge clk_i) begin
    contacts_q  <= contacts_i;
    contacts_q2 <= contacts_q;

    if (rst_i) begin
      levels_o <= 0;
      steady_q <= 0;
    end else if (tick_i) begin
      levels_o <= levels_o ^ (differs & steady_q);
      steady_q <= differs & ~steady_q;
    end else begin
      steady_q <= differs & steady_q;
    end
  end

endmodule

`default_nettype wire
