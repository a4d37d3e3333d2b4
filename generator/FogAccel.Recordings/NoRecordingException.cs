using FogAccel.Model;

namespace FogAccel.Recordings;

/// <summary>The cause of a refusal when a file is something else, rather than a damaged recording.</summary>
internal sealed class NoRecordingException(string reason) : Exception(reason)
{
    public static FogAccelException For(string path, string reason) =>
        FogAccelException.BadInput($"{path}: {reason}", new NoRecordingException(reason));

    /// <summary>For a fault that turned up before the file had shown any table.</summary>
    public static FogAccelException From(string path, FogAccelException fault) =>
        FogAccelException.BadInput(
            fault.Message, new NoRecordingException(fault.Message[path.Length..].TrimStart(',', ':', ' ')));
}
