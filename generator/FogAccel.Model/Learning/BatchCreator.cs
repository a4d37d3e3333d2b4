using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Learning;

/// <summary>Where a vector and its label came from.</summary>
internal enum Origin
{
    /// <summary>A data set, through the register bus.</summary>
    Database,

    /// <summary>The wearer, with a label.</summary>
    Labelled,

    /// <summary>The wearer, labelled by the core itself.</summary>
    SelfLabelled,
}

/// <summary>
/// The golden model of the online batch creator (OLBC). It keeps anchors, which are vectors from training, and a
/// reservoir of the wearer's own vectors, and draws from both the batch of each gradient step.
/// </summary>
internal sealed class BatchCreator(Design design, IEnumerable<int> anchors)
{
    private readonly LearningSettings _settings = design.Learning;
    private readonly int _inputs = design.Classifier.Inputs;
    private readonly int _anchorsPerClass = design.AnchorsPerClass;

    // Both are indexed by class, row and input.
    private readonly int[] _anchors = [.. anchors];
    private readonly int[] _reservoir = new int[2 * design.Learning.Reservoir * design.Classifier.Inputs];
    private readonly int[] _nextAnchor = new int[2];
    private readonly int[] _admitted = new int[2];
    private uint _random = Formats.RandomSeed;

    public ReadOnlySpan<int> Anchors => _anchors;

    /// <summary>The latest batch: a row for each input, a column for each vector, the classes in turn.</summary>
    public long[] Batch { get; } = new long[design.Classifier.Inputs * design.Learning.Batch];

    /// <summary>The vectors that each class's reservoir has admitted. Verification presets them.</summary>
    public Span<int> Admitted => _admitted;

    public ref uint Random => ref _random;

    private bool HasReservoir => design.Learner!.HasReservoir;

    // A random row: where a batch starts, and which row of a full reservoir is replaced.
    private int Pick => HasReservoir ? (int)(_random >> 16) : 0;

    public void Load(ReadOnlySpan<int> loaded) => loaded.CopyTo(_anchors);

    /// <summary>Offers a vector to its class, and draws the next <see cref="Batch"/>.</summary>
    public void Add(ReadOnlySpan<int> vector, bool freeze, Origin origin)
    {
        NextRandom();

        int side = freeze ? 1 : 0;
        bool useReservoir = HasReservoir && origin != Origin.Database;
        if (useReservoir)
        {
            OfferToReservoir(vector, side);
        }
        else
        {
            // Without labels only the upper half of a FIFO turns over: the lower half stays true.
            int row = _nextAnchor[side]++ | (origin == Origin.SelfLabelled ? _anchorsPerClass / 2 : 0);
            vector.CopyTo(Anchor(side, row));
        }

        Draw(useReservoir);
    }

    /// <summary>
    /// Keeps one of a press's vectors among its class's anchors, and draws the next <see cref="Batch"/>: anchors, with
    /// the press's vectors in half of its class's places.
    /// </summary>
    public void Add(PressMemory press)
    {
        NextRandom();
        int side = press.Freeze ? 1 : 0, half = _anchorsPerClass / 2, row = press.RowOf(0);

        // Anchors are saved with the model, so what was taught outlasts a power cycle. Their lower half stays true.
        press.VectorAt(row).CopyTo(Anchor(side, half + (row % half)));
        Draw(useReservoir: false);
        for (int place = _settings.Batch / 4; place < _settings.Batch / 2; place++)
        {
            Place(press.VectorAt(press.RowOf(place)), (2 * place) + side);
        }
    }

    /// <summary>Empties the reservoir and rewinds the FIFOs and the random numbers.</summary>
    public void Forget()
    {
        Array.Clear(_nextAnchor);
        Array.Clear(_admitted);
        _random = Formats.RandomSeed;
    }

    // Marsaglia's xorshift
    private void NextRandom()
    {
        _random ^= _random << 13;
        _random ^= _random >> 17;
        _random ^= _random << 5;
    }

    // Once full, the chance of admission halves with each further reservoir's worth of vectors admitted.
    // That keeps it near size/seen, which spreads the reservoir over the whole wear, without a divider.
    private void OfferToReservoir(ReadOnlySpan<int> vector, int side)
    {
        int level = _admitted[side] / _settings.Reservoir;
        if ((_random & ((1u << level) - 1)) == 0)
        {
            vector.CopyTo(Kept(side, level == 0 ? _admitted[side] : Pick));
            _admitted[side] += level < Formats.LastReservoirLevel ? 1 : 0;
        }
    }

    // A run of rows from a random start. Anchors stand in for the rows of a reservoir that are still empty.
    private void Draw(bool useReservoir)
    {
        var (size, pick) = (_settings.Batch, Pick);
        for (int column = 0; column < size; column++)
        {
            var (side, place) = (column & 1, column >> 1);
            int row = pick + place;
            bool kept = useReservoir && place >= _settings.AnchorsPerBatch
                && (row & (_settings.Reservoir - 1)) < _admitted[side];
            Place(kept ? Kept(side, row) : Anchor(side, row), column);
        }
    }

    private void Place(ReadOnlySpan<int> vector, int column)
    {
        var (batch, size) = (Batch, _settings.Batch);
        for (int input = 0; input < vector.Length; input++)
        {
            batch[(input * size) + column] = vector[input];
        }
    }

    private Span<int> Anchor(int side, int row) => Row(_anchors, _anchorsPerClass, side, row);

    private Span<int> Kept(int side, int row) => Row(_reservoir, _settings.Reservoir, side, row);

    private Span<int> Row(int[] memory, int rows, int side, int row) =>
        memory.AsSpan(((side * rows) + (row & (rows - 1))) * _inputs, _inputs);
}
