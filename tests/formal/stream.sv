// The stream loses and repeats no sample, whatever the bus does and however long either side stalls.
// Each sample that the core takes has gone once through the spectrum and once into the history, and
// gives exactly one result, which holds still until it is taken.
module stream (
  input wire        clk_i, rst_i, sample_valid_i, sample_first_i, result_ready_i,
  input wire [ 1:0] sample_label_i, sample_learn_i,
  input wire        bus_valid_i, bus_write_i,
  input wire [15:0] bus_addr_i,
  input wire [31:0] bus_wdata_i
);

  wire        taken, offered;
  wire [15:0] score;

  fog_core u (
    .clk_i, .rst_i, .sample_valid_i, .sample_first_i, .sample_label_i, .sample_learn_i,
    .sample_ready_o(taken), .result_valid_o(offered), .result_ready_i, .result_score_o(score),
    .bus_valid_i, .bus_write_i, .bus_addr_i, .bus_wdata_i
  );

  (* hierconn *) wire                   \u.spectrum_start , \u.history_start , \u.history_done ;
  (* hierconn *) wire                   \u.u_front_end.u_signals.u_history.storing_q ;
  (* hierconn *) wire [`STATE_BITS-1:0] \u.u_sequencer.state_q ;

  wire [`STATE_BITS-1:0] state = \u.u_sequencer.state_q ;

  reg       begun = 1'b0;
  reg [1:0] sweeps, stores;  // since the last sample was taken
  reg [1:0] owed;            // samples taken, less results delivered

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    sweeps <= rst_i || taken ? 2'd0 : sweeps + \u.spectrum_start ;
    stores <= rst_i || taken ? 2'd0 : stores + \u.history_done ;
    owed   <= rst_i ? 2'd0 : owed + taken - (offered && result_ready_i);

    if (begun && !$past(rst_i)) begin
      // The sender's side of the handshake
      if ($past(sample_valid_i && !taken)) assume (sample_valid_i);

      result_held: assert (!$past(offered && !result_ready_i) || (offered && $stable(score)));
    end

    if (begun) begin
      taken_once:  assert (!taken || (sample_valid_i && sweeps == 1 && stores == 1 && owed == 0));
      result_once: assert (!offered || owed == 1);

      // For the induction: what the counts are in each state
      swept:   assert (sweeps == (state >= `SPECTRUM && state <= `ACCEPT && !\u.spectrum_start ));
      stored:  assert (stores == (state == `ACCEPT));
      storing: assert (!\u.u_front_end.u_signals.u_history.storing_q
                       || (state == `HISTORY && !\u.history_start ));
      owing:   assert (owed == (state > `ACCEPT && state <= `RESULT));
      waiting: assert (sample_valid_i || state == `IDLE || state > `ACCEPT);
    end
  end

endmodule
