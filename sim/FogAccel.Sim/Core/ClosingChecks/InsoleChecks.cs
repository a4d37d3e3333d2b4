using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// A directed test of the insoles. It loads each foot on and just under each limit that says whether the foot bears
/// weight, and whether its centre of pressure has jumped.
/// </summary>
internal sealed class InsoleChecks(StimulusWriter stimulus, InsoleSettings insoles)
{
    private const int Weight = 10_000, RandomSamples = 60;

    public void Run()
    {
        stimulus.StartSegment();
        foreach (int foot in (int[])[0, 1])
        {
            TryContactLimits(foot);
            TryEachSensor(foot);
            TryCentreSteps(foot, place => place.X);
            TryCentreSteps(foot, place => place.Y);
        }

        for (int n = 0; n < RandomSamples; n++)
        {
            int[] RandomForces() => [.. Forces(_ => stimulus.RandomCount() >> (n % 8))];
            PlayForces(0, RandomForces(), RandomForces());

            // A new segment forgets who bore the weight, and where the centres were.
            if (n % 10 == 9)
            {
                stimulus.StartSegment();
            }
        }
    }

    private void TryContactLimits(int foot)
    {
        const int Parts = InsoleSettings.SwingParts - 1, Top = short.MaxValue;
        int contact = insoles.ContactCounts, light = Math.Min(contact + 100, Top / Parts);
        (int Own, int Other)[] totals =
        [
            (contact, 0), (contact - 1, 0), (light, Parts * light), (light, (Parts * light) + 1),
            (Weight, Weight), (Weight + 1, Weight), (Weight, Weight), (Weight, Weight + 1), (0, 0), (Weight, 0),
            (Top, 0), (Top + 1, Top), (Top * insoles.Count, Top * insoles.Count),
        ];
        foreach (var (own, other) in totals)
        {
            PlayForces(foot, Spread(own), Spread(other));
        }
    }

    // All force moves from one sensor to another, which gives the centre of pressure its longest steps and sharpest
    // turns.
    private void TryEachSensor(int foot)
    {
        foreach (int sensor in Enumerable.Range(0, insoles.Count).SelectMany(sensor => (int[])[sensor, 0]))
        {
            PlayForces(foot, Forces(each => each == sensor ? short.MaxValue : short.MinValue), Spread(0));
        }
    }

    // Shifts weight between the two sensors at the ends of an axis, so that the centre of pressure moves by exact
    // counts.
    private void TryCentreSteps(int foot, Func<(double X, double Y), double> along)
    {
        int[] places = [.. insoles.PlacesOf(foot).Select(place => InsoleSettings.Counts(along(place)))];
        int low = places.IndexOf(places.Min()), high = places.IndexOf(places.Max());
        int span = places[high] - places[low];
        int limit = insoles.StrayCounts(stimulus.Design.SampleRate);
        int at = span / 2;
        int scale = Math.Max(2 * Weight / Math.Max(span, 1), 1);
        foreach (int step in (int[])[0, 0, limit, -limit, limit + 1, -limit - 1, -limit - 1, 0, -limit - 1, limit + 1])
        {
            at = Math.Clamp(at + step, 0, span);
            PlayForces(foot, Forces(each => scale * (each == high ? at : each == low ? span - at : 0)), Spread(0));
        }
    }

    private int[] Forces(Func<int, int> ofSensor) => [.. Enumerable.Range(0, insoles.Count).Select(ofSensor)];

    // Shares a total force evenly among a foot's sensors.
    private int[] Spread(int total) => Forces(sensor => (total + sensor) / insoles.Count);

    private void PlayForces(int foot, int[] own, int[] other)
    {
        int first = stimulus.Design.SensorSet.Feet[0].FirstWord;
        int[] forces = foot == 0 ? [.. own, .. other] : [.. other, .. own];
        short WordAt(int word) => word < first ? stimulus.RandomCount() : (short)forces[word - first];
        stimulus.Play([stimulus.Design.SensorSet.Fill(WordAt)]);
    }
}
