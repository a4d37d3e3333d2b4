using FogAccel.Model.Models;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Training;

/// <summary>
/// Who recorded and labelled each public data set. Their credit travels with every model and report.
/// </summary>
internal static class Credits
{
    private static readonly Dictionary<string, string> BySet = new()
    {
        ["daphnet"] =
            "Daphnet: Bächlin, Plotnik, Roggen, Maidan, Hausdorff, Giladi and Tröster, IEEE TITB 14(2), 2010; "
            + "doi 10.24432/C56K78; CC BY 4.0",
        ["turning"] = "Turning in place: Ribeiro De Souza et al., Front. Neurosci. 16:832463, 2022; "
            + "doi 10.6084/m9.figshare.14984667; CC BY 4.0",
        ["stanford"] = "Stanford: O'Day, Lee, Seagers et al., J NeuroEngineering Rehabil 19:20, 2022; "
            + "github.com/stanfordnmbl/imu-fog-detection; BSD 3-clause",
        ["fogstar"] = "FoG-STAR: Borzì, Demrozi, Bacchin et al., Scientific Data, 2026; "
            + "doi 10.1038/s41597-026-06645-1; CC BY 4.0",
        ["hugadb"] = "HuGaDB: Chereshnev and Kertész-Farkas, AIST 2017, LNCS 10716; published with no stated licence",
        ["stroke"] = "Walking after a stroke: Ensink, Hofstad, Theunissen and Keijsers, Sensors 24:710, 2024; MIT",
    };

    public static IReadOnlyList<string> For(IEnumerable<Recording> recordings) =>
        [.. recordings.Select(Of).OfType<string>().Distinct()];

    public static Provenance Describe(IReadOnlyList<Recording> recordings, int seed) => new(
        $"{recordings.Count} recording(s) of {recordings.DistinctBy(each => each.Subject).Count()} subject(s)",
        [.. recordings.Select(recording => Path.GetFileName(recording.Path))],
        For(recordings),
        seed);

    private static string? Of(Recording recording) => BySet.GetValueOrDefault(recording.PublishedSet ?? "");
}
