using System.Diagnostics;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Sim.Building;

namespace FogAccel.Sim.Node;

/// <summary>
/// Runs a simulated node behind a pseudo-terminal, so that host programs can use it as a board. It keeps to real time
/// while the host is quiet, and runs at full speed while the host sends.
/// </summary>
/// <param name="Model">The model that the node has built in.</param>
/// <param name="Link">Becomes a symbolic link to the port, once the node is ready.</param>
internal sealed record Emulator(TrainedModel Model, string Link)
{
    private const double SliceSeconds = 0.01;

    // The node gets ahead of the wall clock in a burst, and behind it in a stall. It catches up by at most this many
    // seconds.
    private const double MostDrift = 0.05;

    /// <summary>A file that keeps the flash from one run to the next.</summary>
    public string? FlashPath { get; init; }

    /// <summary>Existing Verilog, in place of freshly generated.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    public int Switches { get; init; }

    /// <summary>When the wearer's button is pressed. It has no use on a node with a rater's button.</summary>
    public PressSchedule Presses { get; init; } = new([]);

    public LineNoise Noise { get; init; } = new(0);

    /// <summary>Runs until cancelled.</summary>
    /// <param name="movement">What the sensor feels, at the design's rate.</param>
    /// <param name="ready">Is called with the node once a host can connect.</param>
    /// <param name="cancellation">Cuts the power.</param>
    public async Task RunAsync(IEnumerable<LabelledSample> movement, Action<SimulatedNode> ready,
        CancellationToken cancellation)
    {
        var flash = FlashPath is null ? null : FlashImage.Load(FlashPath);
        var source = new NodeSource(Model.Design, Rtl ?? RtlSource.Generate(Model));
        var fast = source.At(NodeClock.Shortened(Model.Design)) ?? source;
        var simulator = await fast.BuildAsync(cancellation);
        using var node = simulator.Start(flash);
        var playback = new Playback(movement, Model.Design.SampleRate);
        node.Movement = Model.Design.Button is null
            ? playback.At
            : time => playback.At(time) with { Label = Presses.IsDown(time) ? Label.Freeze : Label.Unknown };
        node.SetSwitches(Switches);
        flash?.Save(FlashPath!);

        using var port = new PseudoTerminal();
        CreateLink(port.Path);
        try
        {
            ready(node);
            Serve(node, port, cancellation);
        }
        catch (OperationCanceledException)
        {
            // Cancellation is the normal way to stop an emulator.
        }
        finally
        {
            File.Delete(Link);
        }
    }

    private void CreateLink(string target)
    {
        // An emulator that was killed leaves a link to nothing, or to the port that this one has now.
        var link = new FileInfo(Link);
        if (link.LinkTarget is { } old && (old == target || (Path.IsPathRooted(old) && !Path.Exists(old))))
        {
            link.Delete();
        }

        try
        {
            File.CreateSymbolicLink(Link, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Path.Exists(Link) ? "something else has that name." : error.Message;
            throw FogAccelException.BadInput($"{Link}: cannot make the link: {cause}", error);
        }
    }

    private void Serve(SimulatedNode node, PseudoTerminal port, CancellationToken cancellation)
    {
        byte[] buffer = new byte[1 << 12];
        var wall = Stopwatch.StartNew();
        double ahead = 0;
        for (int saved = 0; !cancellation.IsCancellationRequested;)
        {
            ahead = Math.Clamp(ahead - wall.Elapsed.TotalSeconds, -MostDrift, MostDrift);
            wall.Restart();

            // While the node has a backlog, further bytes stay in the port, so a fast host blocks as on a real line.
            var wait = TimeSpan.FromSeconds(node.UsbBacklog > 0 ? 0 : Math.Max(ahead, 0));
            int count = node.UsbBacklog > buffer.Length ? 0 : port.Read(buffer, wait);
            node.SendUsb(Noise.Pass(buffer.AsSpan(0, count)));
            node.Run(SliceSeconds);
            ahead += SliceSeconds;

            // The flash file is written before the reply goes out: a host that hears of a save may stop us at once.
            if (FlashPath is not null && node.Flash.Changes != saved)
            {
                node.Flash.Save(FlashPath);
                saved = node.Flash.Changes;
            }

            port.Write(Noise.Pass([.. node.UsbReceived]));
            node.UsbReceived.Clear();
        }
    }
}
