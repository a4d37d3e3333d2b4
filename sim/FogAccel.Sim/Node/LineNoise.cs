namespace FogAccel.Sim.Node;

/// <summary>Models a bad serial cable, by corrupting a random share of the bytes that pass.</summary>
internal sealed class LineNoise(double share, int seed = 1)
{
    private readonly Random _random = new(seed);

    public int Corrupted { get; private set; }

    public byte[] Pass(ReadOnlySpan<byte> bytes)
    {
        byte[] passed = [.. bytes];
        for (int i = 0; i < passed.Length; i++)
        {
            if (_random.NextDouble() < share)
            {
                passed[i] ^= (byte)_random.Next(1, 256);
                Corrupted++;
            }
        }

        return passed;
    }
}
