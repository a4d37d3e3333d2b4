using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// A known form of table, with what its publication says and its files do not: the rate, the units and the signs of the
/// axes.
/// </summary>
/// <param name="Name">What <c>inspect</c> and the public API call it.</param>
/// <param name="Rate">The published rate; null for a form that anyone may write.</param>
/// <param name="Units">The units of columns that name none.</param>
internal sealed record Layout(string Name, double? Rate, params Unit[] Units)
{
    public static readonly Layout Daphnet = new("daphnet", 64);
    public static readonly Layout Turning = new("turning", 128, Unit.G, Unit.DegreesPerSecond);
    public static readonly Layout Stanford = new("stanford", 128, Unit.MetresPerSecondSquared, Unit.RadiansPerSecond);
    public static readonly Layout Tdcsfog = new("tdcsfog", 128, Unit.MetresPerSecondSquared, Unit.Samples);
    public static readonly Layout Defog = new("defog", 100, Unit.G, Unit.Samples);
    public static readonly Layout FogStar = new("fogstar", 60, Unit.G, Unit.DegreesPerSecond);
    public static readonly Layout Gaitpdb = new("gaitpdb", 100);
    public static readonly Layout Monitor = new("monitor", null);
    public static readonly Layout Other = new("table", null);

    // The two sets of daily life are in the monitor's layout, and differ from it only in their credit.
    public static readonly Layout Hugadb = Monitor with { PublishedSet = "hugadb" };
    public static readonly Layout Stroke = Monitor with { PublishedSet = "stroke" };

    private static readonly Layout[] All =
        [Daphnet, Turning, Stanford, Tdcsfog, Defog, FogStar, Gaitpdb, Hugadb, Stroke, Monitor, Other];

    /// <summary>The public data set whose authors are credited; null for a form that anyone may write.</summary>
    public string? PublishedSet { get; private init; } = Rate is null ? null : Name;

    /// <summary>Whether it is one public data set's, rather than a form that anyone may write.</summary>
    public bool IsPublished => Rate is not null;

    public bool IsKaggle => this == Tdcsfog || this == Defog;

    /// <summary>The layout that a value of <c>--layout</c> names; null for null.</summary>
    public static Layout? Named(string? name)
    {
        if (name is null)
        {
            return null;
        }

        string[] names = [.. All.Select(layout => layout.PublishedSet ?? layout.Name)];
        return names.IndexOf(name.Trim().ToLowerInvariant()) is >= 0 and var found
            ? All[found]
            : throw FogAccelException.BadInput(
                $"--layout: \"{Cells.Show(name)}\" is no layout. There are {string.Join(", ", names)}.");
    }

    /// <summary>The signs that make x read +1 g when standing, y point forward, and a forward swing positive.</summary>
    public (Vector3 Acceleration, Vector3 AngularRate) Signs(string sensor)
    {
        if (this == Stanford)
        {
            return sensor == "ankle_l" ? (new(-1, -1, 1), new(-1, 1, -1)) : (new(-1, 1, 1), Vector3.One);
        }

        return (Vector3.One, this == Turning ? new(1, 1, -1) : Vector3.One);
    }

    /// <summary>The axes for which <see cref="Signs"/> is -1.</summary>
    public IEnumerable<Role> ReversedAxes(string sensor)
    {
        var (a, g) = Signs(sensor);
        float[] signs = [a.X, a.Y, a.Z, g.X, g.Y, g.Z];
        return Roles.Axes.Where((_, axis) => signs[axis] < 0);
    }
}
