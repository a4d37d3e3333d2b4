using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Settings;

/// <summary>One key of a settings record: its name, what it allows, and how its values are spelt.</summary>
internal sealed class Key(PropertyInfo property, KeyAttribute rule)
{
    private const int LongestText = 200;

    private static readonly ConcurrentDictionary<Type, Key[]> Known = new();

    private readonly Type _type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;

    public string Name { get; } = SnakeCase(property.Name);

    public KeyAttribute Rule => rule;

    public string Allowed => _type switch
    {
        { IsEnum: true } => $"one of {string.Join(", ", Enum.GetNames(_type).Select(SnakeCase))}",
        _ when _type == typeof(bool) => "true or false",
        _ when _type == typeof(string) => $"a line of up to {LongestText} characters, in quotes",
        _ when _type == typeof(Band) => "[low, high] in Hz, with 0 <= low < high",
        _ when _type == typeof(AxisList) => AxisList.Allowed,
        _ when _type == typeof(PositionList) => PositionList.Allowed,
        _ when _type == typeof(PlaceList) => PlaceList.Allowed,
        _ when rule.PowerOfTwo => $"a power of two from {Range}",
        _ when _type == typeof(int) => $"a whole number from {Range}",
        _ => $"a number from {Range}",
    };

    private string Range => $"{Spell(rule.Min)} to {Spell(rule.Max)}";

    public static IReadOnlyList<Key> Of(Type settings) => Known.GetOrAdd(settings, type =>
    [
        .. from property in type.GetProperties(BindingFlags.Instance | BindingFlags.Public)
           let rule = property.GetCustomAttribute<KeyAttribute>()
           where rule is not null
           orderby property.MetadataToken
           select new Key(property, rule),
    ]);

    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>A value as TOML spells it.</summary>
    public static string Spell(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        string text => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"",
        Enum choice => Spell(SnakeCase(choice.ToString())),
        Band band => $"[{Spell(band.Low)}, {Spell(band.High)}]",
        IListValue list => Spell(list.Items.ToArray()),
        object[] items => $"[{string.Join(", ", items.Select(Spell))}]",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture).ToLowerInvariant(),
        _ => "a date or a table",
    };

    public object? Get(object settings) => property.GetValue(settings);

    /// <summary>Sets the key from a parsed TOML value; false if that value is not allowed.</summary>
    public bool TrySet(object settings, object value)
    {
        object? converted = Convert(value);
        if (converted is not null)
        {
            property.SetValue(settings, converted);
        }

        return converted is not null;
    }

    /// <summary>Whether a value is a text that would be allowed as a number, without its quotes.</summary>
    public bool IsQuotedNumber(object value) => value is string text
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && Convert(number) is not null;

    private object? Convert(object value) => value switch
    {
        bool when _type == typeof(bool) => value,
        string text when _type == typeof(string) && text.Length <= LongestText && !text.Any(char.IsControl) => text,
        string text when _type.IsEnum => Enum.GetValues(_type).Cast<Enum>().FirstOrDefault(choice =>
            SnakeCase(choice.ToString()).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase)),
        double number when _type == typeof(double) && Admits(number) => number,
        double number when _type == typeof(int) && Admits(number) && double.IsInteger(number) => (int)number,
        object[] and [double low, double high] when _type == typeof(Band) && low >= 0 && low < high =>
            new Band(low, high),
        object[] items when _type == typeof(AxisList) => AxisList.Parse(items),
        object[] items when _type == typeof(PositionList) => PositionList.Parse(items),
        object[] items when _type == typeof(PlaceList) => PlaceList.Parse(items),
        _ => null,
    };

    private bool Admits(double number) =>
        number >= rule.Min && number <= rule.Max && (!rule.PowerOfTwo || double.IsPow2(number));
}
