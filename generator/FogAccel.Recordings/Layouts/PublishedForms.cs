using System.Text.RegularExpressions;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// Knows the layouts that are published with a header. Anyone may name axes as they do, so a table must also have a
/// layout's labels, its units and its rate.
/// </summary>
internal sealed partial class PublishedForms(Table table, ColumnName[] header, RateEvidence rate)
{
    private const double HugadbRate = 1 / 0.017;
    private const double StrokeRate = 100;

    private static readonly string[] KaggleKeys = "time accv accml accap turn walking event valid task".Split();
    private static readonly string[] DailyKeys = "time ax ay az gx gy gz activity fog subject".Split();

    private readonly string[] _keys = Array.ConvertAll(header, name => name.Key);

    /// <summary>
    /// The published layout that the table has, or null. The doubt is a sentence for the user where it has most of
    /// one's form, or where its rate cannot be checked.
    /// </summary>
    public (Layout? Layout, string? Doubt) Recognise()
    {
        if (Candidate() is not var (layout, axes, hasColumns))
        {
            return (DailySet(), null);
        }

        bool hasForm = hasColumns && HasUnits(layout, axes);
        bool hasRate = rate.Allows(layout.Rate!.Value)
            || (layout.IsKaggle && rate.HasClock && rate.MayCountSamples);
        if (hasForm && hasRate)
        {
            // Kaggle's files are published without a clock.
            return (layout, rate.IsAbsent && !layout.IsKaggle
                ? $"it has the columns of {layout.Name} but no clock, so it is taken for that layout at " +
                    $"{layout.Rate} Hz. --layout {layout.Name} confirms it, and --layout table reads a plain table."
                : null);
        }

        // Kaggle's names are too plain to suggest anything in a table with a clock and other labels.
        bool isClose = hasForm || (hasRate && !(layout.IsKaggle && rate.HasClock));
        string difference = hasForm ? $"its rate is not {layout.Rate} Hz" : "its other columns or its units differ";
        return (null, isClose
            ? $"its axes are named as in {layout.Name}, but {difference}, so it is a plain table with its own signs. " +
                $"If it is a copy of that data set, give --layout {layout.Name}; if not, --layout table."
            : null);
    }

    /// <summary>
    /// The layout whose names the axes have, one accelerometer's columns, and whether the other columns fit too.
    /// </summary>
    private (Layout Layout, int[] Axes, bool HasColumns)? Candidate()
    {
        // Some of the published files have no labels, and are known by the columns before the axes.
        bool isUnlabelled = header.All(name => name.Role != Role.Label);
        if (Find("accsi", "accap", "accml") is { } turning)
        {
            return (Layout.Turning, turning, Has("freezingevent") || (isUnlabelled && Has("frame", "time")));
        }

        string? imu = _keys.FirstOrDefault(key => StanfordAxis().IsMatch(key))?[..^1];
        if (imu is not null && Find($"{imu}x", $"{imu}y", $"{imu}z") is { } stanford)
        {
            return (Layout.Stanford, stanford, Has("freezelabel") || (isUnlabelled && Has("subjectid", "time")));
        }

        if (Find("accv", "accap", "accml") is { } kaggle)
        {
            // Only DeFOG has Valid and Task. Kaggle's test files lack them, but DeFOG's are in g, and not in m/s2.
            bool isDefog = Has("valid") || Has("task") || new Gravity(table, kaggle).UsualSize < 3;

            // Without labels, a time that steps by 2 or 4 is as likely anyone's milliseconds.
            bool hasNoOthers = rate is { MayCountSamples: true, HasClock: false }
                && _keys.All(key => key == "" || KaggleKeys.Contains(key))
                && kaggle.All(column => header[column].UnitText is null);
            return (isDefog ? Layout.Defog : Layout.Tdcsfog, kaggle, Has("starthesitation") || hasNoOthers);
        }

        return Has("fogseverity", "subjectid", "sessionid", "taskid") ? (Layout.FogStar, [], true) : null;
    }

    /// <summary>Whether neither the header nor gravity speaks against the layout's units.</summary>
    private bool HasUnits(Layout layout, int[] axes)
    {
        var named = header.Where(name => name.IsMotion).Select(name => Unit.Find(name.UnitText ?? ""));
        var shown = axes.Length > 0 ? new Gravity(table, axes).SuggestedUnit : null;
        return named.Append(shown).OfType<Unit>().All(layout.Units.Contains);
    }

    /// <summary>The sets of daily life have the same columns, and each its own rate and codes for subjects.</summary>
    private Layout? DailySet()
    {
        if (!Has(DailyKeys) || rate.IsAbsent)
        {
            return null;
        }

        bool AllAre(string key, Func<string, bool> fits) => table.HeadCells(_keys.IndexOf(key)).All(fits);
        bool HasCodes(char letter) =>
            AllAre("subject", code => code is [var first, >= '0' and <= '9', >= '0' and <= '9'] && first == letter);

        if (HasCodes('H') && rate.Allows(HugadbRate))
        {
            return Layout.Hugadb;
        }

        bool isStroke = HasCodes('M') && AllAre("activity", word => word == "treadmill_walking");
        return isStroke && rate.Allows(StrokeRate) ? Layout.Stroke : null;
    }

    private bool Has(params string[] keys) => keys.All(_keys.Contains);

    /// <summary>The columns of these keys; null unless all are there.</summary>
    private int[]? Find(params string[] keys) => Has(keys) ? Array.ConvertAll(keys, key => _keys.IndexOf(key)) : null;

    [GeneratedRegex("^imu(ankle|foot|thigh|wrist|chest|lumbar|head)[lr]?ax$")]
    private static partial Regex StanfordAxis();
}
