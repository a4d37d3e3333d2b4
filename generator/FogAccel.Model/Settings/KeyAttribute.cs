namespace FogAccel.Model.Settings;

/// <summary>What has to follow when a design key changes.</summary>
internal enum Reach
{
    /// <summary>Only the host reads the key.</summary>
    Host,

    /// <summary>The Verilog changes, but a trained model still fits.</summary>
    Hardware,

    /// <summary>The Verilog changes, and the model has to be trained again.</summary>
    Model,
}

/// <summary>
/// Makes a property a TOML key, named in snake case. Its initial value is the default, which stored
/// files rely on: never change a released one.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string meaning) : Attribute
{
    public string Meaning { get; } = meaning;

    public double Min { get; set; }

    public double Max { get; set; } = double.MaxValue;

    public bool PowerOfTwo { get; set; }

    public bool Required { get; set; }

    public Reach Reach { get; set; } = Reach.Hardware;
}
