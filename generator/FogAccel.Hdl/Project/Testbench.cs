using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Project;

/// <summary>A bench of the core that runs in any simulator, with the golden model's answers as its vectors.</summary>
internal sealed class Testbench
{
    public const string Record = "fogaccel_tb.sha256";
    public const string Top = "fog_core_tb";

    private const string SamplesFile = $"{Top}_samples.hex";
    private const string AccessesFile = $"{Top}_accesses.hex";
    private const uint Present = 0x80, Teaches = 0x40, Frozen = 0x20;

    private readonly Dictionary<string, string> _files;
    private readonly TrainedModel _model;

    public Testbench(TrainedModel model, IReadOnlyList<LabelledSample> samples, LearningMode mode)
    {
        if (samples.Count == 0)
        {
            throw FogAccelException.BadInput("a bench with no samples would show nothing. Give it at least one.");
        }

        _model = model;
        var design = model.Design;
        var golden = new GoldenRegisters(model);
        List<string> accesses = [.. golden.ExpectedReadBack().Select(Read)];

        // The bench reads the core before the samples, after them, and after training it through the bus.
        int opening = accesses.Count;
        string[] streamed = [.. samples.Select(sample => Line(sample, mode, golden.Step(sample, mode)))];
        Steps = golden.Steps;
        accesses.AddRange(golden.ExpectedReadBack().Select(Read));
        if (golden.Train(new Random(1)) is { Count: > 0 } lesson)
        {
            accesses.AddRange([.. lesson.Select(Write), .. golden.ExpectedReadBack().Select(Read)]);
        }

        var view = new
        {
            Origin = Templates.Origin(design),
            Name = Verilog.Plain(design.Name),
            Samples = samples.Count,
            Mode = Key.SnakeCase($"{mode}"),
            ModelWords = golden.Model().Count,
            opening,
            Accesses = accesses.Count,
            Patience = 4 * CoreCost.Of(design).BusyClocks,
            Sample = new SampleShape(design.SensorSet),
            Zeroed = design.SensorSet.WordNames.Select(name => $"{name} = 0").ToList(),
            AxisBits = Formats.SampleBits,
            Formats.ScoreBits,
            VectorFiles = (string[])[SamplesFile, AccessesFile],
        };
        string words = string.Join('_', design.SensorSet.WordNames);
        _files = new([Templates.Module(design, Top, view)])
        {
            [$"{Top}.core"] = Templates.Render($"{Top}.core", view),
            [SamplesFile] = Table($"{{1, teaches, fog, learn, label, first}}_{words}_score", streamed),
            [AccessesFile] = Table("{1, write}_address_data", accesses),
        };
    }

    /// <summary>The gradient steps that the bench's samples cause.</summary>
    public long Steps { get; }

    /// <summary>The bench's files, under the prefix of the Verilog that it tests.</summary>
    /// <param name="prefix">The prefix of that Verilog's module names.</param>
    /// <param name="sources">The Verilog's paths from the bench's folder. Those outside the core are left out.</param>
    public IReadOnlyDictionary<string, string> Files(Prefix prefix, IEnumerable<string> sources)
    {
        var others = Templates.Names.Except(CoreModules.Render(_model).Select(file => file.Key)).Select(prefix.On);
        var listed = sources.ExceptBy(others, path => Path.GetFileName(path)).Prepend(prefix.On($"{Top}.v"));
        return new OrderedDictionary<string, string>(prefix.On(_files))
        {
            [prefix.On($"{Top}.f")] = string.Concat(listed.Select(path => path.Replace('\\', '/') + "\n")),
        };
    }

    private static string Line(LabelledSample sample, LearningMode mode, Detection answer)
    {
        uint flags = Present | (answer.Lesson == Lesson.Learned ? Teaches : 0) | (answer.Fog ? Frozen : 0)
            | HostRegisters.FlagsOf(sample, mode);
        return $"{flags:x2}_{string.Join('_', sample.Words.Select(axis => $"{axis:x4}"))}_{answer.RawScore:x4}";
    }

    private static string Read(NamedWord word) => $"2_{word.Address:x4}_{word.Value:x8}  // {word.Name}";

    private static string Write(NamedWord word) => $"3_{word.Address:x4}_{word.Value:x8}  // {word.Name}";

    private static string Table(string columns, IEnumerable<string> lines) =>
        $"// {columns}\n{string.Join('\n', lines)}\n";
}
