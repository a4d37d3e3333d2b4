using FogAccel.Recordings.Values;
using PureHDF;
using PureHDF.VOL.Native;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>An HDF5 file, and the only ways into it that cannot lead to another file.</summary>
internal sealed class Hdf5File(string path, Stream file) : GuardedFile(path, "HDF5", file), IDatasetStream
{
    private const int MostChildren = 1024;

    /// <summary>How often a dataset's values have been read from the file.</summary>
    public long DataReads { get; private set; }

    public void ReadDataset(Span<byte> buffer)
    {
        DataReads++;
        ReadExactly(buffer);
    }

    /// <summary>A group's members by name. Use no other way to them: the library follows any link it meets.</summary>
    public Dictionary<string, IH5Object> Children(IH5Group group)
    {
        if (Hdf5Internals.HasSymbolicLink((NativeGroup)group))
        {
            throw Refusal($"group {Cells.Show(group.Name)} has a link to another file or place, which is never " +
                "followed. Copy the data into the file itself");
        }

        var children = group.Children().Take(MostChildren + 1).ToList();
        return children.Count <= MostChildren
            ? children.ToDictionary(child => child.Name)
            : throw Refusal($"group {Cells.Show(group.Name)} has more than the limit of {MostChildren} members");
    }

    /// <summary>Refuses a dataset whose values lie in other files, or are packed in a way that has no bound.</summary>
    public void CheckStorage(NativeDataset dataset, string name)
    {
        if (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage || Hdf5Internals.HasExternalStorage(dataset))
        {
            throw Refusal($"{name} keeps its values in another file, which is never opened. " +
                "Copy the data into the file itself");
        }

        if (!Hdf5Internals.Filters(dataset).All(BoundedDeflate.IsSafeFilter))
        {
            throw Refusal($"{name} is packed with a filter other than gzip. Repack it with h5repack -f GZIP=4");
        }
    }
}
