using System.CommandLine;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Models;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;
using FogAccel.Study.Training;

namespace FogAccel.Cli.Commands.Devices;

/// <summary><c>fogaccel device info</c>: prints a node's design, model, sensor, switches and faults.</summary>
internal static class InfoCommand
{
    private static readonly string[] Learning = ["off", "from the button", "unsupervised", "from BLE labels"];

    public static Command Create() => DeviceCommand.Create(
        "info",
        "Show which design and model a node holds, and its state.",
        "info",
        [],
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        using var device = DeviceCommand.Open(parsed, cancellation);
        var (design, status) = (device.Design, device.ReadSettledStatus(cancellation));
        var model = status.ModelUnfinished ? null : device.PeekModel(cancellation);
        var taught = model is null ? null : TaughtSoFar.Of(model);
        var result = new
        {
            Design = design.Name,
            Fingerprint = $"{design.Fingerprint:x8}",
            Protocol = UsbProtocol.Version,
            design.SampleRate,
            Features = design.FeatureNames,
            ModelChecksum = model is null ? null : ModelFile.Checksum(model),
            Button = design.Node.Button,
            Taught = taught,
            DroppedFrames = device.Bus.Read(NodeRegisters.Dropped, cancellation)[0],
            Status = status,
        };
        string unsaved = status.ModelUnsaved ? ", with learning that is not saved yet" : "";
        string flash = status.ModelStored ? "holds a model" : "holds no model";
        string addresses = status.SensorAddress is not { } address ? ""
            : design.SensorSet.Inertial is [var first, var second] ? $": {first.Name} at 6A, {second.Name} at 6B"
            : $" at {address:X2}";
        int choice = status.Switches >> 2;
        string learning = design.Button is not null && choice < 2 ? "from presses" : Learning[choice];
        string button = design.Button is null ? "a rater's"
            : taught?.Describe() ?? "the wearer's; it stops and starts the cue";
        string faults = string.Concat(status.Faults.Select(fault => $"\nFault     {fault}"));
        Output.Result(parsed, result, () => Console.WriteLine($"""
            Design    {design.Name} ({result.Fingerprint}), {design.SampleRate} samples a second
            Features  {string.Join(", ", result.Features)}
            Model     {result.ModelChecksum ?? "unfinished"}{unsaved}
            Flash     {(design.Node.Store ? flash : "not in this design")}
            Sensor    {Words(status.Sensor)}{addresses}
            Switches  cue {Words((CueKind)(status.Switches & 3))}, learning {learning}
            Button    {button}
            Link      protocol {result.Protocol}, {result.DroppedFrames} frames dropped{faults}
            """));
        return true;
    }

    private static string Words(Enum value) => Key.SnakeCase($"{value}").Replace('_', ' ');
}
