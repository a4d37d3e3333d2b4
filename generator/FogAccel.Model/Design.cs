using System.IO.Hashing;
using System.Text;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Designs;
using FogAccel.Model.Features;
using FogAccel.Model.Files;
using FogAccel.Model.Learning;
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

    private Design(TomlDocument document)
    {
        _document = document;
        document.RefuseNewerFormat(GeneralSettings.CurrentFormat);
        var reader = new DesignReader(document);
        General = reader.Table<GeneralSettings>("");
        SensorSet = new SensorSet(General.Sensors, reader.OptionalTable<InsoleSettings>("insoles"));
        var features = reader.List<FeatureSettings>("feature");
        Spectrum = reader.Table<SpectrumSettings>("spectrum");
        Gate = reader.Table<GateSettings>("gate");
        Decision = reader.Table<DecisionSettings>("decision");
        Classifier = Classifier.Of(this, reader);

        // Stored designs have the learner's two tables whatever their classifier, so every design reads them.
        Network = reader.Table<NetworkSettings>("network");
        Learning = reader.Table<LearningSettings>("learning");
        Training = reader.Table<TrainingSettings>("training");
        Trigger = reader.Table<TriggerSettings>("trigger");
        Cue = reader.Table<CueSettings>("cue");
        Node = reader.Table<NodeSettings>("node");
        Button = Node.Button == ButtonUser.Wearer ? reader.Table<ButtonSettings>("button") : null;
        if (Button is null)
        {
            reader.RefuseTable("button", chosenBy: "node.button", "wearer");
        }

        Hardware = reader.Table<HardwareSettings>("hardware");
        reader.Finish();
        Tables = reader.Tables;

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
        [DefaultPreset, "wearable", "accel", "mikos", "baechlin", "pardoel", "oday", "home"];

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

    /// <summary>The part that learns on the chip; null in a design that cannot learn.</summary>
    internal LearnerLayout? Learner => Classifier.Learner;

    internal NetworkSettings Network { get; }

    internal LearningSettings Learning { get; }

    internal TrainingSettings Training { get; }

    internal TriggerSettings Trigger { get; }

    internal CueSettings Cue { get; }

    internal NodeSettings Node { get; }

    /// <summary>The wearer's button; null where the button is a rater's.</summary>
    internal ButtonSettings? Button { get; }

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

    /// <summary>Each table of the file with its settings, in the order in which they are written.</summary>
    internal IReadOnlyList<(string Name, object Settings)> Tables { get; }

    /// <summary>The streams that the features, the gate and the classifier read, as the history keeps them.</summary>
    internal List<Source> Sources => field ??=
    [
        .. Measures.SelectMany(feature => feature.Source.Axes()).Concat(Classifier.Window?.Signals ?? [])
            .Distinct().Order(),
    ];

    /// <summary>The streams that are taken from a sample, before any Haar wavelet is applied to them.</summary>
    internal List<Source> PreWaveletSources => field ??= [.. Sources.Select(source => source.PreWavelet).Distinct()];

    /// <summary>False for a design that reads insoles alone.</summary>
    internal bool IsInertial => SensorSet.Positions.Count > 0 || Sources.Exists(source => !source.Signal.IsInsole());

    /// <summary>The stride filters that the features need, each once.</summary>
    internal IReadOnlyList<StrideSource> Strides =>
        [.. Features.Where(feature => feature.Settings.IsStride).Select(feature => feature.Stride).Distinct()];

    /// <summary>The stride filters that must also measure the angle of each swing of the leg.</summary>
    internal IReadOnlyList<StrideSource> Swings =>
        [.. Features.Where(feature => feature.Settings.NeedsSwing).Select(feature => feature.Stride).Distinct()];

    /// <summary>Samples that a segment needs before its first score.</summary>
    internal int LongestWindow =>
        Measures.Select(feature => feature.Window).Append(Classifier.Window?.Length ?? 0).Max();

    /// <summary>The training vectors of each class that a model keeps; 0 without a learner.</summary>
    internal int AnchorsPerClass => Learner?.AnchorsPerClass ?? 0;

    /// <summary>The weights and biases that can be learned on the chip; 0 without a learner.</summary>
    internal int WeightCount => Learner?.WeightCount ?? 0;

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
            return Parse(PresetFiles.Design(fileOrPreset), $"preset {fileOrPreset}", overrides);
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

    /// <summary>This design with another's host-only keys, such as those of training. Its name stays.</summary>
    internal Design WithHostKeysOf(Design other)
    {
        var hardware = other.Values(Reach.Hardware);
        return With(other.Values(Reach.Host)
            .Where(pair => !hardware.ContainsKey(pair.Key) && pair.Key != "name")
            .Select(pair => $"{pair.Key}={pair.Value}"));
    }

    /// <summary>An error that names the file and line of a key.</summary>
    internal FogAccelException Refuse(string key, string cause) => _document.Refuse(key, cause);

    /// <summary>The value, as TOML spells it, of each dotted key of at least the given reach.</summary>
    internal Dictionary<string, string> Values(Reach reach, bool defaults = true)
    {
        // Where a design's only sensor is worn changes no hardware, so those keys count as the host's.
        string[] lone = reach > Reach.Host && SensorSet.Positions is [var only]
            ? [Key.Spell(only), Key.Spell(General.Sensors!)]
            : [];
        return DesignText.Values(Tables, reach, defaults)
            .Where(pair => !(pair.Key.Split('.')[^1] is "sensor" or "sensors" && lone.Contains(pair.Value)))
            .ToDictionary();
    }

    /// <summary>Whether a dotted key belongs to a part that this design lacks, and so changes nothing.</summary>
    internal bool Ignores(string key) => Learner is null && LearnerLayout.Owns(key);

    /// <summary>Warns of keys that were given and that the design ignores; null if there is none.</summary>
    /// <param name="ofFile">Also warn of what the file sets, and not only of <c>--set</c>.</param>
    internal string? IgnoredKeysWarning(bool ofFile)
    {
        // A file's keys were meant for its own classifier, if --set has chosen another.
        ofFile &= !_document.IsOverridden("decision.classifier");
        var changed = Values(Reach.Host, defaults: false);
        string[] given =
        [
            .. Values(Reach.Host).Keys.Where(Ignores)
                .Where(key => _document.IsOverridden(key) || (ofFile && changed.ContainsKey(key))),
        ];
        return given.Length == 0 ? null
            : $"{string.Join(", ", given)} {(given.Length == 1 ? "means" : "mean")} nothing here: design {Name} has "
                + $"{Classifier.Noun}, and no network that learns on the chip. Leave such keys out, as they can still "
                + "change the design's fingerprint, and a node then takes it for another design.";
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

    private Feature CreateFeature(FeatureSettings settings) =>
        new(settings, SampleRate, Spectrum.AmplitudeBits, Decision.Every, SensorRules.SiteOf(SensorSet, settings));
}
