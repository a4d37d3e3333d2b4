using System.Reflection;
using Parquet.Meta;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>
/// Reads footers and page headers with Parquet.Net's own parser, which is not public. A second parser could be made to
/// see harmless sizes where this one sees others.
/// </summary>
internal static class Thrift
{
    private const BindingFlags Hidden = BindingFlags.Static | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    public static FileMetaData ReadFooter(GuardedFile file) => Read<FileMetaData>(file);

    public static PageHeader ReadPageHeader(GuardedFile file) => Read<PageHeader>(file);

    private static T Read<T>(GuardedFile file)
    {
        var read = typeof(T).GetMethod("Read", Hidden)!;
        object parser = Activator.CreateInstance(read.GetParameters()[0].ParameterType, file)!;
        return (T)read.Invoke(null, Hidden, binder: null, [parser], culture: null)!;
    }
}
