namespace FogAccel.Model.Sensors;

/// <summary>
/// A sample's words beyond the first sensor's six. They are compared by value, and a sample without any allocates
/// nothing.
/// </summary>
internal readonly record struct ExtraWords
{
    private readonly short[]? _words;

    public ExtraWords(ReadOnlySpan<short> words) => _words = words.IsEmpty ? null : words.ToArray();

    public ReadOnlySpan<short> Span => _words;

    public bool Equals(ExtraWords other) => Span.SequenceEqual(other.Span);

    public override int GetHashCode() => _words?.Aggregate(0, HashCode.Combine) ?? 0;
}
