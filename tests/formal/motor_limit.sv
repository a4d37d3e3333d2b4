// The motor's time limit, whatever the detector and the trigger say. The motor is off once the time
// base has found a cue `LIMIT times in a row, and so it never runs through more ticks than that.
module motor_limit (
  input wire       clk_i, rst_i, button_i,
  input wire [3:0] switches_i
);

  wire motor, cue;

  fog_node u (.clk_i, .rst_i, .button_i, .switches_i, .motor_o(motor), .led_cue_o(cue));

  (* hierconn *) wire                   \u.tick ;
  (* hierconn *) wire [`GUARD_BITS-1:0] \u.u_cue.u_guard.ticks_q ;

  reg        begun = 1'b0;
  reg [31:0] cued;     // ticks in a row that found a cue, up to the limit
  reg [31:0] running;  // ticks since the motor was last off

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);
`ifdef HURRY
    // Only to find a counter-example sooner
    if (begun) assume (\u.tick && cue && !rst_i);
`endif

    if (rst_i || (\u.tick && !cue)) cued <= 0;
    else if (\u.tick && cued < `LIMIT) cued <= cued + 1;

    running <= rst_i || !motor ? 0 : running + \u.tick ;

    if (begun) begin
      stops:      assert (!motor || ($past(cue) && $past(cued) < `LIMIT));
      runs_short: assert (!motor || running <= `LIMIT);

      // For the induction
      counted: assert (\u.u_cue.u_guard.ticks_q == cued && cued <= `LIMIT);
      within_cue: assert (!motor || running <= cued);
    end
  end

endmodule
