using FogAccel.Model.Classifiers;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Designs;

/// <summary>Reads the tables of a design file into settings records, and keeps those in the order of reading.</summary>
internal sealed class DesignReader(TomlDocument document)
{
    private readonly List<(string Name, object Settings)> _tables = [];

    // These wait until unknown keys have been refused, since a misspelt key is also a missing one.
    private readonly List<Action> _listChecks = [];

    /// <summary>Each table read so far. Those of a list are named <c>feature.1</c> and so on.</summary>
    public IReadOnlyList<(string Name, object Settings)> Tables => _tables;

    /// <summary>Reads a table such as <c>[gate]</c>. Keys that the file leaves out keep their defaults.</summary>
    public T Table<T>(string table)
        where T : class, new()
    {
        var settings = document.Bind<T>(table);
        _tables.Add((table, settings));
        return settings;
    }

    /// <summary>Reads a table that a design may leave out; null if it does.</summary>
    public T? OptionalTable<T>(string table)
        where T : class, new()
    {
        if (!document.HasTable(table))
        {
            return null;
        }

        var settings = Table<T>(table);
        document.RefuseMissingKeys<T>(table);
        return settings;
    }

    /// <summary>Reads a list of tables such as <c>[[feature]]</c>.</summary>
    public List<T> List<T>(string list)
        where T : class, IListedTable, new()
    {
        if (document.Has($"{list}.kind"))
        {
            throw document.Refuse($"{list}.kind", $"{list}s are a list: write [[{list}]], or {list}.1.kind.");
        }

        return [.. Enumerable.Range(1, document.LengthOf(list)).Select(number => ListedTable<T>(list, number))];
    }

    /// <summary>
    /// Refuses a table that means something only when another key has a value which it has not. If <c>--set</c> changed
    /// that key, the file's table is dropped instead.
    /// </summary>
    public void RefuseTable(string table, string chosenBy, string value)
    {
        if (document.DropTable(table, chosenBy) is { } key)
        {
            throw document.Refuse(key, $"it means nothing unless {chosenBy} is \"{value}\".");
        }
    }

    /// <summary>After the last table: refuses each key that no table took, and each that is missing.</summary>
    public void Finish()
    {
        RefuseTablesOfOtherClassifiers();
        document.RefuseUnknownKeys();
        _listChecks.ForEach(check => check());
    }

    // A kind's own table has the kind's name.
    private void RefuseTablesOfOtherClassifiers()
    {
        var kinds = Enum.GetValues<ClassifierKind>().Select(kind => Key.SnakeCase($"{kind}"));
        foreach (string kind in kinds.Except(_tables.Select(table => table.Name)))
        {
            RefuseTable(kind, chosenBy: "decision.classifier", kind);
        }
    }

    // The table's kind decides which other keys it takes, so it is read twice: first to learn the kind.
    private T ListedTable<T>(string list, int number)
        where T : class, IListedTable, new()
    {
        string table = $"{list}.{number}";
        var keys = Key.Of(typeof(T));
        var draft = document.Bind<T>(table);
        var unused = keys.Where(key => !draft.Takes(key)).Select(key => key.Name).ToList();
        document.DropUnintended(table, unused, chosenBy: "kind");
        _listChecks.Add(() =>
        {
            document.RefuseMissingKeys(table, keys.Where(draft.Takes));
            if (unused.Find(key => document.Has($"{table}.{key}")) is { } given)
            {
                string kind = Key.Spell(keys.First(key => key.Name == "kind").Get(draft)!);
                string taken = string.Join(", ", keys.Where(draft.Takes).Select(key => key.Name));
                throw document.Refuse($"{table}.{given}", $"a {kind} {list} has no such key; allowed are {taken}.");
            }
        });
        return Table<T>(table);
    }
}
