// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The online batch creator. It keeps the present vector, files it under its label, and serves the
// network a batch of 32 in which the classes take turns.
//
// Vectors from a data set replace the oldest anchor. The wearer's go to a reservoir: once that is
// full, the chance of getting in halves with each 64 admitted, which spreads it over the whole
// wear. Each class's half of a batch is a run of rows from a random start: 4 anchors, then the
// reservoir, with more anchors standing in for its empty rows.
module fog_olbc #(
  parameter LANES            = 1,
  parameter WORD_BITS        = 16,
  parameter INPUT_INDEX_BITS = 4,
  parameter COLUMN_BITS      = 5,                             // a place in the batch
  parameter ANCHOR_BITS      = 6,                             // an anchor's number in its class
  parameter ANCHOR_ADDR_BITS = 1 + ANCHOR_BITS + INPUT_INDEX_BITS  // {class, anchor, input}
) (
  input  wire                        clk_i,
  input  wire                        rst_i,
  input  wire                        forget_i,

  input  wire                        input_valid_i,
  input  wire [INPUT_INDEX_BITS-1:0] input_index_i,
  input  wire        [WORD_BITS-1:0] input_i,

  // Files the present vector. Its label and origin hold still until the step has been taken.
  input  wire                        start_i,
  input  wire                        freeze_i,
  input  wire                  [1:0] origin_i,  // 0 a data set, 1 the wearer, 2 self-labelled
  output wire                        done_o,

  // The words to file, a clock after their index. A press's go to this anchor of the upper half.
  output wire [INPUT_INDEX_BITS-1:0] filed_index_o,
  input  wire        [WORD_BITS-1:0] filed_i,
  input  wire                        press_i,
  input  wire      [ANCHOR_BITS-2:0] press_anchor_i,

  // Reads, answered a clock later: the batch while drawing_i, else the vector or a reference
  input  wire                        drawing_i,
  input  wire      [COLUMN_BITS-1:0] column_i,
  input  wire                        reference_i,
  input  wire                        reference_freeze_i,
  input  wire [INPUT_INDEX_BITS-1:0] index_i,
  output wire  [LANES*WORD_BITS-1:0] inputs_o,

  // The bus reads through the first lane of inputs_o.
  input  wire                        bus_vector_i,
  input  wire                        bus_references_i,
  input  wire                        bus_anchors_i,
  input  wire                        bus_write_i,
  input  wire [ANCHOR_ADDR_BITS-1:0] bus_addr_i,
  input  wire        [WORD_BITS-1:0] bus_wdata_i
);

  localparam PLACE_BITS = COLUMN_BITS - 1;  // a place in one class's half of the batch
  localparam ROW_BITS   = 2 + ANCHOR_BITS;  // {0, class, anchor}, or a row above the anchors
  localparam ADDR_BITS  = ROW_BITS + INPUT_INDEX_BITS;

  localparam         [ROW_BITS-2:0] REFERENCE_ROWS = 64;   // without the class bit
  localparam         [ROW_BITS-1:0] VECTOR_ROW     = 130;  // follows both references
  localparam [INPUT_INDEX_BITS-1:0] LAST_INPUT     = 11;

  localparam [1:0] DATA_SET = 2'd0;  // origin_i

  localparam RESERVOIR_BITS = 6;                    // a row's number in its class
  localparam PICK_BITS      = 6;                    // an anchor or a row, whichever is wider
  localparam RUN_BITS       = 4;                    // the bits of a place that move the pick
  localparam LEVEL_BITS     = 4;
  localparam LAST_LEVEL     = 2 ** LEVEL_BITS - 1;  // admits one in 2 ** LAST_LEVEL
  localparam ADMITTED_BITS  = LEVEL_BITS + RESERVOIR_BITS;

  localparam [PLACE_BITS-1:0] ANCHORS_PER_BATCH = 4;  // of each class

  // Marsaglia's xorshift. A draw's low bits decide admission, and those from PICK_BIT the row.
  localparam RANDOM_BITS  = 32;
  localparam FIRST_SHIFT  = 13;
  localparam SECOND_SHIFT = 17;
  localparam THIRD_SHIFT  = 5;
  localparam PICK_BIT     = 16;

  localparam [RANDOM_BITS-1:0] SEED = 32'h9e3779b9;

  // Filing copies the vector a word a clock: read, then write.
  reg                        copying_q, copying_q1;
  reg [INPUT_INDEX_BITS-1:0] copy_index_q, copy_index_q1;

  assign done_o        = copying_q1 && !copying_q;
  assign filed_index_o = copy_index_q;

  always @(posedge clk_i) begin
    copying_q     <= !rst_i && (start_i || (copying_q && copy_index_q != LAST_INPUT));
    copying_q1    <= !rst_i && copying_q;
    copy_index_q  <= copying_q ? copy_index_q + 1'b1 : 0;
    copy_index_q1 <= copy_index_q;
  end

  // Each class's oldest anchor
  reg  [ANCHOR_BITS-1:0] oldest_no_freeze_q, oldest_freeze_q;
  wire [ANCHOR_BITS-1:0] oldest = freeze_i ? oldest_freeze_q : oldest_no_freeze_q;

  wire                   to_anchors = origin_i == DATA_SET;
  wire [ANCHOR_BITS-1:0] anchor     = oldest;

  always @(posedge clk_i) begin
    if (rst_i || forget_i) begin
      oldest_no_freeze_q <= 0;
      oldest_freeze_q    <= 0;
    end else if (done_o && to_anchors && !press_i) begin
      if (freeze_i) oldest_freeze_q <= oldest + 1'b1;
      else oldest_no_freeze_q <= oldest + 1'b1;
    end
  end

  // One draw for each vector
  reg  [RANDOM_BITS-1:0] random_q;
  wire [RANDOM_BITS-1:0] stirred = random_q ^ (random_q << FIRST_SHIFT);
  wire [RANDOM_BITS-1:0] folded  = stirred ^ (stirred >> SECOND_SHIFT);
  wire   [PICK_BITS-1:0] pick    = random_q[PICK_BIT +: PICK_BITS];

  // Each class's admissions as {level, count}. Level 0 fills the reservoir in order.
  reg   [ADMITTED_BITS-1:0] admitted_no_freeze_q, admitted_freeze_q;
  wire  [ADMITTED_BITS-1:0] admitted = freeze_i ? admitted_freeze_q : admitted_no_freeze_q;
  wire     [LEVEL_BITS-1:0] level    = admitted[ADMITTED_BITS-1:RESERVOIR_BITS];
  wire     [LAST_LEVEL-1:0] coins    = random_q[LAST_LEVEL-1:0] & ~({LAST_LEVEL{1'b1}} << level);
  wire                      admit    = !to_anchors && coins == 0;
  wire [RESERVOIR_BITS-1:0] vacancy  =
      level == 0 ? admitted[RESERVOIR_BITS-1:0] : pick[RESERVOIR_BITS-1:0];

  always @(posedge clk_i) begin
    if (rst_i || forget_i) begin
      random_q             <= SEED;
      admitted_no_freeze_q <= 0;
      admitted_freeze_q    <= 0;
    end else begin
      if (start_i) random_q <= folded ^ (folded << THIRD_SHIFT);
      if (done_o && admit && level != LAST_LEVEL) begin
        if (freeze_i) admitted_freeze_q <= admitted + 1'b1;
        else admitted_no_freeze_q <= admitted + 1'b1;
      end
    end
  end

  wire                 bus_select = bus_vector_i || bus_references_i || bus_anchors_i;
  wire [ADDR_BITS-1:0] bus_addr   =
        bus_anchors_i    ? {1'b0, bus_addr_i}
      : bus_references_i ? {REFERENCE_ROWS, bus_addr_i[INPUT_INDEX_BITS:0]}
                         : {VECTOR_ROW, bus_addr_i[INPUT_INDEX_BITS-1:0]};

  // Every lane has a copy of the memories, and a write goes to all.
  wire                 write =
      !rst_i && (bus_select ? bus_write_i : copying_q1 ? to_anchors : input_valid_i);
  wire [WORD_BITS-1:0] wdata =
      bus_select ? bus_wdata_i : copying_q1 ? filed_i : input_i;
  wire [ADDR_BITS-1:0] waddr =
        bus_select ? bus_addr
      : copying_q1 ? {1'b0, freeze_i, press_i ? {1'b1, press_anchor_i} : anchor, copy_index_q1}
                   : {VECTOR_ROW, input_index_i};
  wire [ADDR_BITS-1:0] raddr =
        bus_select  ? bus_addr
      : reference_i ? {REFERENCE_ROWS, reference_freeze_i, index_i}
                    : {VECTOR_ROW, copying_q ? copy_index_q : index_i};

  genvar lane;
  generate
    for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
      wire                  freeze;
      wire [PLACE_BITS-1:0] place;
      assign {place, freeze} = column_i + lane[COLUMN_BITS-1:0];

      wire      [PICK_BITS-1:0] row      =
          pick + { {(PICK_BITS-RUN_BITS){1'b0}}, place[RUN_BITS-1:0] };
      wire [RESERVOIR_BITS-1:0] kept_row = row[RESERVOIR_BITS-1:0];
      wire  [ADMITTED_BITS-1:0] filled   = freeze ? admitted_freeze_q : admitted_no_freeze_q;
      wire                      kept     = !to_anchors && { {LEVEL_BITS{1'b0}}, kept_row } < filled
          && place >= ANCHORS_PER_BATCH;

      fog_vector_ram u_vector_ram (
        .clk_i             (clk_i),
        .wdata_i           (wdata),
        .database_write_i  (write),
        .database_waddr_i  (waddr),
        .database_raddr_i  (drawing_i ? {1'b0, freeze, row[ANCHOR_BITS-1:0], index_i} : raddr),
        .reservoir_write_i (copying_q1 && admit),
        .reservoir_read_i  (drawing_i && kept),
        .reservoir_addr_i  (drawing_i ? {freeze, kept_row, index_i}
                                      : {freeze_i, vacancy, copy_index_q1}),
        .rdata_o           (inputs_o[lane*WORD_BITS +: WORD_BITS])
      );
    end
  endgenerate

endmodule

`default_nettype wire
