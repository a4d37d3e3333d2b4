namespace FogAccel.Tests.Support;

internal static class TestDesigns
{
    /// <summary>Every feature of the catalogue, on a mix of signals and windows.</summary>
    public static Design Catalogue(bool log) => Design.Parse(
        """
        name = "catalogue"
        feature = [
          { kind = "band_power", signal = "accel", window = 64, band = [0.5, 3] },
          { kind = "band_power", signal = "gz", window = 128, band = [3, 8], edges = "half" },
          { kind = "total_power", signal = "gyro_magnitude", window = 32 },
          { kind = "freeze_index", signal = "accel_magnitude", window = 64 },
          { kind = "mean_frequency", signal = "gz", window = 128, band = [1.5, 8] },
          { kind = "dominant_frequency", signal = "ay", window = 64 },
          { kind = "mean", signal = "ax", window = 32 },
          { kind = "rms", signal = "gy", window = 64 },
          { kind = "variance", signal = "gz", window = 64 },
          { kind = "standard_deviation", signal = "az", window = 32 },
          { kind = "maximum", signal = "gx", window = 128 },
          { kind = "range", signal = "accel_magnitude", window = 32 },
          { kind = "stride_peak", signal = "gz" },
          { kind = "stride_time", signal = "gz" },
        ]
        gate = { enabled = true, window = 64, memory_s = 1 }
        """,
        "catalogue",
        $"feature.*.log={(log ? "true" : "false")}");

    /// <summary>A core that learns in few clocks, for slow simulators and for what goes around it.</summary>
    public static Design Tiny { get; } = Design.Parse(
        """
        name = "tiny"
        feature = [{ kind = "band_power", signal = "gz", window = 32, band = [1, 3], log = true }]
        network = { hidden = 2 }
        learning = { batch = 8, reservoir = 8, anchors = 8 }
        """,
        "tiny");

    /// <summary>A small design that has every module of a learning core. It does not follow the presets.</summary>
    public static Design EveryModule { get; } = Design.Parse(
        """
        name = "every-module"
        feature = [
          { kind = "freeze_index", signal = "accel_magnitude", window = 64, log = true },
          { kind = "stride_peak", signal = "gz" },
        ]
        gate = { enabled = true, window = 32, memory_s = 0.2 }
        network = { hidden = 3 }
        learning = { batch = 16, reservoir = 16, anchors = 8, distance = 0.5 }
        """,
        "every-module");
}
