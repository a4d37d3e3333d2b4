using FogAccel.Hdl.Learning;
using FogAccel.Model.Learning;

namespace FogAccel.Sim.Core.ClosingChecks.Learning;

/// <summary>
/// The directed tests of learning on the chip. A design that learns gets them, whatever its classifier.
/// </summary>
internal static class LearningChecks
{
    /// <summary>Each test, with the name that a mismatch quotes.</summary>
    public static IEnumerable<(string Name, Action Run)> All(StimulusWriter stimulus)
    {
        var training = new TrainingChecks(stimulus);
        yield return ("the network's tables", training.Tables);
        yield return ("the weights' clips", training.Extremes);
        yield return ("the limits of self-labelling", new SelfLabellingChecks(stimulus).Run);
        if (Taps.HasReservoir(stimulus.Design))
        {
            yield return ("the reservoir's levels", new ReservoirChecks(stimulus).Run);
        }

        if (stimulus.Design.Learner!.Presses is { } layout)
        {
            var presses = new PressChecks(stimulus, layout);
            yield return ("the wearer's presses", presses.Presses);
            yield return ("the limits of drift", presses.Drift);
        }

        yield return ("the bus and the counters", () => TryTrainingRegisters(stimulus));
    }

    // COMMAND must ignore every bit but `forget`, and VECTOR must read back what was written.
    private static void TryTrainingRegisters(StimulusWriter stimulus)
    {
        var design = stimulus.Design;
        var registers = new LearningRegisters(design);
        int[] inputs = stimulus.RandomWords(design.Classifier.Inputs, design.Network.WordBits);
        stimulus.Add(new Transaction.Train(new TrainingStep(inputs, Freeze: true, Settle: false)));
        stimulus.Add(new Transaction.IgnoredWrite(LearningRegisters.Command.Address, ~LearningRegisters.Forget.Mask));
        foreach (var (index, input) in inputs.Index())
        {
            stimulus.Add(new Transaction.Read(registers.Vector.Address + index, registers.Vector.Encode(input)));
        }
    }
}
