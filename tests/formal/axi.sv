// AXI4-Lite's rules, whatever the order of the channels and however long either side stalls. Each
// request becomes exactly one access, with its own address and data, and gets exactly one response,
// which is that access's and holds still until it is taken. The streams are fog_peripheral's.
module axi (
  input wire        aclk, aresetn,
  input wire        s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready,
  input wire [17:0] s_axi_awaddr, s_axi_araddr,
  input wire [31:0] s_axi_wdata,
  input wire [ 3:0] s_axi_wstrb
);

  wire        awready, wready, bvalid, arready, rvalid;
  wire [ 1:0] bresp, rresp;
  wire [31:0] rdata;

  fog_axi u (
    .aclk, .aresetn, .s_axi_awvalid, .s_axi_awaddr, .s_axi_wvalid, .s_axi_wdata, .s_axi_wstrb,
    .s_axi_bready, .s_axi_arvalid, .s_axi_araddr, .s_axi_rready,
    .s_axi_awready(awready), .s_axi_wready(wready), .s_axi_bvalid(bvalid), .s_axi_bresp(bresp),
    .s_axi_arready(arready), .s_axi_rvalid(rvalid), .s_axi_rresp(rresp), .s_axi_rdata(rdata)
  );

  (* hierconn *) wire        \u.asking_q , \u.writing_q , \u.answered , \u.refused , \u.whole_q ;
  (* hierconn *) wire [15:0] \u.u_peripheral.bus_addr_i , \u.waddr_q , \u.raddr_q ;
  (* hierconn *) wire [31:0] \u.wdata_q , \u.rdata ;

  localparam [1:0] OKAY = 0, SLVERR = 2;

  wire        writing  = \u.asking_q && \u.writing_q , reading = \u.asking_q && !\u.writing_q ;
  wire        written  = writing && \u.answered , read = reading && \u.answered ;
  wire [15:0] addr     = \u.u_peripheral.bus_addr_i ;
  wire [32:0] data     = {\u.whole_q , \u.wdata_q };
  wire [ 1:0] response = \u.refused ? SLVERR : OKAY;

  reg        begun = 1'b0;
  reg [ 1:0] aws, ws, ars;  // beats taken, less accesses made
  reg [ 1:0] bs, rs;        // accesses made, less responses taken
  reg [15:0] awaddr, araddr;
  reg [32:0] wdata;

  always @(posedge aclk) begin
    begun <= 1'b1;
    if (!begun) assume (!aresetn);

    aws <= !aresetn ? 2'd0 : aws + (s_axi_awvalid && awready) - written;
    ws  <= !aresetn ? 2'd0 : ws + (s_axi_wvalid && wready) - written;
    ars <= !aresetn ? 2'd0 : ars + (s_axi_arvalid && arready) - read;
    bs  <= !aresetn ? 2'd0 : bs + written - (bvalid && s_axi_bready);
    rs  <= !aresetn ? 2'd0 : rs + read - (rvalid && s_axi_rready);
    if (s_axi_awvalid && awready) awaddr <= s_axi_awaddr[17:2];
    if (s_axi_arvalid && arready) araddr <= s_axi_araddr[17:2];
    if (s_axi_wvalid && wready) wdata <= {&s_axi_wstrb, s_axi_wdata};

    // What peripheral.sv proves
    assume (!\u.answered || \u.asking_q );

    if (begun && $past(aresetn)) begin
      b_held:      assert (!$past(bvalid && !s_axi_bready) || (bvalid && $stable(bresp)));
      r_held:      assert (!$past(rvalid && !s_axi_rready) || (rvalid && $stable({rresp, rdata})));
      b_true:      assert (!$past(written) || bresp == $past(response));
      r_true:      assert (!$past(read) || {rresp, rdata} == $past({response, \u.rdata }));
      access_held: assert (!$past(\u.asking_q && !\u.answered )
                           || (\u.asking_q && $stable({writing, addr}) && (reading || $stable(data))));

      // Nothing that can be served is left waiting. After a write there is a clock without one.
      write_served: assert (!$past(!\u.asking_q && aws && ws && !bs) || writing);
      read_served:  assert (!$past(!\u.asking_q && ars && !rs && !(aws && ws && !bs)) || reading);
      reads_turn:   assert (!$past(written) || (!\u.asking_q && !aws));
    end

    if (begun) begin
      quiet_after_reset: assert ($past(aresetn) || !(bvalid || rvalid));
      write_whole:       assert (!writing || (aws == 1 && ws == 1 && addr == awaddr && data == wdata));
      read_whole:        assert (!reading || (ars == 1 && addr == araddr));
      responds_once:     assert (bs == bvalid && rs == rvalid);
      accepts:           assert (aws == !awready && ws == !wready && ars == !arready);

      // For the induction
      kept: assert ((!aws || \u.waddr_q == awaddr) && (!ars || \u.raddr_q == araddr) && (!ws || data == wdata));
      room: assert (!(writing && bvalid) && !(reading && rvalid));
    end
  end

endmodule
