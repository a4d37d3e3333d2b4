using FogAccel.Model.Sensors;

namespace FogAccel.Model.Reference;

/// <summary>The insoles' signals in newtons, millimetres and seconds, from each foot's path since it landed.</summary>
internal sealed class FloatInsoles(Design design)
{
    private readonly InsoleSettings _settings = design.SensorSet.Insoles!;
    private readonly double _rate = design.SampleRate;

    // Newest first, and as far back as is needed
    private readonly List<(double X, double Y)>[] _paths = [[], []];
    private readonly double[] _forces = new double[2];
    private int? _heavierFoot;
    private bool _shifted;

    public void Add(LabelledSample sample)
    {
        double[][] feet =
        [
            .. design.SensorSet.Feet.Select(foot => sample.Words.Skip(foot.FirstWord).Take(_settings.Count)
                .Select(counts => Math.Max(counts * InsoleSettings.NewtonsPerCount, 0)).ToArray()),
        ];
        double least = Math.Max(_settings.ContactN, feet.Sum(foot => foot.Sum()) / InsoleSettings.SwingParts);
        foreach (var (foot, forces) in feet.Index())
        {
            double total = forces.Sum();
            double Centre(Func<(double X, double Y), double> along) =>
                forces.Zip(_settings.PlacesOf(foot), (force, place) => force * along(place)).Sum() / total;

            _forces[foot] = total >= least ? total : 0;
            _paths[foot] = total >= least ? [(Centre(at => at.X), Centre(at => at.Y)), .. _paths[foot].Take(2)] : [];
        }

        int? heavierFoot = _forces[0] > _forces[1] ? 0 : _forces[1] > _forces[0] ? 1 : _heavierFoot;
        (_shifted, _heavierFoot) = (_heavierFoot is not null && heavierFoot != _heavierFoot, heavierFoot);
    }

    /// <summary>A stream's latest value. For a count, a time or a length, it is what this sample adds.</summary>
    public double ValueOf(Source source)
    {
        int foot = source.Site == design.SensorSet.Feet[0] ? 0 : 1;
        bool sideways = source.Signal is Signal.CopX or Signal.CopVx or Signal.CopAx;
        double[] path = [.. _paths[foot].Select(point => sideways ? point.X : point.Y)];
        double Velocity(int ago) => path.Length > ago + 1 ? (path[ago] - path[ago + 1]) * _rate : 0;
        bool Strays(int ago) => (sideways ? Math.Abs(Velocity(ago)) : -Velocity(ago)) > _settings.StraySpeed;
        return (source.Derivation, source.Signal) switch
        {
            (Derivation.Shift, _) => _shifted ? 1 : 0,
            (Derivation.StrayStart, _) => Strays(0) && !Strays(1) ? 1 : 0,
            (Derivation.Straying, _) => Strays(0) ? 1 / _rate : 0,
            (Derivation.StrayStep, _) => Strays(0) ? Math.Abs(Velocity(0)) / _rate : 0,
            (_, Signal.Force) => _forces[foot],
            (_, Signal.CopX or Signal.CopY) => path.FirstOrDefault(),
            (_, Signal.CopVx or Signal.CopVy) => Velocity(0),
            _ => path.Length > 2 ? (Velocity(0) - Velocity(1)) * _rate : 0,
        };
    }
}
