// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// Drives one or two LSM9DS1s from a table: it frees the bus, checks their identities, starts them,
// and then reads them at each poll. After any failure it starts again. A lone sensor is then sought
// at its other address. A pair has one at each address, and they run or fail together.
//
// The data sheet gives no time for the gyroscope to start, and ST's own code allows it 800 ms. So
// the driver looks after each pause, and runs from the second look that finds a reading.
module fog_lsm9ds1 #(
  parameter SENSORS      = 1,  // as many as the table speaks to
  parameter PHASE_CLOCKS = 1,
  parameter STATE_BITS   = 3,
  parameter AXIS_BITS    = 3,  // 0 to 5 are ax, ay, az, gx, gy, gz
  parameter SAMPLE_BITS  = 16
) (
  input  wire                   clk_i,
  input  wire                   rst_i,
  input  wire                   poll_i,
  input  wire                   tick_i,
  input  wire                   second_i,

  output reg   [STATE_BITS-1:0] state_o,
  output reg                    address_o,  // 6A or 6B; of a pair, the one that failed
  output wire                   running_o,

  // Each poll gives the gyroscope's X, Y and Z, the accelerometer's, and then reading_done_o.
  output wire                   word_valid_o,
  output wire     [AXIS_BITS:0] word_place_o,  // {sensor, axis}; the sensor at 6B is read last
  output wire [SAMPLE_BITS-1:0] word_o,
  output wire                   reading_done_o,

  input  wire                   scl_i,
  output wire                   scl_oe_o,
  input  wire                   sda_i,
  output wire                   sda_oe_o
);

  localparam [0:0] PAIR = SENSORS == 2;

  localparam BYTE_BITS      = 8;
  localparam OPERATION_BITS = 4;

  localparam [STATE_BITS-1:0] RUNNING        = 0;
  localparam [STATE_BITS-1:0] STARTING       = 1;
  localparam [STATE_BITS-1:0] ABSENT         = 2;
  localparam [STATE_BITS-1:0] WRONG_IDENTITY = 3;
  localparam [STATE_BITS-1:0] BUS_HELD       = 4;
  localparam [STATE_BITS-1:0] STALE          = 5;

  // An operation's bits: those from ON_BUS up need the bus, and READS and REFUSES say how.
  localparam ON_BUS  = 2;
  localparam READS   = 3;
  localparam REFUSES = 2;  // a byte that is read gets no acknowledgement

  localparam [OPERATION_BITS-1:0] PAUSE    = 0;  // for three whole ticks
  localparam [OPERATION_BITS-1:0] AWAIT    = 1;  // the next poll
  localparam [OPERATION_BITS-1:0] REPEAT   = 2;  // from LOOP
  localparam [OPERATION_BITS-1:0] READY    = 3;  // go on if the sensor runs, and else from RETRY
  localparam [OPERATION_BITS-1:0] START    = 4;
  localparam [OPERATION_BITS-1:0] STOP     = 5;
  localparam [OPERATION_BITS-1:0] SELECT   = 6;  // send the operand, which is an address
  localparam [OPERATION_BITS-1:0] SEND     = 7;
  localparam [OPERATION_BITS-1:0] LOW      = 9;
  localparam [OPERATION_BITS-1:0] HIGH     = 10;  // of the axis in the operand
  localparam [OPERATION_BITS-1:0] FLUSH    = 12;
  localparam [OPERATION_BITS-1:0] IDENTITY = 13;
  localparam [OPERATION_BITS-1:0] LAST     = 14;  // as HIGH
  localparam [OPERATION_BITS-1:0] STATUS   = 15;

  localparam                 LINE_BITS = 6;
  localparam [LINE_BITS-1:0] LOOP      = 32;
  localparam [LINE_BITS-1:0] RETRY     = LOOP - 1;

  localparam [BYTE_BITS-1:0] WHO_AM_I   = 8'h68;
  localparam                 GYRO_READY = 1;  // STATUS_REG's bit

  localparam WAITED_BIT    = 2;  // four ticks end a pause, and four polls a wait for a reading
  localparam START_SECONDS = 3;  // pulses of second_i, so at least two whole ones

  reg                [LINE_BITS-1:0] line_q;
  reg [OPERATION_BITS+BYTE_BITS-1:0] entry;

  always @* begin
    case (line_q)
      0:       entry = {FLUSH,    8'h00};  // nine clocks and a STOP free a slave that was cut off
      1:       entry = {STOP,     8'h00};
      2:       entry = {PAUSE,    8'h00};
      3:       entry = {START,    8'h00};
      4:       entry = {SELECT,   8'hd4};
      5:       entry = {SEND,     8'h0f};  // WHO_AM_I
      6:       entry = {START,    8'h00};
      7:       entry = {SELECT,   8'hd5};
      8:       entry = {IDENTITY, 8'h00};
      9:       entry = {STOP,     8'h00};
      10:      entry = {START,    8'h00};
      11:      entry = {SELECT,   8'hd4};
      12:      entry = {SEND,     8'h22};  // CTRL_REG8: reset
      13:      entry = {SEND,     8'h05};
      14:      entry = {STOP,     8'h00};
      15:      entry = {PAUSE,    8'h00};
      16:      entry = {START,    8'h00};
      17:      entry = {SELECT,   8'hd4};
      18:      entry = {SEND,     8'h22};  // CTRL_REG8: latch words, step the address
      19:      entry = {SEND,     8'h44};
      20:      entry = {STOP,     8'h00};
      21:      entry = {START,    8'h00};
      22:      entry = {SELECT,   8'hd4};
      23:      entry = {SEND,     8'h20};  // CTRL_REG6_XL: 952 Hz, 8 g, 50 Hz anti-alias filter
      24:      entry = {SEND,     8'hdf};
      25:      entry = {STOP,     8'h00};
      26:      entry = {START,    8'h00};
      27:      entry = {SELECT,   8'hd4};
      28:      entry = {SEND,     8'h10};  // CTRL_REG1_G: 952 Hz, 2000 deg/s
      29:      entry = {SEND,     8'hd8};
      30:      entry = {STOP,     8'h00};
      31:      entry = {PAUSE,    8'h00};  // for the gyroscope, and to discard its first readings
      32:      entry = {AWAIT,    8'h00};
      33:      entry = {START,    8'h00};
      34:      entry = {SELECT,   8'hd4};
      35:      entry = {SEND,     8'h17};  // STATUS_REG
      36:      entry = {START,    8'h00};
      37:      entry = {SELECT,   8'hd5};
      38:      entry = {STATUS,   8'h00};
      39:      entry = {STOP,     8'h00};
      40:      entry = {READY,    8'h00};
      41:      entry = {START,    8'h00};
      42:      entry = {SELECT,   8'hd4};
      43:      entry = {SEND,     8'h18};  // OUT_X_G: the burst goes on to the accelerometer
      44:      entry = {START,    8'h00};
      45:      entry = {SELECT,   8'hd5};
      46:      entry = {LOW,      8'h00};
      47:      entry = {HIGH,     8'h03};
      48:      entry = {LOW,      8'h00};
      49:      entry = {HIGH,     8'h04};
      50:      entry = {LOW,      8'h00};
      51:      entry = {HIGH,     8'h05};
      52:      entry = {LOW,      8'h00};
      53:      entry = {HIGH,     8'h00};
      54:      entry = {LOW,      8'h00};
      55:      entry = {HIGH,     8'h01};
      56:      entry = {LOW,      8'h00};
      57:      entry = {LAST,     8'h02};
      58:      entry = {STOP,     8'h00};
      default: entry = {REPEAT,   8'h00};
    endcase
  end

  reg [OPERATION_BITS-1:0] operation_q;
  reg      [BYTE_BITS-1:0] operand_q;
  reg                      fetched_q;
  reg                      failed_q;
  wire                     done, stretched;
  wire       [BYTE_BITS:0] seen;

  wire restart = rst_i || failed_q;
  wire sends   = operation_q == SELECT || operation_q == SEND;

  // The table has a pair's addresses. A lone sensor's low bit is the one being tried.
  wire                 at_high = !PAIR && operation_q == SELECT && address_o;
  wire [BYTE_BITS-1:0] sent    = operand_q | {6'd0, at_high, 1'b0};

  fog_i2c #(.PHASE_CLOCKS(PHASE_CLOCKS)) u_i2c (
    .clk_i       (clk_i),
    .rst_i       (restart),
    .valid_i     (fetched_q && |operation_q[READS:ON_BUS]),
    .done_o      (done),
    .start_i     (operation_q == START),
    .stop_i      (operation_q == STOP),
    .bits_i      (operation_q[READS] ? {8'hff, operation_q[REFUSES]} : {sent, 1'b1}),
    .bits_o      (seen),
    .stretched_o (stretched),
    .scl_i       (scl_i),
    .scl_oe_o    (scl_oe_o),
    .sda_i       (sda_i),
    .sda_oe_o    (sda_oe_o)
  );

  reg      [WAITED_BIT:0] waited_q;    // ticks of a PAUSE, or else polls without progress
  reg [START_SECONDS-1:0] starting_q;  // fills with ones from the start
  reg                     awake_q;     // a reading has been found since the start
  reg                     polled_q;
  reg                     second_q;    // of a pair: the sensor that was last selected
  reg                     found_q;     // of a pair: the first has had a reading since both had one
  reg                     silent_q;    // alone: the attempt at the other address met no answer
  reg     [BYTE_BITS-1:0] low_q;

  wire [BYTE_BITS-1:0] heard = seen[BYTE_BITS:1];
  wire                 sda   = seen[0];  // at the acknowledgement, or before a START

  wire waited  = waited_q[WAITED_BIT];
  wire pausing = operation_q == PAUSE;
  wire retries = operation_q == READY && !running_o;
  wire next    = fetched_q && (done || operation_q == REPEAT || operation_q == READY
                               || (pausing && waited) || (operation_q == AWAIT && polled_q));

  // Gyroscope and accelerometer convert together. The gyroscope's flag is cleared first, so it has
  // had the longer time to come back.
  wire found = done && operation_q == STATUS && heard[GYRO_READY];
  wire fresh = PAIR ? found && second_q && found_q : found;

  always @(posedge clk_i) begin
    if (restart) second_q <= 1'b0;
    else if (fetched_q && operation_q == SELECT) second_q <= operand_q[1];

    found_q <= !restart && !fresh && (found_q || (found && !second_q));
  end

  wire silent   = done && sends && sda;
  wire stranger = done && operation_q == IDENTITY && heard != WHO_AM_I;
  wire sda_low  = done && !sda && (operation_q == START || operation_q == LAST);
  wire overdue  = fetched_q && (pausing ? starting_q[START_SECONDS-1] : waited);
  wire fails    = silent || stranger || sda_low || overdue;

  always @(posedge clk_i) begin
    {operation_q, operand_q} <= entry;
    fetched_q <= !(restart || next || fails);
    failed_q  <= fails && !rst_i;

    if (restart) line_q <= 0;
    else if (next) line_q <= operation_q == REPEAT ? LOOP : retries ? RETRY : line_q + 1'b1;

    if (restart || fresh || (next && !running_o)) waited_q <= 0;
    else if (pausing ? tick_i : poll_i) waited_q <= waited_q + 1'b1;

    if (restart) starting_q <= 0;
    else if (second_i) starting_q <= {starting_q[START_SECONDS-2:0], 1'b1};

    awake_q <= !restart && (awake_q || fresh);

    if (pausing || (next && operation_q == AWAIT)) polled_q <= 1'b0;
    else if (poll_i) polled_q <= 1'b1;

    if (done) low_q <= heard;

    if (rst_i) begin
      state_o   <= STARTING;
      address_o <= !PAIR;
      silent_q  <= 1'b0;
    end else if (fails) begin
      address_o <= !PAIR ? !address_o : overdue ? found_q : second_q;
      silent_q  <= silent;
      if (sda_low || (overdue && stretched)) state_o <= BUS_HELD;
      else if (overdue) state_o <= STALE;
      else if (stranger) state_o <= WRONG_IDENTITY;
      else if (PAIR || running_o || silent_q) state_o <= ABSENT;
    end else if (fresh && awake_q) begin
      state_o <= RUNNING;
    end
  end

  assign running_o      = state_o == RUNNING;
  assign word_valid_o   = done && (operation_q == HIGH || operation_q == LAST);
  assign word_place_o   = {PAIR ? second_q : 1'b0, operand_q[AXIS_BITS-1:0]};
  assign word_o         = {heard, low_q};
  assign reading_done_o = fetched_q && operation_q == REPEAT;

endmodule

`default_nettype wire
