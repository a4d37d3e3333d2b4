// Wires fog_node's pins to models of its sensors, flash and UARTs. It touches nothing but the pins,
// so a netlist runs here as well as the RTL. Commands come on standard input, and events go to
// standard output (see SimulatedNode.cs).
//
// Usage: simulation CLOCK_HZ USB_BIT BLE_BIT SENSOR_BUS_HZ FLASH_START FLASH_SIZE SENSORS [WAVEFORM]
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <vector>

#include "Vtop.h"
#include "coverage.h"
#include "flash_model.h"
#include "lsm9ds1_model.h"
#include "orphan.h"
#include "uart_model.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {
class Testbench {
 public:
  Testbench(VerilatedContext* context, char** arguments)
      : node_(context),
        time_(atof(arguments[1])),
        usb_(time_, atoi(arguments[2]), Event::kUsbByte),
        ble_(time_, atoi(arguments[3]), Event::kBleByte),
        flash_(time_, atoi(arguments[5]), atoi(arguments[6])),
        waveform_path_(arguments[8]) {
    for (int i = 0, count = atoi(arguments[7]); i < count; i++) {
      sensors_.emplace_back(time_, atof(arguments[4]), i * Lsm9ds1Model::kAxes);
      if (count > 1) sensors_.back().address = 0x6a + i;
    }
    node_.switches_i = node_.button_i = 0;
    node_.usb_rx_i = node_.ble_rx_i = node_.i2c_scl_i = node_.i2c_sda_i = node_.flash_miso_i = 1;
    reset();
  }

  void execute(const Message<Command>& command) {
    const int32_t value = command.value;
    Lsm9ds1Model& sensor = sensors_[chosen_];
    switch (command.kind) {
      case Command::kRun: return run(value);
      case Command::kReset:
        suspend_bus_checks();
        flash_.suspend_checks();
        return reset();
      case Command::kSwitches: node_.switches_i = value & 15; return;
      case Command::kButton: return presses_.push_back(command);
      case Command::kUsbByte: return usb_.queue(value);
      case Command::kBleByte: return ble_.queue(value);
      case Command::kConversion: return sensors_.at((value >> 16) / Lsm9ds1Model::kAxes).queue(command);
      case Command::kSensorAddress: sensor.address = value; return;
      case Command::kSensorIdentity: sensor.identity = value; return;
      case Command::kSensorFault: suspend_bus_checks(); return sensor.set_fault(static_cast<Lsm9ds1Model::Fault>(value));
      case Command::kStretch: sensor.stretch_clocks = value; return;
      case Command::kFlashByte: return flash_.preset(value >> 8, static_cast<uint8_t>(value));
      case Command::kFlashFault: flash_.fault = static_cast<FlashModel::Fault>(value); return;
      case Command::kTrace: trace_from_ = command.clock; return;
      case Command::kGyroscopeStart: sensor.start_clocks = command.clock; return;
      case Command::kLooseBursts: sensor.loose_bursts = true; return;
      case Command::kBleSpeed: ble_.percent = value; return;
      case Command::kSensorChoice: chosen_ = value; return;
    }
  }

 private:
  static constexpr int kResetClocks = 3;

  // The node's outputs are random until it is reset, so the models are not stepped during a reset.
  void reset() {
    node_.rst_i = 1;
    for (int i = 0; i < kResetClocks; i++) clock();
    node_.rst_i = 0;
    usb_.forget_byte();
    ble_.forget_byte();
  }

  void suspend_bus_checks() {
    for (auto& sensor : sensors_) sensor.suspend_checks();
  }

  void step_sensors() {
    bool scl = !node_.i2c_scl_oe_o, sda = !node_.i2c_sda_oe_o;
    for (const auto& sensor : sensors_) {
      scl &= !sensor.pulls_scl();
      sda &= !sensor.pulls_sda();
      if (sensor.holds_bus()) suspend_bus_checks();
    }
    for (auto& sensor : sensors_) sensor.step(scl, sda);
    node_.i2c_scl_i = scl;
    node_.i2c_sda_i = sda;
  }

  void run(int clocks) {
    for (int i = 0; i < clocks; i++) {
      for (; !presses_.empty() && presses_.front().clock <= time_.now(); presses_.pop_front()) {
        node_.button_i = presses_.front().value & 1;
      }
      node_.usb_rx_i = usb_.send();
      node_.ble_rx_i = ble_.send();
      step_sensors();
      flash_.step(node_.flash_cs_n_o, node_.flash_sck_o, node_.flash_mosi_o);
      node_.flash_miso_i = flash_.miso();
      clock();
      usb_.listen(node_.usb_tx_o);
      ble_.listen(node_.ble_tx_o);

      // As in Pins.cs.
      const int pins = node_.led_life_o | node_.led_cue_o << 1 | node_.led_fault_o << 2 |
                       node_.motor_o << 3 | node_.buzzer_o << 4;
      if (pins != pins_) time_.report(Event::kPins, pins);
      pins_ = pins;
    }
    time_.report(Event::kRan, usb_.backlog());
    fflush(events);
  }

  void clock() {
    for (int level = 0; level < 2; level++) {
      node_.clk_i = level;
      node_.eval();
#if VM_TRACE
      if (time_.now() >= trace_from_) {
        if (!waveform_.isOpen()) {
          node_.trace(&waveform_, 99);
          waveform_.open(waveform_path_);
        }
        waveform_.dump(static_cast<uint64_t>(2 * time_.now() + level));
      }
#endif
    }
    time_.tick();
  }

  Vtop node_;
  Timeline time_;
  UartModel usb_, ble_;
  std::vector<Lsm9ds1Model> sensors_;
  int chosen_ = 0;  // the sensor that commands apply to
  FlashModel flash_;
  std::deque<Message<Command>> presses_;
  const char* waveform_path_;
  int64_t trace_from_ = INT64_MAX;
  int pins_ = 0;
#if VM_TRACE
  VerilatedVcdC waveform_;
#endif
};
}  // namespace

int main(int count, char** arguments) {
  if (count < 8) return 2;

  // Ctrl-C reaches the whole process group. The parent decides what it means, and closes the pipe.
  signal(SIGINT, SIG_IGN);
  end_with_parent();
  // The events keep standard output to themselves; a $display in edited Verilog goes to standard error.
  events = fdopen(dup(STDOUT_FILENO), "wb");
  dup2(STDERR_FILENO, STDOUT_FILENO);

  VerilatedContext context;
  context.randReset(2);
  context.randSeed(1);
  context.traceEverOn(VM_TRACE);
  Testbench bench(&context, arguments);
  for (Message<Command> command; fread(&command, sizeof command, 1, stdin) == 1;) bench.execute(command);
  save_coverage(context);
  return 0;
}
