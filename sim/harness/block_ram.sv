// The RAMB18E1, for which Yosys has only an empty shell. It covers what the board flow uses: one
// clock, no output registers, and ports of 1 to 18 bits. Anything else stops the simulation.
module block_ram #(
  parameter [16383:0] DATA   = 0,  // INIT_3F down to INIT_00
  parameter [ 2047:0] PARITY = 0,  // INITP_07 down to INITP_00
  parameter RAM_MODE = "TDP",
  parameter WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST",
  parameter int READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0,
  parameter int DOA_REG = 0, DOB_REG = 0,
  parameter [17:0] INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0
) (
  input  wire        CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, RSTRAMARSTRAM, RSTRAMB,
  input  wire        REGCEAREGCE, REGCEB, RSTREGARSTREG, RSTREGB,
  input  wire [13:0] ADDRARDADDR, ADDRBWRADDR,
  input  wire [15:0] DIADI, DIBDI,
  input  wire [ 1:0] DIPADIP, DIPBDIP, WEA,
  input  wire [ 3:0] WEBWE,
  output reg  [15:0] DOADO, DOBDO,
  output reg  [ 1:0] DOPADOP, DOPBDOP
);

  // A row is {4 parity bits, 32 data bits}. An address counts data bits.
  reg [35:0] rows [0:511];

  function automatic int data_bits(int width);
    return width - width / 9;
  endfunction

  function automatic int offset(int width, [13:0] addr);
    return addr[4:0] & ~(data_bits(width) - 1);
  endfunction

  // The bits of a row that a port reaches with these byte enables
  function automatic [35:0] mask(int width, [13:0] addr, [3:0] enables);
    reg [31:0] data   = {{8{enables[3]}}, {8{enables[2]}}, {8{enables[1]}}, {8{enables[0]}}};
    reg [31:0] low    = data & ((64'd1 << data_bits(width)) - 1);
    reg [ 3:0] parity = enables & ((1 << width / 9) - 1);
    return {4'(parity << offset(width, addr) / 8), 32'(low << offset(width, addr))};
  endfunction

  function automatic [35:0] placed(int width, [13:0] addr, [3:0] parity, [31:0] data);
    return {4'(parity << offset(width, addr) / 8), 32'(data << offset(width, addr))};
  endfunction

  function automatic [35:0] read(int width, [13:0] addr, [35:0] spoilt);
    reg [35:0] row = (rows[addr[13:5]] ^ spoilt) & mask(width, addr, 4'hf);
    return {4'(row[35:32] >> offset(width, addr) / 8), 32'(row[31:0] >> offset(width, addr))};
  endfunction

  reg [35:0] mask_a, mask_b, word_a, word_b, new_a, new_b;
  reg        same_row;

  // Yosys ties the clock of an unused port low.
  always @(posedge (CLKARDCLK | CLKBWRCLK)) begin
    mask_a = ENARDEN && WRITE_WIDTH_A > 0 && WEA != 0 ? mask(WRITE_WIDTH_A, ADDRARDADDR, {2'd0, WEA}) : 0;
    mask_b = ENBWREN && WRITE_WIDTH_B > 0 && WEBWE != 0 ? mask(WRITE_WIDTH_B, ADDRBWRADDR, WEBWE) : 0;

    // What one port reads while the other writes it is undefined, unless the writer is READ_FIRST.
    same_row = ADDRARDADDR[13:5] == ADDRBWRADDR[13:5];

    if (ENARDEN && READ_WIDTH_A > 0) begin
      word_a = read(READ_WIDTH_A, ADDRARDADDR, same_row && WRITE_MODE_B != "READ_FIRST" ? mask_b : 0);
      if (RSTRAMARSTRAM) {DOPADOP, DOADO} <= SRVAL_A;
      else if (mask_a == 0 || WRITE_MODE_A == "READ_FIRST") {DOPADOP, DOADO} <= {word_a[33:32], word_a[15:0]};
    end

    if (ENBWREN && READ_WIDTH_B > 0) begin
      word_b = read(READ_WIDTH_B, ADDRBWRADDR, same_row && WRITE_MODE_A != "READ_FIRST" ? mask_a : 0);
      if (RSTRAMB) {DOPBDOP, DOBDO} <= SRVAL_B;
      else if (mask_b == 0 || WRITE_MODE_B == "READ_FIRST") {DOPBDOP, DOBDO} <= {word_b[33:32], word_b[15:0]};
    end

    if (mask_a != 0) begin
      new_a = placed(WRITE_WIDTH_A, ADDRARDADDR, DIPADIP, DIADI);
      rows[ADDRARDADDR[13:5]] = rows[ADDRARDADDR[13:5]] & ~mask_a | new_a & mask_a;
    end

    if (mask_b != 0) begin
      new_b = placed(WRITE_WIDTH_B, ADDRBWRADDR, DIPBDIP, DIBDI);
      rows[ADDRBWRADDR[13:5]] = rows[ADDRBWRADDR[13:5]] & ~mask_b | new_b & mask_b;
    end
  end

  initial begin
    if (DOA_REG || DOB_REG || RAM_MODE != "TDP"
        || (WRITE_MODE_A == "WRITE_FIRST" && WRITE_WIDTH_A > 0 && READ_WIDTH_A > 0)
        || (WRITE_MODE_B == "WRITE_FIRST" && WRITE_WIDTH_B > 0 && READ_WIDTH_B > 0)) begin
      $fatal(1, "%m is in a mode that this model does not cover");
    end

    for (int row = 0; row < 512; row++) rows[row] = {PARITY[4*row +: 4], DATA[32*row +: 32]};
    {DOPADOP, DOADO} = INIT_A;
    {DOPBDOP, DOBDO} = INIT_B;
  end

endmodule
