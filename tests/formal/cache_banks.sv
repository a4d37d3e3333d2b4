// The FFPU and the BPPU never own one cache bank together: each keeps its bank for a whole pass,
// the two differ, and the BPPU starts on the bank that the FFPU has just filled.
module cache_banks (
  input wire       clk_i, rst_i, score_start_i, learn_start_i,
  input wire [1:0] rate_i
);

  fog_network u (.clk_i, .rst_i, .score_start_i, .learn_start_i, .rate_i, .bus_select_i(1'b0));

  (* hierconn *) wire       \u.ffpu_busy , \u.bppu_busy , \u.bppu_start ;
  (* hierconn *) wire       \u.u_cache.ffpu_bank_i , \u.u_cache.bppu_bank_i , \u.u_cache.ffpu_write_i ;
  (* hierconn *) wire       \u.u_cache_arbiter.learning_q ;
  (* hierconn *) wire [1:0] \u.u_ffpu.state_q ;
  (* hierconn *) wire [3:0] \u.u_ffpu.ends_output_q ;

  wire forward   = \u.ffpu_busy ;
  wire backward  = \u.bppu_busy ;
  wire ffpu_bank = \u.u_cache.ffpu_bank_i ;
  wire bppu_bank = \u.u_cache.bppu_bank_i ;

  reg begun = 1'b0;

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    // The sequencer starts one job at a time.
    if (forward || \u.u_cache_arbiter.learning_q ) assume (!score_start_i && !learn_start_i);

    if (begun && !$past(rst_i)) begin
      writes_own_bank: assert (!\u.u_cache.ffpu_write_i || forward);
      banks_differ:    assert (!(forward && backward) || ffpu_bank != bppu_bank);
      ffpu_keeps_bank: assert (!$past(forward) || $stable(ffpu_bank));
      bppu_keeps_bank: assert (!$past(backward) || $stable(bppu_bank));
      handed_over:     assert (!$past(\u.bppu_start ) || bppu_bank == $past(ffpu_bank));
    end

    // For the induction: a busy FFPU is either issuing products or has one last sum on its way.
    if (begun) begin
      one_pass: assert ((\u.u_ffpu.state_q != 0) + $countones(\u.u_ffpu.ends_output_q ) == 3'(forward));
    end
  end

endmodule
