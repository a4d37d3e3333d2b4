using FogAccel.Hdl.Classifiers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Core;

/// <summary>A unit that multiplies, and the widths of its signed operands.</summary>
internal sealed record MultiplierUser(string Name, int LeftBits, int RightBits)
{
    private const int BlockBits = 16;

    public string Upper => Name.ToUpperInvariant();

    /// <summary>As long as the name, to line declarations up.</summary>
    public string Blank => new(' ', Name.Length);

    /// <summary>How many of a small FPGA's 16 by 16 multipliers its product takes.</summary>
    public int Blocks => (LeftBits + BlockBits - 1) / BlockBits * ((RightBits + BlockBits - 1) / BlockBits);
}

/// <summary>fog_multiplier: one multiplier for the units that never work at once.</summary>
/// <param name="Users">Those units. The first has it whenever no other claims it.</param>
internal sealed record MultiplierShape(IReadOnlyList<MultiplierUser> Users)
{
    /// <summary>The iCE40UP5K's. While there are enough, a multiplier each is less logic than a shared one.</summary>
    private const int AvailableBlocks = 8;

    private const int StrideCoefficientBits = 18;

    public int LeftBits => Users.Max(user => user.LeftBits);

    public int RightBits => Users.Max(user => user.RightBits);

    public int ProductBits => Users.Max(user => user.LeftBits + user.RightBits);

    /// <summary>Null for a design in which each unit keeps its own.</summary>
    public static MultiplierShape? Of(
        Design design, IEnumerable<string> magnitudes, int featureOperandBits, IReadOnlyList<ClassifierUnit> units)
    {
        const int Sample = Formats.SampleBits;
        MultiplierUser[] spectrum =
            design.Layout.Words > 0 ? [new("spectrum", Sample + 1, design.Spectrum.TwiddleBits)] : [];
        MultiplierUser[] others =
        [
            new("features", featureOperandBits, featureOperandBits),
            .. magnitudes.Select(name => new MultiplierUser(name, Sample, Sample)),
            .. design.Strides.Select((_, number) =>
                new MultiplierUser($"stride{number}", StrideCoefficientBits, Formats.StrideBits)),
        ];

        // By itself the spectrum leaves a bit out of its product.
        int apart = spectrum.Select(user => user with { LeftBits = Sample }).Concat(others).Sum(user => user.Blocks)
            + units.Sum(unit => unit.MultiplierBlocks);
        var classifier = units.Select(unit => unit.SharedMultiplier).OfType<MultiplierUser>();
        return apart > AvailableBlocks ? new([.. others, .. spectrum, .. classifier]) : null;
    }
}
