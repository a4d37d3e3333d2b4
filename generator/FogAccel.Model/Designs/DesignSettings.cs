using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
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

    [Key("Samples per second. The node cannot read its sensor faster.", Min = 10, Max = 500, Reach = Reach.Model)]
    public int SampleRate { get; init; } = 50;

    [Key("Where the inertial sensors are worn; if left out, there is one, which --sensor chooses.",
        Reach = Reach.Model)]
    public PositionList? Sensors { get; init; }
}

internal sealed record SpectrumSettings
{
    [Key("Width of the DFT's cosine table.", Min = 8, Max = 18)]
    public int TwiddleBits { get; init; } = 16;

    [Key("Width of an amplitude before it is squared; at 16 its step is one count.",
        Min = 12, Max = 20, Reach = Reach.Model)]
    public int AmplitudeBits { get; init; } = 16;
}

internal sealed record GateSettings
{
    [Key("Score 0, and learn nothing, while the wearer stands still.")]
    public bool Enabled { get; init; }

    [Key("Samples over which the accelerometer's power is taken.", Min = 32, Max = 512, PowerOfTwo = true)]
    public int Window { get; init; } = 128;

    [Key("The band of that power.")]
    public Band Band { get; init; } = new(0.5, 8);

    [Key("Below this power, in g^2, the wearer is still.", Min = 1e-7, Max = 1)]
    public double StillPower { get; init; } = 0.000173;

    [Key("From this power, in g^2, the wearer is walking.", Min = 1e-7, Max = 1)]
    public double WalkingPower { get; init; } = 0.01;

    [Key("Seconds after walking in which stillness may be a freeze, so the gate stays open.", Min = 0, Max = 600)]
    public double MemoryS { get; init; }
}

internal sealed record NetworkSettings
{
    [Key("Hidden units.", Min = 1, Max = 32, Reach = Reach.Model)]
    public int Hidden { get; init; } = 5;

    [Key("Width of the multipliers' inputs. The sigmoid tables are one bit narrower.",
        Min = 12, Max = 24, Reach = Reach.Model)]
    public int WordBits { get; init; } = 16;

    [Key("Width of a stored weight, from word_bits to 2 * word_bits - 2.", Min = 12, Max = 32, Reach = Reach.Model)]
    public int WeightBits { get; init; } = 24;

    [Key("Entries in the sigmoid table, and in its derivative's.", Min = 32, Max = 1024, PowerOfTwo = true)]
    public int TableSize { get; init; } = 256;

    [Key("FFPU and BPPU pairs. They change time and area, never a result.", Min = 1, Max = 16, PowerOfTwo = true)]
    public int Lanes { get; init; } = 1;
}

internal enum TableStyle
{
    Rom,
    Logic,
}

internal sealed record HardwareSettings
{
    [Key("Constant tables as initialised memories, or as logic for a flow that cannot initialise one.")]
    public TableStyle Tables { get; init; }
}

internal enum BatchPolicy
{
    Fifo,
    Reservoir,
}

internal sealed record LearningSettings
{
    public const double SlowestRate = 1.0 / 4096;

    [Key("fifo learns from the latest vectors, reservoir from vectors spread over the whole wear.")]
    public BatchPolicy Policy { get; init; } = BatchPolicy.Reservoir;

    [Key("Vectors in a gradient step, half of each class.", Min = 8, Max = 128, PowerOfTwo = true)]
    public int Batch { get; init; } = 32;

    [Key("Learning rate with labels.", Min = SlowestRate, Max = 1, PowerOfTwo = true)]
    public double Rate { get; init; } = 1.0 / 32;

    [Key("Learning rate without labels.", Min = SlowestRate, Max = 1, PowerOfTwo = true)]
    public double UnsupervisedRate { get; init; } = 1.0 / 256;

    [Key("reservoir: the wearer's vectors kept per class.", Min = 8, Max = 512, PowerOfTwo = true)]
    public int Reservoir { get; init; } = 128;

    [Key("reservoir: database vectors kept per class.", Min = 4, Max = 256, PowerOfTwo = true)]
    public int Anchors { get; init; } = 16;

    [Key("reservoir: the share of each batch that is anchors.", Min = 0, Max = 0.9)]
    public double AnchorShare { get; init; } = 0.25;

    [Key("Unsupervised: a mean of the last 16 scores above this is a freeze.", Min = 0.01, Max = 0.99)]
    public double FreezeAbove { get; init; } = 0.85;

    [Key("Unsupervised: a mean below this is no freeze.", Min = 0.01, Max = 0.99)]
    public double NoFreezeBelow { get; init; } = 0.25;

    [Key("Unsupervised: how far a vector may lie from its class's mean, in standard deviations.",
        Min = 0.125, Max = 7.875)]
    public double Distance { get; init; } = 2;

    /// <summary>Of each class.</summary>
    public int AnchorsPerBatch => (int)(AnchorShare * Batch / 2);
}

internal enum Balance
{
    Subjects,
    DataSets,
}

internal sealed record TrainingSettings
{
    [Key("Learning rate on a data set.", Min = LearningSettings.SlowestRate, Max = 1, PowerOfTwo = true)]
    public double Rate { get; init; } = 1.0 / 8;

    [Key("Gradient steps.", Min = 1, Max = 10_000_000, Reach = Reach.Host)]
    public int Steps { get; init; } = 20_000;

    [Key("The last share of the steps, which settle at learning.rate.", Min = 0, Max = 1, Reach = Reach.Host)]
    public double Settle { get; init; }

    [Key("Whose shares of a class are evened out, to the square root of their examples.", Reach = Reach.Host)]
    public Balance Balance { get; init; }

    [Key("The share of no-freeze examples from people who never freeze; at 0 they count as anyone else.",
        Min = 0, Max = 0.9, Reach = Reach.Host)]
    public double DailyShare { get; init; }

    [Key("Parts of the training. After each, those people's examples lean toward the model's mistakes.",
        Min = 1, Max = 64, Reach = Reach.Host)]
    public int Rounds { get; init; } = 8;

    [Key("Each example is drawn as if moved up to this many times more, or less, strongly.",
        Min = 1, Max = 4, Reach = Reach.Host)]
    public double Vigour { get; init; } = 1;

    [Key("Seconds before a freeze that count as part of it, to predict it.", Min = 0, Max = 10, Reach = Reach.Host)]
    public double PreOnsetS { get; init; }

    [Key("Freezes fewer than this many seconds apart count as one.", Min = 0, Max = 30, Reach = Reach.Host)]
    public double MergeGapS { get; init; }
}

internal sealed record DecisionSettings
{
    [Key("What gives the score. Only a network learns on the chip.", Reach = Reach.Model)]
    public ClassifierKind Classifier { get; init; }

    [Key("From this score the decision is a freeze.", Min = 0.001, Max = 0.999)]
    public double Threshold { get; init; } = 0.5;

    [Key("A freeze lasts until the score is more than this below the threshold.", Min = 0, Max = 0.9)]
    public double Hysteresis { get; init; }

    [Key("The score is a running average over about this many decisions.", Min = 1, Max = 256, PowerOfTwo = true)]
    public int Smoothing { get; init; } = 1;

    [Key("Samples from one decision to the next.", Min = 1, Max = 256)]
    public int Every { get; init; } = 1;
}
