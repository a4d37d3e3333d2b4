namespace FogAccel.Model.Learning;

/// <summary>
/// The golden model of what the core remembers for the wearer's button. A press comes seconds after the mistake, so the
/// latest scored vectors are kept in a ring. The ring stands still from the press until its burst of steps is over.
/// </summary>
internal sealed class PressMemory(PressLayout layout, int inputs)
{
    private const int Rows = PressLayout.RingRows;

    private readonly int[] _ring = new int[Rows * inputs];
    private int _head;

    // The rows kept since the lead-up to the latest freeze decision began. 0 if the ring no longer holds that moment.
    private int _sinceOnset;

    // The rows kept since the gate was last shut
    private int _unbroken;
    private int _untilKept;
    private bool _wasFog;

    private bool _pressed;
    private bool _bursting;
    private int _step;

    /// <summary>The class of the latest press: true for a call, and false for a dismissal.</summary>
    public bool Freeze { get; private set; }

    /// <summary>Takes a sample's label and mode, before its decision. True if a step is to follow that.</summary>
    public bool Listen(Label label, LearningMode mode)
    {
        bool listens = mode == LearningMode.Button, presses = listens && label != Label.Unknown;
        if (!_bursting && presses)
        {
            (_pressed, Freeze) = (true, label == Label.Freeze);
        }
        else if (_pressed && listens && HasVectors())
        {
            (_pressed, _bursting) = (false, true);
        }
        else if (_pressed)
        {
            Restart();
        }

        return _bursting && listens && !presses;
    }

    /// <summary>Takes a decision's vector, if it was scored, and keeps it when one is due.</summary>
    public void Observe(ReadOnlySpan<int> vector, bool scored, bool fog)
    {
        if (_pressed || _bursting)
        {
            return;
        }

        bool onset = fog && (!_wasFog || _sinceOnset == 0);
        _wasFog = fog;
        if (!scored)
        {
            (_unbroken, _untilKept) = (0, 0);
        }
        else if (onset || _untilKept == 0)
        {
            Keep(vector, onset);
        }
        else
        {
            _untilKept--;
        }
    }

    /// <summary>The ring's row of one of the press's vectors. Each step starts one further on among them.</summary>
    public int RowOf(int place)
    {
        int back = Freeze ? layout.CallReach : Math.Max(_sinceOnset, layout.Vectors);
        return (_head + Rows - back + ((_step + place) % layout.Vectors)) % Rows;
    }

    public ReadOnlySpan<int> VectorAt(int row) => _ring.AsSpan(row * inputs, inputs);

    /// <summary>Counts a step of the burst.</summary>
    public void EndStep()
    {
        if (++_step == (Freeze ? layout.Settings.CallSteps : layout.Settings.Steps))
        {
            Restart();
        }
    }

    /// <summary>Ends any press and its burst. What the ring holds will not be taught.</summary>
    public void Restart()
    {
        (_pressed, _bursting, _step) = (false, false, 0);
        (_sinceOnset, _unbroken, _untilKept) = (0, 0, 0);
    }

    private bool HasVectors() => Freeze
        ? _unbroken >= layout.CallReach
        : _sinceOnset >= layout.Vectors || (_sinceOnset > 0 && _unbroken >= layout.Vectors);

    private void Keep(ReadOnlySpan<int> vector, bool onset)
    {
        vector.CopyTo(_ring.AsSpan(_head * inputs));
        _head = (_head + 1) % Rows;
        if (onset)
        {
            _sinceOnset = Math.Min(_unbroken, layout.Lead) + 1;
        }
        else if (_sinceOnset > 0)
        {
            _sinceOnset = (_sinceOnset + 1) % Rows;
        }

        _unbroken = Math.Min(_unbroken + 1, Rows);
        _untilKept = layout.Spacing - 1;
    }
}
