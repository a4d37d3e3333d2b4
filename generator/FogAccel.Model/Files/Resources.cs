using System.Reflection;

namespace FogAccel.Model.Files;

/// <summary>Reads the text files that travel inside an assembly.</summary>
internal static class Resources
{
    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{assembly.GetName().Name} holds no {name}."));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
