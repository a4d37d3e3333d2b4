// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The online batch creator. It keeps the present vector, files it under its label, and serves the
// network a batch of 32 in which the classes take turns.
//
// Vectors from a data set replace the oldest anchor. The wearer's go to a reservoir: once that is
// full, the chance of getting in halves with each 128 admitted, which spreads it over the whole
// wear. Each class's half of a batch is a run of rows from a random start: 4 anchors, then the
// reservoir, with more anchors standing in for its empty rows.
module fog_olbc (
  input  wire        clk_i,
  input  wire        rst_i,
  input  wire        forget_i,

  input  wire        input_valid_i,
  input  wire  [1:0] input_index_i,
  input  wire [15:0] input_i,

  // Files the present vector. Its label and origin hold still until the step has been taken.
  input  wire        start_i,
  input  wire        freeze_i,
  input  wire  [1:0] origin_i,  // 0 a data set, 1 the wearer, 2 the wearer and self-labelled
  output wire        done_o,

  // Reads, answered a clock later: the batch while drawing_i, else the vector or a reference
  input  wire        drawing_i,
  input  wire  [4:0] column_i,
  input  wire        reference_i,
  input  wire        reference_freeze_i,
  input  wire  [1:0] index_i,
  output wire [15:0] inputs_o,

  // The bus reads through the first lane of inputs_o.
  input  wire        bus_vector_i,
  input  wire        bus_references_i,
  input  wire        bus_anchors_i,
  input  wire        bus_write_i,
  input  wire  [8:0] bus_addr_i,
  input  wire [15:0] bus_wdata_i
);

  localparam LANES = 1;
  localparam WORD  = 16;

  localparam  [6:0] REFERENCE_ROWS = 7'd64;  // without the class bit
  localparam  [7:0] VECTOR_ROW     = 8'd130;
  localparam  [1:0] LAST_INPUT     = 2'd3;

  // Filing copies the vector a word a clock: read, then write.
  reg        copying_q, copying_q1;
  reg  [1:0] copy_index_q, copy_index_q1;

  assign done_o = copying_q1 && !copying_q;

  always @(posedge clk_i) begin
    copying_q     <= !rst_i && (start_i || (copying_q && copy_index_q != LAST_INPUT));
    copying_q1    <= !rst_i && copying_q;
    copy_index_q  <= copying_q ? copy_index_q + 2'd1 : 2'd0;
    copy_index_q1 <= copy_index_q;
  end

  // Each class's oldest anchor
  reg   [5:0] oldest_no_freeze_q, oldest_freeze_q;
  wire  [5:0] oldest = freeze_i ? oldest_freeze_q : oldest_no_freeze_q;

  wire        to_anchors = origin_i == 2'd0;
  wire  [5:0] anchor     = oldest;

  always @(posedge clk_i) begin
    if (rst_i || forget_i) begin
      oldest_no_freeze_q <= 6'd0;
      oldest_freeze_q    <= 6'd0;
    end else if (done_o && to_anchors) begin
      if (freeze_i) oldest_freeze_q <= oldest + 6'd1;
      else oldest_no_freeze_q <= oldest + 6'd1;
    end
  end

  // One draw of Marsaglia's xorshift for each vector
  reg  [31:0] random_q;
  wire [31:0] stirred = random_q ^ (random_q << 13);
  wire [31:0] folded  = stirred ^ (stirred >> 17);
  wire  [6:0] pick    = random_q[16 +: 7];

  // Each class's admissions as {level, count}. Level 0 fills the reservoir in order.
  reg  [10:0] admitted_no_freeze_q, admitted_freeze_q;
  wire [10:0] admitted = freeze_i ? admitted_freeze_q : admitted_no_freeze_q;
  wire  [3:0] level    = admitted[10:7];
  wire        admit    = !to_anchors && (random_q[14:0] & ~(15'h7fff << level)) == 15'd0;
  wire  [6:0] vacancy  = level == 4'd0 ? admitted[6:0] : pick;

  always @(posedge clk_i) begin
    if (rst_i || forget_i) begin
      random_q             <= 32'h9e3779b9;
      admitted_no_freeze_q <= 11'd0;
      admitted_freeze_q    <= 11'd0;
    end else begin
      if (start_i) random_q <= folded ^ (folded << 5);
      if (done_o && admit && level != 4'd15) begin
        if (freeze_i) admitted_freeze_q <= admitted + 11'd1;
        else admitted_no_freeze_q <= admitted + 11'd1;
      end
    end
  end

  wire        bus_select = bus_vector_i || bus_references_i || bus_anchors_i;
  wire  [9:0] bus_addr   = bus_anchors_i    ? {1'b0, bus_addr_i}
                         : bus_references_i ? {REFERENCE_ROWS, bus_addr_i[2:0]}
                                            : {VECTOR_ROW, bus_addr_i[1:0]};

  // Every lane has a copy of the memories, and a write goes to all.
  wire        write = !rst_i
                   && (bus_select ? bus_write_i : copying_q1 ? to_anchors : input_valid_i);
  wire [15:0] wdata = bus_select ? bus_wdata_i : copying_q1 ? inputs_o[WORD-1:0] : input_i;
  wire  [9:0] waddr = bus_select ? bus_addr
                    : copying_q1 ? {1'b0, freeze_i, anchor, copy_index_q1}
                                 : {VECTOR_ROW, input_index_i};
  wire  [9:0] raddr = bus_select  ? bus_addr
                    : reference_i ? {REFERENCE_ROWS, reference_freeze_i, index_i}
                                  : {VECTOR_ROW, copying_q ? copy_index_q : index_i};

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire        freeze;
      wire  [3:0] place;
      assign {place, freeze} = column_i + lane[4:0];

      wire  [6:0] row      = pick + {3'd0, place};
      wire  [6:0] kept_row = row;
      wire [10:0] filled   = freeze ? admitted_freeze_q : admitted_no_freeze_q;
      wire        kept     = !to_anchors && {4'd0, kept_row} < filled && place >= 4'd4;

      fog_vector_ram u_vector_ram (
        .clk_i             (clk_i),
        .wdata_i           (wdata),
        .database_write_i  (write),
        .database_waddr_i  (waddr),
        .database_raddr_i  (drawing_i ? {1'b0, freeze, row[5:0], index_i} : raddr),
        .reservoir_write_i (copying_q1 && admit),
        .reservoir_read_i  (drawing_i && kept),
        .reservoir_addr_i  (drawing_i ? {freeze, kept_row, index_i}
                                      : {freeze_i, vacancy, copy_index_q1}),
        .rdata_o           (inputs_o[lane*WORD +: WORD])
      );
    end
  endgenerate

endmodule

`default_nettype wire
