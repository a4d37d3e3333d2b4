using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Models;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study.Training;

/// <summary>One labelled sample that can be learned from.</summary>
internal readonly record struct Example(FeatureTrack Track, int Sample)
{
    public ReadOnlySpan<long> Features => Track.FeaturesAt(Sample);

    public string Subject => Track.Recording.Subject;

    public string DataSet => Track.Recording.DataSetName;
}

/// <summary>The samples of some recordings that have a label and an open gate, by class.</summary>
internal sealed class Examples
{
    public Examples(IEnumerable<Stretch> stretches)
    {
        Stretch[] all = [.. stretches];
        ExampleList With(Label target) => new(all.Select(stretch => (stretch.Track, stretch.Examples(target))));
        (Freezes, Others) = (With(Label.Freeze), With(Label.NoFreeze));
        if (Freezes.Count == 0 || Others.Count == 0)
        {
            string found = Freezes.Count + Others.Count == 0 ? "no labelled sample"
                : Freezes.Count == 0 ? "one class only, with no freeze" : "one class only, with nothing but freezes";
            throw FogAccelException.BadInput($"The training data holds {found} (after each first window, and outside "
                + "standing). Training needs labelled samples of both classes: freeze and no freeze.");
        }
    }

    public ExampleList Freezes { get; }

    public ExampleList Others { get; }

    /// <summary>
    /// The no-freeze examples of patients, and of people who never freeze: the data sets without a freeze or,
    /// if there is none, the subjects without one. A patient who happened not to freeze still walks like one.
    /// </summary>
    public (ExampleList Patients, ExampleList Daily) SplitOthers()
    {
        Func<Example, string>[] groupings = [each => each.DataSet, each => each.Subject];
        foreach (var groupOf in groupings)
        {
            var freezing = Freezes.Split(groupOf);
            if (Others.Split(example => freezing.ContainsKey(groupOf(example))) is { Count: 2 } sides)
            {
                return (sides[true], sides[false]);
            }
        }

        return (Others, ExampleList.Empty);
    }

    /// <summary>
    /// The normalisation that brings each feature to a mean of 0 and a deviation of 1 over both classes.
    /// </summary>
    public ImmutableArray<Normalisation> Standardise(Design design) =>
    [
        .. design.Features.Select((feature, index) =>
        {
            var (mean, deviation) = Column(index).MeanStandardDeviation();
            return Normalisation.Fit(feature, mean, deviation);
        }),
    ];

    /// <summary>One feature of every example of both classes.</summary>
    public IEnumerable<double> Column(int feature) =>
        Others.Concat(Freezes).Select(example => (double)example.Features[feature]);
}
