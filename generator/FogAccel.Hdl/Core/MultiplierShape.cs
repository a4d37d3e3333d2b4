using FogAccel.Hdl.Classifiers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Core;

/// <summary>A unit that multiplies, and the widths of its two signed operands.</summary>
internal sealed record MultiplierUser(string Name, int LeftBits, int RightBits)
{
    private const int BlockBits = 16;

    public string Upper => Name.ToUpperInvariant();

    public int ProductBits => LeftBits + RightBits;

    /// <summary>How many of a small FPGA's 16 by 16 multipliers its product takes.</summary>
    public int Blocks => BlocksAlong(LeftBits) * BlocksAlong(RightBits);

    private static int BlocksAlong(int bits) => (bits + BlockBits - 1) / BlockBits;
}

/// <summary>The users and widths of fog_multiplier, which serves the units that never work at once.</summary>
/// <param name="FrontEndUsers">The users within fog_front_end. The first has it while no other claims it.</param>
/// <param name="SignalUsers">The magnitudes and stride filters among the front end's users.</param>
/// <param name="Borrowers">The classifier's units that use it too.</param>
internal sealed record MultiplierShape(
    IReadOnlyList<MultiplierUser> FrontEndUsers,
    IReadOnlyList<MultiplierUser> SignalUsers,
    IReadOnlyList<MultiplierUser> Borrowers)
{
    // The iCE40UP5K has this many. While there are enough, a multiplier each is less logic than a shared one.
    private const int AvailableBlocks = 8;

    public IReadOnlyList<MultiplierUser> Users => [.. FrontEndUsers, .. Borrowers];

    public int LeftBits => Users.Max(user => user.LeftBits);

    public int RightBits => Users.Max(user => user.RightBits);

    public int ProductBits => Users.Max(user => user.ProductBits);

    /// <summary>Null for a design in which each unit can keep a multiplier of its own.</summary>
    public static MultiplierShape? Of(Design design, int featureOperandBits, IReadOnlyList<ClassifierUnit> units)
    {
        const int SampleBits = Formats.SampleBits;
        var features = new MultiplierUser("features", featureOperandBits, featureOperandBits);
        var magnitudes = SignalShape.MagnitudesOf(design)
            .Select(source => new MultiplierUser(source.Name, SampleBits, SampleBits));
        var strides = StrideShape.Names(design)
            .Select(name => new MultiplierUser(name, StrideShape.CoefficientBits, Formats.StrideBits));
        MultiplierUser[] signals = [.. magnitudes, .. strides];
        MultiplierUser[] spectrum =
            design.Layout.Words > 0 ? [new("spectrum", SampleBits + 1, design.Spectrum.TwiddleBits)] : [];

        // With a multiplier of its own, the spectrum leaves a bit out of its product.
        int spectrumBlocks = spectrum.Sum(user => (user with { LeftBits = SampleBits }).Blocks);
        int unsharedBlocks = features.Blocks + signals.Sum(user => user.Blocks) + spectrumBlocks
            + units.Sum(unit => unit.MultiplierBlocks);
        if (unsharedBlocks <= AvailableBlocks)
        {
            return null;
        }

        var borrowers = units.Select(unit => unit.SharedMultiplier).OfType<MultiplierUser>();
        return new MultiplierShape([features, .. signals, .. spectrum], signals, [.. borrowers]);
    }
}
