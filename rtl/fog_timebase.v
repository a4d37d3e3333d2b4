// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// All of the node's slow time, divided down from its 12000000 Hz clock.
module fog_timebase (
  input  wire clk_i,
  input  wire rst_i,

  // Pulses of one clock
  output wire poll_o,    // 400 a second
  output wire tick_o,    // about 50 a second
  output wire fifth_o,   // every 10 ticks
  output wire second_o,  // every 50 ticks

  // Square waves
  output reg  tone_o,    // 1600 Hz
  output reg  blink_o    // turns over each second
);

  wire flip;

  fog_divider #(.RATIO(3750)) u_flip (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (1'b1),
    .pulse_o (flip)
  );

  fog_divider #(.RATIO(8)) u_poll (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (flip),
    .pulse_o (poll_o)
  );

  fog_divider #(.RATIO(8)) u_tick (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (poll_o),
    .pulse_o (tick_o)
  );

  fog_divider #(.RATIO(10)) u_fifth (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (tick_o),
    .pulse_o (fifth_o)
  );

  fog_divider #(.RATIO(5)) u_second (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .step_i  (fifth_o),
    .pulse_o (second_o)
  );

  always @(posedge clk_i) begin
    if (rst_i) tone_o <= 1'b0;
    else if (flip) tone_o <= !tone_o;

    if (rst_i) blink_o <= 1'b1;
    else if (second_o) blink_o <= !blink_o;
  end

endmodule

`default_nettype wire
