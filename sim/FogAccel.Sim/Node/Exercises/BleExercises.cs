using System.Text;
using FogAccel.Board.Host;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the labels that a phone sends to the node over BLE: valid messages, near misses, glitches on the
/// line, and a label's expiry.
/// </summary>
internal static class BleExercises
{
    /// <summary>The setting of the switches at which the node learns from BLE labels.</summary>
    public const int LabelsFromBle = 12;

    private const int LapseSeconds = 3;

    public static string Message(Label label) =>
        label switch { Label.Freeze => "#Ff", Label.NoFreeze => "#Nn", _ => "#Uu" };

    /// <summary>Sends text over BLE, and returns the first sample that the node takes after it.</summary>
    public static SampleReport After(NodeTestbench bench, string text)
    {
        bench.Node.SendBle(Encoding.Latin1.GetBytes(text));
        bench.Node.RunClocks(
            (11 * text.Length * bench.Simulator.Clock.BleBit) + CoreCost.Of(bench.Design).DetectionClocks);
        return bench.Host.Next();
    }

    // A receiver that mistakes a glitch for a start bit samples the next byte at the wrong phase. Four phases are
    // tried.
    private static void AfterGlitches(NodeTestbench bench)
    {
        const int Phases = 4;
        for (int phase = 0; phase < Phases; phase++)
        {
            var label = phase % 2 == 0 ? Label.Freeze : Label.NoFreeze;
            bench.Node.SendBle([0], UartFault.OnlyGlitch);
            bench.Node.RunClocks((Phases + phase) * bench.Simulator.Clock.BleBit / Phases);
            bench.ExpectEqual(
                After(bench, Message(label)).Label, label, $"the label after a glitch and {Message(label)}");
        }
    }

    public static void Labels(NodeTestbench bench)
    {
        if (!bench.Design.Node.Ble)
        {
            return;
        }

        bench.Begin("ble_labels");
        bench.PowerUp();
        bench.Node.SetSwitches(LabelsFromBle);
        bench.AwaitSensor();
        bench.ExpectEqual(bench.Host.Next().Label, Label.Unknown, "the label before any message");
        foreach (int percent in (int[])[97, 103, 100])
        {
            bench.Node.SetBleSpeed(percent);
            foreach (var label in (Label[])[Label.Freeze, Label.Unknown, Label.NoFreeze])
            {
                bench.ExpectEqual(After(bench, $"%STREAM_OPEN%#{Message(label)}%DISCONNECT%").Label, label,
                    $"the label after {Message(label)} at {percent}% of the baud rate");
            }

            AfterGlitches(bench);
        }

        // Each near miss is sent after both labels, so that it changes the label if it is wrongly accepted.
        foreach (var label in (Label[])[Label.Freeze, Label.NoFreeze])
        {
            foreach (var other in Enum.GetValues<Label>().Where(other => other != label))
            {
                bench.ExpectEqual(After(bench, $"{Message(label)} {NearMisses(Message(other))}").Label, label,
                    $"the label after {Message(label)} and text that is nearly {Message(other)}");
            }
        }

        var hold = new Request().Write(NodeRegisters.Control, NodeRegisters.Hold);
        byte[] frame = Framing.Encode([UsbProtocol.Version, bench.Host.Number, .. hold.Commands]);
        After(bench, Encoding.Latin1.GetString(frame));
        bench.Expect(!bench.Host.Status().Held, "a USB frame over BLE must do nothing");
        Lapse(bench);
    }

    private static void Lapse(NodeTestbench bench)
    {
        bench.Begin("ble_label_lapse");
        double second = Math.Ceiling(bench.Now / bench.NodeSecond);
        bench.RunTo((second * bench.NodeSecond) + bench.PollPeriod);
        After(bench, Message(Label.Freeze));
        double lapse = (second + LapseSeconds) * bench.NodeSecond;
        bench.RunTo(lapse - (3 * bench.SamplePeriod));
        bench.ExpectEqual(After(bench, "#Nf").Label, Label.Freeze, "a label that is not yet 3 s old");
        bench.RunTo(lapse + bench.SamplePeriod);
        bench.ExpectEqual(bench.Host.Next().Label, Label.Unknown, "a label that was not repeated for 3 s");
    }

    // Text that is almost the message: with one bit flipped in a byte or in both letters, with a byte missing or
    // inserted, and with a letter that does not match its check letter.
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

        // F and N differ in one bit, so some flips give a valid message. Those are left out.
        return string.Join(' ', flipped.Concat(others).Except(Enum.GetValues<Label>().Select(Message)));
    }
}
