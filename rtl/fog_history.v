// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The last 32 samples of each signal, in one single-port memory. Samples from before the start
// of a segment read as zero, so the memory never has to be cleared.
module fog_history (
  input  wire        clk_i,
  input  wire        clear_i,

  // Stores the incoming sample of every signal, one a clock.
  input  wire        start_i,
  output wire        done_o,
  input  wire [15:0] ax_i,
  input  wire [15:0] ay_i,
  input  wire [15:0] az_i,
  input  wire [15:0] gx_i,
  input  wire [15:0] gy_i,
  input  wire [15:0] gz_i,

  // {signal, age}, where age 0 is the newest stored sample
  input  wire  [7:0] addr_i,
  output reg  [15:0] incoming_o,  // that signal's sample which is yet to be stored
  output wire [15:0] stored_o,    // a clock after its address

  output reg   [4:0] position_o,  // samples in this segment, modulo 32
  output reg         full_o
);

  reg        storing_q;
  reg  [2:0] store_slot_q;

  assign done_o = storing_q && store_slot_q == 3'd5;

  always @(posedge clk_i) begin
    storing_q    <= !clear_i && (start_i || (storing_q && !done_o));
    store_slot_q <= storing_q ? store_slot_q + 3'd1 : 3'd0;

    if (clear_i) begin
      position_o <= 5'd0;
      full_o     <= 1'b0;
    end else if (done_o) begin
      position_o <= position_o + 5'd1;
      full_o     <= full_o || &position_o;
    end
  end

  // A new sample replaces the oldest.
  wire  [2:0] slot;
  wire  [4:0] age;
  assign {slot, age} = storing_q ? {store_slot_q, 5'd31} : addr_i;

  always @* begin
    case (slot)
      3'd0:    incoming_o = ax_i;
      3'd1:    incoming_o = ay_i;
      3'd2:    incoming_o = az_i;
      3'd3:    incoming_o = gx_i;
      3'd4:    incoming_o = gy_i;
      default: incoming_o = gz_i;
    endcase
  end

  // position - 1 - age, which carries exactly when the segment reaches back that far
  wire        in_segment;
  wire  [4:0] index;
  assign {in_segment, index} = {1'b0, position_o} + {1'b0, ~age};

  reg [15:0] samples [0:191];
  reg [15:0] sample_q;
  reg        known_q;

  always @(posedge clk_i) begin
    if (storing_q) samples[{slot, index}] <= incoming_o;
    else sample_q <= samples[{slot, index}];
    known_q <= full_o || in_segment;
  end

  assign stored_o = known_q ? sample_q : 16'd0;

endmodule

`default_nettype wire
