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

    /// <summary>The columns whose words tell freezes from other events.</summary>
    public int[] Kinds { get; init; } = [];

    /// <summary>
    /// Whether the <see cref="Kinds"/> are called after freezing, and so are empty on the rows of other events.
    /// </summary>
    public bool KindsMarkFreezes { get; init; }

    /// <summary>Whether every row is a freeze, as in Kaggle's lists, whose types are all kinds of freeze.</summary>
    public bool HoldsOnlyFreezes { get; init; }

    /// <summary>Whether the two times have no header, so that the second may as well be a duration.</summary>
    public bool IsGuessed { get; init; }
}
