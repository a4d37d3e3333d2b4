using System.Text;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Designs;

/// <summary>Spells a design's tables as TOML.</summary>
internal static class DesignText
{
    public static string Write(IEnumerable<(string Name, object Settings)> tables, bool comments)
    {
        var text = new StringBuilder();
        var explained = new HashSet<Key>();
        foreach (var (name, settings) in tables)
        {
            text.Append(name == "" ? "" : $"\n{Heading(name)}\n");
            foreach (var (key, value) in SetKeys(settings))
            {
                if (comments && explained.Add(key))
                {
                    bool obvious = value is bool or string || key.Rule.Min == key.Rule.Max;
                    string allowed = obvious ? "" : $"#   ({key.Allowed})\n";
                    text.Append("# ").Append(key.Rule.Meaning).Append('\n').Append(allowed);
                }

                text.Append(key.Name).Append(" = ").Append(Key.Spell(value)).Append('\n');
            }
        }

        return text.ToString();
    }

    /// <summary>The tables of a list are named <c>feature.1</c> and so on.</summary>
    public static string Heading(string table) => table.Split('.') is [var list, _] ? $"[[{list}]]" : $"[{table}]";

    /// <summary>The spelt value of each dotted key of at least the given reach.</summary>
    public static Dictionary<string, string> Values(
        IEnumerable<(string Name, object Settings)> tables, Reach reach, bool defaults = true) =>
        (from table in tables
         let blank = Activator.CreateInstance(table.Settings.GetType())!
         from pair in SetKeys(table.Settings)
         where pair.Key.Rule.Reach >= reach
         where defaults || pair.Key.Rule.Required || !pair.Value.Equals(pair.Key.Get(blank))
         select ($"{table.Name}.{pair.Key.Name}".TrimStart('.'), Key.Spell(pair.Value))).ToDictionary();

    private static IEnumerable<(Key Key, object Value)> SetKeys(object settings) =>
        from key in Key.Of(settings.GetType())
        let value = key.Get(settings)
        where value is not null && (settings is not IListedTable listed || listed.Takes(key))
        select (key, value);
}
