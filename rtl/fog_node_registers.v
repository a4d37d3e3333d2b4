// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The node's own registers. An access waits until the core has finished with what came before it.
module fog_node_registers #(
  parameter USB_BIT_CLOCKS = 4,
  parameter ADDR_BITS      = 16,
  parameter DATA_BITS      = 16,
  parameter WRITTEN_BITS   = 5,   // of CONTROL and FEED
  parameter SCORE_BITS     = 16,
  parameter SENSORS        = 1,
  parameter AXIS_BITS      = 3,   // the low bits of an address, which choose an axis
  parameter SAMPLE_BITS    = 16,  // of an axis
  parameter SENSOR_BITS    = 6 * SAMPLE_BITS
) (
  input  wire                           clk_i,
  input  wire                           rst_i,
  input  wire                           core_busy_i,
  input  wire                           decided_i,
  input  wire                           idle_tick_i,  // a tick while no samples flow
  input  wire                           dropped_i,

  input  wire                           valid_i,
  output reg                            ready_o,
  input  wire                           write_i,
  input  wire           [ADDR_BITS-1:0] addr_i,
  input  wire        [WRITTEN_BITS-1:0] wdata_i,
  output wire           [DATA_BITS-1:0] rdata_o,

  output wire                           sample_write_o,
  output wire             [AXIS_BITS:0] sample_place_o,  // {sensor, axis}
  output wire                           feed_write_o,
  output wire                           control_hold_o,
  output wire                           control_release_o,
  output wire                           control_commit_o,
  output wire                           control_reset_o,
  output wire                           control_save_o,
  output wire                           feed_first_o,
  output wire                     [1:0] feed_label_o,
  output wire                     [1:0] feed_learn_o,

  input  wire                           fog_i,
  input  wire                           cue_i,
  input  wire                           first_i,
  input  wire                     [1:0] label_i,
  input  wire                     [1:0] learn_i,
  input  wire                     [2:0] sensor_i,
  input  wire                           sensor_address_i,
  input  wire                           held_i,
  input  wire                           unfinished_i,
  input  wire                           unsaved_i,
  input  wire                           store_busy_i,
  input  wire                           stored_i,
  input  wire                           store_fault_i,
  input  wire                     [3:0] switches_i,
  input  wire                           button_i,
  input  wire [SENSORS*SENSOR_BITS-1:0] sample_i,
  input  wire          [SCORE_BITS-1:0] score_i
);

  // The latest sample: ax, ay, az, gx, gy, gz. Writable while held.
  localparam [ADDR_BITS-1:0] SAMPLE = 16'h8000;
  // SAMPLE's score, in 65,536ths.
  localparam [ADDR_BITS-1:0] SCORE = 16'h8006;
  // SAMPLE's decision and label.
  localparam [ADDR_BITS-1:0] RESULT = 16'h8007;
  // The state of the node.
  localparam [ADDR_BITS-1:0] STATUS = 16'h8008;
  // Frames that were corrupt or found no room, modulo 256.
  localparam [ADDR_BITS-1:0] DROPPED = 16'h8009;
  // Clocks in a bit of the USB link.
  localparam [ADDR_BITS-1:0] BIT_CLOCKS = 16'h800a;
  // A read waits for the next decision, or 20 ms if no samples flow.
  localparam [ADDR_BITS-1:0] NEXT = 16'h800b;
  // Write 1 to a bit to run that command once.
  localparam [ADDR_BITS-1:0] CONTROL = 16'h800c;
  // While held: gives the sample to the core.
  localparam [ADDR_BITS-1:0] FEED = 16'h800d;
  // The design file: one character in each word, then a zero.
  localparam [ADDR_BITS-1:0] DESCRIPTION = 16'h9000;

  // Where the fields of RESULT start
  localparam RESULT_FOG   = 0;
  localparam RESULT_CUE   = 1;
  localparam RESULT_FIRST = 2;
  localparam RESULT_LABEL = 3, RESULT_LABEL_BITS = 2;
  localparam RESULT_LEARN = 5, RESULT_LEARN_BITS = 2;
  localparam RESULT_COUNT = 7, RESULT_COUNT_BITS = 8;

  // Where the fields of STATUS start
  localparam STATUS_SENSOR         = 0, STATUS_SENSOR_BITS = 3;
  localparam STATUS_SENSOR_ADDRESS = 3;
  localparam STATUS_HELD           = 4;
  localparam STATUS_UNFINISHED     = 5;
  localparam STATUS_UNSAVED        = 6;
  localparam STATUS_STORE_BUSY     = 7;
  localparam STATUS_STORED         = 8;
  localparam STATUS_STORE_FAULT    = 9;
  localparam STATUS_SWITCHES       = 10, STATUS_SWITCHES_BITS = 4;
  localparam STATUS_BUTTON         = 14;

  // Where the fields of CONTROL start
  localparam CONTROL_HOLD    = 0;
  localparam CONTROL_RELEASE = 1;
  localparam CONTROL_COMMIT  = 2;
  localparam CONTROL_RESET   = 3;
  localparam CONTROL_SAVE    = 4;

  // Where the fields of FEED start
  localparam FEED_FIRST = 0;
  localparam FEED_LABEL = 1, FEED_LABEL_BITS = 2;
  localparam FEED_LEARN = 3, FEED_LEARN_BITS = 2;

  localparam BYTE_BITS   = 8;   // a count, or a letter
  localparam LETTER_BITS = 11;  // the low bits of an address, which choose a letter

  localparam [AXIS_BITS-1:0] AXES    = 6;
  localparam [ADDR_BITS-1:0] LETTERS = 1536;

  wire [AXIS_BITS-1:0] axis = addr_i[AXIS_BITS-1:0];

  wire at_sample =
      addr_i[ADDR_BITS-1:AXIS_BITS] == SAMPLE[ADDR_BITS-1:AXIS_BITS] && axis < AXES;

  wire at_score       = addr_i == SCORE;
  wire at_result      = addr_i == RESULT;
  wire at_status      = addr_i == STATUS;
  wire at_dropped     = addr_i == DROPPED;
  wire at_bit_clocks  = addr_i == BIT_CLOCKS;
  wire at_next        = addr_i == NEXT;
  wire at_control     = addr_i == CONTROL;
  wire at_feed        = addr_i == FEED;

  wire [ADDR_BITS-1:0] place = addr_i - DESCRIPTION;

  wire at_description = place < LETTERS;

  wire written = ready_o && write_i;

  assign sample_write_o = written && at_sample;
  assign sample_place_o = {1'b0, axis};
  assign feed_write_o   = written && at_feed;

  assign control_hold_o    = written && at_control && wdata_i[CONTROL_HOLD];
  assign control_release_o = written && at_control && wdata_i[CONTROL_RELEASE];
  assign control_commit_o  = written && at_control && wdata_i[CONTROL_COMMIT];
  assign control_reset_o   = written && at_control && wdata_i[CONTROL_RESET];
  assign control_save_o    = written && at_control && wdata_i[CONTROL_SAVE];

  assign feed_first_o = wdata_i[FEED_FIRST];
  assign feed_label_o = wdata_i[FEED_LABEL +: FEED_LABEL_BITS];
  assign feed_learn_o = wdata_i[FEED_LEARN +: FEED_LEARN_BITS];

  reg [BYTE_BITS-1:0] count_q, dropped_q;

  always @(posedge clk_i) begin
    if (rst_i) count_q <= 0;
    else if (decided_i) count_q <= count_q + 1'b1;

    if (rst_i) dropped_q <= 0;
    else if (dropped_i) dropped_q <= dropped_q + 1'b1;

    ready_o <= !rst_i && valid_i && !ready_o && (at_next ? decided_i || idle_tick_i : !core_busy_i);
  end

  reg [DATA_BITS-1:0] result;

  always @* begin
    result = 0;
    result[RESULT_FOG] = fog_i;
    result[RESULT_CUE] = cue_i;
    result[RESULT_FIRST] = first_i;
    result[RESULT_LABEL +: RESULT_LABEL_BITS] = label_i;
    result[RESULT_LEARN +: RESULT_LEARN_BITS] = learn_i;
    result[RESULT_COUNT +: RESULT_COUNT_BITS] = count_q;
  end

  reg [DATA_BITS-1:0] status;

  always @* begin
    status = 0;
    status[STATUS_SENSOR +: STATUS_SENSOR_BITS] = sensor_i;
    status[STATUS_SENSOR_ADDRESS] = sensor_address_i;
    status[STATUS_HELD] = held_i;
    status[STATUS_UNFINISHED] = unfinished_i;
    status[STATUS_UNSAVED] = unsaved_i;
    status[STATUS_STORE_BUSY] = store_busy_i;
    status[STATUS_STORED] = stored_i;
    status[STATUS_STORE_FAULT] = store_fault_i;
    status[STATUS_SWITCHES +: STATUS_SWITCHES_BITS] = switches_i;
    status[STATUS_BUTTON] = button_i;
  end

  wire [BYTE_BITS-1:0] letter;

  fog_description u_description (
    .clk_i  (clk_i),
    .addr_i (place[LETTER_BITS-1:0]),
    .data_o (letter)
  );

  wire [SENSOR_BITS-1:0] sample = sample_i[0*SENSOR_BITS +: SENSOR_BITS];

  assign rdata_o = (at_score ? score_i : 0)
                 | (at_sample ? sample[SAMPLE_BITS*axis +: SAMPLE_BITS] : 0)
                 | (at_result ? result : 0)
                 | (at_status ? status : 0)
                 | (at_dropped ? { {(DATA_BITS-BYTE_BITS){1'b0}}, dropped_q } : 0)
                 | (at_bit_clocks ? USB_BIT_CLOCKS[DATA_BITS-1:0] : 0)
                 | (at_description ? { {(DATA_BITS-BYTE_BITS){1'b0}}, letter } : 0);

endmodule

`default_nettype wire
