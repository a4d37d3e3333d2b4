using FogAccel.Board.Host;
using FogAccel.Hdl;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Study;

namespace FogAccel.Tests.Node;

/// <summary>Verilator has no X, so this runs under Icarus.</summary>
[NeedsTools]
internal sealed class DefinedOutputTests
{
    [Test]
    public async Task No_output_is_X_while_the_node_loads_is_read_throughout_and_saves([Values] bool stored)
    {
        var model = Trainer.OnSyntheticWalk(
            Design.Load("wearable", "learning.anchors=4", "network.hidden=1", "training.steps=10"));
        var (design, words) = (model.Design, new TestModels(model).BuiltIn);
        using var scratch = new Scratch();
        RtlGenerator.Write(model, scratch.Folder);
        Register[] registers =
            [.. new CoreRegisters(design).All, .. NodeRegisters.Fixed(design).Except([NodeRegisters.Next])];
        var requests = registers.Select(register => new Request().Read(register))
            .Append(new Request().Write(NodeRegisters.Control, NodeRegisters.Save));
        byte[] usb = [.. requests.SelectMany((request, number) =>
            Framing.Encode([UsbProtocol.Version, (byte)number, .. request.Commands]))];
        void WriteHex(string name, byte[] bytes) => scratch.Write(name, string.Concat(bytes.Select(b => $"{b:x2}\n")));
        WriteHex("usb.hex", usb);
        WriteHex("flash.hex", FlashRecord.Flash(design, stored ? (words, 1) : null, null).Bytes);
        var parameters = NodeClock.Shortened(design).Parameters(design).Append((Name: "USB_BYTES", Value: usb.Length))
            .Select(each => $"-Pdefined_outputs_tb.{each.Name}={each.Value}");
        string bench = Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Node", "defined_outputs_tb.v");

        string[] arguments = [.. parameters, "-o", "bench", bench, "-f", RtlGenerator.FileList];
        var built = await Scratch.Run(scratch.Command(arguments).WithTargetFile("iverilog"));
        var run = await Scratch.Run(scratch.Command("-n", "bench").WithTargetFile("vvp"));

        Assert.That(run.StandardOutput,
            Does.Contain($"defined: replied 1, stored {(stored ? 1 : 0)}, words written {words.Length + 4}"),
            built.StandardError);
    }
}
