// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Runs the reads and writes of each checked frame on the bus, and answers it. Only the frame with
// the awaited number is run, so none runs twice or out of order.
//
//   request   version, number, commands
//   command   {kind[1:0], bytes - 1 [1:0], words - 1 [3:0]}, address, the words of a write
//   reply     version, number, the words read, the number now awaited, {held, outcome[1:0]}
module fog_commands #(
  parameter ADDR_BITS = 16,
  parameter DATA_BITS = 32
) (
  input  wire                 clk_i,
  input  wire                 rst_i,
  input  wire                 held_i,
  output reg                  heard_o,  // for one clock, as a frame starts to run

  input  wire                 in_valid_i,
  output wire                 in_take_o,
  input  wire                 in_end_i,
  input  wire           [7:0] in_data_i,

  output reg                  out_valid_o,
  input  wire                 out_ready_i,
  output wire                 out_last_o,
  output reg            [7:0] out_data_o,

  output wire                 bus_valid_o,
  input  wire                 bus_ready_i,
  output reg                  bus_write_o,
  output reg  [ADDR_BITS-1:0] bus_addr_o,
  output reg  [DATA_BITS-1:0] bus_wdata_o,
  input  wire [DATA_BITS-1:0] bus_rdata_i
);

  localparam STATE_BITS = 4;
  localparam COUNT_BITS = 4;  // of the words in a command

  localparam [7:0] PROTOCOL = 1;

  localparam [1:0] DONE          = 2'd0;
  localparam [1:0] OUT_OF_TURN   = 2'd1;
  localparam [1:0] OTHER_VERSION = 2'd2;
  localparam [1:0] MALFORMED     = 2'd3;

  localparam [1:0] READ  = 2'b01;
  localparam [1:0] WRITE = 2'b10;

  localparam [STATE_BITS-1:0] VERSION   = 0;
  localparam [STATE_BITS-1:0] NUMBER    = 1;
  localparam [STATE_BITS-1:0] OPCODE    = 2;
  localparam [STATE_BITS-1:0] ADDR_HIGH = 3;
  localparam [STATE_BITS-1:0] ADDR_LOW  = 4;
  localparam [STATE_BITS-1:0] GATHER    = 5;
  localparam [STATE_BITS-1:0] ACCESS    = 6;
  localparam [STATE_BITS-1:0] ANSWER    = 7;
  localparam [STATE_BITS-1:0] SKIP      = 8;
  localparam [STATE_BITS-1:0] AWAITED   = 9;
  localparam [STATE_BITS-1:0] OUTCOME   = 10;

  reg [STATE_BITS-1:0] state_q, state_d;
  reg            [1:0] outcome_q, outcome_d;
  reg            [7:0] awaited_q;
  reg            [1:0] size_q, byte_q;
  reg [COUNT_BITS-1:0] words_q;  // after this one
  reg  [DATA_BITS-1:0] rdata_q;

  // The byte as a command's first
  wire [1:0] kind, size;
  wire [COUNT_BITS-1:0] words;

  assign {kind, size, words} = in_data_i;

  wire got     = in_valid_i && !in_end_i;
  wire ended   = in_valid_i && in_end_i;
  wire known   = kind == READ || kind == WRITE;
  wire in_turn = in_data_i == awaited_q;

  wire echoing = state_q == VERSION || state_q == NUMBER;
  wire parsing = state_q == ADDR_HIGH || state_q == ADDR_LOW || state_q == GATHER;

  assign in_take_o = echoing ? got && out_ready_i
                   : parsing || state_q == OPCODE ? got
                   : state_q == SKIP && in_valid_i;

  wire word_done = state_q == ACCESS ? bus_ready_i && bus_write_o
                 : state_q == ANSWER && out_ready_i && byte_q == 2'd0;

  always @* begin
    state_d   = state_q;
    outcome_d = outcome_q;
    case (state_q)
      VERSION: if (got && out_ready_i) begin
        state_d   = NUMBER;
        outcome_d = in_data_i == PROTOCOL ? DONE : OTHER_VERSION;
      end
      NUMBER: if (got && out_ready_i) begin
        state_d = outcome_q == DONE && in_turn ? OPCODE : SKIP;
        if (outcome_q == DONE && !in_turn) outcome_d = OUT_OF_TURN;
      end
      OPCODE: if (in_valid_i) begin
        state_d = got && known ? ADDR_HIGH : SKIP;
        if (got && !known) outcome_d = MALFORMED;
      end
      ADDR_HIGH: if (got) state_d = ADDR_LOW;
      ADDR_LOW:  if (got) state_d = bus_write_o ? GATHER : ACCESS;
      GATHER:    if (got && byte_q == 2'd0) state_d = ACCESS;
      ACCESS: if (bus_ready_i) begin
        state_d = !bus_write_o ? ANSWER : words_q == 4'd0 ? OPCODE : GATHER;
      end
      ANSWER:    if (out_ready_i && byte_q == 2'd0) state_d = words_q == 4'd0 ? OPCODE : ACCESS;
      SKIP:      if (ended) state_d = AWAITED;
      AWAITED:   if (out_ready_i) state_d = OUTCOME;
      OUTCOME:   if (out_ready_i) state_d = VERSION;
      default:   state_d = VERSION;
    endcase

    if (ended && (echoing || parsing)) begin
      state_d   = SKIP;
      outcome_d = MALFORMED;
    end
  end

  always @(posedge clk_i) begin
    state_q   <= rst_i ? VERSION : state_d;
    outcome_q <= outcome_d;
    heard_o   <= state_q == NUMBER && state_d == OPCODE && !rst_i;

    if (rst_i) awaited_q <= 8'd0;
    else if (heard_o) awaited_q <= awaited_q + 8'd1;

    if (state_q == OPCODE) {bus_write_o, size_q} <= {kind[1], size};

    if (state_q == OPCODE) words_q <= words;
    else if (word_done) words_q <= words_q - 4'd1;

    if (state_q == ADDR_HIGH) bus_addr_o[15:8] <= in_data_i;

    if (state_q == ADDR_LOW) bus_addr_o[7:0] <= in_data_i;
    else if (word_done) bus_addr_o[7:0] <= bus_addr_o[7:0] + 8'd1;

    if (state_q == ADDR_LOW || state_q == ACCESS) byte_q <= size_q;
    else if (state_q == GATHER ? got : out_ready_i) byte_q <= byte_q - 2'd1;

    if (state_q == ADDR_LOW || word_done) bus_wdata_o <= 32'd0;
    else if (state_q == GATHER && got) bus_wdata_o <= {bus_wdata_o[23:0], in_data_i};

    if (state_q == ACCESS) rdata_q <= bus_rdata_i;
  end

  assign bus_valid_o = state_q == ACCESS;
  assign out_last_o  = state_q == OUTCOME;

  always @* begin
    case (state_q)
      VERSION: {out_valid_o, out_data_o} = {got, PROTOCOL};
      NUMBER:  {out_valid_o, out_data_o} = {got, in_data_i};
      ANSWER:  {out_valid_o, out_data_o} = {1'b1, rdata_q[8*byte_q +: 8]};
      AWAITED: {out_valid_o, out_data_o} = {1'b1, awaited_q};
      OUTCOME: {out_valid_o, out_data_o} = {1'b1, 5'd0, held_i, outcome_q};
      default: {out_valid_o, out_data_o} = 9'd0;
    endcase
  end

endmodule

`default_nettype wire
