// Made by `fogaccel generate` from the design "wearable". Change the design, not this file.
`default_nettype none

// The register map: it decodes the bus, and keeps the counters. A memory is selected for one clock,
// and answers in the next. An address that holds nothing reads as 0 and ignores writes.
module fog_registers (
  input  wire        clk_i,
  input  wire        rst_i,

  input  wire        access_i,
  input  wire        write_i,
  input  wire [15:0] addr_i,
  output wire [31:0] rdata_o,  // a clock after access_i

  output wire        command_write_o,
  output wire        train_write_o,
  output wire        vector_select_o,
  input  wire [15:0] vector_i,
  output wire        references_select_o,
  input  wire [15:0] references_i,
  output wire        normalisation_select_o,
  input  wire [15:0] normalisation_i,
  output wire        weights_select_o,
  input  wire [23:0] weights_i,
  output wire        anchors_select_o,
  input  wire [15:0] anchors_i,

  input  wire        stepped_i,
  input  wire        clipped_i
);

  // The design's fingerprint.
  localparam [15:0] DESIGN = 16'h0000;
  // Inputs clipped to 4 deviations since reset, modulo 65,536.
  localparam [15:0] SATURATIONS = 16'h0001;
  // Gradient steps since reset, modulo 65,536.
  localparam [15:0] STEPS = 16'h0002;
  // Acts once on each bit that is set.
  localparam [15:0] COMMAND = 16'h0003;
  // Makes the vector an anchor, and takes one gradient step.
  localparam [15:0] TRAIN = 16'h0004;
  // The latest normalised features, or a vector to train on.
  localparam [15:0] VECTOR = 16'h0020;
  // Each class's mean vector, no freeze first.
  localparam [15:0] REFERENCES = 16'h0040;
  // Offset, gain, shift and a spare word for each feature.
  localparam [15:0] NORMALISATION = 16'h0080;
  // Each hidden unit's bias and weights, then the output unit's.
  localparam [15:0] WEIGHTS = 16'h0400;
  // The database vectors of each class, no freeze first.
  localparam [15:0] ANCHORS = 16'h4000;

  wire at_design        = addr_i == DESIGN;
  wire at_saturations   = addr_i == SATURATIONS;
  wire at_steps         = addr_i == STEPS;
  wire at_command       = addr_i == COMMAND;
  wire at_train         = addr_i == TRAIN;
  wire at_vector        = addr_i[15:2] == VECTOR[15:2];
  wire at_references    = addr_i[15:3] == REFERENCES[15:3];
  wire at_normalisation = addr_i[15:4] == NORMALISATION[15:4];
  wire at_weights       = addr_i[15:5] == WEIGHTS[15:5] && addr_i[4:0] < 5'd31;
  wire at_anchors       = addr_i[15:9] == ANCHORS[15:9];

  assign command_write_o        = access_i && at_command && write_i;
  assign train_write_o          = access_i && at_train && write_i;
  assign vector_select_o        = access_i && at_vector;
  assign references_select_o    = access_i && at_references;
  assign normalisation_select_o = access_i && at_normalisation;
  assign weights_select_o       = access_i && at_weights;
  assign anchors_select_o       = access_i && at_anchors;

  reg [15:0] saturations_q;
  reg [15:0] steps_q;

  always @(posedge clk_i) begin
    if (rst_i) saturations_q <= 16'd0;
    else if (clipped_i) saturations_q <= saturations_q + 16'd1;

    if (rst_i) steps_q <= 16'd0;
    else if (stepped_i) steps_q <= steps_q + 16'd1;
  end

  localparam [31:0] FINGERPRINT = 32'h7de058fc;

  assign rdata_o = (at_design ? FINGERPRINT : 32'd0)
                 | (at_saturations ? {16'd0, saturations_q} : 32'd0)
                 | (at_steps ? {16'd0, steps_q} : 32'd0)
                 | (at_vector ? {16'd0, vector_i} : 32'd0)
                 | (at_references ? {16'd0, references_i} : 32'd0)
                 | (at_normalisation ? {16'd0, normalisation_i} : 32'd0)
                 | (at_weights ? {8'd0, weights_i} : 32'd0)
                 | (at_anchors ? {16'd0, anchors_i} : 32'd0);

endmodule

`default_nettype wire
