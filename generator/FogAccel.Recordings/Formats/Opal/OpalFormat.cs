namespace FogAccel.Recordings.Formats.Opal;

/// <summary>The HDF5 files of APDM's Opal sensors, read with PureHDF.</summary>
internal sealed class OpalFormat : INumericFormat
{
    public string Extension => ".h5";

    public bool Recognises(ReadOnlySpan<byte> start) => start is [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    public INumericRows Open(string path, Stream file)
    {
        var guarded = new Hdf5File(path, file);
        return guarded.Run(() => new OpalRows(guarded));
    }
}
