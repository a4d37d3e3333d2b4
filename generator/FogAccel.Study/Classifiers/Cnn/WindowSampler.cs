using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;
using FogAccel.Study.Training;
using MathNet.Numerics.Distributions;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>A window of a recording, by where it ends.</summary>
internal readonly record struct Window(Recording Recording, int End)
{
    /// <summary>All that came up to its end.</summary>
    public ReadOnlySpan<LabelledSample> Samples => Recording.Samples.AsSpan(0, End);

    /// <summary>Where each whole window of one segment ends.</summary>
    public static IEnumerable<Window> AllOf(Recording recording, int length)
    {
        for (int n = 0, run = 0; n < recording.Samples.Length; n++)
        {
            run = recording.Samples[n].StartsSegment ? 1 : run + 1;
            if (run >= length)
            {
                yield return new Window(recording, n + 1);
            }
        }
    }

    /// <summary>Up to <paramref name="most"/> windows, spread evenly over the recordings.</summary>
    public static List<Window> Spread(IReadOnlyList<Recording> recordings, int length, int most)
    {
        var all = recordings.SelectMany(recording => AllOf(recording, length));
        int step = Math.Max((all.Count() + most - 1) / most, 1);
        return all.Any() ? [.. all.Where((_, index) => index % step == 0)] : throw FogAccelException.BadInput(
            $"The recordings hold no unbroken window of {length} samples, from which to set the CNN's ranges.");
    }
}

/// <summary>
/// Draws training windows as O'Day et al. do: each has its majority's label, each class of each subject weighs the
/// same, and each sensor is turned at random.
/// </summary>
internal sealed class WindowSampler
{
    private readonly CnnLayout _layout;
    private readonly int[] _axes, _sensors;
    private readonly List<(bool Freeze, List<Window> Windows)> _groups;

    public WindowSampler(CnnLayout layout, IEnumerable<FeatureTrack> tracks)
    {
        (_layout, _axes) = (layout, [.. layout.Signals.Select(signal => signal.Word)]);
        _sensors = [.. layout.Signals.Select(signal => signal.Site.FirstWord).Distinct()];
        _groups =
        [
            .. from each in tracks
               from labelled in Labelled(each.Recording, each.Targets)
               group labelled.Window by (each.Recording.Subject, labelled.Freeze) into windows
               select (windows.Key.Freeze, windows.ToList()),
        ];
        if (_groups.DistinctBy(group => group.Freeze).Count() < 2)
        {
            string lacked = _groups.Count == 0 ? "labelled" : _groups[0].Freeze ? "no freeze" : "a freeze";
            throw FogAccelException.BadInput($"The training data holds no window of {layout.Window} samples that is "
                + $"mostly {lacked}. Training needs labelled windows of both classes: freeze and no freeze.");
        }
    }

    /// <summary>Fills a block with windows as the first layer takes them, and gives their labels.</summary>
    public Lanes Draw(Span<Lanes> block, Random random)
    {
        Span<float> targets = stackalloc float[Block.Windows];
        var floats = MemoryMarshal.Cast<Lanes, float>(block);
        for (int lane = 0; lane < Block.Windows; lane++)
        {
            var (freeze, windows) = _groups[random.Next(_groups.Count)];
            targets[lane] = freeze ? 1 : 0;
            var window = windows[random.Next(windows.Count)];
            foreach (int sensor in _sensors)
            {
                Turn(window, sensor, RandomTurn(random), floats[lane..]);
            }
        }

        for (int channel = 0; _layout.Settings.Standardise && channel < _axes.Length; channel++)
        {
            Standardise(block[channel..]);
        }

        return Vector512.Create<float>(targets);
    }

    private IEnumerable<(Window Window, bool Freeze)> Labelled(Recording recording, Label[] targets)
    {
        int[] freezes = new int[targets.Length + 1], others = new int[targets.Length + 1];
        for (int n = 0; n < targets.Length; n++)
        {
            freezes[n + 1] = freezes[n] + (targets[n] == Label.Freeze ? 1 : 0);
            others[n + 1] = others[n] + (targets[n] == Label.NoFreeze ? 1 : 0);
        }

        int length = _layout.Window;
        return from window in Window.AllOf(recording, length)
               let freeze = 2 * (freezes[window.End] - freezes[window.End - length]) > length
               where freeze || 2 * (others[window.End] - others[window.End - length]) >= length
               select (window, freeze);
    }

    private Matrix4x4 RandomTurn(Random random)
    {
        float Angle() => (float)(Normal.Sample(random, 0, 1) * _layout.Settings.Rotation);
        return Matrix4x4.CreateFromYawPitchRoll(Angle(), Angle(), Angle()) * (float)FloatCnn.PerCount;
    }

    // Fills the channels of the sensor whose words start at first.
    private void Turn(Window window, int first, Matrix4x4 turn, Span<float> lane)
    {
        Span<float> turned = stackalloc float[SensorSet.Axes];
        int at = 0;
        foreach (ref readonly var each in window.Samples[^_layout.Window..])
        {
            var sample = first == 0 ? each.Sample : Sample.Of(each.More.Span[(first - SensorSet.Axes)..]);
            Vector3.TransformNormal(new Vector3(sample.Ax, sample.Ay, sample.Az), turn).CopyTo(turned);
            Vector3.TransformNormal(new Vector3(sample.Gx, sample.Gy, sample.Gz), turn).CopyTo(turned[3..]);
            foreach (int word in _axes)
            {
                if ((uint)(word - first) < SensorSet.Axes)
                {
                    lane[at * Block.Windows] = turned[word - first];
                }

                at++;
            }
        }
    }

    private void Standardise(Span<Lanes> channel)
    {
        // From the first sample, so that a still channel is exactly 0 and not rounding error made large.
        Lanes origin = channel[0], sum = Lanes.Zero, squares = Lanes.Zero;
        for (int at = 0; at < channel.Length; at += _axes.Length)
        {
            sum += channel[at] -= origin;
        }

        var mean = sum / _layout.Window;
        for (int at = 0; at < channel.Length; at += _axes.Length)
        {
            channel[at] -= mean;
            squares += channel[at] * channel[at];
        }

        var gain = Vector512.GreaterThan(squares, Lanes.Zero) & (Lanes.One / Vector512.Sqrt(squares / _layout.Window));
        for (int at = 0; at < channel.Length; at += _axes.Length)
        {
            channel[at] *= gain;
        }
    }
}
