namespace FogAccel.Model.Sensors;

/// <summary>
/// What a design's wearer wears, and so what a sample holds: six words for each inertial sensor, then one for each
/// force sensor of the left insole, and of the right.
/// </summary>
internal sealed class SensorSet
{
    public const int Axes = 6;

    public SensorSet(PositionList? positions, InsoleSettings? insoles)
    {
        (Positions, Insoles) = (positions?.Names ?? [], insoles);
        Inertial = Positions.Count > 1
            ? [.. Positions.Select((name, number) => new Site(number * Axes, name))]
            : [Site.Only];
        int first = Inertial.Count * Axes, perFoot = insoles?.Count ?? 0;
        Feet = insoles is null ? [] : [new Site(first, "insole_l"), new Site(first + perFoot, "insole_r")];
        WordNames =
        [
            .. Inertial.SelectMany(_ => Enumerable.Range(0, Axes), (site, axis) => site.Own(((Signal)axis).Name())),
            .. Feet.SelectMany(_ => Enumerable.Range(1, perFoot), (foot, number) => foot.Own($"{number}")),
        ];
    }

    public static SensorSet OneSensor { get; } = new(null, null);

    /// <summary>Where the inertial sensors are worn; empty if the design does not say.</summary>
    public IReadOnlyList<string> Positions { get; }

    /// <summary>The inertial sensors. There is always one, which a design for insoles alone does not read.</summary>
    public IReadOnlyList<Site> Inertial { get; }

    public InsoleSettings? Insoles { get; }

    /// <summary>The left and the right insole; empty in a design without insoles.</summary>
    public IReadOnlyList<Site> Feet { get; }

    public IReadOnlyList<string> WordNames { get; }

    public int Words => WordNames.Count;

    /// <summary>The inertial sensor at a position, or the first for none. Null if there is no such sensor.</summary>
    public Site? SensorAt(string? position) => position is null
        ? Inertial[0]
        : Inertial.Zip(Positions).FirstOrDefault(each => each.Second == position).First;

    /// <summary>Makes a sample by asking a function for each word, given the word's index.</summary>
    public LabelledSample Fill(Func<int, short> word, Label label = Label.Unknown) =>
        LabelledSample.Of([.. Enumerable.Range(0, Words).Select(word)], label);

    /// <summary>Makes a sample by repeating six values through all its words.</summary>
    public LabelledSample Everywhere(Sample sample) => Fill(word => sample.On((Signal)(word % Axes)));

    /// <summary>Refuses a sample that was made for other sensors.</summary>
    public void Require(in LabelledSample sample)
    {
        if (sample.WordCount != Words)
        {
            throw FogAccelException.BadInput($"A sample has {sample.WordCount} values, and the design's sensors give "
                + $"{Words}. DataSet.LoadFor reads recordings with a design's sensors.");
        }
    }
}
