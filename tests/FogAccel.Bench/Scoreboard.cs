namespace FogAccel.Bench;

/// <summary>Prints each measured figure beside its floor and its goal, and counts the misses.</summary>
internal sealed class Scoreboard
{
    private int _met;

    public int Missed { get; private set; }

    public int Skipped { get; private set; }

    public int Scored => _met + Missed;

    public static void Note(string figure, double value) => Console.WriteLine(Row(figure, value));

    public void AtLeast(string figure, double value, double floor, double? goal = null) =>
        Record(figure, value, ">=", floor, goal, limit => value >= limit);

    public void AtMost(string figure, double value, double floor, double? goal = null) =>
        Record(figure, value, "<=", floor, goal, limit => value <= limit);

    /// <summary>The path of a public recording or folder; null, and counted as skipped, where it is absent.</summary>
    public string? Data(string relativePath)
    {
        string path = Path.Combine(Checkout.DataFolder, relativePath);
        if (Path.Exists(path))
        {
            return path;
        }

        Skip($"needs {relativePath}; set FOGACCEL_DATA to the folder that holds it");
        return null;
    }

    public void Skip(string reason)
    {
        Skipped++;
        Console.WriteLine($"  skipped: {reason}");
    }

    public void Miss(string reason)
    {
        Missed++;
        Console.WriteLine($"  MISSED: {reason}");
    }

    public override string ToString() => $"{_met} floors met, {Missed} missed, {Skipped} skipped";

    private static string Row(string figure, double value) => $"  {figure,-66} {Number(value),10}";

    private static string Number(double value) => Math.Abs(value) >= 100 ? $"{value:N0}" : $"{value:0.####}";

    private void Record(
        string figure, double value, string relation, double floor, double? goal, Func<double, bool> reaches)
    {
        bool met = reaches(floor);
        _met += met ? 1 : 0;
        Missed += met ? 0 : 1;
        string goalText = goal is { } target ? $", goal {Number(target)} {(reaches(target) ? "met" : "not met")}" : "";
        string floorText = $"floor {relation} {Number(floor)} {(met ? "met" : "MISSED")}";
        Console.WriteLine($"{Row(figure, value)}  {floorText}{goalText}");
    }
}
