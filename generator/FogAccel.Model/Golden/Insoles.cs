using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Golden;

/// <summary>From both feet's force sensors to their signals. A foot in the air has 0 for each.</summary>
internal sealed class Insoles
{
    private readonly InsoleSettings _settings;
    private readonly Saturations _saturations;
    private readonly Foot _left, _right;
    private readonly int _strayCounts;
    private int _heavier;
    private bool _shifted;

    public Insoles(Design design, Saturations saturations)
    {
        (_settings, _saturations) = (design.SensorSet.Insoles!, saturations);
        _strayCounts = _settings.StrayCounts(design.SampleRate);
        _left = new Foot(design.SensorSet.Feet[0], _settings.PlacesOf(0));
        _right = new Foot(design.SensorSet.Feet[1], _settings.PlacesOf(1));
    }

    public void Step(in LabelledSample input)
    {
        long left = _left.Weigh(input), right = _right.Weigh(input);
        Stand(_left, left, left + right);
        Stand(_right, right, left + right);

        // Level feet change nothing, and the first to take the weight has had it from none.
        int heavier = Math.Sign(_left.Force - _right.Force);
        (_shifted, _heavier) = (heavier * _heavier < 0, heavier == 0 ? _heavier : heavier);
    }

    public short ValueOf(in Source source)
    {
        var foot = source.Site == _left.Site ? _left : _right;
        var centre = source.Signal is Signal.CopX or Signal.CopVx or Signal.CopAx ? foot.Sideways : foot.Forward;
        return (short)(source.Derivation switch
        {
            Derivation.Shift => _shifted ? 1 : 0,
            Derivation.StrayStart => centre.Strays && !centre.Strayed ? 1 : 0,
            Derivation.Straying => centre.Strays ? 1 : 0,
            Derivation.StrayStep => centre.Strays ? Math.Abs(centre.Velocity) : 0,
            _ => source.Signal switch
            {
                Signal.Force => foot.Force,
                Signal.CopX or Signal.CopY => centre.Position,
                Signal.CopVx or Signal.CopVy => centre.Velocity,
                _ => centre.Acceleration,
            },
        });
    }

    public void Clear()
    {
        _heavier = 0;
        Stand(_left, 0, 0);
        Stand(_right, 0, 0);
    }

    private void Stand(Foot foot, long total, long both)
    {
        bool down = total >= _settings.ContactCounts && total * InsoleSettings.SwingParts >= both;
        foot.Force = down ? Fixed.Saturate(total, Formats.SampleBits, ref _saturations.Magnitude) : 0;
        foot.SamplesDown = down ? foot.SamplesDown + 1 : 0;
        foot.Sideways.Move(total, foot.SamplesDown);
        foot.Forward.Move(total, foot.SamplesDown);
        foot.Sideways.Stray(Math.Abs(foot.Sideways.Velocity) > _strayCounts);
        foot.Forward.Stray(foot.Forward.Velocity < -_strayCounts);
    }

    private sealed class Foot(Site site, IReadOnlyList<(double X, double Y)> places)
    {
        private readonly (int X, int Y)[] _places =
            [.. places.Select(place => (InsoleSettings.Counts(place.X), InsoleSettings.Counts(place.Y)))];

        public Site Site => site;

        public Centre Sideways { get; } = new();

        public Centre Forward { get; } = new();

        public long Force { get; set; }

        public long SamplesDown { get; set; }

        /// <summary>Takes the moments, and gives the total. A sensor cannot pull, so below 0 it counts as 0.</summary>
        public long Weigh(in LabelledSample input)
        {
            long total = 0, sideways = 0, forward = 0;
            for (int sensor = 0; sensor < _places.Length; sensor++)
            {
                long force = Math.Max((int)input.Word(site.FirstWord + sensor), 0);
                total += force;
                (sideways, forward) = (sideways + (force * _places[sensor].X), forward + (force * _places[sensor].Y));
            }

            (Sideways.Moment, Forward.Moment) = (sideways, forward);
            return total;
        }
    }

    /// <summary>A centre of pressure along one axis. Its differences never reach back past the landing.</summary>
    private sealed class Centre
    {
        public long Moment { get; set; }

        public long Position { get; private set; }

        public long Velocity { get; private set; }

        public long Acceleration { get; private set; }

        public bool Strays { get; private set; }

        public bool Strayed { get; private set; }

        public void Move(long total, long samplesDown)
        {
            long position = samplesDown >= 1 ? (long)Math.Floor((double)Moment / total) : 0;
            long velocity = samplesDown >= 2 ? position - Position : 0;
            (Position, Velocity, Acceleration) = (position, velocity, samplesDown >= 3 ? velocity - Velocity : 0);
        }

        public void Stray(bool strays) => (Strayed, Strays) = (Strays, strays);
    }
}
