using FogAccel.Model;

namespace FogAccel.Recordings.Files;

/// <summary>
/// The inner exception of a refusal when a file is no recording at all. In a folder such a file is passed over, whereas
/// a damaged recording stops the run.
/// </summary>
internal sealed class NoRecordingException(string reason) : Exception(reason)
{
    /// <summary>A refusal that names the file and says why it is no recording.</summary>
    public static FogAccelException For(string path, string reason) =>
        FogAccelException.BadInput($"{path}: {reason}", new NoRecordingException(reason));

    /// <summary>Marks a refusal, whose message starts with the path, as that of a file that is no recording.</summary>
    public static FogAccelException From(string path, FogAccelException fault) =>
        FogAccelException.BadInput(
            fault.Message, new NoRecordingException(fault.Message[path.Length..].TrimStart(',', ':', ' ')));
}
