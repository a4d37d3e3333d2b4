using System.Globalization;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace FogAccel.Model.Settings;

/// <summary>
/// A TOML file as a flat list of dotted keys, each of which remembers its line. The tables of an array
/// are numbered from 1: <c>feature.2.window</c>.
/// </summary>
internal sealed class TomlDocument
{
    private const int DeepestNesting = 16;

    private readonly OrderedDictionary<string, Entry> _entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _tablePlaces = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _arrayLengths = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _knownKeys = [];
    private readonly string _source;

    public TomlDocument(string text, string source)
    {
        _source = source;
        var syntax = Parse(text, source);
        AddAll("", syntax.KeyValues);
        foreach (var table in syntax.Tables)
        {
            string name = Dotted(table.Name!);
            AddAll(table is TableArraySyntax ? NextElement(name, table) : OpenTable(name, table), table.Items);
        }
    }

    private enum From
    {
        File,
        Override,
        Wildcard,
    }

    public int LengthOf(string array) => _arrayLengths.GetValueOrDefault(array);

    public bool Has(string key) => _entries.ContainsKey(key);

    /// <summary>Whether a key's value comes from <see cref="Override"/>, and not from the file.</summary>
    public bool IsOverridden(string key) => _entries.GetValueOrDefault(key)?.From is From.Override or From.Wildcard;

    public bool HasTable(string table) => _tablePlaces.ContainsKey(table)
        || _entries.Keys.Any(key => TableOf(key).Equals(table, StringComparison.OrdinalIgnoreCase));

    /// <summary>Applies <c>key=value</c>. A <c>*</c> stands for every table of an array.</summary>
    public void Override(string assignment)
    {
        string place = $"--set {assignment}";
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var text])
        {
            throw FogAccelException.BadInput($"{place}: write key=value, such as network.hidden=8.");
        }

        var entry = new Entry(ParseLooseValue(text), place, From.Override);
        if (key.Split(".*.") is [var array, var member] && LengthOf(array) > 0)
        {
            for (int number = 1; number <= LengthOf(array); number++)
            {
                _entries[$"{array}.{number}.{member}"] = entry with { From = From.Wildcard };
            }
        }
        else
        {
            _entries[key] = entry;
        }
    }

    /// <summary>Fills a settings record from a table; the empty name is the top of the file.</summary>
    public T Bind<T>(string table)
        where T : class, new()
    {
        var settings = new T();
        foreach (var key in Key.Of(typeof(T)))
        {
            string path = Join(table, key.Name);
            _knownKeys.Add(path);
            if (_entries.TryGetValue(path, out var entry) && !key.TrySet(settings, entry.Value))
            {
                throw Refuse(path, key.IsQuotedNumber(entry.Value)
                    ? $"the quotes make {Key.Spell(entry.Value)} a text. Write {key.Name} = {entry.Value}."
                    : $"{Key.Spell(entry.Value)} is not allowed; it must be {key.Allowed}.");
            }
        }

        return settings;
    }

    /// <summary>
    /// Drops, in place of refusing them, those of a table's unused keys that the user did not aim at it: what a
    /// <c>*</c> set, and what the file set before an override changed the key <paramref name="chosenBy"/>.
    /// </summary>
    public void DropUnintended(string table, IEnumerable<string> idleKeys, string chosenBy)
    {
        From? SourceOf(string key) => _entries.GetValueOrDefault(Join(table, key))?.From;

        bool rechosen = IsOverridden(Join(table, chosenBy));
        foreach (string key in idleKeys)
        {
            if (SourceOf(key) == From.Wildcard || (rechosen && SourceOf(key) == From.File))
            {
                _entries.Remove(Join(table, key));
            }
        }
    }

    /// <summary>Drops what the file set in a table, if an override changed <paramref name="chosenBy"/>.</summary>
    /// <returns>A key that is left in the table, if any.</returns>
    public string? DropTable(string table, string chosenBy)
    {
        string[] keys =
            [.. _entries.Keys.Where(key => key.StartsWith($"{table}.", StringComparison.OrdinalIgnoreCase))];
        DropUnintended("", keys, chosenBy);
        return keys.FirstOrDefault(Has);
    }

    /// <summary>Before the first <see cref="Bind"/>, which would call a later format's keys unknown.</summary>
    public void RefuseNewerFormat(int current)
    {
        if (_entries.GetValueOrDefault("format")?.Value is double format && format > current)
        {
            throw Refuse("format", $"{Key.Spell(format)} needs a newer fogaccel; this one reads up to {current}.");
        }
    }

    /// <summary>After the last <see cref="Bind"/>: refuses any key that no record took.</summary>
    public void RefuseUnknownKeys()
    {
        if (_entries.Keys.Except(_knownKeys, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is not { } unknown)
        {
            return;
        }

        var neighbours = _knownKeys.Distinct().ToLookup(TableOf, StringComparer.OrdinalIgnoreCase);
        string table = TableOf(unknown);
        string keys = string.Join(", ", neighbours[table].Select(key => key[(key.LastIndexOf('.') + 1)..]));
        string tables = string.Join(", ", neighbours.Select(group => group.Key).Where(name => name != ""));
        throw Refuse(unknown, table switch
        {
            "" => $"unknown key; allowed are {keys}, and the tables {tables}.",
            _ when neighbours.Contains(table) => $"unknown key; allowed in {table} are {keys}.",
            _ => $"unknown table; allowed are {tables}.",
        });
    }

    /// <summary>Refuses a table that lacks a key which <typeparamref name="T"/> requires.</summary>
    public void RefuseMissingKeys<T>(string table) => RefuseMissingKeys(table, Key.Of(typeof(T)));

    public void RefuseMissingKeys(string table, IEnumerable<Key> keys)
    {
        if (keys.FirstOrDefault(key => key.Rule.Required && !Has(Join(table, key.Name))) is { } missing)
        {
            throw Refuse(Join(table, missing.Name), $"missing; it must be {missing.Allowed}.");
        }
    }

    /// <summary>An error at the key's line, or at its table's where the key was left to its default.</summary>
    public FogAccelException Refuse(string key, string cause)
    {
        string place = _entries.GetValueOrDefault(key)?.Place ?? _tablePlaces.GetValueOrDefault(TableOf(key), _source);
        return FogAccelException.BadInput($"{place}: {key}: {cause}");
    }

    private static DocumentSyntax Parse(string text, string source)
    {
        DocumentSyntax syntax;
        try
        {
            syntax = SyntaxParser.Parse(text, new Tomlyn.TomlSerializerOptions { MaxDepth = DeepestNesting }, source);
        }
        catch (Tomlyn.TomlException error)
        {
            throw FogAccelException.BadInput($"{source}: not valid TOML: {error.Message}", error);
        }

        return syntax.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } first
            ? throw FogAccelException.BadInput($"{source}:{first.Span.Start.Line + 1}: not valid TOML: {first.Message}")
            : syntax;
    }

    // A shell takes the quotes off a word, so whatever is not a TOML value is text.
    private static object ParseLooseValue(string text)
    {
        if (text.Split('/') is [var top, var bottom]
            && double.TryParse(top, CultureInfo.InvariantCulture, out double numerator)
            && double.TryParse(bottom, CultureInfo.InvariantCulture, out double denominator))
        {
            return numerator / denominator;
        }

        try
        {
            return Parse($"value = {text}", "").KeyValues.ToList() is [var only] ? ValueOf(only.Value!) : text;
        }
        catch (FogAccelException)
        {
            return text;
        }
    }

    private static object ValueOf(ValueSyntax value) => value switch
    {
        BooleanValueSyntax flag => flag.Value,
        IntegerValueSyntax integer => (double)integer.Value,
        FloatValueSyntax real => real.Value,
        StringValueSyntax text => text.Value ?? "",
        ArraySyntax array => array.Items.Select(item => ValueOf(item.Value!)).ToArray(),
        _ => value,
    };

    private static string Dotted(KeySyntax key) => string.Join('.', key.DotKeys.Select(item => item.Key)
        .Prepend(key.Key)
        .Select(part => part is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)part!).Value));

    private static string Join(string table, string key) => table == "" ? key : $"{table}.{key}";

    private static string TableOf(string key) => key[..Math.Max(key.LastIndexOf('.'), 0)];

    private void AddAll(string table, IEnumerable<KeyValueSyntax> pairs)
    {
        static IEnumerable<KeyValueSyntax> Members(InlineTableSyntax inline) =>
            inline.Items.Select(item => item.KeyValue!);

        foreach (var pair in pairs)
        {
            string path = Join(table, Dotted(pair.Key!));
            if (pair.Value is InlineTableSyntax inline)
            {
                AddAll(OpenTable(path, inline), Members(inline));
            }
            else if (pair.Value is ArraySyntax { Items: var items } && items.Any()
                && items.All(item => item.Value is InlineTableSyntax))
            {
                foreach (var element in items.Select(item => (InlineTableSyntax)item.Value!))
                {
                    AddAll(NextElement(path, element), Members(element));
                }
            }
            else if (!_entries.TryAdd(path, new Entry(ValueOf(pair.Value!), PlaceOf(pair))))
            {
                throw Refuse(path, $"given again at {PlaceOf(pair)}.");
            }
        }
    }

    private string NextElement(string array, SyntaxNode node) =>
        OpenTable($"{array}.{_arrayLengths[array] = LengthOf(array) + 1}", node);

    private string OpenTable(string name, SyntaxNode node)
    {
        _tablePlaces[name] = PlaceOf(node);
        return name;
    }

    private string PlaceOf(SyntaxNode node) => $"{_source}:{node.Span.Start.Line + 1}";

    private sealed record Entry(object Value, string Place, From From = From.File);
}
