// Stops at the first output of fog_node that is X or Z after its reset. The flash answers reads from
// flash.hex, the host sends usb.hex, and no sensor answers.
module defined_outputs_tb;

  parameter CLOCK_HZ = 0, USB_BAUD = 0, BLE_BAUD = 0, SENSOR_BUS_HZ = 0, SAVE_SECONDS = 0;
  parameter USB_BYTES = 0;

  localparam BIT_CLOCKS = CLOCK_HZ / USB_BAUD;

  reg         clk = 0, rst = 1, rx = 1, miso = 0;
  wire        scl_low, sda_low, tx, ble_tx, cs_n, sck, mosi;
  wire  [4:0] wearer;
  wire [11:0] outputs = {scl_low, sda_low, tx, ble_tx, cs_n, sck, mosi, wearer};

  fog_node #(
    .CLOCK_HZ(CLOCK_HZ), .USB_BAUD(USB_BAUD), .BLE_BAUD(BLE_BAUD), .SENSOR_BUS_HZ(SENSOR_BUS_HZ),
    .SAVE_SECONDS(SAVE_SECONDS)
  ) u_node (
    .clk_i(clk), .rst_i(rst),
    .i2c_scl_i(!scl_low), .i2c_scl_oe_o(scl_low), .i2c_sda_i(!sda_low), .i2c_sda_oe_o(sda_low),
    .usb_rx_i(rx), .usb_tx_o(tx), .ble_rx_i(1'b1), .ble_tx_o(ble_tx),
    .flash_cs_n_o(cs_n), .flash_sck_o(sck), .flash_mosi_o(mosi), .flash_miso_i(miso),
    .switches_i(4'd0), .button_i(1'b0),
    .led_life_o(wearer[0]), .led_cue_o(wearer[1]), .led_fault_o(wearer[2]), .motor_o(wearer[3]),
    .buzzer_o(wearer[4])
  );

  always #1 clk = !clk;

  always @(negedge clk) begin
    if (!rst && ^outputs === 1'bx) begin
      $display("at clock %0d the outputs are %b", $time / 2, outputs);
      $finish;
    end
  end

  reg  [7:0] flash [0:131071];
  reg [31:0] command;
  integer    bits, replied = 0, programs = 0;

  always @(negedge cs_n) {bits, miso} = 0;
  always @(posedge cs_n) programs = programs + (bits == 64 && command[31:24] === 8'h02);
  always @(negedge tx) replied = 1;

  always @(posedge sck) begin
    if (bits < 32) command = {command[30:0], mosi};
    else miso = command[31:24] == 8'h03 && flash[command[16:0] + bits / 8 - 4][7 - bits % 8];
    bits = bits + 1;
  end

  reg [7:0] usb [0:USB_BYTES-1];
  reg [9:0] frame;
  integer   sent, place;

  initial begin
    $readmemh("flash.hex", flash);
    $readmemh("usb.hex", usb);
    repeat (3) @(posedge clk);
    rst <= 0;

    // A line of telemetry, without the wait for it
    @(negedge clk) force u_node.fifth = 1;
    @(negedge clk) force u_node.fifth = 0;

    wait (!u_node.store_busy);
    for (sent = 0; sent < USB_BYTES; sent = sent + 1) begin
      frame = {1'b1, usb[sent], 1'b0};
      for (place = 0; place < 10 * BIT_CLOCKS; place = place + 1) begin
        @(negedge clk) rx = frame[place / BIT_CLOCKS];
      end
    end

    wait (programs > 0);
    wait (!u_node.store_busy);
    $display("defined: replied %0d, stored %0d, words written %0d", replied, u_node.stored, programs);
    $finish;
  end

  initial #400000 $finish;

endmodule
