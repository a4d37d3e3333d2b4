namespace FogAccel.Recordings.Timing;

/// <summary>Counts what had to be done to a file's rows. The public names are keys of <c>inspect --json</c>.</summary>
internal sealed class Repairs
{
    /// <summary>Rows that were absent or lacked a value, and were bridged.</summary>
    public long FilledRows { get; set; }

    /// <summary>Rows that repeated a time, or lay in a gap too long to bridge.</summary>
    public long DroppedRows { get; set; }

    /// <summary>Gaps too long to bridge, each of which starts a segment.</summary>
    public long Jumps { get; set; }

    /// <summary>Values beyond the range of the node's sensor.</summary>
    public long ClippedValues { get; set; }

    /// <summary>Rows that a counter shows as lost, though the time does not.</summary>
    internal long DisputedRows { get; set; }

    /// <summary>The counts that are not 0, in words; empty if all are.</summary>
    public override string ToString()
    {
        (long Count, string Thing, string Fate)[] counts =
        [
            (Jumps, "jump", "in time"), (FilledRows, "row", "filled"), (DroppedRows, "row", "left out"),
            (ClippedValues, "value", "clipped to the sensor's range"),
        ];
        return string.Join(", ", counts
            .Where(each => each.Count > 0)
            .Select(each => $"{each.Count:N0} {each.Thing}{(each.Count == 1 ? "" : "s")} {each.Fate}"));
    }
}
