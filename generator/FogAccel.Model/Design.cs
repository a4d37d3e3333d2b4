using System.IO.Hashing;
using System.Text;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Designs;
using FogAccel.Model.Features;
using FogAccel.Model.Files;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model;

/// <summary>A checked design file: everything that the Verilog and the golden model are made from.</summary>
public sealed class Design
{
    /// <summary>The preset that is used when no design is named.</summary>
    public const string DefaultPreset = "everyday";

    private readonly TomlDocument _document;
    private readonly List<(string Name, object Settings)> _tables = [];

    // They wait until unknown keys have been refused, since a misspelt key is also a missing one.
    private readonly List<Action> _listChecks = [];

    private Design(TomlDocument document)
    {
        _document = document;
        document.RefuseNewerFormat(GeneralSettings.CurrentFormat);
        General = Bind<GeneralSettings>("");
        SensorSet = new SensorSet(General.Sensors, BindInsoles());
        var features = BindList<FeatureSettings>("feature");
        Spectrum = Bind<SpectrumSettings>("spectrum");
        Gate = Bind<GateSettings>("gate");
        Decision = Bind<DecisionSettings>("decision");
        Classifier = Classifier.Of(this);
        Network = Bind<NetworkSettings>("network");
        Learning = Bind<LearningSettings>("learning");
        Training = Bind<TrainingSettings>("training");
        Trigger = Bind<TriggerSettings>("trigger");
        Cue = Bind<CueSettings>("cue");
        Node = Bind<NodeSettings>("node");
        Hardware = Bind<HardwareSettings>("hardware");
        RefuseOtherClassifiers();
        document.RefuseUnknownKeys();
        _listChecks.ForEach(check => check());

        SensorRules.Check(this, features);
        Features = [.. features.Select(CreateFeature)];
        GateFeature = Gate.Enabled
            ? CreateFeature(new FeatureSettings { Signal = Signal.Accel, Window = Gate.Window, Band = Gate.Band })
            : null;
        Formats = new Formats(this);
        DesignRules.Check(this);
        Layout = new SpectrumLayout(Measures);
    }

    /// <summary>The names of the designs that come with the library.</summary>
    public static IReadOnlyList<string> PresetNames { get; } =
        [DefaultPreset, "wearable", "accel", "mikos", "baechlin", "pardoel", "oday"];

    /// <summary>The design's name.</summary>
    public string Name => General.Name;

    /// <summary>Samples per second.</summary>
    public int SampleRate => General.SampleRate;

    /// <summary>A distinct name for each feature, ending in its unit.</summary>
    public IReadOnlyList<string> FeatureNames =>
    [
        .. Features.Select((feature, index) => Features.Take(index).Any(earlier => earlier.Name == feature.Name)
            ? $"feature{index + 1}_{feature.Name}"
            : feature.Name),
    ];

    internal GeneralSettings General { get; }

    internal SensorSet SensorSet { get; }

    internal SpectrumSettings Spectrum { get; }

    internal GateSettings Gate { get; }

    internal DecisionSettings Decision { get; }

    internal Classifier Classifier { get; }

    internal NetworkSettings Network { get; }

    internal LearningSettings Learning { get; }

    internal TrainingSettings Training { get; }

    internal TriggerSettings Trigger { get; }

    internal CueSettings Cue { get; }

    internal NodeSettings Node { get; }

    internal HardwareSettings Hardware { get; }

    internal IReadOnlyList<Feature> Features { get; }

    /// <summary>The power that the standing gate looks at, if there is a gate.</summary>
    internal Feature? GateFeature { get; }

    /// <summary>All that is measured: the features, then the gate's power.</summary>
    internal IEnumerable<Feature> Measures => GateFeature is null ? Features : Features.Append(GateFeature);

    /// <summary>Seconds from one decision to the next.</summary>
    internal double DecisionS => (double)Decision.Every / SampleRate;

    internal SpectrumLayout Layout { get; }

    internal Formats Formats { get; }

    internal IReadOnlyList<(string Name, object Settings)> Tables => _tables;

    /// <summary>The streams that the features, the gate and the classifier read, as the history keeps them.</summary>
    internal List<Source> Sources =>
    [
        .. Measures.SelectMany(feature => feature.Source.Axes()).Concat(Classifier.Window?.Signals ?? [])
            .Distinct().Order(),
    ];

    /// <summary>Those, with the stream that each Haar one is made from in its place.</summary>
    internal List<Source> WholeSources => [.. Sources.Select(source => source.Whole).Distinct()];

    /// <summary>False for a design that reads insoles alone.</summary>
    internal bool IsInertial => SensorSet.Positions.Count > 0 || Sources.Exists(source => !source.Signal.IsInsole());

    internal IReadOnlyList<StrideSource> Strides =>
        [.. Features.Where(feature => feature.Settings.IsStride).Select(feature => feature.Stride).Distinct()];

    /// <summary>Those of <see cref="Strides"/> whose swings are measured too.</summary>
    internal IReadOnlyList<StrideSource> Swings =>
        [.. Features.Where(feature => feature.Settings.NeedsSwing).Select(feature => feature.Stride).Distinct()];

    /// <summary>Samples that a segment needs before its first score.</summary>
    internal int LongestWindow =>
        Measures.Select(feature => feature.Window).Append(Classifier.Window?.Length ?? 0).Max();

    /// <summary>Database vectors per class. Under <c>fifo</c> they are the batch itself.</summary>
    internal int AnchorsPerClass =>
        !Classifier.Learns ? 0 : Learning.Policy == BatchPolicy.Fifo ? Learning.Batch / 2 : Learning.Anchors;

    /// <summary>Each hidden unit's bias and weights, then the output unit's.</summary>
    internal int WeightCount =>
        Classifier.Learns ? (Network.Hidden * (Classifier.Inputs + 1)) + Network.Hidden + 1 : 0;

    /// <summary>Equal for designs that give the same hardware.</summary>
    internal uint Fingerprint => Hash(Reach.Hardware, "");

    /// <summary>Equal for designs whose hardware can hold each other's models.</summary>
    internal uint ModelFingerprint => Hash(Reach.Model, $"anchors = {AnchorsPerClass}\n");

    /// <summary>Reads a design file, or a preset by its name.</summary>
    /// <param name="fileOrPreset">A path, or one of <see cref="PresetNames"/>.</param>
    /// <param name="overrides">Assignments such as <c>network.hidden=8</c>.</param>
    /// <exception cref="FogAccelException">The design cannot be read or is not valid.</exception>
    public static Design Load(string fileOrPreset, params IEnumerable<string> overrides)
    {
        if (PresetNames.Contains(fileOrPreset))
        {
            string text = Resources.Read(typeof(Design).Assembly, $"Presets/{fileOrPreset}.toml");
            return Parse(text, $"preset {fileOrPreset}", overrides);
        }

        return Path.Exists(fileOrPreset)
            ? Parse(TextFile.Read(fileOrPreset), fileOrPreset, overrides)
            : throw FogAccelException.BadInput(
                $"{fileOrPreset}: no such design file. The presets are {string.Join(", ", PresetNames)}.");
    }

    /// <summary>This design with some keys changed, as by <c>network.hidden=8</c>.</summary>
    /// <exception cref="FogAccelException">The result is not valid.</exception>
    public Design With(params IEnumerable<string> overrides) =>
        Parse(DesignText.Write(Tables, comments: false), $"design {Name}", overrides);

    /// <summary>The design as a commented file that sets every key.</summary>
    public string ToToml() => DesignText.Write(Tables, comments: true);

    internal static Design Parse(string text, string source, params IEnumerable<string> overrides)
    {
        var document = new TomlDocument(text, source);
        foreach (string assignment in overrides)
        {
            document.Override(assignment);
        }

        return new Design(document);
    }

    internal Design WithFeatures(IEnumerable<FeatureSettings> features) => WithList("feature", features);

    internal Design WithList<T>(string list, IEnumerable<T> tables)
        where T : class, IListedTable
    {
        var others = Tables.Where(table => table.Settings is not T).ToList();
        others.InsertRange(1, tables.Select((table, index) => ($"{list}.{index + 1}", (object)table)));
        return Parse(DesignText.Write(others, comments: false), $"design {Name}");
    }

    /// <summary>This hardware and its name, with all else that only the host reads taken from another design.</summary>
    internal Design WithHostKeysOf(Design other)
    {
        var hardware = other.Values(Reach.Hardware);
        return With(other.Values(Reach.Host)
            .Where(pair => !hardware.ContainsKey(pair.Key) && pair.Key != "name")
            .Select(pair => $"{pair.Key}={pair.Value}"));
    }

    /// <summary>Reads a table, while the design is being made.</summary>
    internal T Bind<T>(string table)
        where T : class, new()
    {
        var settings = _document.Bind<T>(table);
        _tables.Add((table, settings));
        return settings;
    }

    /// <summary>Reads a list of tables, while the design is being made.</summary>
    internal List<T> BindList<T>(string list)
        where T : class, IListedTable, new() => _document.Has($"{list}.kind")
        ? throw Refuse($"{list}.kind", $"{list}s are a list: write [[{list}]], or {list}.1.kind.")
        : [.. Enumerable.Range(1, _document.LengthOf(list)).Select(number => BindListed<T>(list, number))];

    /// <summary>An error that names the file and line of a key.</summary>
    internal FogAccelException Refuse(string key, string cause) => _document.Refuse(key, cause);

    /// <summary>As <see cref="DesignText.Values"/>. Where a lone sensor is worn matters only to the host.</summary>
    internal Dictionary<string, string> Values(Reach reach, bool defaults = true)
    {
        string[] lone = reach > Reach.Host && SensorSet.Positions is [var only]
            ? [Key.Spell(only), Key.Spell(General.Sensors!)]
            : [];
        return DesignText.Values(Tables, reach, defaults)
            .Where(pair => !(pair.Key.Split('.')[^1] is "sensor" or "sensors" && lone.Contains(pair.Value)))
            .ToDictionary();
    }

    /// <summary>Each key that differs, among those of at least the given reach.</summary>
    internal IEnumerable<(string Key, string Here, string There)> DifferencesFrom(Design other, Reach reach)
    {
        if (Features.Count != other.Features.Count)
        {
            return [("the number of features", $"{Features.Count}", $"{other.Features.Count}")];
        }

        var (here, there) = (Values(reach), other.Values(reach));
        return from key in here.Keys.Union(there.Keys)
               let pair = (key, here.GetValueOrDefault(key, "unset"), there.GetValueOrDefault(key, "unset"))
               where pair.Item2 != pair.Item3
               select pair;
    }

    // Defaults are left out, so that a key added by a later release changes no stored fingerprint.
    private uint Hash(Reach reach, string extra) => Crc32.HashToUInt32(Encoding.UTF8.GetBytes(extra + string.Concat(
        Values(reach, defaults: false).Select(pair => $"{pair.Key} = {pair.Value}\n").Order(StringComparer.Ordinal))));

    private InsoleSettings? BindInsoles()
    {
        if (!_document.HasTable("insoles"))
        {
            return null;
        }

        var insoles = Bind<InsoleSettings>("insoles");
        _document.RefuseMissingKeys<InsoleSettings>("insoles");
        return insoles;
    }

    // A kind's own table has its name. Once an override has chosen another kind, nobody means the file's table.
    private void RefuseOtherClassifiers()
    {
        var kinds = Enum.GetValues<ClassifierKind>().Select(kind => Key.SnakeCase($"{kind}"));
        foreach (string kind in kinds.Except(_tables.Select(table => table.Name)))
        {
            if (_document.DropTable(kind, chosenBy: "decision.classifier") is { } key)
            {
                throw Refuse(key, $"it means nothing unless decision.classifier is \"{kind}\".");
            }
        }
    }

    private Feature CreateFeature(FeatureSettings settings) =>
        new(settings, SampleRate, Spectrum.AmplitudeBits, Decision.Every, SensorRules.SiteOf(SensorSet, settings));

    private T BindListed<T>(string list, int number)
        where T : class, IListedTable, new()
    {
        string table = $"{list}.{number}";
        var (keys, chosen) = (Key.Of(typeof(T)), _document.Bind<T>(table));
        var idle = keys.Where(key => !chosen.Takes(key)).Select(key => key.Name).ToList();
        _document.DropUnmeant(table, idle, chosenBy: "kind");
        _listChecks.Add(() =>
        {
            _document.RefuseMissingKeys(table, keys.Where(chosen.Takes));
            if (idle.Find(key => _document.Has($"{table}.{key}")) is { } given)
            {
                string kind = Key.Spell(keys.First(key => key.Name == "kind").Get(chosen)!);
                string taken = string.Join(", ", keys.Where(chosen.Takes).Select(key => key.Name));
                throw Refuse($"{table}.{given}", $"a {kind} {list} has no such key; allowed are {taken}.");
            }
        });
        return Bind<T>(table);
    }
}
