using FogAccel.Model.Arithmetic;
using FogAccel.Model.Node;

namespace FogAccel.Model.Learning;

/// <summary>
/// The constants with which a core learns from the wearer's button. Golden model and Verilog share them.
/// </summary>
internal sealed class PressLayout
{
    /// <summary>The vectors that the ring of recent ones holds: about ten seconds.</summary>
    public const int RingRows = 64;

    /// <summary>The width of a weight's drift: the signed count of cells by which presses have moved it.</summary>
    public const int DriftBits = 4;

    // A vector is kept about this often. Closer ones say the same, and would shorten the ring.
    private const double SpacingS = 0.16;

    // A press teaches this much movement. A call's ends earlier than the press, by the time that a hand takes.
    private const double SpanS = 1.28, ReactionS = 0.3;

    private const int MostVectors = 8;

    public PressLayout(Design design, ButtonSettings settings)
    {
        Settings = settings;
        Spacing = Math.Max((int)Math.Round(SpacingS / design.DecisionS), 1);
        double rowS = Spacing * design.DecisionS;
        Vectors = 1 << Fixed.Exponent(Math.Clamp((int)Math.Round(SpanS / rowS), 2, MostVectors));
        Lead = 3 * Vectors / 4;
        CallReach = Vectors + (int)Math.Round(ReactionS / rowS);

        // The finest cells of which the drift's bits can count enough.
        int cellExponent = (int)Math.Ceiling(Math.Log2(settings.MaxDrift)) - (DriftBits - 1);
        CellShift = design.Formats.WeightFraction + cellExponent;
        DriftLimit = (int)Math.ScaleB(settings.MaxDrift, -cellExponent) - 1;
    }

    public ButtonSettings Settings { get; }

    /// <summary>The decisions from one kept vector to the next.</summary>
    public int Spacing { get; }

    /// <summary>The vectors that one press teaches: a power of two.</summary>
    public int Vectors { get; }

    /// <summary>
    /// How many of a dismissal's vectors precede the decision that started the cue, and so led up to it.
    /// </summary>
    public int Lead { get; }

    /// <summary>How many rows before the press a call's first vector lies.</summary>
    public int CallReach { get; }

    /// <summary>The right shift from a stored weight to the number of its cell.</summary>
    public int CellShift { get; }

    /// <summary>The most cells by which presses may move a weight, either way.</summary>
    public int DriftLimit { get; }
}
