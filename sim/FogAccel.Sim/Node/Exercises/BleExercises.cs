using System.Text;
using FogAccel.Board.Host;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>What comes in over BLE.</summary>
internal static class BleExercises
{
    private const int LabelsFromBle = 12, LapseSeconds = 3;

    public static string Message(Label label) =>
        label switch { Label.Freeze => "#Ff", Label.NoFreeze => "#Nn", _ => "#Uu" };

    /// <summary>The first sample that is taken after the node has heard a text.</summary>
    public static Told After(NodeTrial trial, string text)
    {
        trial.Node.SendBle(Encoding.Latin1.GetBytes(text));
        trial.Node.RunClocks((11 * text.Length * trial.Bench.Clock.BleBit) + CoreCost.Of(trial.Design).DetectionClocks);
        return trial.Host.Next();
    }

    // A receiver that takes a glitch for a start keeps that beat, and reads some later byte at the edges of its bits.
    private static void AfterGlitches(NodeTrial trial)
    {
        const int Phases = 4;
        for (int phase = 0; phase < Phases; phase++)
        {
            var label = phase % 2 == 0 ? Label.Freeze : Label.NoFreeze;
            trial.Node.SendBle([0], Flaw.OnlyGlitch);
            trial.Node.RunClocks((Phases + phase) * trial.Bench.Clock.BleBit / Phases);
            trial.Equal(After(trial, Message(label)).Label, label, $"the label after a glitch and {Message(label)}");
        }
    }

    public static void Labels(NodeTrial trial)
    {
        if (!trial.Design.Node.Ble)
        {
            return;
        }

        trial.Begin("ble_labels");
        trial.PowerUp();
        trial.Node.SetSwitches(LabelsFromBle);
        trial.AwaitSensor();
        trial.Equal(trial.Host.Next().Label, Label.Unknown, "the label before any message");
        foreach (int percent in (int[])[97, 103, 100])
        {
            trial.Node.SetBleSpeed(percent);
            foreach (var label in (Label[])[Label.Freeze, Label.Unknown, Label.NoFreeze])
            {
                trial.Equal(After(trial, $"%STREAM_OPEN%#{Message(label)}%DISCONNECT%").Label, label,
                    $"the label after {Message(label)} at {percent}% of the baud rate");
            }

            AfterGlitches(trial);
        }

        // A near miss that is taken for a message shows against one label or the other.
        foreach (var label in (Label[])[Label.Freeze, Label.NoFreeze])
        {
            foreach (var other in Enum.GetValues<Label>().Where(other => other != label))
            {
                trial.Equal(After(trial, $"{Message(label)} {NearMisses(Message(other))}").Label, label,
                    $"the label after {Message(label)} and text that is nearly {Message(other)}");
            }
        }

        var hold = new Request().Write(NodeRegisters.Control, NodeRegisters.Hold);
        After(trial, Encoding.Latin1.GetString(Framing.Encode([Wire.Version, trial.Host.Number, .. hold.Commands])));
        trial.Expect(!trial.Host.Status().Held, "a USB frame over BLE must do nothing");
        Lapse(trial);
    }

    private static void Lapse(NodeTrial trial)
    {
        trial.Begin("ble_label_lapse");
        double second = Math.Ceiling(trial.Now / trial.Second);
        trial.RunTo((second * trial.Second) + trial.Poll);
        After(trial, Message(Label.Freeze));
        double lapse = (second + LapseSeconds) * trial.Second;
        trial.RunTo(lapse - (3 * trial.Period));
        trial.Equal(After(trial, "#Nf").Label, Label.Freeze, "a label that is not yet 3 s old");
        trial.RunTo(lapse + trial.Period);
        trial.Equal(trial.Host.Next().Label, Label.Unknown, "a label that was not repeated for 3 s");
    }

    // Each bit wrong in each byte and in both letters, a byte missing or in between, and other check letters.
    private static string NearMisses(string message)
    {
        var flipped =
            from bytes in (int[])[0b001, 0b010, 0b100, 0b110]
            from bit in Enumerable.Range(0, 8)
            select string.Concat(message.Select((letter, place) => (char)(letter ^ (((bytes >> place) & 1) << bit))));
        string[] others =
        [
            message[1..], message[..2], message.Remove(1, 1), message.Insert(1, " "), message.Insert(2, " "),
            .. "FNU".Where(letter => letter != message[1]).Select(letter => $"#{letter}{message[2]}"),
        ];

        // F and N differ in one bit.
        return string.Join(' ', flipped.Concat(others).Except(Enum.GetValues<Label>().Select(Message)));
    }
}
