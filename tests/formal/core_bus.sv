// The core answers only an access that is being asked for, and each of those once. The proof of
// fog_peripheral takes this for granted.
module core_bus (
  input wire        clk_i, rst_i, sample_valid_i, result_ready_i, bus_valid_i, bus_write_i,
  input wire [15:0] bus_addr_i
);

  wire ready;

  fog_core u (
    .clk_i, .rst_i, .sample_valid_i, .result_ready_i, .bus_valid_i, .bus_write_i, .bus_addr_i,
    .bus_ready_o(ready)
  );

  reg begun = 1'b0;

  always @(posedge clk_i) begin
    begun <= 1'b1;
    if (!begun) assume (rst_i);
    if (begun && $past(!rst_i && bus_valid_i && !ready)) assume (bus_valid_i);

    if (begun) asked: assert (!ready || (bus_valid_i && $past(bus_valid_i && !ready)));
  end

endmodule
