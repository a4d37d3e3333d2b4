using FogAccel.Hdl.Node;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Tests.Proofs;

[NeedsTools]
internal sealed class NodeProofTests
{
    private static readonly Design Wearable = Design.Load("wearable");

    [Test]
    public Task The_motor_stops_in_time_whatever_the_detector_and_the_button_say(
        [Values("rater", "wearer")] string button) => MotorLimit(Wearable.With($"node.button={button}")).AssertHolds();

    [Test]
    public Task A_guard_that_lets_the_motor_run_on_is_caught()
    {
        var proof = MotorLimit(Wearable.With("trigger.hold_s=0.1", "trigger.longest_s=1"));
        proof.Defines["HURRY"] = 1;
        return proof.AssertCatches("runs_short", "fog_motor_guard", "cue_i && !expired &&", "cue_i &&");
    }

    [Test]
    public async Task BLE_input_reaches_no_register_but_through_the_label([Values("rater", "wearer")] string button) =>
        Assert.That(await ReachedByBle(Proof.Verilog(Wearable.With($"node.button={button}"))), Is.Empty);

    [Test]
    public async Task A_node_that_lets_BLE_into_its_USB_link_is_caught()
    {
        var files = Proof.Broken(Wearable, "fog_node", "(usb_rx_i)", "(usb_rx_i && ble_rx_i)");
        Assert.That(await ReachedByBle(files), Does.Contain("fog_node/u_core.u_network.u_theta_ram.wdata_i"));
    }

    [Test]
    public Task Only_a_whole_message_sets_the_label() => BleLabel().AssertHolds();

    [Test]
    public Task A_parser_that_skips_the_check_letter_is_caught() =>
        BleLabel().AssertCatches("from_message", "fog_ble_labels", " && letter == named_q", "");

    [Test]
    public Task No_series_of_presses_saves_more_often_than_the_flash_can_bear() => SaveBudget().AssertHolds();

    [Test]
    public Task A_budget_that_saves_without_a_credit_is_caught() =>
        SaveBudget().AssertCatches("within_budget", "fog_save_budget", " && credits_q != 0", "");

    private static Proof SaveBudget() => new("save_budget", Wearable.With("node.button=wearer"), Depth: 2);

    private static Proof BleLabel() => new("ble_label", Wearable, Depth: 2, "fog_uart_rx");

    private static Proof MotorLimit(Design design)
    {
        var sensor = new SensorTiming(design, NodeClock.Of(design));
        int ticks = NodeModules.GuardTicks(design, sensor);
        Assert.That(ticks / sensor.TickHz, Is.EqualTo(design.Trigger.LongestS).Within(0.05));
        string[] free =
        [
            "fog_core", "fog_trigger", "fog_timebase", "fog_controls", "fog_sensor", "fog_host", "fog_storage",
            .. design.Button is null ? [] : new[] { "fog_button" },
        ];
        return new Proof("motor_limit", design, Depth: 2, free)
        {
            Defines = { ["LIMIT"] = ticks, ["GUARD_BITS"] = Fixed.BitsFor(ticks) },
        };
    }

    // Every named signal outside the BLE receiver that the pin can ever reach once the label is cut.
    private static async Task<string[]> ReachedByBle(Dictionary<string, string> files)
    {
        using var scratch = new Scratch();
        await Proof.RunYosys(scratch, files, """
            hierarchy -check -top fog_node
            proc
            flatten
            memory_collect
            select -assert-any i:ble_rx_i %co* w:u_ble.u_labels.label_o %i
            expose -input w:u_ble.u_labels.label_o
            select -set receiver w:u_ble.u_labels.* w:u_ble.rx_i i:ble_rx_i
            select -write reached.txt i:ble_rx_i %co* w:* %i w:$* @receiver %u %d
            """);
        return await File.ReadAllLinesAsync(scratch["reached.txt"]);
    }
}
