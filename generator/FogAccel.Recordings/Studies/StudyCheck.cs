using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;

namespace FogAccel.Recordings.Studies;

/// <summary>Checks what only all of a run's recordings together can show.</summary>
internal static class StudyCheck
{
    /// <summary>
    /// Checks the lists of episodes and the subjects, with warnings or a refusal. Returns each recording's subject,
    /// under a name that no other study's subject has.
    /// </summary>
    public static string[] Run(IReadOnlyList<RecordingIdentity> recordings, ReadSettings options)
    {
        ListCoverage.Check(recordings, options);
        SubjectNames.WarnOfUnknown(recordings, options.Warn);
        return SubjectNames.MakeUnique(recordings, options.Warn);
    }
}
