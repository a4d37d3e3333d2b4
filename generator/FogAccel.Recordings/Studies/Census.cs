using FogAccel.Model.Sensors;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>Checks what only all of a run's recordings together can show.</summary>
internal sealed class Census(IReadOnlyList<Lineage> recordings, ReadOptions options)
{
    private const int NamedLists = 3;

    private bool _hasToldOfNamesakes;

    /// <summary>Warns and refuses, and gives each recording's subject a name that no other study's has.</summary>
    public IReadOnlyList<Lineage> Take()
    {
        CheckLists();
        CheckSubjects();
        var renamed = recordings.GroupBy(each => each.Subject).SelectMany(TellApart)
            .ToDictionary(each => (object)each.Lineage, each => each.Subject, ReferenceEqualityComparer.Instance);
        return [.. recordings.Select(each =>
            renamed.TryGetValue(each, out string? subject) ? each with { Subject = subject } : each)];
    }

    /// <summary>
    /// Folders whose files have the same columns and rate are more often one study's visits than two studies, and to
    /// split a person would flatter every figure. So only those of another form are told apart.
    /// </summary>
    private IEnumerable<(Lineage Lineage, string Subject)> TellApart(IGrouping<string, Lineage> namesakes)
    {
        string Place(Lineage each) => each.Study?.Path ?? each.Folder;

        // A study is all that is linked by a place or by a form.
        var studies = new List<List<Lineage>>();
        foreach (var lineage in namesakes)
        {
            var linked = studies.FindAll(study =>
                study.Exists(each => each.Form == lineage.Form || Place(each) == Place(lineage)));
            studies.RemoveAll(linked.Contains);
            studies.Add([.. linked.SelectMany(study => study), lineage]);
        }

        bool IsDeclared(Lineage each) => each.Study is not null || each.Layout.IsPublished;
        if (namesakes.DistinctBy(Place).ToArray() is [var one, var other, ..] places
            && !places.All(IsDeclared) && !_hasToldOfNamesakes)
        {
            _hasToldOfNamesakes = true;
            options.Warn?.Invoke(
                $"subject {Cells.Show(namesakes.Key)} is in both {one.Folder} and {other.Folder}, and is " +
                (studies.Count > 1
                    ? $"taken for several people. A {StudyFile.FileName} above both makes them one study."
                    : $"taken for one person. A {StudyFile.FileName} in each makes them two studies."));
        }

        string Name(List<Lineage> study) =>
            studies.Count(each => each[0].DataSet == study[0].DataSet) > 1 ? study[0].Folder : study[0].DataSet;
        return studies.Where(_ => studies.Count > 1)
            .SelectMany(study => study.Select(lineage => (lineage, $"{Name(study)}/{namesakes.Key}")));
    }

    private void CheckSubjects()
    {
        var unknown = recordings
            .Where(each => !each.IsSubjectKnown && (each.Layout.IsKaggle || each.Layout == Layout.Other))
            .DistinctBy(each => each.Subject).ToList();
        if (unknown.Count > 1)
        {
            options.Warn?.Invoke(
                $"{unknown.Count} recordings name no subject, so each counts as a person, which flatters " +
                "every figure if some are of one. " + (unknown.Find(each => each.Layout.IsKaggle) is { } kaggle
                    ? $"Give --subjects {kaggle.Layout.Name}_metadata.csv."
                    : "Give --subjects folder, or --subjects TABLE with the columns file and subject."));
        }
    }

    private void CheckLists()
    {
        Lineage[] listed = [.. recordings.Where(each => each.List is not null)];
        var used = listed.Select(each => DataFiles.RealPath(each.List!)).ToHashSet(DataFiles.PathComparer);
        string[] offered = options.Events is { } events ? [.. DataFiles.Below(events)] : [];
        if (options.Events is not null && !offered.Select(DataFiles.RealPath).Any(used.Contains))
        {
            throw EpisodeSearch.NoMatch(options.Events, recordings[0]);
        }

        // A part of a study may well have no list, so this is no refusal.
        foreach (var study in recordings.GroupBy(each => each.Study?.Options.Events).Where(_ => options.Events is null))
        {
            if (study.Key is { } lists && study.All(each => each.List is null))
            {
                options.Warn?.Invoke(EpisodeSearch.NoMatch(lists, study.First()).Message);
            }
        }

        if (listed.Length > 0 && listed.Length < recordings.Count)
        {
            string[] stray = [.. offered
                .Where(list => EpisodeSearch.IsNamedAsList(list) && !used.Contains(DataFiles.RealPath(list)))];
            string unmatched =
                string.Join(", ", stray.Take(NamedLists)) + (stray.Length > NamedLists ? " and more" : "");
            options.Warn?.Invoke(
                $"{listed.Length} of {recordings.Count} recordings are labelled from lists of episodes; " +
                $"{recordings.Count - listed.Length} without a list kept their own labels." + (stray.Length == 0 ? ""
                    : $" No recording goes with {unmatched}."));
        }

        var shared = listed.GroupBy(each => (each.List, each.ListPart)).FirstOrDefault(list => list.Count() > 1);
        if (shared?.ToArray() is [var one, var other, ..])
        {
            options.Warn?.Invoke($"{one.List}: the same episodes label {one.Path} and " +
                $"{(one.Path == other.Path ? "another part of it" : other.Path)}. " +
                "A column file or subject would tell them apart.");
        }
    }
}
