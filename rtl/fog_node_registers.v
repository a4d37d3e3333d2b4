// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The node's own registers. An access waits until the core has finished with what came before it.
module fog_node_registers (
  input  wire        clk_i,
  input  wire        rst_i,
  input  wire        core_busy_i,
  input  wire        decided_i,
  input  wire        idle_tick_i,  // a tick while no samples flow
  input  wire        dropped_i,

  input  wire        valid_i,
  output reg         ready_o,
  input  wire        write_i,
  input  wire [15:0] addr_i,
  input  wire  [4:0] wdata_i,
  output wire [15:0] rdata_o,

  output wire        sample_write_o,
  output wire        feed_write_o,
  output wire        control_hold_o,
  output wire        control_release_o,
  output wire        control_commit_o,
  output wire        control_reset_o,
  output wire        control_save_o,
  output wire        feed_first_o,
  output wire  [1:0] feed_label_o,
  output wire  [1:0] feed_learn_o,

  input  wire        fog_i,
  input  wire        cue_i,
  input  wire        first_i,
  input  wire  [1:0] label_i,
  input  wire  [1:0] learn_i,
  input  wire  [2:0] sensor_i,
  input  wire        sensor_address_i,
  input  wire        held_i,
  input  wire        unfinished_i,
  input  wire        unsaved_i,
  input  wire        store_busy_i,
  input  wire        stored_i,
  input  wire        store_fault_i,
  input  wire  [3:0] switches_i,
  input  wire        button_i,
  input  wire [95:0] sample_i,
  input  wire [15:0] score_i
);

  // The latest sample: ax, ay, az, gx, gy, gz. Writable while held.
  localparam [15:0] SAMPLE = 16'h8000;
  // Its score, in 65,536ths.
  localparam [15:0] SCORE = 16'h8006;
  // What else became of it.
  localparam [15:0] RESULT = 16'h8007;
  // The state of the node.
  localparam [15:0] STATUS = 16'h8008;
  // Frames that were corrupt or found no room, modulo 256.
  localparam [15:0] DROPPED = 16'h8009;
  // Clocks in a bit of the USB link.
  localparam [15:0] BIT_CLOCKS = 16'h800a;
  // Reads 0 after the next decision, or after 20 ms if no samples flow.
  localparam [15:0] NEXT = 16'h800b;
  // Acts once on each bit that is set.
  localparam [15:0] CONTROL = 16'h800c;
  // While held: gives the sample to the core.
  localparam [15:0] FEED = 16'h800d;
  // The design file, a character a word, ended by a zero.
  localparam [15:0] DESCRIPTION = 16'h9000;

  wire at_sample      = addr_i[15:3] == SAMPLE[15:3] && addr_i[2:0] < 3'd6;
  wire at_score       = addr_i == SCORE;
  wire at_result      = addr_i == RESULT;
  wire at_status      = addr_i == STATUS;
  wire at_dropped     = addr_i == DROPPED;
  wire at_bit_clocks  = addr_i == BIT_CLOCKS;
  wire at_next        = addr_i == NEXT;
  wire at_control     = addr_i == CONTROL;
  wire at_feed        = addr_i == FEED;
  wire at_description = addr_i[15:10] == DESCRIPTION[15:10];

  wire written = ready_o && write_i;

  assign sample_write_o = written && at_sample;
  assign feed_write_o   = written && at_feed;

  assign control_hold_o    = written && at_control && wdata_i[0];
  assign control_release_o = written && at_control && wdata_i[1];
  assign control_commit_o  = written && at_control && wdata_i[2];
  assign control_reset_o   = written && at_control && wdata_i[3];
  assign control_save_o    = written && at_control && wdata_i[4];

  assign feed_first_o = wdata_i[0];
  assign feed_label_o = wdata_i[2:1];
  assign feed_learn_o = wdata_i[4:3];

  reg [7:0] count_q, dropped_q;

  always @(posedge clk_i) begin
    if (rst_i) count_q <= 8'd0;
    else if (decided_i) count_q <= count_q + 8'd1;

    if (rst_i) dropped_q <= 8'd0;
    else if (dropped_i) dropped_q <= dropped_q + 8'd1;

    ready_o <= !rst_i && valid_i && !ready_o && (at_next ? decided_i || idle_tick_i : !core_busy_i);
  end

  wire [14:0] result;

  assign result[0]    = fog_i;
  assign result[1]    = cue_i;
  assign result[2]    = first_i;
  assign result[4:3]  = label_i;
  assign result[6:5]  = learn_i;
  assign result[14:7] = count_q;

  wire [14:0] status;

  assign status[2:0]  = sensor_i;
  assign status[3]    = sensor_address_i;
  assign status[4]    = held_i;
  assign status[5]    = unfinished_i;
  assign status[6]    = unsaved_i;
  assign status[7]    = store_busy_i;
  assign status[8]    = stored_i;
  assign status[9]    = store_fault_i;
  assign status[13:10] = switches_i;
  assign status[14]   = button_i;

  wire [7:0] letter;

  fog_description u_description (
    .clk_i  (clk_i),
    .addr_i (addr_i[9:0]),
    .data_o (letter)
  );

  assign rdata_o = (at_sample ? sample_i[{addr_i[2:0], 4'd0} +: 16] : 16'd0)
                 | (at_score ? score_i : 16'd0)
                 | (at_result ? {1'd0, result} : 16'd0)
                 | (at_status ? {1'd0, status} : 16'd0)
                 | (at_dropped ? {8'd0, dropped_q} : 16'd0)
                 | (at_bit_clocks ? 16'd4 : 16'd0)
                 | (at_description ? {8'd0, letter} : 16'd0);

endmodule

`default_nettype wire
