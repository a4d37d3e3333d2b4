using FogAccel.Board.Building;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Node;
using static FogAccel.Hdl.Registers.HostRegisters;

namespace FogAccel.Sim.Bus;

/// <summary>Takes a wrapper through all that its bus can do, with the golden model saying what must answer.</summary>
internal sealed class BusScenario
{
    private const int LongestRun = 12;

    private readonly Random _random = new(1);
    private readonly GoldenRegisters _golden;
    private readonly NamedWord _fingerprint;
    private readonly SensorSet _sensorSet;
    private readonly Register _sample;
    private readonly BusScript _script = new();
    private uint _events;
    private uint? _fedResult = 0;
    private bool _frozen, _scored;

    public BusScenario(TrainedModel model, IEnumerable<LabelledSample> samples, LearningMode mode)
    {
        _golden = new GoldenRegisters(model);
        _fingerprint = Word(_golden.Registers.Design, model.Design.Fingerprint);
        (_sensorSet, _sample) = (model.Design.SensorSet, SampleOf(model.Design.SensorSet));
        ExpectReset();
        TryWhatIsRefused();
        ReadBack();

        Action<LabelledSample[], LearningMode>[] routes =
            [Stream, FeedAndPoll, FeedOnInterrupts, FeedWithoutWaiting, FeedPastHeldResult, FeedAndStreamAtOnce];
        var left = new Queue<LabelledSample>(samples);
        var (lastQuarter, toRestart) = (left.Count / 4, routes.Take(2).ToHashSet());
        for (int turn = 0; left.Count > 0; turn++)
        {
            var route = routes[turn % routes.Length];
            int length = Math.Min(_random.Next(3, LongestRun), left.Count);
            LabelledSample[] run = [.. Enumerable.Range(0, length).Select(_ => left.Dequeue())];

            // A restart by each way. It shows wherever there is a score, and it is best spent on ending a freeze.
            if ((_frozen || (_scored && left.Count < lastQuarter)) && toRestart.Remove(route))
            {
                run[0] = run[0] with { StartsSegment = true };
            }

            route(run, _random.Next(2) == 0 ? mode : (LearningMode)_random.Next(3));
            CheckEvents();
        }

        ReadBack();
        Load(flipped: true);
        Load(flipped: false);
        ResetUnderWay();
        _golden.Train(_random).ForEach(word => _script.Write(word));
        _script.Finish();
        ReadBack();
    }

    public IReadOnlyList<BusLine> Lines => _script.Lines;

    /// <summary>Whether a freeze began and ended, and so raised both of its events.</summary>
    public bool SawFreeze { get; private set; }

    private static NamedWord Word(Register register, uint value, int index = 0) =>
        new(register.Count == 1 ? register.Name : $"{register.Name}[{index}]", register.Address + index, value);

    private uint Noise() => (uint)_random.NextInt64();

    private void ReadBack()
    {
        _golden.Contents().ForEach(word => _script.Read(word));
        _script.Finish();
    }

    private void ExpectReset()
    {
        foreach (var register in All(_sensorSet).Where(register => register.Readable))
        {
            Enumerable.Range(0, register.Count).ToList().ForEach(index => _script.Read(Word(register, 0, index)));
        }

        _script.Finish();
        _script.Interrupt(raised: false);
    }

    // The neighbours of each register, and each address that a decoder blind to one bit would take for it.
    private void TryWhatIsRefused()
    {
        Register[] map = [.. _golden.Registers.All, .. All(_sensorSet)];
        var addresses = map.SelectMany(register => Enumerable.Range(0, 16).Select(bit => register.Address ^ (1 << bit))
            .Concat([register.Address - 1, register.Address, register.Address + register.Count]));
        foreach (int address in addresses.Select(address => address & ushort.MaxValue).Distinct())
        {
            var register = map.FirstOrDefault(each => each.Holds(address));
            if (register is not { Readable: true })
            {
                _script.RefusedRead(address);
                _script.Read(_fingerprint);
            }

            if (register is not { Writable: true })
            {
                _script.RefusedWrite(address, Noise());
                _script.Write(Word(Interrupts, 0));
            }
        }

        foreach (var (register, strobes) in map.SelectMany(
            _ => Enumerable.Range(0, BusScript.WholeWord), (register, strobes) => (register, strobes)))
        {
            _script.RefusedWrite(register.Address, Noise(), strobes);
        }

        _script.Finish();
        ExpectReset();
    }

    private void Stream(LabelledSample[] run, LearningMode mode)
    {
        foreach (var sample in run)
        {
            _script.Stream(sample, mode, last: _random.Next(2) == 0, Step(sample, mode, fed: false));
            _script.Read(_fingerprint);
        }

        _script.Finish();
    }

    private void FeedAndPoll(LabelledSample[] run, LearningMode mode)
    {
        foreach (var sample in run)
        {
            FeedWithoutWaiting([sample], mode);
            int axis = _random.Next(_sample.Count);
            _script.Read(Word(_sample, (ushort)sample.Word(axis), axis), BusStage.Feed);
            _script.Finish();
        }
    }

    private void FeedOnInterrupts(LabelledSample[] run, LearningMode mode)
    {
        _script.Write(Word(Interrupts, Answered.Mask), BusStage.Interrupt);
        foreach (var sample in run)
        {
            _script.Write(Word(Events, Answered.Mask), BusStage.Interrupt);
            _script.Finish();
            _script.Interrupt(raised: false);
            WriteSample(sample, mode);
            _script.AwaitInterrupt();
            _script.Read(Word(Result, Step(sample, mode, fed: true)), BusStage.Feed);
            _script.Finish();
        }
    }

    // Each write must wait until the core has taken the sample before. One that is fed again is not written again.
    private void FeedWithoutWaiting(LabelledSample[] run, LearningMode mode)
    {
        foreach (var sample in run)
        {
            WriteSample(sample, mode);
            Step(sample, mode, fed: true);
        }

        if (run.Length > 1)
        {
            _script.Write(Word(Feed, FlagsOf(run[^1], mode)), BusStage.Feed);
            Step(run[^1], mode, fed: true);
            _script.Sample--;
        }

        _script.Finish();
        _script.Poll(Result, Pending, BusStage.Feed, _fedResult);
    }

    // While a result waits on the stream, the next streamed sample must wait too, and the bus must not.
    private void FeedPastHeldResult(LabelledSample[] run, LearningMode mode)
    {
        if (run is not [var first, .. var fed, var last] || fed.Length == 0)
        {
            Stream(run, mode);
            return;
        }

        _script.Stream(first, mode, last: true, Step(first, mode, fed: false));
        _script.HoldResults(true);
        int place = _script.Lines.Count;
        _script.Read(_fingerprint);
        FeedWithoutWaiting(fed, mode);
        _script.Stream(last, mode, last: false, Step(last, mode, fed: false));
        _script.MoveLastTo(place);
        _script.HoldResults(false);
        _script.Finish();
    }

    // Either may go first, so both bring the same sample, and only what follows shows whether each came once.
    private void FeedAndStreamAtOnce(LabelledSample[] run, LearningMode mode)
    {
        WriteSample(run[0], mode);
        _script.Stream(run[0], mode, last: false, result: null);
        Step(run[0], mode, fed: true);
        _script.Sample--;
        Step(run[0], mode, fed: false);
        _script.Finish();
        _fedResult = null;
        _script.Poll(Result, Pending, BusStage.Feed, _fedResult);
        Stream(run[1..], mode);
    }

    // The bits above a register's are noise, as they are when a processor extends a sign.
    private void WriteSample(LabelledSample sample, LearningMode mode)
    {
        foreach (var (axis, count) in sample.Words.Index())
        {
            uint value = (ushort)count | (Noise() << Formats.SampleBits);
            _script.Write(Word(_sample, value, axis), BusStage.Feed);
        }

        _script.Write(Word(Feed, FlagsOf(sample, mode) | (Noise() << Feed.Width)), BusStage.Feed);
    }

    private uint Step(LabelledSample sample, LearningMode mode, bool fed)
    {
        var detection = _golden.Step(sample, mode);
        _events |= (fed ? Answered.Mask : 0) | (detection.Fog == _frozen ? 0 : _frozen ? Recovery.Mask : Onset.Mask);
        (_frozen, _scored, SawFreeze) = (detection.Fog, detection.RawScore > 0, SawFreeze || Recovery.IsSet(_events));
        _fedResult = fed ? WordOf(detection) : _fedResult;
        _script.Sample++;
        return WordOf(detection);
    }

    // Each event alone raises the interrupt if it is enabled, and clearing one leaves the others.
    private void CheckEvents()
    {
        _script.Poll(Status, Busy, BusStage.Registers, _frozen ? InFreeze.Mask : 0);
        _script.Poll(Result, Pending, BusStage.Feed, _fedResult);
        foreach (var flag in Events.Flags)
        {
            _script.Write(Word(Interrupts, flag.Mask), BusStage.Interrupt);
            _script.Finish();
            _script.Interrupt(flag.IsSet(_events));
            _script.Read(Word(Interrupts, flag.Mask), BusStage.Interrupt);
            _script.Read(Word(Events, _events), BusStage.Interrupt);
            _script.Finish();
            _script.Write(Word(Events, flag.Mask), BusStage.Interrupt);
            _events &= ~flag.Mask;
        }

        _script.Finish();
    }

    // With reads beside the writes. Flipped, every bit of the model that the bus cannot carry shows.
    private void Load(bool flipped)
    {
        var words = _golden.Model().Select(word => word with
        {
            Value = _golden.Registers.All.First(each => each.Holds(word.Address))
                .Encode(flipped ? ~word.Value : word.Value),
        }).ToList();
        foreach (var word in words)
        {
            _script.Write(word);
            _script.Read(_fingerprint);
        }

        _script.Finish();
        words.ForEach(word => _script.Read(word));
        _script.Finish();
    }

    // With a result waiting, the interrupt raised, and a read at each point of its way.
    private void ResetUnderWay()
    {
        const int ReadClocks = 8;
        for (int clocks = 1; clocks <= ReadClocks; clocks++)
        {
            _script.Write(Word(Interrupts, Answered.Mask), BusStage.Interrupt);
            WriteSample(_sensorSet.Fill(word => (short)(word + 1)), LearningMode.Off);
            _script.AwaitInterrupt();
            _script.Stream(_sensorSet.Everywhere(default), LearningMode.Off, last: true, result: null);
            _script.HoldResults(true);
            _script.ResetDuringRead(_fingerprint.Address, clocks);
            ExpectReset();
        }

        _golden.Reset();
    }
}
