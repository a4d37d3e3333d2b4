// Made by `fogaccel generate` from the design "everyday". Change the design, not this file.
`ifdef FOGACCEL_TIMESCALE  // for tools that want one on every module or on none
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD
`default_nettype none

// The CRC of a frame, a byte at a time: x^16 + x^12 + x^5 + 1, from all ones, high bit first.
module fog_crc16 (
  input  wire        clk_i,
  input  wire        clear_i,
  input  wire        valid_i,
  input  wire  [7:0] data_i,
  output reg  [15:0] crc_o
);

  // Eight steps of the division at once. Of the polynomial's terms, only x^12 reaches back into the
  // byte that is being divided.
  wire [7:0] top      = crc_o[15:8] ^ data_i;
  wire [7:0] quotient = top ^ {4'd0, top[7:4]};

  always @(posedge clk_i) begin
    if (clear_i) crc_o <= 16'hffff;
    else if (valid_i) begin
      crc_o <= {crc_o[7:0], quotient} ^ {quotient[3:0], 12'd0} ^ {3'd0, quotient, 5'd0};
    end
  end

endmodule

`default_nettype wire
