using FogAccel.Model;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Options;

/// <summary>The units that <c>--units</c> names, at most one for each quantity, and its coding of labels.</summary>
internal sealed class GivenUnits
{
    public const string PlainLabels = "0/1";
    public const string DaphnetLabels = "0/1/2";

    private readonly Dictionary<Quantity, Unit> _units = [];

    public GivenUnits(string? text)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (string item in (text ?? "").Split(',', Tidy))
        {
            if (item is PlainLabels or DaphnetLabels)
            {
                LabelsCountFromOne = item == DaphnetLabels;
                continue;
            }

            Unit[] units = [.. Enum.GetValues<Quantity>().Select(quantity => Unit.Find(item, quantity)).OfType<Unit>()];
            if (units.Length == 0)
            {
                throw FogAccelException.BadInput(
                    $"--units: \"{item}\" is no unit. Acceleration: {Unit.Names(Quantity.Acceleration)}. " +
                    $"Angular rate: {Unit.Names(Quantity.AngularRate)}. Time: {Unit.Names(Quantity.Time)}. " +
                    $"Labels: {PlainLabels}, {DaphnetLabels}.");
            }

            foreach (var unit in units)
            {
                if (!_units.TryAdd(unit.Quantity, unit))
                {
                    throw FogAccelException.BadInput(
                        $"--units: {_units[unit.Quantity].Name} and {unit.Name} measure the same thing. Give one.");
                }
            }
        }
    }

    /// <summary>
    /// True for 0/1/2, where 0 is unlabelled, 1 no freeze and 2 a freeze. False for 0/1, and null if neither was given.
    /// </summary>
    public bool? LabelsCountFromOne { get; }

    public Unit? this[Quantity quantity] => _units.GetValueOrDefault(quantity);
}
