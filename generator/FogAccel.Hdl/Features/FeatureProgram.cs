using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Hdl.Features;

/// <summary>Compiles a design's feature list into the program of its feature datapath.</summary>
internal sealed class FeatureProgram
{
    public FeatureProgram(Design design)
    {
        var compilers = design.Measures.ToDictionary(feature => feature, feature => FamilyCompiler.Of(design, feature));
        Instruction[] Measure(Feature feature) => compilers[feature].Measure(AccumulatorBits);
        int MeasureBits(Feature feature) =>
            feature.Log ? Formats.NormalBits - 1 : Fixed.BitsFor((long)compilers[feature].LargestMeasure);

        OperandBits = compilers.Values.Max(compiler => compiler.OperandBits);
        int valueBits = compilers.Values.Max(compiler => Fixed.BitsFor((long)compiler.Largest));

        // The gap to an average takes a bit more than either, and weighting it one more again.
        var averaged = design.Features.Where(feature => feature.Average is not null).ToList();
        int averageBits = averaged.Select(feature => MeasureBits(feature) + feature.AverageFraction + 1)
            .DefaultIfEmpty().Max();
        KeptBits = averageBits + (averaged.Any(feature => feature.Average?.Weight > 1) ? 1 : 0);

        // One bit for the sign, and an even width, as a root takes two bits a step.
        int needed = Math.Max(2 * OperandBits, Math.Max(valueBits + 1, averageBits + 2));
        AccumulatorBits = needed + (needed % 2);

        var averages = new AverageCompiler(design.Features);
        var features = design.Features.SelectMany(feature =>
            Titled(feature.Name, [.. averages.Compile(feature, Measure(feature)), .. Normalise(feature)]));
        KeptWords = averages.Words;
        Instructions = design.GateFeature is { } gate
            ? [.. features, .. Titled("The standing gate's power", [.. Measure(gate), Operation.Gate])]
            : [.. features];
    }

    /// <summary>The widest operand that any feature brings to the multiplier.</summary>
    public int OperandBits { get; }

    /// <summary>The accumulator's width. It holds every value of every feature, so that nothing wraps.</summary>
    public int AccumulatorBits { get; }

    public IReadOnlyList<Instruction> Instructions { get; }

    /// <summary>What each word of fog_average_ram holds; none in a design without averages.</summary>
    public IReadOnlyList<string> KeptWords { get; }

    /// <summary>The width of a word of fog_average_ram.</summary>
    public int KeptBits { get; }

    // The title becomes a comment above the code's first line in the Verilog.
    private static Instruction[] Titled(string title, Instruction[] code) =>
        [code[0] with { Title = title }, .. code[1..]];

    private static Instruction[] Normalise(Feature feature)
    {
        Instruction[] scale = [Instruction.Repeat(Operation.Scale, (1 << Formats.ShiftBits) - 1), Operation.Clip];
        return [.. feature.Log ? [] : scale, Operation.Offset, Operation.Emit];
    }
}
