using FogAccel.Model;

namespace FogAccel.Recordings.Options;

/// <summary>A flag that a refusal suggests. It travels with the refusal, so that it can be tried and joined.</summary>
/// <param name="Flag">Its name, without dashes.</param>
/// <param name="Value">Its value, or a placeholder where only the user knows that.</param>
internal sealed record Hint(string Flag, string Value)
{
    public static readonly Hint Rate = new("rate", "HZ");

    public static Hint Columns(string value) => new("columns", value);

    public static Hint Units(string value) => new("units", value);

    public static Hint Sensor(string value) => new("sensor", value);

    public static Hint[] Of(FogAccelException refusal) => refusal.Data[typeof(Hint)] as Hint[] ?? [];

    /// <summary>Returns the refusal, which now carries these hints. A null stands for none.</summary>
    public static FogAccelException Attach(FogAccelException refusal, params IEnumerable<Hint?> hints)
    {
        refusal.Data[typeof(Hint)] = hints.OfType<Hint>().ToArray();
        return refusal;
    }
}
