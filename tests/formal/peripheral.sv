// Around any core that keeps its own handshakes: fog_peripheral keeps the core's rules, loses and
// repeats no sample from either source, sends each result back the way that its sample came, and
// never makes the core wait. A refused access reaches nothing.
module peripheral (
  input wire        clk_i, rst_i, sample_valid_i, sample_last_i, result_ready_i,
  input wire [95:0] sample_axes_i,
  input wire [ 4:0] sample_flags_i,
  input wire        bus_valid_i, bus_write_i, bus_whole_i,
  input wire [15:0] bus_addr_i,
  input wire [31:0] bus_wdata_i
);

  wire        streamed, offered, fog, last, ready, refused;
  wire [15:0] score;

  fog_peripheral u (
    .clk_i, .rst_i, .sample_valid_i, .sample_axes_i, .sample_flags_i, .sample_last_i,
    .sample_ready_o(streamed), .result_valid_o(offered), .result_ready_i, .result_score_o(score),
    .result_fog_o(fog), .result_last_o(last),
    .bus_valid_i, .bus_write_i, .bus_whole_i, .bus_addr_i, .bus_wdata_i,
    .bus_ready_o(ready), .bus_error_o(refused)
  );

  (* hierconn *) wire        \u.offering , \u.taken , \u.decided , \u.frozen , \u.first , \u.fed_q ;
  (* hierconn *) wire        \u.core_valid , \u.core_ready , \u.host_valid , \u.fed_valid ;
  (* hierconn *) wire        \u.u_host_registers.feeding ;
  (* hierconn *) wire [ 1:0] \u.state_q , \u.learn , \u.label ;
  (* hierconn *) wire [15:0] \u.score , \u.ax , \u.ay , \u.az , \u.gx , \u.gy , \u.gz ;

  localparam [1:0] IDLE = 0, OFFERING = 1, AWAITING = 2;

  wire [100:0] sample = {\u.learn , \u.label , \u.first , \u.gz , \u.gy , \u.gx , \u.az , \u.ay , \u.ax };
  wire         fed    = \u.taken && !streamed;

  reg       begun = 1'b0;
  reg       in_core, from_stream, its_last;  // a sample has been taken, and has no result yet
  reg [1:0] owed;                            // samples streamed, less results delivered
  reg [1:0] queued;                          // writes to FEED, less samples taken from there

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    in_core <= !rst_i && (\u.taken || (in_core && !\u.decided ));
    if (\u.taken ) {from_stream, its_last} <= {streamed, sample_last_i};
    owed    <= rst_i ? 2'd0 : owed + streamed - (offered && result_ready_i);
    queued  <= rst_i ? 2'd0 : queued + \u.u_host_registers.feeding - fed;

    // What stream.sv and core_bus.sv prove of the core
    assume (!\u.taken || \u.offering );
    assume (!\u.decided || in_core);
    assume (!\u.core_ready || \u.core_valid );

    if (begun && !$past(rst_i)) begin
      // The senders' sides of the handshakes
      if ($past(sample_valid_i && !streamed)) begin
        assume (sample_valid_i && $stable({sample_axes_i, sample_flags_i}));
      end
      if ($past(bus_valid_i && !ready)) begin
        assume (bus_valid_i && $stable({bus_write_i, bus_whole_i, bus_addr_i}));
      end

      sample_held: assert (!$past(\u.offering && !\u.taken ) || (\u.offering && $stable(sample)));
      access_held: assert (!$past(\u.core_valid && !\u.core_ready ) || \u.core_valid );
      result_held: assert (!$past(offered && !result_ready_i) || (offered && $stable({last, fog, score})));
      result_sent: assert (!$past(\u.decided && from_stream)
                           || (offered && {last, fog, score} == $past({its_last, \u.frozen , \u.score })));
      takes_turns: assert (!$past(\u.state_q == IDLE && \u.fed_valid && sample_valid_i && !offered)
                           || (\u.offering && \u.fed_q != $past(\u.fed_q )));
    end

    if (begun) begin
      streamed_once: assert (!streamed || (sample_valid_i && sample == {sample_flags_i, sample_axes_i}));
      result_once:   assert (owed == offered + (in_core && from_stream) && owed <= 1);
      fed_once:      assert (queued == \u.fed_valid );
      asked:         assert (!ready || bus_valid_i);
      kept_out:      assert (!refused || !(\u.core_valid || \u.host_valid ));

      // For the induction: what holds in each state
      awaiting: assert (in_core == (\u.state_q == AWAITING) && \u.state_q <= AWAITING);
      source:   assert (!in_core || (from_stream != \u.fed_q && (\u.fed_q || last == its_last)));
      waiting:  assert (\u.state_q != OFFERING || (\u.fed_q ? \u.fed_valid : sample_valid_i && !offered));
    end
  end

endmodule
