using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Features;

/// <summary>The feature datapath that a program needs: its widths, and which of its parts exist.</summary>
internal sealed class FeatureShape(Design design, FeatureProgram program, HistoryShape history, SpectrumShape? spectrum)
{
    private readonly List<Operation> _operations =
        [.. program.Instructions.Select(each => each.Operation).Distinct().Order()];

    public IReadOnlyList<Instruction> Instructions => program.Instructions;

    /// <summary>The name and code of each operation in use; then of those that each module has to know.</summary>
    public IReadOnlyList<object> Opcodes => Named(_operations);

    public IReadOnlyList<object> AluOpcodes => Named(_operations.Where(operation => operation < Operation.Each));

    public IReadOnlyList<object> TermOpcodes => Named(_operations.Where(IsTerm));

    /// <summary>By operation in lower case: whether the program has it.</summary>
    public Dictionary<string, object> Uses => Enum.GetValues<Operation>()
        .ToDictionary(operation => Key.SnakeCase($"{operation}"), object (operation) => Any(operation));

    public int OperationBits => Fixed.BitsFor(_operations.Count - 1);

    public int CounterBits => Fixed.BitsFor(Instructions.Count - 1);

    public int IndexBits => Math.Max(Fixed.BitsFor(Instructions.Max(each => each.From)), AddressBits);

    public bool HasIdleIndexBits => IndexBits > AddressBits && !TakesIndex;

    public bool TakesIndex => Any(Operation.Bin, Operation.Literal);

    public int StrideWords => StrideCompiler.Words(design);

    public int StrideWordBits => Fixed.BitsFor(Math.Max(StrideWords - 1, 0));

    public int OperandBits => program.OperandBits;

    public int AccumulatorBits => program.AccumulatorBits;

    public IReadOnlyList<string> KeptWords => program.KeptWords;

    public int KeptBits => program.KeptBits;

    public int KeptAddressBits => Fixed.BitsFor(Math.Max(KeptWords.Count - 1, 0));

    public int ExponentBits => Fixed.BitsFor(AccumulatorBits - 2);

    public int TallyBits =>
        Math.Max(Any(Operation.Scale) ? Formats.ShiftBits : 0, Any(Operation.Strongest) ? IndexBits : 0);

    /// <summary>The bits that can be significant when the accumulator is clipped. Logarithms are short.</summary>
    public int UnclippedBits => Any(Operation.Clip) ? AccumulatorBits : Formats.NormalBits + 1;

    public int InputShift => Formats.NormalFraction - design.Formats.Fraction;

    public bool ReadsHistory => HasExtremes || Any(Operation.Sum, Operation.Squares);

    public bool HasSpare => Any(Operation.Swap, Operation.Strongest);

    public bool HasPairs => Any(Operation.Moment, Operation.Strongest);

    public bool HasExtremes => Highests != "" || Lowests != "";

    public bool TakesLogarithms => Any(Operation.Log);

    public bool HasRemainder => Any(Operation.Divide, Operation.Root);

    // The lists below are the labels of a case.
    public string Highests => List(Operation.Highest, Operation.HighestSquare);

    public string Lowests => List(Operation.Lowest, Operation.LowestSquare);

    public string Terms => List([.. _operations.Where(IsTerm)]);

    public string MultipliesShare => List(Operation.GatherSquare, Operation.GatherSurprise);

    public string SquaresSamples => List(Operation.Squares, Operation.HighestSquare, Operation.LowestSquare);

    public string SquaresSpectrum => List(Operation.Power, Operation.Moment, Operation.Strongest);

    public string TakesSamples => List(Operation.Sum, Operation.Highest, Operation.Lowest);

    public string Accumulates =>
        List(Operation.Power, Operation.Sum, Operation.Squares, Operation.Stride, Operation.Recall, Operation.Offset);

    /// <summary>The instruction before which each feature's value stands in the accumulator.</summary>
    public IEnumerable<int> ValuePoints => Instructions.Index()
        .Where(each => each.Item.Operation == Operation.Scale
            || (each.Item.Operation == Operation.Offset && Instructions[each.Index - 1].Operation != Operation.Clip))
        .Select(each => each.Index);

    private int AddressBits => new[]
    {
        spectrum?.AddressBits ?? 0, ReadsHistory ? history.AddressBits : 0, Any(Operation.Stride) ? StrideWordBits : 0,
        Any(Operation.Gap) ? KeptAddressBits : 0,
    }.Max();

    private static bool IsTerm(Operation operation) => operation is >= Operation.Share and <= Operation.Gathered;

    private object[] Named(IEnumerable<Operation> operations) =>
        [.. operations.Select(each => new { Name = new Instruction(each).Mnemonic, Code = _operations.IndexOf(each) })];

    private bool Any(params Operation[] operations) => operations.Any(_operations.Contains);

    private string List(params Operation[] operations) => string.Join(
        ", ", operations.Where(_operations.Contains).Select(operation => new Instruction(operation).Mnemonic));
}
