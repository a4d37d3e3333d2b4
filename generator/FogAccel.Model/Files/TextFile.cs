namespace FogAccel.Model;

/// <summary>Reads the small text files that people edit: designs, models and boards.</summary>
internal static class TextFile
{
    public static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FogAccelException.BadInput($"{path}: cannot read it: {error.Message}", error);
        }
    }
}
