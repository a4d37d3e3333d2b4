// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The metronome: while there is a cue, a pulse in each beat, the first from the cue's start.
module fog_cue (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire       tick_i,
  input  wire       tone_i,

  input  wire       step_i,
  input  wire       cue_i,
  input  wire       mute_i,
  input  wire [1:0] kind_i,

  output wire       motor_o,
  output reg        buzzer_o,
  output reg        message_o  // high for the pulse, when the cue goes over BLE
);

  localparam [1:0] MOTOR  = 2'd0;
  localparam [1:0] BUZZER = 2'd1;
  localparam [1:0] BLE    = 2'd2;

  localparam PHASE_BITS = 6;

  localparam [PHASE_BITS-1:0] PULSE_END = 11;  // the last sample of a pulse, from 0
  localparam [PHASE_BITS-1:0] BEAT_END  = 49;  // and of a beat

  reg [PHASE_BITS-1:0] phase_q;
  reg                  pulse_q;

  wire sounding = cue_i && pulse_q && !mute_i && !rst_i;

  always @(posedge clk_i) begin
    if (!cue_i || (step_i && phase_q == BEAT_END)) begin
      phase_q <= 0;
      pulse_q <= 1'b1;
    end else if (step_i) begin
      phase_q <= phase_q + 1'b1;
      if (phase_q == PULSE_END) pulse_q <= 1'b0;
    end

    buzzer_o  <= sounding && kind_i == BUZZER && tone_i;
    message_o <= sounding && kind_i == BLE;
  end

  fog_motor_guard u_guard (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .tick_i  (tick_i),
    .cue_i   (cue_i),
    .motor_i (sounding && kind_i == MOTOR),
    .motor_o (motor_o)
  );

endmodule

`default_nettype wire
