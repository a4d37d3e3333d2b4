namespace FogAccel.Model.Files;

/// <summary>An empty folder that goes, with all that is in it, when it is disposed.</summary>
internal sealed class TempFolder(string prefix = "fogaccel-") : IDisposable
{
    public string FullName { get; } = Directory.CreateTempSubdirectory(prefix).FullName;

    public string this[string name] => Path.Combine(FullName, name);

    public void Dispose() => Directory.Delete(FullName, recursive: true);
}
