using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;
using static FogAccel.Hdl.Registers.HostRegisters;

namespace FogAccel.Sim.Bus;

/// <summary>
/// Writes the test script for an AXI or Wishbone wrapper: every way to feed samples, the interrupts, illegal accesses,
/// loading a model and resets. The golden model supplies the expected answers.
/// </summary>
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
    private bool _inFreeze, _scored;

    public BusScenario(TrainedModel model, IEnumerable<LabelledSample> samples, LearningMode mode)
    {
        _golden = new GoldenRegisters(model);
        _fingerprint = Word(_golden.Registers.Design, model.Design.Fingerprint);
        _sensorSet = model.Design.SensorSet;
        _sample = SampleOf(_sensorSet);
        ExpectReset();
        TryIllegalAccesses();
        ReadBack();
        PlaySamples(samples, mode);
        ReadBack();
        Load(flipped: true);
        Load(flipped: false);
        ResetDuringTraffic();
        _golden.Train(_random).ForEach(word => _script.Write(word));
        _script.Finish();
        ReadBack();
    }

    public IReadOnlyList<BusLine> Lines => _script.Lines;

    /// <summary>Whether a freeze began and ended, and so raised both of its events.</summary>
    public bool SawFreeze { get; private set; }

    // Plays the samples in short runs. Each run reaches the core by another route, and the events are checked after it.
    private void PlaySamples(IEnumerable<LabelledSample> samples, LearningMode mode)
    {
        Action<LabelledSample[], LearningMode>[] routes =
            [Stream, FeedAndPoll, FeedOnInterrupts, FeedWithoutWaiting, FeedPastHeldResult, FeedAndStreamAtOnce];
        var remaining = new Queue<LabelledSample>(samples);
        int lastQuarter = remaining.Count / 4;
        var routesWithoutRestart = routes.Take(2).ToHashSet();
        for (int turn = 0; remaining.Count > 0; turn++)
        {
            var route = routes[turn % routes.Length];
            int length = Math.Min(_random.Next(3, LongestRun), remaining.Count);
            LabelledSample[] run = [.. Enumerable.Range(0, length).Select(_ => remaining.Dequeue())];

            // The stream and the FEED register each start one new segment. That is visible only when it clears a score,
            // and best when it ends a freeze, so it waits for a freeze until the last quarter of the samples.
            bool restartShows = _inFreeze || (_scored && remaining.Count < lastQuarter);
            if (restartShows && routesWithoutRestart.Remove(route))
            {
                run[0] = run[0] with { StartsSegment = true };
            }

            // Another mode would withdraw each press before it could teach.
            bool keepsMode = mode == LearningMode.Button || _random.Next(2) == 0;
            route(run, keepsMode ? mode : (LearningMode)_random.Next(3));
            CheckEvents();
        }
    }

    private static NamedWord Word(Register register, uint value, int index = 0) =>
        new(register.Count == 1 ? register.Name : $"{register.Name}[{index}]", register.Address + index, value);

    private uint RandomWord() => (uint)_random.NextInt64();

    private void ReadBack()
    {
        _golden.ExpectedReadBack().ForEach(word => _script.Read(word));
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

    // Tries the addresses next to each register and one bit away from it, and then every partial write strobe.
    private void TryIllegalAccesses()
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
                _script.RefusedWrite(address, RandomWord());
                _script.Write(Word(Interrupts, 0));
            }
        }

        foreach (var register in map)
        {
            for (int strobes = 0; strobes < BusScript.WholeWord; strobes++)
            {
                _script.RefusedWrite(register.Address, RandomWord(), strobes);
            }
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

    // The wrapper must stall each write until the core has taken the previous sample. The last sample is then fed a
    // second time by a write to FEED alone.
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

    // The register and the stream offer a sample at once. Either may win, so both carry the same one, and the later
    // results show whether the core took it exactly twice.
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

    // The bits above each register's width are random, since a processor may sign-extend into them.
    private void WriteSample(LabelledSample sample, LearningMode mode)
    {
        foreach (var (axis, count) in sample.Words.Index())
        {
            uint value = (ushort)count | (RandomWord() << Formats.SampleBits);
            _script.Write(Word(_sample, value, axis), BusStage.Feed);
        }

        _script.Write(Word(Feed, FlagsOf(sample, mode) | (RandomWord() << Feed.Width)), BusStage.Feed);
    }

    // Steps the golden model, notes the events that the wrapper must raise, and returns the expected result word.
    private uint Step(LabelledSample sample, LearningMode mode, bool fed)
    {
        var detection = _golden.Step(sample, mode);
        if (fed)
        {
            _events |= Answered.Mask;
            _fedResult = WordOf(detection);
        }

        if (detection.Fog != _inFreeze)
        {
            _events |= detection.Fog ? Onset.Mask : Recovery.Mask;
        }

        _inFreeze = detection.Fog;
        _scored = detection.RawScore > 0;
        SawFreeze |= Recovery.IsSet(_events);
        _script.Sample++;
        return WordOf(detection);
    }

    // Each event alone raises the interrupt if it is enabled, and clearing one leaves the others.
    private void CheckEvents()
    {
        _script.Poll(Status, Busy, BusStage.Registers, _inFreeze ? InFreeze.Mask : 0);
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

    // Writes the model with reads in between, and reads it back. Flipping it reveals any bit that cannot be written.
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

    // Resets the wrapper at each clock of a read, while a result waits and the interrupt is raised.
    private void ResetDuringTraffic()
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
