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

/// <summary>
/// Draws a CNN's training windows as O'Day et al. do. A window has the label of most of its samples, each class of each
/// subject is drawn equally often, and each sensor is rotated at random for augmentation.
/// </summary>
internal sealed class WindowSampler
{
    private readonly CnnLayout _layout;
    private readonly int[] _axes, _sensors;
    private readonly List<(bool Freeze, List<Window> Windows)> _groups;

    public WindowSampler(CnnLayout layout, IEnumerable<FeatureTrack> tracks)
    {
        _layout = layout;
        _axes = [.. layout.Signals.Select(signal => signal.Word)];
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

    /// <summary>
    /// Fills each SIMD lane of the first layer's inputs with a random window, and returns their labels.
    /// </summary>
    public Lanes Draw(Span<Lanes> block, Random random)
    {
        Span<float> targets = stackalloc float[LaneBuffer.Windows];
        var floats = MemoryMarshal.Cast<Lanes, float>(block);
        for (int lane = 0; lane < LaneBuffer.Windows; lane++)
        {
            var (freeze, windows) = _groups[random.Next(_groups.Count)];
            targets[lane] = freeze ? 1 : 0;
            var window = windows[random.Next(windows.Count)];
            foreach (int sensor in _sensors)
            {
                WriteRotated(window, sensor, RandomRotation(random), floats[lane..]);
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
        // Running counts of each label, from which a window's counts are a difference.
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

    private Matrix4x4 RandomRotation(Random random)
    {
        float Angle() => (float)(Normal.Sample(random, 0, 1) * _layout.Settings.Rotation);
        return Matrix4x4.CreateFromYawPitchRoll(Angle(), Angle(), Angle()) * (float)FloatCnn.PerCount;
    }

    // Writes one sensor's channels of a window into a lane. The sensor's words start at `first` in a sample.
    private void WriteRotated(Window window, int first, Matrix4x4 rotation, Span<float> lane)
    {
        Span<float> rotated = stackalloc float[SensorSet.Axes];
        int at = 0;
        foreach (ref readonly var each in window.Samples[^_layout.Window..])
        {
            var sample = first == 0 ? each.Sample : Sample.Of(each.More.Span[(first - SensorSet.Axes)..]);
            Vector3.TransformNormal(new Vector3(sample.Ax, sample.Ay, sample.Az), rotation).CopyTo(rotated);
            Vector3.TransformNormal(new Vector3(sample.Gx, sample.Gy, sample.Gz), rotation).CopyTo(rotated[3..]);
            foreach (int word in _axes)
            {
                if (word >= first && word < first + SensorSet.Axes)
                {
                    lane[at * LaneBuffer.Windows] = rotated[word - first];
                }

                at++;
            }
        }
    }

    private void Standardise(Span<Lanes> channel)
    {
        // The first sample is subtracted first, so that a constant channel gives exactly 0. Its rounding errors would
        // otherwise be scaled up to a deviation of 1.
        Lanes origin = channel[0], sum = Lanes.Zero, squares = Lanes.Zero;
        for (int at = 0; at < channel.Length; at += _axes.Length)
        {
            channel[at] -= origin;
            sum += channel[at];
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
