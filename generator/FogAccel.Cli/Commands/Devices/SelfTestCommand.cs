using System.CommandLine;

namespace FogAccel.Cli.Commands.Devices;

/// <summary>
/// <c>fogaccel device selftest</c>: tests each part of a connected node, and prints PASS or FAIL for it.
/// </summary>
internal static class SelfTestCommand
{
    public static Command Create() => DeviceCommand.Create(
        "selftest",
        "Check the link, the sensor, the flash and the core.",
        "selftest",
        [],
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        using var device = DeviceCommand.Open(parsed, cancellation);
        var checks = device.SelfTest(cancellation);
        var result = new { Ok = checks.All(check => check.Ok), Checks = checks };
        var lines = checks.Select(check => $"{(check.Ok ? "PASS" : "FAIL")}  {check.Name,-7} {check.Detail}");
        Output.Result(parsed, result, () => Console.WriteLine(string.Join('\n', lines)));
        return result.Ok;
    }
}
