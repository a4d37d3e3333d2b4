using MathNet.Numerics.Distributions;

namespace FogAccel.Study.Training;

/// <summary>Draws one class's examples at random, each subject's by their <see cref="ExampleList.Share"/>.</summary>
internal sealed class SubjectSampler
{
    private readonly ExampleList[] _bySubject;
    private readonly double[] _shares;

    public SubjectSampler(ExampleList examples)
    {
        _bySubject = [.. examples.Split(example => example.Subject).Values];
        _shares = [.. _bySubject.Select(own => own.Share)];
    }

    public Example Draw(Random random)
    {
        var own = _bySubject[Categorical.Sample(random, _shares)];
        return own[random.Next(own.Count)];
    }
}
