using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>The <c>[cnn]</c> table.</summary>
internal sealed record CnnSettings
{
    public const int MostLanes = 32;

    [Key("The window's channels, in order.", Reach = Reach.Model)]
    public AxisList Signals { get; init; } = AxisList.All;

    [Key("Samples in the window.", Min = 8, Max = 512, Reach = Reach.Model)]
    public int Window { get; init; } = 128;

    [Key("Give each channel a mean of 0 and a standard deviation of 1 over the window.", Reach = Reach.Model)]
    public bool Standardise { get; init; } = true;

    [Key("Replace the last layer with the network that learns on the chip.", Reach = Reach.Model)]
    public bool Learns { get; init; }

    [Key("Multipliers that work in parallel. More are faster and larger, with the same results.",
        Min = 2, Max = MostLanes, PowerOfTwo = true)]
    public int Lanes { get; init; } = 4;

    [Key("Steps of Adam in training.", Min = 1, Max = 1_000_000, Reach = Reach.Host)]
    public int Steps { get; init; } = 200;

    [Key("Windows in each step.", Min = 16, Max = 4096, PowerOfTwo = true, Reach = Reach.Host)]
    public int Batch { get; init; } = 512;

    [Key("Adam's learning rate.", Min = 1e-6, Max = 0.1, Reach = Reach.Host)]
    public double Rate { get; init; } = 0.001;

    [Key("Standard deviation, in radians, of the random rotation about each axis in training.",
        Min = 0, Max = 3, Reach = Reach.Host)]
    public double Rotation { get; init; } = 0.15;
}
