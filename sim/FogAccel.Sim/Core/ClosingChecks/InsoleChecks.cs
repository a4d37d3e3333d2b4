using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Puts each foot on and just under each limit of standing and of straying.</summary>
internal sealed class InsoleChecks(StimulusWriter pilot, InsoleSettings insoles)
{
    private const int Weight = 10_000, RandomSamples = 60;

    public void Run()
    {
        pilot.Restart();
        foreach (int foot in (int[])[0, 1])
        {
            Limits(foot);
            Sensors(foot);
            Steps(foot, place => place.X);
            Steps(foot, place => place.Y);
        }

        for (int n = 0; n < RandomSamples; n++)
        {
            int[] Any() => [.. Forces(_ => pilot.AnyCount() >> (n % 8))];
            Stand(0, Any(), Any());

            // A new segment forgets who bore the weight, and where the centres were.
            if (n % 10 == 9)
            {
                pilot.Restart();
            }
        }
    }

    private void Limits(int foot)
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
            Stand(foot, Spread(own), Spread(other));
        }
    }

    // From each sensor alone to each other one: the longest steps, and the sharpest turns.
    private void Sensors(int foot)
    {
        foreach (int sensor in Enumerable.Range(0, insoles.Count).SelectMany(sensor => (int[])[sensor, 0]))
        {
            Stand(foot, Forces(each => each == sensor ? short.MaxValue : short.MinValue), Spread(0));
        }
    }

    // Weight goes from the sensor at one end to that at the other, so that the centre moves by whole counts.
    private void Steps(int foot, Func<(double X, double Y), double> along)
    {
        int[] places = [.. insoles.PlacesOf(foot).Select(place => InsoleSettings.Counts(along(place)))];
        int low = places.IndexOf(places.Min()), high = places.IndexOf(places.Max()), span = places[high] - places[low];
        int limit = insoles.StrayCounts(pilot.Design.SampleRate), at = span / 2;
        int scale = Math.Max(2 * Weight / Math.Max(span, 1), 1);
        foreach (int step in (int[])[0, 0, limit, -limit, limit + 1, -limit - 1, -limit - 1, 0, -limit - 1, limit + 1])
        {
            at = Math.Clamp(at + step, 0, span);
            Stand(foot, Forces(each => scale * (each == high ? at : each == low ? span - at : 0)), Spread(0));
        }
    }

    private int[] Forces(Func<int, int> ofSensor) => [.. Enumerable.Range(0, insoles.Count).Select(ofSensor)];

    private int[] Spread(int total) => Forces(sensor => (total + sensor) / insoles.Count);

    private void Stand(int foot, int[] own, int[] other)
    {
        int first = pilot.Design.SensorSet.Feet[0].FirstWord;
        int[] forces = foot == 0 ? [.. own, .. other] : [.. other, .. own];
        pilot.Play(
            [pilot.Design.SensorSet.Fill(word => word < first ? pilot.AnyCount() : (short)forces[word - first])]);
    }
}
