using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Episodes;

/// <summary>Which columns of a list of episodes say what.</summary>
/// <param name="Start">When an episode starts.</param>
/// <param name="End">When it ends, or how long it lasts.</param>
/// <param name="IsDuration">Whether <paramref name="End"/> is a duration.</param>
internal sealed record EpisodeColumns(TimeColumn Start, TimeColumn End, bool IsDuration)
{
    /// <summary>The column that says which recording a row is of.</summary>
    public int? Recording { get; init; }

    /// <summary>Whether <see cref="Recording"/> names a trial or a video, which need not be a file's name.</summary>
    public bool IsRecordingVague { get; init; }

    /// <summary>Whether <see cref="Recording"/> is called Id, and so may just number the episodes.</summary>
    public bool MayNumberRows { get; init; }

    /// <summary>The column that says which subject a row is of.</summary>
    public int? Subject { get; init; }

    /// <summary>The column that says where each row's time 0 lies, as <c>--events-offset</c> does.</summary>
    public int? VideoStart { get; init; }

    /// <summary>The column that says who rated a row.</summary>
    public int? Rater { get; init; }

    /// <summary>BORIS's column that names the observation's video.</summary>
    public int? Video { get; init; }

    /// <summary>BORIS's column with the offset that it has added to each time.</summary>
    public int? AddedOffset { get; init; }

    /// <summary>The names of the starts, if a row holds several episodes side by side.</summary>
    public string[] SideBySide { get; init; } = [];

    /// <summary>The columns that are each a tier, unless there are <see cref="TierNames"/>.</summary>
    public (int Index, string Name)[] Tiers { get; init; } = [];

    /// <summary>The column that names each row's tier.</summary>
    public int? TierNames { get; init; }

    /// <summary>The column with each row's value in the tier that <see cref="TierNames"/> gives.</summary>
    public int? Annotation { get; init; }

    /// <summary>BORIS's column of behaviours; null in any other list.</summary>
    public int? Behaviour { get; init; }

    /// <summary>The ends of the events that have a row for their start and another for their stop.</summary>
    public Dictionary<ListRow, Stop> Stops { get; init; } = [];

    /// <summary>Whether the list is ELAN's, whose tiers are independent of each other.</summary>
    public bool IsElan { get; init; }

    public bool IsBoris => Behaviour is not null;

    /// <summary>Whether each row has a single time, which is both its start and its end.</summary>
    public bool HasOneTime => Start.Index == End.Index;

    /// <summary>Whether every row is a freeze, as in Kaggle's lists, whose types are all kinds of freeze.</summary>
    public bool HoldsOnlyFreezes { get; init; }

    /// <summary>Whether the two times have no header, so that the second may as well be a duration.</summary>
    public bool IsGuessed { get; init; }
}
