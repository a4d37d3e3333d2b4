using FogAccel.Model;

namespace FogAccel.Recordings.Layouts;

/// <summary>The value of <c>--units</c>.</summary>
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

            if (units.FirstOrDefault(unit => !_units.TryAdd(unit.Quantity, unit)) is { } second)
            {
                throw FogAccelException.BadInput(
                    $"--units: {this[second.Quantity]!.Name} and {second.Name} measure the same thing. Give one.");
            }
        }
    }

    /// <summary>Labels are 0 for none, 1 for no freeze and 2 for a freeze. Null if nothing was said.</summary>
    public bool? LabelsCountFromOne { get; }

    public Unit? this[Quantity quantity] => _units.GetValueOrDefault(quantity);
}
