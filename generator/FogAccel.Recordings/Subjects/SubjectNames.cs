using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Subjects;

/// <summary>Makes sure that, among a run's recordings, one subject's name stands for one person.</summary>
internal static class SubjectNames
{
    /// <summary>Warns if several recordings name no subject, and so may count one person several times.</summary>
    public static void WarnOfUnknown(IReadOnlyList<RecordingIdentity> recordings, Action<string>? warn)
    {
        var unknown = recordings
            .Where(each => !each.IsSubjectKnown && (each.Layout.IsKaggle || each.Layout == Layout.Other))
            .DistinctBy(each => each.Subject).ToList();
        if (unknown.Count > 1)
        {
            string advice = unknown.Find(each => each.Layout.IsKaggle) is { } kaggle
                ? $"Give --subjects {kaggle.Layout.Name}_metadata.csv."
                : "Give --subjects folder, or --subjects TABLE with the columns file and subject.";
            warn?.Invoke($"{unknown.Count} recordings name no subject, so each counts as a person, which flatters " +
                $"every figure if some are of one. {advice}");
        }
    }

    /// <summary>
    /// Each recording's subject. Where several studies use one name, each gets its study's name in front.
    /// </summary>
    public static string[] MakeUnique(IReadOnlyList<RecordingIdentity> recordings, Action<string>? warn)
    {
        var renamed = new Dictionary<RecordingIdentity, string>(ReferenceEqualityComparer.Instance);
        bool hasWarned = false;
        foreach (var namesakes in recordings.GroupBy(each => each.Subject))
        {
            var studies = GroupIntoStudies(namesakes);
            if (!hasWarned && NamesakeWarning(namesakes, studies.Count) is { } warning)
            {
                warn?.Invoke(warning);
                hasWarned = true;
            }

            foreach (var study in studies.Count > 1 ? studies : [])
            {
                bool isNameShared = studies.Count(each => each[0].StudyName == study[0].StudyName) > 1;
                string prefix = isNameShared ? study[0].Folder : study[0].StudyName;
                study.ForEach(recording => renamed[recording] = $"{prefix}/{namesakes.Key}");
            }
        }

        return [.. recordings.Select(each => renamed.GetValueOrDefault(each, each.Subject))];
    }

    private static string Place(RecordingIdentity recording) => recording.Study?.Path ?? recording.Folder;

    /// <summary>
    /// A study is all that is linked by a place or by a signature. Folders whose files have the same columns and rate
    /// are more often one study's visits than two studies, and to split a person would flatter every figure.
    /// </summary>
    private static List<List<RecordingIdentity>> GroupIntoStudies(IEnumerable<RecordingIdentity> recordings)
    {
        var studies = new List<List<RecordingIdentity>>();
        foreach (var recording in recordings)
        {
            var linked = studies.FindAll(study => study.Exists(each =>
                each.StudySignature == recording.StudySignature || Place(each) == Place(recording)));
            studies.RemoveAll(linked.Contains);
            studies.Add([.. linked.SelectMany(study => study), recording]);
        }

        return studies;
    }

    /// <summary>
    /// The warning for a name in several places, unless a study file or a layout settles each; else null.
    /// </summary>
    private static string? NamesakeWarning(IGrouping<string, RecordingIdentity> namesakes, int studies)
    {
        RecordingIdentity[] places = [.. namesakes.DistinctBy(Place)];
        if (places.Length < 2 || places.All(each => each.Study is not null || each.Layout.IsPublished))
        {
            return null;
        }

        string verdict = studies > 1
            ? $"several people. A {StudyFile.FileName} above both makes them one study."
            : $"one person. A {StudyFile.FileName} in each makes them two studies.";
        return $"subject {Cells.Show(namesakes.Key)} is in both {places[0].Folder} and {places[1].Folder}, and is " +
            $"taken for {verdict}";
    }
}
