// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The last gate before the motor. It trusts nothing but the time base: once LONGEST ticks in a row
// have found a cue, the motor stays off until a tick finds none.
module fog_motor_guard (
  input  wire clk_i,
  input  wire rst_i,
  input  wire tick_i,
  input  wire cue_i,
  input  wire motor_i,
  output reg  motor_o
);

  localparam [10:0] LONGEST = 11'd1502;

  reg [10:0] ticks_q;

  wire expired = (ticks_q & LONGEST) == LONGEST;

  always @(posedge clk_i) begin
    if (rst_i || (tick_i && !cue_i)) ticks_q <= 11'd0;
    else if (tick_i && !expired) ticks_q <= ticks_q + 11'd1;

    motor_o <= motor_i && cue_i && !expired && !rst_i;
  end

endmodule

`default_nettype wire
