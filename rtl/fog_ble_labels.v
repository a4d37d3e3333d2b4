// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// All that the BLE input can do: set the label. A message is "#", a capital, and the same letter
// in lower case as its check. Any other text is skipped. A label that is not repeated lapses.
module fog_ble_labels (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire       second_i,
  input  wire       rx_i,
  output reg  [1:0] label_o  // 0 unknown, 1 no freeze, 2 freeze
);

  wire       valid;
  wire [7:0] data;

  fog_uart_rx #(.BIT_CLOCKS(104)) u_rx (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .rx_i    (rx_i),
    .valid_o (valid),
    .data_o  (data)
  );

  reg       marked_q;  // the last byte was "#"
  reg [1:0] named_q;   // the last two were "#" and this letter
  reg [1:0] age_q;

  wire [7:0] capital = data & 8'hdf;
  wire [1:0] letter  = capital == "N" ? 2'd1 : capital == "F" ? 2'd2 : capital == "U" ? 2'd3 : 2'd0;
  wire       message = valid && data[5] && letter != 2'd0 && letter == named_q;

  always @(posedge clk_i) begin
    if (rst_i) begin
      marked_q <= 1'b0;
      named_q  <= 2'd0;
    end else if (valid) begin
      marked_q <= data == "#";
      named_q  <= marked_q && !data[5] ? letter : 2'd0;
    end

    if (rst_i || message) age_q <= 2'd0;
    else if (second_i) age_q <= age_q + 2'd1;

    if (rst_i) label_o <= 2'd0;
    else if (message) label_o <= &letter ? 2'd0 : letter;
    else if (&age_q) label_o <= 2'd0;
  end

endmodule

`default_nettype wire
