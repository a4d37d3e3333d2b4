using System.Globalization;
using FogAccel.Recordings.Values;
using PureHDF;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>Reads the attributes of an HDF5 object, whichever type their writer chose.</summary>
internal static class Hdf5Attributes
{
    private const int MostValues = 1024;

    /// <summary>An attribute's texts; none if it is absent or holds something else.</summary>
    public static string[] Texts(this IH5Object? owner, string name) =>
        Find(owner, name) is { Type.Class: H5DataTypeClass.String or H5DataTypeClass.VariableLength } attribute
            ? [.. attribute.Read<string?[]>().Select(text => Cells.Printable((text ?? "").Split('\0')[0].Trim()))]
            : [];

    /// <summary>An attribute's first text; null if it has none, or an empty one.</summary>
    public static string? Text(this IH5Object? owner, string name) =>
        owner.Texts(name) is [{ Length: > 0 } first, ..] ? first : null;

    /// <summary>An attribute's first value, as a number that is not negative; null if it has none.</summary>
    public static double? Number(this IH5Object? owner, string name)
    {
        var attribute = Find(owner, name);
        return (attribute?.Type.Class, attribute?.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => attribute!.Read<double[]>()[0],
            (H5DataTypeClass.FloatingPoint, 4) => attribute!.Read<float[]>()[0],
            (H5DataTypeClass.FixedPoint, 8) => attribute!.Read<ulong[]>()[0],
            (H5DataTypeClass.FixedPoint, 4) => attribute!.Read<uint[]>()[0],
            (H5DataTypeClass.FixedPoint, 2) => attribute!.Read<ushort[]>()[0],
            (H5DataTypeClass.FixedPoint, 1) => attribute!.Read<byte[]>()[0],
            _ => double.TryParse(owner.Text(name), CultureInfo.InvariantCulture, out double number) ? number : null,
        };
    }

    private static IH5Attribute? Find(IH5Object? owner, string name)
    {
        if (owner is null || !owner.AttributeExists(name))
        {
            return null;
        }

        var attribute = owner.Attribute(name);
        double count = attribute.Space.Dimensions.Aggregate(1.0, (product, length) => product * length);
        return attribute.Space.Type != H5DataspaceType.Null && count is >= 1 and <= MostValues ? attribute : null;
    }
}
