using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;

namespace FogAccel.Recordings.Samples;

/// <summary>Gathers the refusals of one file, so that a single message names every flag that it needs.</summary>
internal sealed class RefusalList(string path)
{
    private const string Also = "\n  Also: ";

    private readonly List<string> _causes = [];
    private readonly List<Hint> _hints = [];

    public bool IsEmpty => _causes.Count == 0;

    /// <summary>The causes in turn. Only the first names the file.</summary>
    public string Message { get; private set; } = "";

    /// <summary>Keeps a refusal's causes and hints, but for those that are here already.</summary>
    public void Add(FogAccelException refusal)
    {
        _hints.AddRange(Hint.Of(refusal));
        foreach (string line in refusal.Message.Split(Also))
        {
            string cause = line.Replace(path, "").TrimStart(':', ',', ' ');
            if (!_causes.Contains(cause))
            {
                Message += IsEmpty ? line : Also + cause;
                _causes.Add(cause);
            }
        }
    }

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
            Add(refusal);
        }
    }

    /// <summary>All the refusals as one. There must be at least one.</summary>
    /// <param name="mayPassOver">Among a folder's files, this one may be left out instead of stopping the run.</param>
    public FogAccelException Combined(bool mayPassOver)
    {
        var all = FogAccelException.BadInput(Message);

        // A fault in a flag does not start with the path, and is never passed over.
        bool isOfFile = Message.StartsWith(path, StringComparison.Ordinal);
        return Hint.Attach(mayPassOver && isOfFile ? NoRecordingException.From(path, all) : all, _hints);
    }
}
