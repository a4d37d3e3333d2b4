using System.Collections;
using System.Reflection;
using PureHDF.VOL.Native;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>
/// What PureHDF knows of links, storage and filters, but keeps to itself. It opens the files that these name without
/// asking, and overflows the stack on a link to itself. If a new version renames a member, every file is refused.
/// </summary>
internal static class Hdf5Internals
{
    private const BindingFlags Any =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    /// <summary>Whether a group has a soft or external link, in any of the three ways that links are stored.</summary>
    public static bool HasSymbolicLink(NativeGroup group)
    {
        object[] messages = [.. Items(Get(Get(group, "Header"), "HeaderMessages")).Select(each => Get(each, "Data")!)];
        IEnumerable<object> Messages(string type) => messages.Where(message => message.GetType().Name == type);

        var links = Messages("LinkMessage").Concat(Messages("LinkInfoMessage").SelectMany(IndexedLinks));
        object? cachedTable = typeof(NativeGroup).GetField("_scratchPad", Any)!.GetValue(group);
        var entries = Messages("SymbolTableMessage").Append(cachedTable).OfType<object>().SelectMany(TableEntries);
        return links.Any(link => Get(link, "LinkInfo")!.GetType().Name != "HardLinkInfo")
            || entries.Any(entry => Get(entry, "ScratchPad")?.GetType().Name is not (null or "ObjectHeaderScratchPad"));

        IEnumerable<object> IndexedLinks(object info)
        {
            object superblock = Get(Get(group, "Context"), "Superblock")!;
            var isUndefined = superblock.GetType().GetMethod("IsUndefinedAddress", Any)!;
            return (bool)isUndefined.Invoke(superblock, [Get(info, "BTree2NameIndexAddress")])!
                ? []
                : Items(Call(group, "EnumerateLinkMessagesFromLinkInfoMessage", info));
        }

        IEnumerable<object> TableEntries(object table)
        {
            var getTree = table.GetType().GetMethod("GetBTree1", Any)!;
            var decodeKey = typeof(NativeGroup).GetMethod("DecodeGroupKey", Any)!
                .CreateDelegate(getTree.GetParameters()[0].ParameterType, group);
            object tree = getTree.Invoke(table, Any, binder: null, [decodeKey], culture: null)!;
            return Items(Call(group, "EnumerateSymbolTableNodes", tree))
                .SelectMany(node => Items(Get(node, "GroupEntries")));
        }
    }

    public static bool HasExternalStorage(NativeDataset dataset) =>
        Get(dataset, "InternalExternalFileList") is not null;

    public static IEnumerable<ushort> Filters(NativeDataset dataset) =>
        Get(dataset, "InternalFilterPipeline") is { } pipeline
            ? Items(Get(pipeline, "FilterDescriptions")).Select(filter => (ushort)Get(filter, "Identifier")!)
            : [];

    private static object? Get(object? owner, string property) =>
        owner!.GetType().GetProperty(property, Any)!.GetValue(owner, Any, binder: null, index: null, culture: null);

    private static object? Call(NativeGroup group, string method, object argument) =>
        typeof(NativeGroup).GetMethod(method, Any)!.Invoke(group, Any, binder: null, [argument], culture: null);

    private static IEnumerable<object> Items(object? list) => ((IEnumerable)list!).Cast<object>();
}
