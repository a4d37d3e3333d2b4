using FogAccel.Hdl.Core;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Designs;
using FogAccel.Model.Features;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FsCheck;
using FsCheck.Fluent;

namespace FogAccel.Tests.Support;

/// <summary>Draws valid designs from the whole range of every key of the core.</summary>
internal static class RandomDesigns
{
    private const int MostWindowClocks = 600_000;

    private static readonly string[] Positions = ["ankle_r", "ankle_l", "trunk"];

    public static Gen<Design> Any =>
        from text in Text
        let design = TryParse(text)
        where design is not null
        select design;

    private static Gen<string> Text =>
        from rate in Gen.Elements(20, 50, 50, 64, 100, 128)
        from count in Gen.Frequency((6, Gen.Choose(1, 4)), (1, Gen.Choose(5, 16)))
        from sensors in Gen.Elements(0, 0, 0, 1, 2, 3).Select(count => Positions[..count])
        from insoles in Gen.Frequency((2, Gen.Constant("")), (1, Insoles))
        from measures in Feature(rate, sensors, insoles != "").SelectMany(AtTimeScales).ListOf(count)
        from features in Gen.Shuffle(measures.SelectMany(scales => scales).Take(DesignRules.MostFeatures))
        from tables in Gen.CollectToList([Spectrum, Gate(rate), Decision, Network, Learning, Hardware, Button])
        let worn = sensors.Length > 0 ? $"sensors = {Model.Settings.Key.Spell(sensors)}\n" : ""
        select $"name = \"random\"\nsample_rate = {rate}\n{worn}{insoles}{string.Concat(features.Concat(tables))}";

    private static Gen<string> Insoles =>
        from count in Gen.Elements(2, 3, 4, 8, 16)
        let place = Gen.OneOf(Gen.Elements(-250.0, 0, 250), Gen.Choose(-2500, 2500).Select(tenths => tenths / 10.0))
        let foot = place.Two().ListOf(count).Select(all => new PlaceList([.. all.Select(at => (at.Item1, at.Item2))]))
        from table in Table(
            "[insoles]",
            Key("left", foot),
            Gen.OneOf(Gen.Constant(""), Key("right", foot)),
            Key("contact_n", Gen.Elements(0.1, 10, 1000)),
            Key("stray_speed", Gen.Elements(0, 50, 1000)))
        select table;

    private static Gen<string> Spectrum =>
        Table("[spectrum]", Key("twiddle_bits", Gen.Choose(8, 18)), Key("amplitude_bits", Gen.Choose(12, 20)));

    private static Gen<string> Hardware =>
        Table("[hardware]", Key("tables", Gen.Elements(TableStyle.Rom, TableStyle.Rom, TableStyle.Logic)));

    private static Gen<string> Button => Gen.Frequency(
        (2, Gen.Constant("")),
        (1, Table(
            "[node]\nbutton = \"wearer\"\n\n[button]",
            Key("steps", Gen.Elements(0, 1, 2, 5, 16)),
            Key("call_steps", Gen.Elements(1, 3, 8, 32)),
            Key("rate", PowerOfTwo(-12, 0)),
            Key("max_drift", Gen.Elements(0.03125, 0.11, 0.125, 0.7, 2)))));

    private static Gen<string> Decision =>
        from kind in Gen.Frequency(
            (6, Gen.Constant(ClassifierKind.Network)), (1, Gen.Constant(ClassifierKind.Thresholds)),
            (2, Gen.Constant(ClassifierKind.Trees)))
        from table in Table(
            "[decision]",
            Key("classifier", Gen.Constant(kind)),
            Key("threshold", Gen.Elements(0.001, 0.3, 0.5, 0.999)),
            Key("hysteresis", Gen.Elements(0, 0, 0.0005, 0.1, 0.29)),
            Key("smoothing", Gen.Elements(1, 1, 2, 16, 256)),
            Key("every", Gen.Elements(1, 1, 1, 2, 3, 8)))
        from own in kind == ClassifierKind.Trees ? Trees : Gen.Constant("")
        select table + own;

    private static Gen<string> Trees => Table(
        "[trees]",
        Key("count", Gen.Elements(1, 2, 3, 16, 17, 100, 1000)),
        Key("splits", Gen.Elements(1, 2, 3, 4, 5, 7, 20, 63)),
        Key("depth", Gen.Choose(1, 12)),
        Key("rate", Gen.Elements(0.001, 0.1, 1)));

    private static Gen<string> Network =>
        from word in Gen.Choose(12, 24)
        from table in Table(
            "[network]",
            Key("hidden", Gen.Frequency((4, Gen.Choose(1, 6)), (1, Gen.Choose(7, 32)))),
            Key("word_bits", Gen.Constant(word)),
            Key("weight_bits", Gen.Choose(word, Math.Min((2 * word) - 2, 32))),
            Key("table_size", PowerOfTwo(5, 10)),
            Key("lanes", Gen.Elements(1, 1, 1, 2, 4, 8, 16)))
        select table;

    private static Gen<string> Learning =>
        from learning in Table(
            "[learning]",
            Key("policy", Gen.Elements(Enum.GetValues<BatchPolicy>())),
            Key("batch", PowerOfTwo(3, 7)),
            Key("rate", PowerOfTwo(-12, 0)),
            Key("unsupervised_rate", PowerOfTwo(-12, 0)),
            Key("reservoir", PowerOfTwo(3, 9)),
            Key("anchors", PowerOfTwo(2, 8)),
            Key("anchor_share", Gen.Elements(0, 0.1, 0.25, 0.9)),
            Key("freeze_above", Gen.Elements(0.5, 0.85, 0.99)),
            Key("no_freeze_below", Gen.Elements(0.01, 0.25, 0.5)),
            Key("distance", Gen.Elements(0.125, 2, 5, 7.875)))
        from training in Table(
            "[training]",
            Key("rate", PowerOfTwo(-12, 0)),
            Key("balance", Gen.Elements(Enum.GetValues<Balance>())),
            Key("daily_share", Gen.Elements(0, 0.3, 0.9)),
            Key("rounds", Gen.Elements(1, 8, 64)),
            Key("vigour", Gen.Elements(1.0, 2, 4)))
        select learning + training;

    private static Gen<string> Gate(int rate) => Table(
        "[gate]",
        Key("enabled", Gen.Elements(true, false)),
        Key("window", PowerOfTwo(5, 8)),
        Key("band", BandBelowNyquist(rate)),
        Key("still_power", Gen.Elements(1e-7, 1e-4, 0.01)),
        Key("walking_power", Gen.Elements(0.01, 1)),
        Key("memory_s", Gen.Elements(0, 0.02, 0.5, 600)));

    private static Gen<string> Feature(int rate, string[] sensors, bool insoles) =>
        from kind in Gen.Elements(Enum.GetValues<FeatureKind>())
        let plain = new FeatureSettings { Kind = kind }
        where insoles || !plain.ReadsInsoles
        from signal in Gen.Elements(Enum.GetValues<Signal>().Where(signal =>
            plain.NeedsSwing ? signal is Signal.Gx or Signal.Gy or Signal.Gz
            : signal.IsInsole() ? insoles && !plain.IsStride
            : plain.IsPower || signal.Axes().Length == 1))
        let feature = plain with { Signal = signal }
        from table in Table(
            "[[feature]]",
            Key("kind", Gen.Constant(kind)),
            feature.ReadsInsoles ? Key("sensor", Gen.Elements("insole_l", "insole_r"))
                : sensors.Length > 0 ? Key("sensor", Gen.Elements(sensors))
                : Gen.Constant(""),
            Key("signal", Gen.Constant(signal)),
            Gen.Frequency((2, Gen.Constant("")), (1, Key("haar", Gen.Elements(Enum.GetValues<Haar>())))),
            Key("leg_m", Gen.Elements(0.3, 1, 2)),
            Key("window", Gen.Elements(32, 32, 64, 64, 128, 256, 512)),
            Key("band", BandBelowNyquist(rate)),
            Key("freeze_band", BandBelowNyquist(rate)),
            Key("locomotor_band", BandBelowNyquist(rate)),
            Key("edges", Gen.Elements(Enum.GetValues<BandEdges>())),
            Key("cutoff", Gen.Elements(0.011, 0.06, 0.2, 0.39).Select(share => share * rate)),
            Key("above", Gen.Elements(-2000, 0, 1, 50)),
            Key("log", Gen.Elements(true, false)))
        let idle = Model.Settings.Key.Of(typeof(FeatureSettings)).Where(key => !feature.Takes(key))
        let keys = table.Split('\n')
            .Where(line => !idle.Any(key => line.StartsWith($"{key.Name} ", StringComparison.Ordinal)))
        select string.Join('\n', keys);

    private static Gen<List<string>> AtTimeScales(string feature) =>
        from count in Gen.Elements(1, 1, 2, 3)
        from times in Key("average_s", Gen.Elements(0, 0, 0, 0.32, 1, 1.28, 7, 120)).ListOf(count)
        select times.Select(time => feature + time).ToList();

    private static Gen<Band> BandBelowNyquist(int rate) =>
        from low in Gen.Choose(0, 14)
        from high in Gen.Choose(low + 1, 16)
        select new Band(low * rate / 32.0, high * rate / 32.0);

    private static Gen<double> PowerOfTwo(int lowest, int highest) =>
        Gen.Choose(lowest, highest).Select(exponent => Math.ScaleB(1, exponent));

    private static Gen<string> Key<T>(string name, Gen<T> values) =>
        values.Select(value => $"{name} = {Model.Settings.Key.Spell(value!)}\n");

    private static Gen<string> Table(string heading, params Gen<string>[] keys) =>
        Gen.CollectToList(keys).Select(lines => $"\n{heading}\n{string.Concat(lines)}");

    // Keys are drawn one by one, so a few draws break a rule that ties them together.
    private static Design? TryParse(string text)
    {
        try
        {
            var design = Design.Parse(text, "random");
            HardwareLimits.Require(design);

            // The closing checks fill the window dozens of times, so the slowest designs would take minutes.
            int clocksPerSample = CoreCost.Of(design).DetectionClocks / design.Decision.Every;
            return clocksPerSample * design.LongestWindow <= MostWindowClocks ? design : null;
        }
        catch (FogAccelException)
        {
            return null;
        }
    }
}
