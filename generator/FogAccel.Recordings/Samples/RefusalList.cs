using FogAccel.Model;
using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Samples;

/// <summary>Gathers the refusals of one file, so that a single message names every flag that it needs.</summary>
internal sealed class RefusalList(string path)
{
    private readonly List<string> _messages = [];

    public bool IsEmpty => _messages.Count == 0;

    /// <summary>
    /// Runs a step, and keeps its refusal for later. A file that is no recording is still refused at once.
    /// </summary>
    public void Try(Action step)
    {
        try
        {
            step();
        }
        catch (FogAccelException refusal) when (refusal.InnerException is not NoRecordingException)
        {
            _messages.Add(refusal.Message);
        }
    }

    /// <summary>All the refusals as one. There must be at least one.</summary>
    /// <param name="mayPassOver">Among a folder's files, this one may be left out instead of stopping the run.</param>
    public FogAccelException Combined(bool mayPassOver)
    {
        var later = _messages.Skip(1).Select(message => message.Replace(path, "").TrimStart(':', ',', ' '));
        var all = FogAccelException.BadInput(string.Join("\n  Also: ", later.Prepend(_messages[0])));

        // A fault in a flag does not start with the path, and is never passed over.
        bool isOfFile = all.Message.StartsWith(path, StringComparison.Ordinal);
        return mayPassOver && isOfFile ? NoRecordingException.From(path, all) : all;
    }
}
