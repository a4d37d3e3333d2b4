using FogAccel.Model.Classifiers;
using FogAccel.Model.Features;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Designs;

/// <summary>The keys at the top of a design file.</summary>
internal sealed record GeneralSettings
{
    public const int CurrentFormat = 1;

    [Key("Version of this file's format.", Min = 1, Max = CurrentFormat, Reach = Reach.Host)]
    public int Format { get; init; } = 1;

    [Key("Shown in reports and in the head of each generated file.", Reach = Reach.Host)]
    public string Name { get; init; } = "custom";

    [Key("Samples per second. The upper limit is as fast as the node can read its sensor.",
        Min = 10, Max = 500, Reach = Reach.Model)]
    public int SampleRate { get; init; } = 50;

    [Key("Where the inertial sensors are worn. If left out, there is one, and --sensor chooses it.",
        Reach = Reach.Model)]
    public PositionList? Sensors { get; init; }
}

/// <summary>The <c>[spectrum]</c> table: the widths of the sliding DFT.</summary>
internal sealed record SpectrumSettings
{
    [Key("Width of the DFT's cosine table.", Min = 8, Max = 18)]
    public int TwiddleBits { get; init; } = 16;

    [Key("Bits of a DFT amplitude before it is squared. With 16, its step is one count of the sensor.",
        Min = 12, Max = 20, Reach = Reach.Model)]
    public int AmplitudeBits { get; init; } = 16;
}

/// <summary>The <c>[gate]</c> table: when the wearer counts as standing still, so that nothing is scored.</summary>
internal sealed record GateSettings
{
    [Key("Score 0, and learn nothing, while the wearer stands still.")]
    public bool Enabled { get; init; }

    [Key("Samples over which the gate measures the accelerometer's power.", Min = 32, Max = 512, PowerOfTwo = true)]
    public int Window { get; init; } = 128;

    [Key("The band in which the gate measures the accelerometer's power.")]
    public Band Band { get; init; } = new(0.5, 8);

    [Key("Below this power, in g^2, the wearer is still.", Min = 1e-7, Max = 1)]
    public double StillPower { get; init; } = 0.000173;

    [Key("At or above this power, in g^2, the wearer is walking.", Min = 1e-7, Max = 1)]
    public double WalkingPower { get; init; } = 0.01;

    [Key("Seconds for which the gate stays open after walking, since a sudden stop may be a freeze.",
        Min = 0, Max = 600)]
    public double MemoryS { get; init; }
}

internal enum TableStyle
{
    Rom,
    Logic,
}

/// <summary>The <c>[hardware]</c> table: choices that change the Verilog's form, and no result.</summary>
internal sealed record HardwareSettings
{
    [Key("Build constant tables as initialised memories (rom), or as logic if your flow cannot do that.")]
    public TableStyle Tables { get; init; }
}

internal enum Balance
{
    Subjects,
    DataSets,
}

/// <summary>The <c>[training]</c> table: how a model is trained from a data set.</summary>
internal sealed record TrainingSettings
{
    [Key("Learning rate on a data set.", Min = LearningSettings.SlowestRate, Max = 1, PowerOfTwo = true)]
    public double Rate { get; init; } = 1.0 / 8;

    [Key("Gradient steps.", Min = 1, Max = 10_000_000, Reach = Reach.Host)]
    public int Steps { get; init; } = 20_000;

    [Key("This share of the steps, at the end of training, uses learning.rate in place of training.rate.",
        Min = 0, Max = 1, Reach = Reach.Host)]
    public double Settle { get; init; }

    [Key("Draw from each subject, or each data set, in proportion to the square root of its examples.",
        Reach = Reach.Host)]
    public Balance Balance { get; init; }

    [Key("The share of no-freeze examples from people who never freeze. At 0 they get no special share.",
        Min = 0, Max = 0.9, Reach = Reach.Host)]
    public double DailyShare { get; init; }

    [Key("Rounds of training. After each, the daily_share examples favour those that the model got wrong.",
        Min = 1, Max = 64, Reach = Reach.Host)]
    public int Rounds { get; init; } = 8;

    [Key("Scale each example at random, as if the movement were up to this many times stronger or weaker.",
        Min = 1, Max = 4, Reach = Reach.Host)]
    public double Vigour { get; init; } = 1;

    [Key("Seconds before a freeze that count as part of it, to predict it.", Min = 0, Max = 10, Reach = Reach.Host)]
    public double PreOnsetS { get; init; }

    [Key("Freezes fewer than this many seconds apart count as one.", Min = 0, Max = 30, Reach = Reach.Host)]
    public double MergeGapS { get; init; }
}

/// <summary>The <c>[decision]</c> table: which classifier scores, and how scores become decisions.</summary>
internal sealed record DecisionSettings
{
    [Key("The kind of classifier. A network learns on the chip, and so does a CNN with cnn.learns.",
        Reach = Reach.Model)]
    public ClassifierKind Classifier { get; init; }

    [Key("At or above this score, the decision is a freeze.", Min = 0.001, Max = 0.999)]
    public double Threshold { get; init; } = 0.5;

    [Key("A freeze lasts until the score is more than this below the threshold.", Min = 0, Max = 0.9)]
    public double Hysteresis { get; init; }

    [Key("The score is a running average over about this many decisions.", Min = 1, Max = 256, PowerOfTwo = true)]
    public int Smoothing { get; init; } = 1;

    [Key("Samples from one decision to the next.", Min = 1, Max = 256)]
    public int Every { get; init; } = 1;
}
