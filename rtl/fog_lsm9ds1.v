// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// Drives an LSM9DS1 from a table: it frees the bus, checks the identity, starts the sensor, and
// then reads it at each poll. After any failure it starts again, at the sensor's other address.
module fog_lsm9ds1 (
  input  wire        clk_i,
  input  wire        rst_i,
  input  wire        poll_i,
  input  wire        tick_i,

  output reg   [2:0] state_o,
  output reg         address_o,     // 6A or 6B
  output wire        running_o,

  // Each poll gives the gyroscope's X, Y and Z, the accelerometer's, and then reading_done_o.
  output wire        word_valid_o,
  output wire  [2:0] word_axis_o,   // 0 to 5 are ax, ay, az, gx, gy, gz
  output wire [15:0] word_o,
  output wire        reading_done_o,

  input  wire        scl_i,
  output wire        scl_oe_o,
  input  wire        sda_i,
  output wire        sda_oe_o
);

  localparam [2:0] RUNNING        = 3'd0;
  localparam [2:0] STARTING       = 3'd1;
  localparam [2:0] ABSENT         = 3'd2;
  localparam [2:0] WRONG_IDENTITY = 3'd3;
  localparam [2:0] BUS_HELD       = 3'd4;
  localparam [2:0] STALE          = 3'd5;

  localparam [3:0] PAUSE    = 4'd0;   // for three whole ticks
  localparam [3:0] AWAIT    = 4'd1;   // the next poll
  localparam [3:0] REPEAT   = 4'd2;   // from LOOP
  localparam [3:0] START    = 4'd4;
  localparam [3:0] STOP     = 4'd5;
  localparam [3:0] SELECT   = 4'd6;   // send the operand with the address's low bit in it
  localparam [3:0] SEND     = 4'd7;
  localparam [3:0] STATUS   = 4'd8;   // these three read a byte, and acknowledge it
  localparam [3:0] LOW      = 4'd9;
  localparam [3:0] HIGH     = 4'd10;  // of the axis in the operand
  localparam [3:0] FLUSH    = 4'd12;  // these three read a byte, and do not
  localparam [3:0] IDENTITY = 4'd13;
  localparam [3:0] LAST     = 4'd14;  // as HIGH

  localparam [5:0] LOOP     = 6'd32;
  localparam [7:0] WHO_AM_I = 8'h68;

  reg  [5:0] line_q;
  reg [11:0] entry;

  always @* begin
    case (line_q)
      6'd0:    entry = {FLUSH,    8'h00};  // nine clocks and a STOP free a slave that was cut off
      6'd1:    entry = {STOP,     8'h00};
      6'd2:    entry = {PAUSE,    8'h00};
      6'd3:    entry = {START,    8'h00};
      6'd4:    entry = {SELECT,   8'hd4};
      6'd5:    entry = {SEND,     8'h0f};  // WHO_AM_I
      6'd6:    entry = {START,    8'h00};
      6'd7:    entry = {SELECT,   8'hd5};
      6'd8:    entry = {IDENTITY, 8'h00};
      6'd9:    entry = {STOP,     8'h00};
      6'd10:   entry = {START,    8'h00};
      6'd11:   entry = {SELECT,   8'hd4};
      6'd12:   entry = {SEND,     8'h22};  // CTRL_REG8: reset
      6'd13:   entry = {SEND,     8'h05};
      6'd14:   entry = {STOP,     8'h00};
      6'd15:   entry = {PAUSE,    8'h00};
      6'd16:   entry = {START,    8'h00};
      6'd17:   entry = {SELECT,   8'hd4};
      6'd18:   entry = {SEND,     8'h22};  // CTRL_REG8: latch words, step the address
      6'd19:   entry = {SEND,     8'h44};
      6'd20:   entry = {STOP,     8'h00};
      6'd21:   entry = {START,    8'h00};
      6'd22:   entry = {SELECT,   8'hd4};
      6'd23:   entry = {SEND,     8'h20};  // CTRL_REG6_XL: 952 Hz, 8 g, 50 Hz anti-alias filter
      6'd24:   entry = {SEND,     8'hdf};
      6'd25:   entry = {STOP,     8'h00};
      6'd26:   entry = {START,    8'h00};
      6'd27:   entry = {SELECT,   8'hd4};
      6'd28:   entry = {SEND,     8'h10};  // CTRL_REG1_G: 952 Hz, 2000 deg/s
      6'd29:   entry = {SEND,     8'hd8};
      6'd30:   entry = {STOP,     8'h00};
      6'd31:   entry = {PAUSE,    8'h00};  // the first readings are to be discarded
      6'd32:   entry = {AWAIT,    8'h00};
      6'd33:   entry = {START,    8'h00};
      6'd34:   entry = {SELECT,   8'hd4};
      6'd35:   entry = {SEND,     8'h17};  // STATUS_REG, then the gyroscope
      6'd36:   entry = {START,    8'h00};
      6'd37:   entry = {SELECT,   8'hd5};
      6'd38:   entry = {STATUS,   8'h00};
      6'd39:   entry = {LOW,      8'h00};
      6'd40:   entry = {HIGH,     8'h03};
      6'd41:   entry = {LOW,      8'h00};
      6'd42:   entry = {HIGH,     8'h04};
      6'd43:   entry = {LOW,      8'h00};
      6'd44:   entry = {LAST,     8'h05};
      6'd45:   entry = {STOP,     8'h00};
      6'd46:   entry = {START,    8'h00};
      6'd47:   entry = {SELECT,   8'hd4};
      6'd48:   entry = {SEND,     8'h28};  // the accelerometer
      6'd49:   entry = {START,    8'h00};
      6'd50:   entry = {SELECT,   8'hd5};
      6'd51:   entry = {LOW,      8'h00};
      6'd52:   entry = {HIGH,     8'h00};
      6'd53:   entry = {LOW,      8'h00};
      6'd54:   entry = {HIGH,     8'h01};
      6'd55:   entry = {LOW,      8'h00};
      6'd56:   entry = {LAST,     8'h02};
      6'd57:   entry = {STOP,     8'h00};
      default: entry = {REPEAT,   8'h00};
    endcase
  end

  reg  [3:0] operation_q;
  reg  [7:0] operand_q;
  reg        fetched_q;
  reg        failed_q;
  wire       done, stretched;
  wire [8:0] seen;

  wire reads   = operation_q[3];
  wire sends   = operation_q == SELECT || operation_q == SEND;
  wire refuses = operation_q[2];  // of a byte that it reads

  wire [7:0] sent = operand_q | {6'd0, operation_q == SELECT && address_o, 1'b0};

  fog_i2c u_i2c (
    .clk_i       (clk_i),
    .rst_i       (rst_i || failed_q),
    .valid_i     (fetched_q && operation_q[3:2] != 2'd0),
    .done_o      (done),
    .start_i     (operation_q == START),
    .stop_i      (operation_q == STOP),
    .bits_i      (reads ? {8'hff, refuses} : {sent, 1'b1}),
    .bits_o      (seen),
    .stretched_o (stretched),
    .scl_i       (scl_i),
    .scl_oe_o    (scl_oe_o),
    .sda_i       (sda_i),
    .sda_oe_o    (sda_oe_o)
  );

  reg [2:0] waited_q;  // ticks of a PAUSE, or else polls without progress
  reg       polled_q;
  reg       silent_q;  // the last attempt, at the other address, met no answer
  reg [7:0] low_q;

  wire pausing = operation_q == PAUSE;
  wire next    = fetched_q && (done || operation_q == REPEAT || (pausing && waited_q[2])
                               || (operation_q == AWAIT && polled_q));

  // Both sensors convert together. The gyroscope's flag is cleared first, so it has had the longer
  // time to come back.
  wire fresh = done && operation_q == STATUS && seen[2];

  wire silent   = done && sends && seen[0];
  wire stranger = done && operation_q == IDENTITY && seen[8:1] != WHO_AM_I;
  wire sda_low  = done && !seen[0] && (operation_q == START || operation_q == LAST);
  wire overdue  = fetched_q && !pausing && waited_q[2];
  wire fails    = silent || stranger || sda_low || overdue;

  always @(posedge clk_i) begin
    {operation_q, operand_q} <= entry;
    fetched_q <= !(rst_i || next || fails || failed_q);
    failed_q  <= fails && !rst_i;

    if (rst_i || failed_q) line_q <= 6'd0;
    else if (next) line_q <= operation_q == REPEAT ? LOOP : line_q + 6'd1;

    if (rst_i || failed_q || fresh || (next && line_q < LOOP)) waited_q <= 3'd0;
    else if (pausing ? tick_i : poll_i) waited_q <= waited_q + 3'd1;

    if (pausing || (next && operation_q == AWAIT)) polled_q <= 1'b0;
    else if (poll_i) polled_q <= 1'b1;

    if (done) low_q <= seen[8:1];

    if (rst_i) begin
      state_o   <= STARTING;
      address_o <= 1'b1;
      silent_q  <= 1'b0;
    end else if (fails) begin
      address_o <= !address_o;
      silent_q  <= silent;
      if (sda_low || (overdue && stretched)) state_o <= BUS_HELD;
      else if (overdue) state_o <= STALE;
      else if (stranger) state_o <= WRONG_IDENTITY;
      else if (running_o || silent_q) state_o <= ABSENT;
    end else if (fresh) begin
      state_o <= RUNNING;
    end
  end

  assign running_o      = state_o == RUNNING;
  assign word_valid_o   = done && (operation_q == HIGH || operation_q == LAST);
  assign word_axis_o    = operand_q[2:0];
  assign word_o         = {seen[8:1], low_q};
  assign reading_done_o = fetched_q && operation_q == REPEAT;

endmodule

`default_nettype wire
