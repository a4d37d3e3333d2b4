using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>The cause of a refusal when a file is something else, rather than a damaged recording.</summary>
internal sealed class NoRecordingException(string reason) : Exception(reason)
{
    public static FogAccelException For(string path, string reason) =>
        FogAccelException.BadInput($"{path}: {reason}", new NoRecordingException(reason));
}
