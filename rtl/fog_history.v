// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The last 32 samples of each signal, in one single-port memory. Samples from before the start
// of a segment read as zero, so the memory never has to be cleared.
module fog_history #(
  parameter SAMPLE_BITS = 16,
  parameter SLOT_BITS   = 3,  // a signal's number
  parameter AGE_BITS    = 5
) (
  input  wire                          clk_i,
  input  wire                          clear_i,

  // Stores the incoming sample of every signal, one a clock.
  input  wire                          start_i,
  output wire                          done_o,
  input  wire        [SAMPLE_BITS-1:0] ax_i,
  input  wire        [SAMPLE_BITS-1:0] ay_i,
  input  wire        [SAMPLE_BITS-1:0] az_i,
  input  wire        [SAMPLE_BITS-1:0] gx_i,
  input  wire        [SAMPLE_BITS-1:0] gy_i,
  input  wire        [SAMPLE_BITS-1:0] gz_i,

  // {signal, age}, where age 0 is the newest stored sample
  input  wire [SLOT_BITS+AGE_BITS-1:0] addr_i,
  output reg         [SAMPLE_BITS-1:0] incoming_o,  // that signal's sample, yet to be stored
  output wire        [SAMPLE_BITS-1:0] stored_o,    // a clock after its address

  output reg            [AGE_BITS-1:0] position_o,  // samples in this segment, modulo LENGTH
  output reg                           full_o
);

  localparam SIGNALS = 6;
  localparam LENGTH  = 2 ** AGE_BITS;

  localparam [SLOT_BITS-1:0] LAST_SLOT = 5;
  localparam  [AGE_BITS-1:0] OLDEST    = {AGE_BITS{1'b1}};

  reg                 storing_q;
  reg [SLOT_BITS-1:0] store_slot_q;

  assign done_o = storing_q && store_slot_q == LAST_SLOT;

  always @(posedge clk_i) begin
    storing_q    <= !clear_i && (start_i || (storing_q && !done_o));
    store_slot_q <= storing_q ? store_slot_q + 1'b1 : 0;

    if (clear_i) begin
      position_o <= 0;
      full_o     <= 1'b0;
    end else if (done_o) begin
      position_o <= position_o + 1'b1;
      full_o     <= full_o || &position_o;
    end
  end

  // A new sample replaces the oldest.
  wire [SLOT_BITS-1:0] slot;
  wire  [AGE_BITS-1:0] age;
  assign {slot, age} = storing_q ? {store_slot_q, OLDEST} : addr_i;

  always @* begin
    case (slot)
      0:       incoming_o = ax_i;
      1:       incoming_o = ay_i;
      2:       incoming_o = az_i;
      3:       incoming_o = gx_i;
      4:       incoming_o = gy_i;
      default: incoming_o = gz_i;
    endcase
  end

  // position - 1 - age, which carries exactly when the segment reaches back that far
  wire                in_segment;
  wire [AGE_BITS-1:0] index;
  assign {in_segment, index} = {1'b0, position_o} + {1'b0, ~age};

  reg [SAMPLE_BITS-1:0] samples [0:SIGNALS*LENGTH-1];
  reg [SAMPLE_BITS-1:0] sample_q;
  reg                   known_q;

  always @(posedge clk_i) begin
    if (storing_q) samples[{slot, index}] <= incoming_o;
    else sample_q <= samples[{slot, index}];
    known_q <= full_o || in_segment;
  end

  assign stored_o = known_q ? sample_q : 0;

endmodule

`default_nettype wire
