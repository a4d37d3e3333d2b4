using System.Numerics;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Timing;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Scales readings from a file's units and signs to the counts of the node's sensors, and clips them to 16 bits.
/// </summary>
internal sealed class CountScale
{
    private readonly Vector3 _accelerationScale;
    private readonly Vector3 _angularRateScale;
    private readonly Repairs _repairs;

    /// <param name="acceleration">The file's unit; null if it has no accelerometer.</param>
    /// <param name="angularRate">The file's unit; null if it has no gyroscope.</param>
    /// <param name="signs">1 or -1 for each axis.</param>
    /// <param name="repairs">Counts the values that are clipped.</param>
    public CountScale(
        Unit? acceleration, Unit? angularRate, (Vector3 Acceleration, Vector3 AngularRate) signs, Repairs repairs)
    {
        _accelerationScale = signs.Acceleration * (float)((acceleration?.Size ?? 0) / Sample.GPerCount);
        _angularRateScale = signs.AngularRate * (float)((angularRate?.Size ?? 0) / Sample.DegreesPerSecondPerCount);
        _repairs = repairs;
    }

    public Reading Apply(in Reading row) => row with
    {
        Acceleration = Clip(row.Acceleration * _accelerationScale),
        AngularRate = Clip(row.AngularRate * _angularRateScale),
        Forces = row.Forces is null ? null : Array.ConvertAll(row.Forces, ForceInCounts),
    };

    private float ForceInCounts(float newtons) => Clip(newtons / (float)InsoleSettings.NewtonsPerCount);

    private Vector3 Clip(Vector3 counts) => new(Clip(counts.X), Clip(counts.Y), Clip(counts.Z));

    private float Clip(float counts)
    {
        if (counts is > short.MaxValue + 0.5f or < short.MinValue - 0.5f)
        {
            _repairs.ClippedValues++;
        }

        return Math.Clamp(counts, short.MinValue, short.MaxValue);
    }
}
