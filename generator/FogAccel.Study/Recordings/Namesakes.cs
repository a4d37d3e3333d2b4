namespace FogAccel.Study;

/// <summary>Keeps apart the subjects of different data sets who go by one name.</summary>
internal static class Namesakes
{
    /// <summary>
    /// Folders whose files have the same columns and rate are more often one study's visits than two studies, and to
    /// split a person would flatter every figure. So only those of another form are told apart.
    /// </summary>
    public static void TellApart(IReadOnlyList<Recording> recordings, Action<string>? warn)
    {
        var shared = recordings.GroupBy(each => each.Subject)
            .Where(subject => subject.DistinctBy(each => each.DataSetName).Count() > 1)
            .ToLookup(subject => subject.DistinctBy(each => each.Form).Count() > 1);
        foreach (var recording in shared[true].SelectMany(subject => subject))
        {
            recording.Subject = $"{recording.DataSetName}/{recording.Subject}";
        }

        if (shared[false].FirstOrDefault() is { } first)
        {
            string folders = string.Join(" and ", first.Select(each => each.DataSetName).Distinct().Take(2));
            warn?.Invoke($"subject {Cells.Show(first.Key)} is in both {folders}, and is taken for one person.");
        }
    }
}
