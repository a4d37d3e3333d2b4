// Unsupervised learning never overwrites an anchor. From the clock in which the core takes a sample
// in that mode until it takes another or serves the bus, no write reaches a protected row.
// Under the fifo policy those are the lower half of each class; otherwise all anchors.
module anchors (
  input wire        clk_i, rst_i, sample_valid_i, sample_first_i, result_ready_i,
  input wire [ 1:0] sample_label_i, sample_learn_i,
  input wire        bus_valid_i, bus_write_i,
  input wire [15:0] bus_addr_i,
  input wire [31:0] bus_wdata_i
);

  wire taken;

  fog_core u (
    .clk_i, .rst_i, .sample_valid_i, .sample_first_i, .sample_label_i, .sample_learn_i,
    .sample_ready_o(taken), .result_ready_i, .bus_valid_i, .bus_write_i, .bus_addr_i, .bus_wdata_i
  );

  (* hierconn *) wire                      \u.u_learner.u_olbc.g_lane[0].u_vector_ram.database_write_i ;
  (* hierconn *) wire [`DATABASE_BITS-1:0] \u.u_learner.u_olbc.g_lane[0].u_vector_ram.database_waddr_i ;
  (* hierconn *) wire                      \u.u_learner.u_olbc.copying_q , \u.u_learner.u_olbc.copying_q1 ;
  (* hierconn *) wire                      \u.bus_access , \u.u_learner.batch_start ;
  (* hierconn *) wire [               1:0] \u.u_learner.origin ;
  (* hierconn *) wire [   `STATE_BITS-1:0] \u.u_sequencer.state_q ;
  (* hierconn *) wire [               1:0] \u.u_learner.u_lesson.state_q ;

  wire [ 1:0] lesson = \u.u_learner.u_lesson.state_q ;
  wire        write = \u.u_learner.u_olbc.g_lane[0].u_vector_ram.database_write_i ;
  wire [15:0] row   = \u.u_learner.u_olbc.g_lane[0].u_vector_ram.database_waddr_i / `STRIDE;
  wire        is_protected = row < 2 * `ANCHORS && row % `ANCHORS < `PROTECTED;

  reg begun = 1'b0, unsupervised;

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    if (rst_i || \u.bus_access ) unsupervised <= 1'b0;
    else if (taken) unsupervised <= sample_learn_i == 2'd2;

    if (begun && unsupervised) begin
      anchors_kept: assert (!(write && is_protected) || \u.bus_access );
      origin_kept:  assert (\u.u_learner.origin == 2'd2);
    end

    // For the induction: the sequencer waits for a lesson, and a lesson for its vector to be filed.
    if (begun && lesson != 0) waits: assert (\u.u_sequencer.state_q == `IDLE);
    if (begun && (\u.u_learner.u_olbc.copying_q || \u.u_learner.u_olbc.copying_q1 )) begin
      filed_in_turn: assert (lesson == `BATCH && !\u.u_learner.batch_start );
    end
  end

endmodule
