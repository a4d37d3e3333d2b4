namespace FogAccel.Model.Golden;

/// <summary>What the back end is to do with a sample's features.</summary>
internal enum Activity : byte
{
    /// <summary>No decision is due, so the last one holds.</summary>
    Held,

    /// <summary>The segment's first window is not full yet: score 0.</summary>
    Filling,

    /// <summary>The standing gate is shut: score 0.</summary>
    Still,

    /// <summary>Score the features, and perhaps learn from them.</summary>
    Moving,
}
