namespace FogAccel.Recordings.Formats.Cwa;

/// <summary>The files of Axivity's AX3 and AX6 loggers, as Open Movement's technical documents describe them.</summary>
internal sealed class CwaFormat : INumericFormat
{
    public string Extension => ".cwa";

    public bool Recognises(ReadOnlySpan<byte> start) => start.StartsWith(CwaHeader.Signature);

    public INumericRows Open(string path, Stream file) => new CwaRows(path, file);
}
