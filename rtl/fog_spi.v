// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// One SPI transfer in mode 0, of up to eight bytes: an opcode and an address, then a word of data,
// which passes through a bit at a time.
module fog_spi #(
  parameter HEAD_BITS      = 32,
  parameter LAST_BYTE_BITS = 3,
  parameter PLACE_BITS     = 5,
  parameter EDGE_CLOCKS    = 1  // half a period of SCK
) (
  input  wire                      clk_i,
  input  wire                      rst_i,

  input  wire                      valid_i,
  output reg                       done_o,      // for one clock; hold the inputs until then
  input  wire                      select_i,    // low for clocks alone, with CS high
  input  wire [LAST_BYTE_BITS-1:0] last_byte_i,
  input  wire      [HEAD_BITS-1:0] head_i,
  output reg                       last_bit_o,  // the last that came in

  output wire                      shift_o,  // data_i has gone out, and miso_i came in its place
  output wire     [PLACE_BITS-1:0] place_o,  // in the word, from 31 down
  input  wire                      data_i,

  output reg                       cs_n_o,
  output reg                       sck_o,
  output wire                      mosi_o,
  input  wire                      miso_i
);

  localparam DATA_BIT = 5;  // of the count: the 32 bits of the head have gone

  wire step;

  generate
    if (EDGE_CLOCKS > 1) begin : g_divided
      fog_divider #(.RATIO(EDGE_CLOCKS)) u_step (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .step_i  (1'b1),
        .pulse_o (step)
      );
    end else begin : g_direct
      assign step = 1'b1;
    end
  endgenerate

  reg              busy_q;
  reg [DATA_BIT:0] bit_q;

  // MISO is taken as SCK falls, which leaves it a whole period to arrive.
  wire falls = step && sck_o;
  wire ends  = falls && bit_q == {last_byte_i, 3'b111};

  assign place_o = ~bit_q[DATA_BIT-1:0];
  assign shift_o = falls && bit_q[DATA_BIT];
  assign mosi_o  = bit_q[DATA_BIT] ? data_i : head_i[place_o];

  always @(posedge clk_i) begin
    done_o <= ends && !rst_i;

    if (falls) last_bit_o <= miso_i;

    if (!busy_q) bit_q <= 0;
    else if (falls) bit_q <= bit_q + 1'b1;

    if (rst_i || ends) begin
      busy_q <= 1'b0;
      cs_n_o <= 1'b1;
      sck_o  <= 1'b0;
    end else if (step && busy_q) begin
      sck_o <= !sck_o;
    end else if (step && valid_i && !done_o) begin
      busy_q <= 1'b1;
      cs_n_o <= !select_i;
    end
  end

endmodule

`default_nettype wire
