// The flash's endurance, whatever the wearer presses. Since power-up there have never been more
// saves after presses than intervals, plus six.
module save_budget (
  input wire clk_i, rst_i, second_i, interval_i, teaching_i, wanted_i
);

  localparam FIRST_CREDITS = 6;

  wire due;

  fog_save_budget u (.clk_i, .rst_i, .second_i, .interval_i, .teaching_i, .wanted_i, .due_o(due));

  (* hierconn *) wire [2:0] \u.credits_q ;

  reg               begun = 1'b0;
  reg signed [31:0] allowed;  // the saves that may still be made

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    if (rst_i) allowed <= FIRST_CREDITS;
    else if (due) allowed <= allowed - 1;
    else if (interval_i && allowed < 1000) allowed <= allowed + 1;

    if (begun) begin
      within_budget: assert (allowed >= 0);

      // For the induction
      counted: assert (allowed >= $signed({1'b0, \u.credits_q }) && allowed <= 1000);
    end
  end

endmodule
