using FogAccel.Model.Sensors;

namespace FogAccel.Tests.Support;

internal static class TestDesigns
{
    /// <summary>Every inertial feature of the catalogue, on a mix of signals and windows.</summary>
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
          { kind = "spectral_entropy", signal = "gz", window = 64 },
          { kind = "largest_amplitude", signal = "ay", window = 64 },
          { kind = "least_amplitude", signal = "gz", window = 32, band = [1, 5] },
          { kind = "mean_amplitude", signal = "gz", window = 32 },
          { kind = "coefficient_of_variation", signal = "accel_magnitude", window = 32 },
          { kind = "coefficient_of_variation", signal = "ax", window = 32 },
          { kind = "kurtosis", signal = "gz", window = 32 },
          { kind = "minimum", signal = "ax", window = 32 },
          { kind = "largest_energy", signal = "gz", window = 32, haar = "detail" },
          { kind = "least_energy", signal = "accel_magnitude", window = 32, haar = "approximation" },
          { kind = "mean_energy", signal = "gz", window = 64, haar = "detail" },
          { kind = "variance", signal = "accel_magnitude", window = 32, haar = "approximation" },
          { kind = "stride_length", signal = "gz" },
          { kind = "velocity", signal = "gz" },
          { kind = "fog_criterion", signal = "gz", leg_m = 0.8 },
        ]
        decision = { every = 3 }
        gate = { enabled = true, window = 64, memory_s = 1 }
        """,
        "catalogue",
        $"feature.*.log={(log ? "true" : "false")}");

    /// <summary>Three inertial sensors, and each signal and feature of the insoles.</summary>
    public static Design EverySensor { get; } = Design.Parse(
        """
        name = "every-sensor"
        sample_rate = 100
        sensors = ["ankle_r", "ankle_l", "trunk"]
        insoles = { left = [[0, -100], [-25, -50], [25, -50], [-25, 0], [25, 0], [-25, 50], [25, 50], [0, 100]] }
        feature = [
          { kind = "band_power", signal = "accel", window = 32, band = [3, 8], log = true },
          { kind = "stride_time", sensor = "ankle_l", signal = "gz" },
          { kind = "rms", sensor = "trunk", signal = "gyro_magnitude", window = 32 },
          { kind = "mean", sensor = "insole_l", signal = "force", window = 32 },
          { kind = "range", sensor = "insole_r", signal = "cop_x", window = 64 },
          { kind = "standard_deviation", sensor = "insole_l", signal = "cop_y", window = 64 },
          { kind = "rms", sensor = "insole_l", signal = "cop_vx", window = 64 },
          { kind = "band_power", sensor = "insole_r", signal = "cop_vy", window = 64 },
          { kind = "rms", sensor = "insole_r", signal = "cop_ax", window = 64, haar = "detail" },
          { kind = "maximum", sensor = "insole_l", signal = "cop_ay", window = 64 },
          { kind = "reversals", sensor = "insole_l", window = 64 },
          { kind = "reversal_time", sensor = "insole_r", window = 64 },
          { kind = "reversal_length", sensor = "insole_r", window = 64 },
          { kind = "deviations", sensor = "insole_r", window = 64 },
          { kind = "deviation_time", sensor = "insole_l", window = 64 },
          { kind = "deviation_length", sensor = "insole_l", window = 64 },
          { kind = "weight_shifts", window = 64 },
        ]
        decision = { every = 4 }
        network = { hidden = 2 }
        learning = { batch = 8, reservoir = 8, anchors = 8 }
        """,
        "every-sensor");

    /// <summary>A core that learns in few clocks, for slow simulators and for what goes around it.</summary>
    public static Design Tiny { get; } = Design.Parse(
        """
        name = "tiny"
        feature = [{ kind = "band_power", signal = "gz", window = 32, band = [1, 3], log = true }]
        network = { hidden = 2 }
        learning = { batch = 8, reservoir = 8, anchors = 8 }
        """,
        "tiny");

    /// <summary><see cref="Tiny"/> with the wearer's button.</summary>
    public static Design TinyWearer { get; } =
        Tiny.With("name=tiny-wearer", "node.button=wearer", "decision.every=4", "trigger.longest_s=8");

    /// <summary><see cref="Tiny"/> with a sensor on each ankle.</summary>
    public static Design TwoAnkles { get; } = Tiny.With("name=two-sensors").OnSensors("ankle_r", "ankle_l");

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
