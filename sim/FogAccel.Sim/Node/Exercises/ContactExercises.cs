using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the node's four switches and its button: their debouncing, and what they select.
/// </summary>
internal static class ContactExercises
{
    // The contacts are handled as one number: the switches in bits 3:0, and the button in bit 4.
    private const int ButtonBit = 16, AllClosed = 31, FromBle = 3;

    public static void Contacts(NodeTestbench bench)
    {
        bench.Begin("bouncing_contacts");
        bench.PowerUp(sensor: SensorFault.Unplugged);
        int level = 0;

        // Each contact closes alone, and then each opens alone.
        foreach (int next in (int[])[1, 3, 7, 15, AllClosed, 30, 28, 24, ButtonBit, 0])
        {
            double tick = RunPastNextTick(bench);
            SetContacts(bench, next);
            bench.RunTo(tick + (1.6 * bench.TickPeriod));
            bench.ExpectEqual(DebouncedLevels(bench), level, "the contacts, within a tick of a change,");
            bench.RunTo(tick + (2.2 * bench.TickPeriod));
            bench.ExpectEqual(DebouncedLevels(bench), next, "the contacts, a whole tick after a change,");
            level = next;
        }

        // A bounce between two ticks must restart the debouncing, even if every tick sees the new level.
        foreach (int next in (int[])[AllClosed, 0])
        {
            double tick = RunPastNextTick(bench);
            for (int bounce = 0; bounce < 4; bounce++)
            {
                SetContacts(bench, next);
                bench.RunTo(tick + ((bounce + 0.4) * bench.TickPeriod));
                bench.ExpectEqual(DebouncedLevels(bench), level, "bouncing contacts");
                SetContacts(bench, level);
                bench.Node.Run(0.2 * bench.TickPeriod);
            }

            level = next;
            SetContacts(bench, level);
            bench.Node.Run(2.2 * bench.TickPeriod);
            bench.ExpectEqual(DebouncedLevels(bench), level, "contacts that have stopped bouncing");
        }
    }

    /// <summary>Tries each learning mode with each source of the label: the button and BLE.</summary>
    public static void LearningSwitches(NodeTestbench bench)
    {
        bench.Begin("learning_switches");
        bench.PowerUp();
        bench.AwaitSensor();
        for (int choice = 0; choice <= FromBle; choice++)
        {
            var mode = choice == FromBle ? LearningMode.Supervised : (LearningMode)choice;
            bool rater = bench.Design.Button is null;
            mode = rater || choice >= (int)LearningMode.Unsupervised ? mode : LearningMode.Button;

            // The wearer's button gives no sample its label. It has exercises of its own.
            foreach (bool pressed in rater ? [true, false] : (bool[])[false])
            {
                SetContacts(bench, (choice << 2) | (pressed ? ButtonBit : 0));
                bench.Node.Run(2.2 * bench.TickPeriod);
                Label[] messages = bench.Design.Node.Ble ? Enum.GetValues<Label>() : [Label.Unknown];
                foreach (var heard in messages)
                {
                    var label = mode == LearningMode.Button ? Label.Unknown
                        : pressed ? Label.Freeze
                        : heard != Label.Unknown || choice == FromBle || !rater ? heard
                        : Label.NoFreeze;
                    bool saving = bench.Host.Status().StoreBusy;
                    var report = BleExercises.After(bench, BleExercises.Message(heard));
                    saving |= bench.Host.Status().StoreBusy;
                    bench.ExpectEqual((report.Label, saving ? mode : report.Learning), (label, mode),
                        $"with switches 3:2 at {choice}, the button {(pressed ? "held" : "up")} and {heard} "
                            + "over BLE, the label and the learning");
                    if (!pressed && (int)heard == choice % messages.Length && bench.Design.Node.Ble)
                    {
                        bench.Begin("ble_telemetry");
                        var line = TelemetryLine.Await(bench);
                        bench.ExpectEqual((line.Label, line.Learning), (label, mode), "a line's label and learning");
                        bench.Begin("learning_switches");
                    }
                }
            }
        }
    }

    // Returns the time of that tick.
    private static double RunPastNextTick(NodeTestbench bench)
    {
        bench.RunTo((Math.Ceiling(bench.Now / bench.TickPeriod) + 0.05) * bench.TickPeriod);
        return Math.Floor(bench.Now / bench.TickPeriod) * bench.TickPeriod;
    }

    private static void SetContacts(NodeTestbench bench, int contacts)
    {
        bench.Node.SetSwitches(contacts % ButtonBit);
        bench.Button = contacts >= ButtonBit;
    }

    private static int DebouncedLevels(NodeTestbench bench) =>
        (int)(bench.Host.Read(NodeRegisters.Status) >> NodeRegisters.Switches.Bit);
}
