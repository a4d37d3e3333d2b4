using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class EpisodeTests : IDisposable
{
    private const string Bids = "onset\tduration\ttrial_type\n";

    private readonly Scratch _scratch = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void A_list_beside_its_recording_replaces_the_labels_and_overlaps_merge()
    {
        _scratch.Write("walk.csv", Of("monitor"));
        _scratch.Write("walk_events.tsv", Bids + "4\t1\tfreeze\n1\t1\tfreeze\n1.5\t1\tfreeze\n1.6\t0.1\tfreeze\n");

        var recording = Load(_scratch.Folder).Single();

        Assert.That(Episodes(recording), Is.EqualTo("1-2.5 4-5"));
        Assert.That(recording.HasListedEpisodes);
        Assert.That(recording.Samples.Select(sample => sample.Label), Has.None.EqualTo(Label.Unknown));
        Assert.That(_warnings, Is.Empty);
    }

    [Test]
    public void A_recording_without_a_list_keeps_its_labels_and_is_counted()
    {
        _scratch.Write("data/a.csv", Of("monitor"));
        _scratch.Write("data/b.csv", Of("table"));
        _scratch.Write("lists/a_events.tsv", Bids);

        var recordings = Load(_scratch["data"], new() { Events = _scratch["lists"] });

        Assert.That(recordings.Select(Episodes), Is.EqualTo(["", "1-2"]));
        Assert.That(_warnings.Single(), Does.Contain("1 of 2").And.Contain("1 without a list kept"));
    }

    [TestCase("1\t1\tfog\n3\t-1\tfog\n", "line 3: the episode ends before it starts")]
    [TestCase("7\t1\tfog\n", "line 2: the episode from 7 to 8 s lies outside")]
    [TestCase("5\t3\tfog\n", "line 2: the episode from 5 to 8 s lies outside")]
    [TestCase("-2\t3\tfog\n", "line 2: the episode from -2 to 1 s lies outside")]
    public void An_impossible_episode_is_refused_with_its_line(string rows, string message)
    {
        _scratch.Write("walk.csv", Of("monitor"));
        _scratch.Write("walk_events.tsv", Bids + rows);

        Assert.That(Refusal(() => Load(_scratch.Folder)), Does.Contain($"walk_events.tsv, {message}"));
    }

    private static string Episodes(Recording recording)
    {
        bool Frozen(int at) => recording.Samples.ElementAtOrDefault(at).Label == Label.Freeze;
        var edges = Enumerable.Range(0, recording.Samples.Length + 1).Where(at => Frozen(at) != Frozen(at - 1));
        return string.Join(' ', edges.Select(at => at / recording.SampleRate).Chunk(2).Select(e => $"{e[0]}-{e[1]}"));
    }

    private IReadOnlyList<Recording> Load(string path, ReadOptions? options = null) =>
        DataSet.Load([path], 50, (options ?? new()) with { Warn = _warnings.Add }).Recordings;
}
