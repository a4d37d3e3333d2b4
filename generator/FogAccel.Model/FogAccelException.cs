namespace FogAccel.Model;

/// <summary>Why an operation failed. The value is the exit code of the command.</summary>
public enum FailureKind
{
    /// <summary>A check, a build or the device failed.</summary>
    CheckFailed = 1,

    /// <summary>The usage or an input file is wrong.</summary>
    BadInput = 2,

    /// <summary>An outside tool is missing or too old.</summary>
    ToolMissing = 3,
}

/// <summary>A failure whose message is meant for the user: the place, the cause and the way out.</summary>
public sealed class FogAccelException : Exception
{
    internal FogAccelException(FailureKind kind, string message, Exception? cause = null)
        : base(message, cause) => Kind = kind;

    /// <summary>What kind of failure this is.</summary>
    public FailureKind Kind { get; }

    internal static FogAccelException BadInput(string message, Exception? cause = null) =>
        new(FailureKind.BadInput, message, cause);

    internal static FogAccelException CheckFailed(string message, Exception? cause = null) =>
        new(FailureKind.CheckFailed, message, cause);
}
