using FogAccel.Model;

namespace FogAccel.Recordings.Rows;

/// <summary>Gathers what a file leaves open, so that one message names every flag that it needs.</summary>
internal sealed class Needs(string path)
{
    private readonly List<string> _refusals = [];

    /// <summary>The result, or null with the refusal kept for later.</summary>
    public T? Try<T>(Func<T> settle)
        where T : class
    {
        try
        {
            return settle();
        }
        catch (FogAccelException refusal) when (refusal.InnerException is not NoRecordingException)
        {
            _refusals.Add(refusal.Message);
            return null;
        }
    }

    /// <param name="also">Something that would be refused next, and is worth adding to a refusal.</param>
    /// <param name="mayPassOver">In a folder, the file may be left out for it.</param>
    public void RefuseAny(Action? also, bool mayPassOver)
    {
        if (_refusals.Count == 0)
        {
            return;
        }

        Try(() =>
        {
            also?.Invoke();
            return path;
        });
        var later = _refusals.Skip(1).Select(refusal => refusal.Replace(path, "").TrimStart(':', ',', ' '));
        var all = FogAccelException.BadInput(string.Join("\n  Also: ", later.Prepend(_refusals[0])));
        bool isOfFile = all.Message.StartsWith(path, StringComparison.Ordinal);
        throw mayPassOver && isOfFile ? NoRecordingException.From(path, all) : all;
    }
}
