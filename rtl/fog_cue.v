// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The metronome: while there is a cue, a pulse of 12 samples every 50, from the cue's start.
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

  localparam  [5:0] PULSE_END = 6'd11;
  localparam  [5:0] BEAT_END  = 6'd49;

  reg  [5:0] phase_q;
  reg        pulse_q;

  wire sounding = cue_i && pulse_q && !mute_i && !rst_i;

  always @(posedge clk_i) begin
    if (!cue_i || (step_i && phase_q == BEAT_END)) begin
      phase_q <= 6'd0;
      pulse_q <= 1'b1;
    end else if (step_i) begin
      phase_q <= phase_q + 6'd1;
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
