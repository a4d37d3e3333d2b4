using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;

namespace FogAccel.Sim.Core.ClosingChecks.Learning;

/// <summary>
/// A directed test of reservoir sampling, which admits fewer training vectors at each level. It fills the reservoir,
/// and then has each level reject vectors and admit one. The last level is millions of steps away, so the testbench
/// forces the counts and the random number generator.
/// </summary>
internal sealed class ReservoirChecks(StimulusWriter stimulus)
{
    private const int PickShift = 16;

    private readonly LearningSettings _settings = stimulus.Design.Learning;
    private int _pick;

    public void Run()
    {
        stimulus.Add(new Transaction.Forget());
        OfferAlternateLabels(2 * (_settings.Reservoir + 1));
        for (int level = 1; level <= Formats.LastReservoirLevel; level++)
        {
            TryLevel(level, Label.NoFreeze, Tap.AdmittedNoFreeze);
            TryLevel(level, Label.Freeze, Tap.AdmittedFreeze);
        }

        OfferAlternateLabels(2);
        stimulus.Add(new Transaction.Forget());
        OfferAlternateLabels(4);
        stimulus.Add(new Transaction.Reset());
        OfferAlternateLabels(2);
    }

    // The xorshift state whose next output is `draw`. Each of xorshift's three steps is undone bit by bit.
    private static uint StateBefore(uint draw)
    {
        static uint Undo(uint value, Func<uint, uint> shift) =>
            Enumerable.Range(0, 32).Aggregate(value, (guess, _) => value ^ shift(guess));

        return Undo(Undo(Undo(draw, x => x << 5), x => x >> 17), x => x << 13);
    }

    private void OfferAlternateLabels(int count)
    {
        for (int n = 0; n < count; n++)
        {
            var label = n % 2 == 0 ? Label.Freeze : Label.NoFreeze;
            stimulus.Decide(stimulus.RandomInputs(), LearningMode.Supervised, label);
        }
    }

    // Level n admits a vector if the draw's n low bits are 0. Two draws here fail that test, and the third passes. The
    // count is forced so that this admission also ends the level.
    private void TryLevel(int level, Label label, Tap admitted)
    {
        int within = level < Formats.LastReservoirLevel ? _settings.Reservoir - 1 : 0;
        stimulus.Add(new Transaction.Force(admitted, (uint)((level * _settings.Reservoir) + within)));
        foreach (int lowBits in new[] { 1 << (level - 1), 1 << stimulus.Random.Next(level), -1 << level })
        {
            // The draw's high bits pick the batch's first anchor. Stepping back makes each batch include the row that
            // the previous vector would have replaced, so that a wrong admission shows.
            _pick -= _settings.AnchorsPerBatch;
            stimulus.Add(new Transaction.Force(Tap.Random, StateBefore((uint)(_pick << PickShift) | (ushort)lowBits)));
            stimulus.Decide(stimulus.RandomInputs(), LearningMode.Supervised, label);
        }
    }
}
