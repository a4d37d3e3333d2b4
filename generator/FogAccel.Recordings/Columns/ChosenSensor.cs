namespace FogAccel.Recordings.Columns;

/// <summary>The sensor that is read from a table, and the others that it offers.</summary>
/// <param name="Name">As <c>--sensor</c> takes it.</param>
/// <param name="Offered">Every sensor of the table, that one among them.</param>
internal sealed record ChosenSensor(string Name, IReadOnlyList<string> Offered);
