namespace FogAccel.Model.Node;

/// <summary>What a press of the wearer's button said.</summary>
internal enum Press
{
    None,

    /// <summary>"I am not frozen", or late in a cue "enough".</summary>
    Dismissal,

    /// <summary>"I am stuck".</summary>
    Call,
}

/// <summary>
/// The golden model of the wearer's button, with the trigger that it overrides. It tells presses from a tremor's
/// contacts and from a sock's, stops or starts the cue at once, and has the core taught once a press has proved sound.
/// </summary>
internal sealed class WearerButton(Design design)
{
    private const long LongAgo = int.MaxValue;

    private readonly ButtonTimes _times = ButtonTimes.Of(design);
    private readonly Trigger _trigger = new(design);

    // The contacts. Times are in samples.
    private long _sinceContact = LongAgo;
    private long _sincePress;
    private int _hastyPresses;

    // The latest cue that the wearer can have noticed
    private int _dismissibleFor;
    private bool _isMistake;
    private bool _wasCalled;

    // The latest press that was obeyed
    private Press _obeyed;
    private bool _cancels;

    /// <summary>The samples that the present cue has lasted; 0 without a cue.</summary>
    public int CueAge => _trigger.Age;

    /// <summary>What the latest sample's contact was taken for.</summary>
    public Press Press { get; private set; }

    /// <summary>Whether the button is held down, or pressed again and again. It is ignored meanwhile.</summary>
    public bool Fault { get; private set; }

    /// <summary>The label for the core's next sample: the class of a press that waits to teach, if one does.</summary>
    public Label Label { get; private set; }

    /// <summary>The learning mode for the core's next sample. One sample with learning off withdraws a press.</summary>
    public LearningMode Mode => _cancels ? LearningMode.Off : LearningMode.Button;

    /// <summary>Takes a sample's decision, and the button's state; true while the wearer is cued.</summary>
    /// <param name="fog">Whether the decision is a freeze.</param>
    /// <param name="contact">Whether the button is down.</param>
    /// <param name="startsSegment">Whether time has jumped before this sample.</param>
    /// <param name="mayTeach">False while the model is being saved. A press then waits.</param>
    public bool Step(bool fog, bool contact, bool startsSegment = false, bool mayTeach = true)
    {
        if (startsSegment)
        {
            Restart();
        }

        int age = CueAge;
        if (age > _times.Early)
        {
            Notice(age);
        }

        ReadContact(contact, mayTeach);
        var order = _obeyed switch
        {
            Press.Call when _sincePress < _times.Call => CueOverride.On,
            Press.Dismissal when _sincePress < _times.Quiet => CueOverride.Off,
            _ => CueOverride.None,
        };
        bool cue = _trigger.Step(fog, order: order);

        // However short it was, a cue that has ended by itself can be dismissed.
        _dismissibleFor = Math.Max(_dismissibleFor - 1, 0);
        if (age > 0 && (age > _times.Early || !cue))
        {
            Notice(age);
        }

        _wasCalled = order == CueOverride.On || (_wasCalled && cue);
        return cue;
    }

    /// <summary>Time has jumped: whatever went before no longer counts.</summary>
    public void Restart()
    {
        _trigger.Restart();
        (_dismissibleFor, _wasCalled, _obeyed, Label) = (0, false, Press.None, Label.Unknown);
        (_sinceContact, _hastyPresses, Fault, _cancels) = (LongAgo, 0, false, false);
    }

    private void Notice(int cueAge)
    {
        _dismissibleFor = _times.After;
        _isMistake = cueAge <= _times.Late && !_wasCalled;
    }

    private void ReadContact(bool contact, bool mayTeach)
    {
        (Press, _cancels) = (Press.None, false);
        _sincePress++;
        if (contact && !Fault && _sinceContact >= _times.Tremor)
        {
            TakePress(hasty: _sinceContact < _times.Calm);
        }
        else if (contact && !Fault && _sincePress >= _times.Stuck)
        {
            Fault = true;
            Withdraw();
        }
        else if (!contact && _sinceContact >= _times.Confirm && mayTeach)
        {
            // The end of its labels makes the core learn from the press.
            Label = Label.Unknown;
        }

        Fault &= contact || _sinceContact < _times.Calm;
        _sinceContact = contact ? 0 : _sinceContact + 1;
    }

    private void TakePress(bool hasty)
    {
        _hastyPresses = hasty ? _hastyPresses + 1 : 0;
        Fault = _hastyPresses == ButtonTimes.MostHastyPresses;
        if (hasty)
        {
            Withdraw();
        }

        if (Fault)
        {
            return;
        }

        Press = _dismissibleFor > 0 ? Press.Dismissal : Press.Call;
        (_obeyed, _sincePress) = (Press, 0);

        // A press that still waits for a save keeps its turn, as the core holds the vectors of that one.
        if (!hasty && Label == Label.Unknown)
        {
            Label = Press == Press.Call ? Label.Freeze : _isMistake ? Label.NoFreeze : Label.Unknown;
        }
    }

    private void Withdraw() => (_cancels, Label) = (true, Label.Unknown);
}
