// Whatever bytes the BLE module sends, the label takes a class only from a whole message for it.
// That the input reaches no other register is a matter of structure, which NodeProofTests checks.
module ble_label (
  input wire clk_i, rst_i, second_i, rx_i
);

  wire [1:0] label;

  fog_ble_labels u (.clk_i, .rst_i, .second_i, .rx_i, .label_o(label));

  (* hierconn *) wire       \u.valid , \u.marked_q ;
  (* hierconn *) wire [7:0] \u.data ;
  (* hierconn *) wire [1:0] \u.named_q ;

  reg        begun = 1'b0;
  reg [23:0] heard;  // the last three bytes

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);

    if (rst_i) heard <= 24'd0;
    else if (\u.valid ) heard <= {heard[15:0], \u.data };

    if (begun) begin
      from_message: assert (label == 2'd0 || $stable(label) || (label == 2'd1 && heard == "#Nn") || (label == 2'd2 && heard == "#Ff"));

      // For the induction
      marked: assert (\u.marked_q == (heard[7:0] == "#"));
      named:  assert ((\u.named_q == 2'd1) == (heard[15:0] == "#N") && (\u.named_q == 2'd2) == (heard[15:0] == "#F"));
    end
  end

endmodule
