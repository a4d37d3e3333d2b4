namespace FogAccel.Model.Settings;

/// <summary>A key's value that TOML spells as an array.</summary>
internal interface IListValue
{
    IEnumerable<object> Items { get; }
}
