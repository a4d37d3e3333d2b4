using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>The switches and the button.</summary>
internal static class ContactExercises
{
    private const int ButtonBit = 16, All = 31, FromBle = 3;

    public static void Contacts(NodeTrial trial)
    {
        trial.Begin("bouncing_contacts");
        trial.PowerUp(sensor: SensorFault.Unplugged);
        int level = 0;

        // Each contact closes alone, and then each opens alone.
        foreach (int next in (int[])[1, 3, 7, 15, All, 30, 28, 24, ButtonBit, 0])
        {
            double tick = AfterTick(trial);
            Set(trial, next);
            trial.RunTo(tick + (1.6 * trial.Tick));
            trial.Equal(Levels(trial), level, "the contacts, before one has rested for a tick,");
            trial.RunTo(tick + (2.2 * trial.Tick));
            trial.Equal(Levels(trial), level = next, "the contacts, after one has rested for a tick,");
        }

        // A bounce between two ticks counts, though each tick finds the new level.
        foreach (int next in (int[])[All, 0])
        {
            double tick = AfterTick(trial);
            for (int bounce = 0; bounce < 4; bounce++)
            {
                Set(trial, next);
                trial.RunTo(tick + ((bounce + 0.4) * trial.Tick));
                trial.Equal(Levels(trial), level, "bouncing contacts");
                Set(trial, level);
                trial.Node.Run(0.2 * trial.Tick);
            }

            Set(trial, level = next);
            trial.Node.Run(2.2 * trial.Tick);
            trial.Equal(Levels(trial), level, "contacts that have stopped bouncing");
        }
    }

    /// <summary>Each way of learning, with each source of the label.</summary>
    public static void LearningSwitches(NodeTrial trial)
    {
        trial.Begin("learning_switches");
        trial.PowerUp();
        trial.AwaitSensor();
        for (int choice = 0; choice <= FromBle; choice++)
        {
            var mode = choice == FromBle ? LearningMode.Supervised : (LearningMode)choice;
            foreach (bool pressed in (bool[])[true, false])
            {
                Set(trial, (choice << 2) | (pressed ? ButtonBit : 0));
                trial.Node.Run(2.2 * trial.Tick);
                Label[] messages = trial.Design.Node.Ble ? Enum.GetValues<Label>() : [Label.Unknown];
                foreach (var heard in messages)
                {
                    var label = pressed ? Label.Freeze
                        : heard != Label.Unknown || choice == FromBle ? heard
                        : Label.NoFreeze;
                    bool saving = trial.Host.Status().StoreBusy;
                    var told = BleExercises.After(trial, BleExercises.Message(heard));
                    saving |= trial.Host.Status().StoreBusy;
                    trial.Equal((told.Label, saving ? mode : told.Learning), (label, mode),
                        $"with switches 3:2 at {choice}, the button {(pressed ? "held" : "up")} and {heard} "
                            + "over BLE, the label and the learning");
                    if (!pressed && (int)heard == choice % messages.Length && trial.Design.Node.Ble)
                    {
                        trial.Begin("ble_telemetry");
                        var line = Telemetry.Await(trial);
                        trial.Equal((line.Label, line.Learning), (label, mode), "a line's label and learning");
                        trial.Begin("learning_switches");
                    }
                }
            }
        }
    }

    private static double AfterTick(NodeTrial trial)
    {
        trial.RunTo((Math.Ceiling(trial.Now / trial.Tick) + 0.05) * trial.Tick);
        return Math.Floor(trial.Now / trial.Tick) * trial.Tick;
    }

    private static void Set(NodeTrial trial, int contacts)
    {
        trial.Node.SetSwitches(contacts % ButtonBit);
        trial.Button = contacts >= ButtonBit;
    }

    private static int Levels(NodeTrial trial) =>
        (int)(trial.Host.Read(NodeRegisters.Status) >> NodeRegisters.Switches.Bit);
}
