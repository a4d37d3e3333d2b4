// Wishbone B4's rules for a slave, with a master that may give up at any time. A strobe that is
// held becomes exactly one access, with its own address and data, and ends in that access's answer.
// The answer to one that was given up goes nowhere. The streams are fog_peripheral's.
module wishbone (
  input wire        clk_i, rst_i, wb_cyc_i, wb_stb_i, wb_we_i,
  input wire [15:0] wb_adr_i,
  input wire [ 3:0] wb_sel_i,
  input wire [31:0] wb_dat_i
);

  wire        ack, err, stall;
  wire [31:0] rdata;

  fog_wishbone u (
    .clk_i, .rst_i, .wb_cyc_i, .wb_stb_i, .wb_we_i, .wb_adr_i, .wb_sel_i, .wb_dat_i,
    .wb_dat_o(rdata), .wb_ack_o(ack), .wb_err_o(err), .wb_stall_o(stall)
  );

  (* hierconn *) wire        \u.asking_q , \u.answered , \u.refused , \u.write_q , \u.whole_q , \u.wanted_q ;
  (* hierconn *) wire [15:0] \u.addr_q ;
  (* hierconn *) wire [31:0] \u.wdata_q , \u.rdata ;

  wire        strobed = wb_cyc_i && wb_stb_i, ended = ack || err;
  wire [49:0] request = {wb_we_i, &wb_sel_i, wb_adr_i, wb_dat_i};
  wire [49:0] access  = {\u.write_q , \u.whole_q , \u.addr_q , \u.wdata_q };

  reg begun = 1'b0;
  reg going;       // the last clock had this same strobe
  reg was_asking;  // and an access that did not end
  reg had_access;  // an access has begun during this strobe

  wire begins = \u.asking_q && !was_asking;
  wire ours   = going && \u.asking_q && (begins || had_access);

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    going      <= !rst_i && strobed && !ended;
    was_asking <= !rst_i && \u.asking_q && !\u.answered ;
    had_access <= !rst_i && strobed && !ended && (begins || had_access);

    // What peripheral.sv proves, and the master's side
    assume (!\u.answered || \u.asking_q );
    if (begun && going && strobed) assume ($stable(request));

    if (begun) begin
      only_strobed: assert (strobed || !ended);
      one_answer:   assert (!(ack && err));
      stalls:       assert (!strobed || stall == !ended);
      access_once:  assert (!begins || (going && !had_access));
      access_true:  assert (!(ours && strobed) || access == request);
      access_held:  assert (!was_asking || (\u.asking_q && $stable(access)));
      answer_ours:  assert (ended == (strobed && going && $past(ours && \u.answered )));
      answer_true:  assert (!ended || (err == $past(\u.refused ) && (wb_we_i || rdata == $past(\u.rdata ))));
      served:       assert (!(going && $past(!\u.asking_q )) || begins);

      // For the induction
      wanted: assert (!\u.asking_q || \u.wanted_q == ours);
      owned:  assert (!had_access || (going && (was_asking || $past(\u.answered ))));
    end
  end

endmodule
