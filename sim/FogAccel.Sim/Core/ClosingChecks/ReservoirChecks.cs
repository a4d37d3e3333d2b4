using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Fills the reservoir, then has each level turn vectors away and admit one. The last level is millions of steps away,
/// so the counts and the random numbers are preset.
/// </summary>
internal sealed class ReservoirChecks(StimulusWriter pilot)
{
    private const int PickShift = 16;

    private readonly LearningSettings _settings = pilot.Design.Learning;
    private int _pick;

    public void Run()
    {
        pilot.Add(new Move.Forget());
        OfferInTurn(2 * (_settings.Reservoir + 1));
        for (int level = 1; level <= Formats.LastReservoirLevel; level++)
        {
            TryLevel(level, Label.NoFreeze, Tap.AdmittedNoFreeze);
            TryLevel(level, Label.Freeze, Tap.AdmittedFreeze);
        }

        OfferInTurn(2);
        pilot.Add(new Move.Forget());
        OfferInTurn(4);
        pilot.Add(new Move.Reset());
        OfferInTurn(2);
    }

    // The state from which xorshift's next draw is the given one. Each of its three steps is undone bit by bit.
    private static uint Before(uint draw)
    {
        static uint Undo(uint value, Func<uint, uint> shift) =>
            Enumerable.Range(0, 32).Aggregate(value, (guess, _) => value ^ shift(guess));

        return Undo(Undo(Undo(draw, x => x << 5), x => x >> 17), x => x << 13);
    }

    private void OfferInTurn(int count)
    {
        for (int n = 0; n < count; n++)
        {
            pilot.Decide(pilot.AnyInputs(), LearningMode.Supervised, n % 2 == 0 ? Label.Freeze : Label.NoFreeze);
        }
    }

    // A level admits a vector if as many low bits of the draw are 0. That admission is the level's last.
    private void TryLevel(int level, Label label, Tap admitted)
    {
        int within = level < Formats.LastReservoirLevel ? _settings.Reservoir - 1 : 0;
        pilot.Add(new Move.Preset(admitted, (uint)((level * _settings.Reservoir) + within)));
        foreach (int lowBits in new[] { 1 << (level - 1), 1 << pilot.Random.Next(level), -1 << level })
        {
            // Each batch starts so that it shows the row which the vector before would have replaced.
            _pick -= _settings.AnchorsPerBatch;
            pilot.Add(new Move.Preset(Tap.Random, Before((uint)(_pick << PickShift) | (ushort)lowBits)));
            pilot.Decide(pilot.AnyInputs(), LearningMode.Supervised, label);
        }
    }
}
