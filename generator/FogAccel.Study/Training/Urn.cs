using MathNet.Numerics.Distributions;

namespace FogAccel.Study;

/// <summary>
/// Draws the examples of one class. A subject's share goes with the square root of their examples: in proportion,
/// a few people would supply most freezes; in equal shares, one short episode would count as much as an hour.
/// </summary>
internal sealed class Urn
{
    private readonly ExampleList[] _bySubject;
    private readonly double[] _shares;

    public Urn(ExampleList examples)
    {
        _bySubject = [.. examples.Split(example => example.Subject).Values];
        _shares = [.. _bySubject.Select(own => Math.Sqrt(own.Count))];
    }

    public Example Draw(Random random)
    {
        var own = _bySubject[Categorical.Sample(random, _shares)];
        return own[random.Next(own.Count)];
    }
}
