// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Keeps the model in two slots of the SPI flash. After a reset, and on restore_i, it checks both
// and loads the newer whole one. A save goes to the other slot, and counts once it has been read
// back, so a power cut at any time leaves a whole model. A word goes in each transfer.
module fog_store #(
  parameter ADDR_BITS   = 16,
  parameter DATA_BITS   = 32,
  parameter EDGE_CLOCKS = 1  // half a period of SCK
) (
  input  wire                 clk_i,
  input  wire                 rst_i,
  input  wire                 second_i,

  input  wire                 save_i,     // both are heard only while busy_o is low
  input  wire                 restore_i,
  input  wire                 refused_i,  // a save was asked for that may not be made
  output wire                 busy_o,
  output wire                 loading_o,
  output wire                 loaded_o,   // for one clock
  output reg                  stored_o,   // a slot holds a model for this design
  output reg                  fault_o,    // the last save or load failed

  output wire                 bus_valid_o,
  input  wire                 bus_ready_i,
  output wire                 bus_write_o,
  output wire [ADDR_BITS-1:0] bus_addr_o,
  output wire [DATA_BITS-1:0] bus_wdata_o,
  input  wire [DATA_BITS-1:0] bus_rdata_i,

  output wire                 cs_n_o,
  output wire                 sck_o,
  output wire                 mosi_o,
  input  wire                 miso_i
);

  localparam STATE_BITS      = 4;
  localparam JOB_BITS        = 3;
  localparam FLASH_ADDR_BITS = 24;
  localparam WAITED_BITS     = 3;
  localparam LAST_BYTE_BITS  = 3;  // a transfer has up to eight bytes
  localparam PLACE_BITS      = 5;  // a bit of a word

  localparam [FLASH_ADDR_BITS-1:0] SLOTS    = 24'h3e0000;  // two, of 64 KB each
  localparam  [WAITED_BITS-1:0]    PATIENCE = 5;           // seconds; an erase may take three

  localparam SLOT_BIT = 16;  // of a flash address

  localparam [7:0] PAGE_PROGRAM = 8'h02;
  localparam [7:0] READ_DATA    = 8'h03;
  localparam [7:0] READ_STATUS  = 8'h05;  // its last bit is the busy flag
  localparam [7:0] WRITE_ENABLE = 8'h06;
  localparam [7:0] WAKE_UP      = 8'hab;
  localparam [7:0] BLOCK_ERASE  = 8'hd8;

  // A transfer's last byte
  localparam [LAST_BYTE_BITS-1:0] TO_OPCODE  = 0;
  localparam [LAST_BYTE_BITS-1:0] TO_STATUS  = 1;
  localparam [LAST_BYTE_BITS-1:0] TO_ADDRESS = 3;
  localparam [LAST_BYTE_BITS-1:0] TO_WORD    = 7;

  // A job is one pass over a slot.
  localparam [JOB_BITS-1:0] SCAN   = 0;
  localparam [JOB_BITS-1:0] LOAD   = 1;
  localparam [JOB_BITS-1:0] CLEAR  = 4;
  localparam [JOB_BITS-1:0] BLANK  = 5;  // a WRITE that waits for the erase
  localparam [JOB_BITS-1:0] WRITE  = 6;
  localparam [JOB_BITS-1:0] VERIFY = 7;

  localparam [STATE_BITS-1:0] IDLE    = 0;
  localparam [STATE_BITS-1:0] WORD    = 1;
  localparam [STATE_BITS-1:0] NEXT    = 2;
  localparam [STATE_BITS-1:0] JUDGE   = 3;
  localparam [STATE_BITS-1:0] FINISH  = 4;
  localparam [STATE_BITS-1:0] BUS     = 5;
  localparam [STATE_BITS-1:0] PRIME   = 8;  // from here on, each is a transfer
  localparam [STATE_BITS-1:0] WAKE    = 9;
  localparam [STATE_BITS-1:0] SETTLE  = 10;
  localparam [STATE_BITS-1:0] POLL    = 11;
  localparam [STATE_BITS-1:0] ENABLE  = 12;
  localparam [STATE_BITS-1:0] ERASE   = 13;
  localparam [STATE_BITS-1:0] PROGRAM = 14;
  localparam [STATE_BITS-1:0] READ    = 15;

  reg  [STATE_BITS-1:0] state_q, state_d;
  reg    [JOB_BITS-1:0] job_q, job_d;
  reg                   slot_q, newest_q;
  reg             [1:0] generation_q;  // of the newest slot
  reg [WAITED_BITS-1:0] waited_q;

  wire                  done, flash_busy, in_model, last_word, wrong, shift, record_bit;
  wire            [1:0] generation;
  wire [PLACE_BITS-1:0] place;

  wire [1:0] following = generation_q + 2'd1;
  wire       newer     = !wrong && (!stored_o || generation == following);
  wire       gave_up   = state_q == POLL && done && flash_busy && waited_q == PATIENCE;

  always @* begin
    state_d = state_q;
    job_d   = job_q;
    case (state_q)
      IDLE: begin
        if (restore_i || save_i) state_d = PRIME;
        job_d = restore_i ? SCAN : CLEAR;
      end
      // An Artix-7 swallows the first clocks, and an iCE40 leaves its flash asleep.
      PRIME:   if (done) state_d = WAKE;
      WAKE:    if (done) state_d = SETTLE;
      SETTLE:  if (done) state_d = POLL;
      POLL: begin
        if (done && !flash_busy) state_d = job_q == WRITE ? NEXT : WORD;
        if (gave_up) state_d = IDLE;
      end
      WORD: begin
        state_d = job_q == CLEAR ? ENABLE : job_q == BLANK || job_q == WRITE ? BUS : READ;
        if (job_q == BLANK) job_d = WRITE;
      end
      ENABLE:  if (done) state_d = job_q == CLEAR ? ERASE : PROGRAM;
      ERASE:   if (done) {state_d, job_d} = {POLL, BLANK};
      PROGRAM: if (done) state_d = POLL;
      READ:    if (done) state_d = job_q == LOAD && in_model ? BUS : NEXT;
      BUS:     if (bus_ready_i) state_d = job_q == LOAD ? NEXT : ENABLE;
      NEXT:    state_d = last_word || wrong ? JUDGE : WORD;
      JUDGE:   state_d = FINISH;
      FINISH: begin
        state_d = WORD;
        if (job_q == WRITE) job_d = VERIFY;
        else if (job_q != SCAN || (slot_q && !stored_o)) state_d = IDLE;
        else if (slot_q) job_d = LOAD;
      end
      default: state_d = IDLE;
    endcase
  end

  wire judged  = state_q == JUDGE;
  wire adopted = judged && (job_q == SCAN || job_q == VERIFY) && newer;
  wire failed  = gave_up || (judged && (job_q == VERIFY ? !newer : job_q == LOAD && wrong));

  always @(posedge clk_i) begin
    state_q <= rst_i ? PRIME : state_d;
    job_q   <= rst_i ? SCAN : job_d;

    if (state_q != POLL) waited_q <= 3'd0;
    else if (second_i && waited_q != PATIENCE) waited_q <= waited_q + 3'd1;

    if (state_q == PRIME) slot_q <= job_q == CLEAR && stored_o && !newest_q;
    else if (state_q == FINISH && job_q == SCAN) slot_q <= !slot_q || newest_q;

    if (state_q == PRIME && job_q == SCAN) {stored_o, newest_q, generation_q} <= 4'd0;
    else if (adopted) {stored_o, newest_q, generation_q} <= {1'b1, slot_q, generation};

    if (state_q == PRIME) fault_o <= 1'b0;
    else if (failed || refused_i) fault_o <= 1'b1;
  end

  assign busy_o      = state_q != IDLE;
  assign loading_o   = busy_o && (job_q == SCAN || job_q == LOAD);
  assign loaded_o    = judged && job_q == LOAD && !wrong;
  assign bus_valid_o = state_q == BUS;
  assign bus_write_o = job_q == LOAD;

  fog_record u_record (
    .clk_i        (clk_i),
    .rewind_i     (state_q == PRIME || state_q == FINISH),
    .next_i       (state_q == NEXT),
    .writing_i    (job_q == WRITE),
    .generation_i (following),
    .addr_o       (bus_addr_o),
    .model_o      (in_model),
    .last_o       (last_word),
    .wrong_o      (wrong),
    .generation_o (generation),
    .load_i       (bus_valid_o),
    .word_i       (bus_rdata_i),
    .word_o       (bus_wdata_o),
    .shift_i      (shift && (state_q == READ || state_q == PROGRAM)),
    .place_i      (place),
    .bit_i        (miso_i),
    .bit_o        (record_bit)
  );

  reg                [7:0] opcode;
  reg [LAST_BYTE_BITS-1:0] last_byte;

  always @* begin
    case (state_q)
      WAKE:    {opcode, last_byte} = {WAKE_UP, TO_OPCODE};
      POLL:    {opcode, last_byte} = {READ_STATUS, TO_STATUS};
      ENABLE:  {opcode, last_byte} = {WRITE_ENABLE, TO_OPCODE};
      ERASE:   {opcode, last_byte} = {BLOCK_ERASE, TO_ADDRESS};
      PROGRAM: {opcode, last_byte} = {PAGE_PROGRAM, TO_WORD};
      default: {opcode, last_byte} = {READ_DATA, TO_WORD};
    endcase
  end

  // A word has four bytes. No memory of the model has bit 13 or 15 in its address.
  wire [FLASH_ADDR_BITS-1:0] address =
      {SLOTS[FLASH_ADDR_BITS-1:SLOT_BIT+1], slot_q, bus_addr_o[14], bus_addr_o[12:0], 2'd0};

  fog_spi #(.EDGE_CLOCKS(EDGE_CLOCKS)) u_spi (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .valid_i     (state_q >= PRIME),
    .done_o      (done),
    .select_i    (state_q != PRIME && state_q != SETTLE),
    .last_byte_i (last_byte),
    .head_i      ({opcode, address}),
    .last_bit_o  (flash_busy),
    .shift_o     (shift),
    .place_o     (place),
    .data_i      (record_bit),
    .cs_n_o      (cs_n_o),
    .sck_o       (sck_o),
    .mosi_o      (mosi_o),
    .miso_i      (miso_i)
  );

endmodule

`default_nettype wire
