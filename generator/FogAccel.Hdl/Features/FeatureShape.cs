using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Features;

/// <summary>An operation's name in the Verilog, and its number in one design's program.</summary>
internal sealed record Opcode(string Name, int Code);

/// <summary>The widths of fog_features and the modules within it, and which of their parts a program needs.</summary>
internal sealed class FeatureShape(Design design, FeatureProgram program, HistoryShape history, SpectrumShape? spectrum)
{
    private static readonly Operation[] SpectrumSquarers = [Operation.Power, Operation.Moment, Operation.Strongest];
    private static readonly Operation[] SampleTakers = [Operation.Sum, Operation.Highest, Operation.Lowest];
    private static readonly Operation[] SampleSquarers =
        [Operation.Squares, Operation.HighestSquare, Operation.LowestSquare];
    private static readonly Operation[] ShareMultipliers = [Operation.GatherSquare, Operation.GatherSurprise];
    private static readonly Operation[] TermOperations =
    [
        Operation.Share, Operation.Gather, Operation.GatherMost, Operation.GatherLeast, .. ShareMultipliers,
        Operation.Gathered,
    ];

    // An operation's place in this list is its code.
    private readonly List<Operation> _operations =
        [.. program.Instructions.Select(each => each.Operation).Distinct().Order()];

    public IReadOnlyList<Instruction> Instructions => program.Instructions;

    /// <summary>Every operation that the program uses, with its code.</summary>
    public IReadOnlyList<Opcode> Opcodes => CodesOf([.. _operations]);

    /// <summary>The opcodes that fog_feature_alu acts on. A module may name only those that it uses.</summary>
    public IReadOnlyList<Opcode> AluOpcodes => CodesOf(
        [.. _operations.Except([Operation.Keep, Operation.Emit, Operation.Gate, Operation.Each, Operation.Again])]);

    public IReadOnlyList<Opcode> MultiplierOpcodes => CodesOf(
    [
        .. SpectrumSquarers, .. SampleTakers, .. SampleSquarers, .. ShareMultipliers,
        Operation.Stride, Operation.Offset,
    ]);

    public IReadOnlyList<Opcode> NormaliserOpcodes => CodesOf(Operation.Scale, Operation.Emit);

    public IReadOnlyList<Opcode> AverageOpcodes => CodesOf(Operation.Keep, Operation.Recall, Operation.Gap);

    public IReadOnlyList<Opcode> TermOpcodes => CodesOf(TermOperations);

    public int GateCode => _operations.IndexOf(Operation.Gate);

    /// <summary>Whether the program has an operation, by the operation's name in snake case.</summary>
    public Dictionary<string, object> Uses => Enum.GetValues<Operation>()
        .ToDictionary(operation => Key.SnakeCase($"{operation}"), object (operation) => Any(operation));

    public int OperationBits => Fixed.BitsFor(_operations.Count - 1);

    public int CounterBits => Fixed.BitsFor(Instructions.Count - 1);

    /// <summary>Bits of an instruction's index, which is an address or a count of repeats.</summary>
    public int IndexBits => Math.Max(Fixed.BitsFor(Instructions.Max(each => each.From)), AddressBits);

    /// <summary>Whether the index has top bits that only count repeats.</summary>
    public bool HasIdleIndexBits => IndexBits > AddressBits && !TakesIndex;

    /// <summary>Whether some operation takes its index as a number to work with.</summary>
    public bool TakesIndex => Any(Operation.Bin, Operation.Literal);

    /// <summary>The words that the stride filters give.</summary>
    public int StrideWords => StrideShape.Words(design);

    public int StrideWordBits => Fixed.BitsFor(Math.Max(StrideWords - 1, 0));

    public int OperandBits => program.OperandBits;

    public int AccumulatorBits => program.AccumulatorBits;

    /// <summary>What each word of fog_average_ram holds.</summary>
    public IReadOnlyList<string> KeptWords => program.KeptWords;

    public int KeptBits => program.KeptBits;

    public int KeptAddressBits => Fixed.BitsFor(Math.Max(KeptWords.Count - 1, 0));

    /// <summary>Bits of a logarithm's whole part.</summary>
    public int ExponentBits => Fixed.BitsFor(AccumulatorBits - 2);

    /// <summary>Bits of the register that counts shifts or bins; 0 if the program needs none.</summary>
    public int TallyBits =>
        Math.Max(Any(Operation.Scale) ? Formats.ShiftBits : 0, Any(Operation.Strongest) ? IndexBits : 0);

    /// <summary>The bits that can be significant when the accumulator is clipped. Logarithms are short.</summary>
    public int UnclippedBits => Any(Operation.Clip) ? AccumulatorBits : Formats.NormalBits + 1;

    /// <summary>The fraction bits that a normalised feature has beyond those of an input.</summary>
    public int InputShift => Formats.NormalFraction - design.Formats.Fraction;

    public bool ReadsHistory => HasExtremes || Any(Operation.Sum, Operation.Squares);

    /// <summary>Whether the program needs the second register beside the accumulator.</summary>
    public bool HasSpare => Any(Operation.Swap, Operation.Strongest);

    /// <summary>Whether some operation must know a bin's first word from its second.</summary>
    public bool HasPairs => Any(Operation.Moment, Operation.Strongest);

    public bool HasExtremes =>
        Any(Operation.Highest, Operation.HighestSquare, Operation.Lowest, Operation.LowestSquare);

    public bool TakesLogarithms => Any(Operation.Log);

    /// <summary>Whether the program divides or takes roots, and so needs fog_long_division.</summary>
    public bool HasRemainder => Any(Operation.Divide, Operation.Root);

    /// <summary>Whether the program loops over bins or samples, and so needs fog_feature_terms.</summary>
    public bool GathersTerms => Any(TermOperations);

    /// <summary>False where the product reaches fog_feature_alu only through fog_averages.</summary>
    public bool ReadsProduct => !Any(Operation.Gap) || HasExtremes || Any(Operation.Share);

    /// <summary>The wires on which fog_feature_alu gives operands back to fog_feature_multiplier.</summary>
    public IReadOnlyList<string> FedBack
    {
        get
        {
            string[] centre = Any(Operation.Centre) ? ["centre"] : [];
            string[] share = Any(Operation.Share) ? ["share", "share_factor"] : [];
            return [.. centre, .. share, "clipped"];
        }
    }

    // Each of these is the label of one arm of a Verilog case: the operations in use that do the same thing there.
    public string Highests => Label(Operation.Highest, Operation.HighestSquare);

    public string Lowests => Label(Operation.Lowest, Operation.LowestSquare);

    public string Terms => Label(TermOperations);

    public string MultipliesShare => Label(ShareMultipliers);

    public string SquaresSamples => Label(SampleSquarers);

    public string SquaresSpectrum => Label(SpectrumSquarers);

    public string TakesSamples => Label(SampleTakers);

    public string Accumulates =>
        Label(Operation.Power, Operation.Sum, Operation.Squares, Operation.Stride, Operation.Recall, Operation.Offset);

    /// <summary>For each feature, the instruction that starts to normalise it. <c>verify</c> probes there.</summary>
    public IEnumerable<int> ValuePoints => Enumerable.Range(0, Instructions.Count).Where(StartsNormalising);

    // The widest address of any memory that the program reads.
    private int AddressBits => new[]
    {
        spectrum?.AddressBits ?? 0,
        ReadsHistory ? history.AddressBits : 0,
        Any(Operation.Stride) ? StrideWordBits : 0,
        Any(Operation.Gap) ? KeptAddressBits : 0,
    }.Max();

    // A linear feature is first scaled and clipped. A logarithm goes straight to its offset.
    private bool StartsNormalising(int index) => Instructions[index].Operation switch
    {
        Operation.Scale => true,
        Operation.Offset => Instructions[index - 1].Operation != Operation.Clip,
        _ => false,
    };

    private List<Opcode> CodesOf(params Operation[] operations) =>
    [
        .. _operations.Where(operations.Contains)
            .Select(operation => new Opcode(new Instruction(operation).Mnemonic, _operations.IndexOf(operation))),
    ];

    private bool Any(params Operation[] operations) => operations.Any(_operations.Contains);

    private string Label(params Operation[] operations) =>
        string.Join(", ", CodesOf(operations).Select(opcode => opcode.Name));
}
