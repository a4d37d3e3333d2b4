using FogAccel.Hdl.Registers;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Bus;

/// <summary>Renders the C driver for a core on a standard bus, and the model as C arrays for it to load.</summary>
internal static class Driver
{
    private const int NumbersInLine = 8;

    public static IEnumerable<KeyValuePair<string, string>> Render(TrainedModel model)
    {
        var image = new ModelImage(model.Design);
        var view = new
        {
            Origin = Templates.Origin(model.Design),
            model.Design.Fingerprint,
            ExtraWords = model.Design.SensorSet.Words > SensorSet.Axes ? "; then as fog_core's ports go on" : "",
            image.Registers,
            Presses = model.Design.Learner?.Presses is not null,
            Memories = image.Registers.ModelMemories.Select(memory => new
            {
                memory.Name,
                Macro = $"FOG_{memory.Name.ToUpperInvariant()}",
                Lines = image.Contents(model, memory).Chunk(NumbersInLine).Select(Line).ToList(),
            }).ToList(),
        };
        string[] files = ["fog_driver.h", "fog_driver.c", "fog_model.c"];
        return files.Select(name => KeyValuePair.Create(name, Templates.Render(name, view)));
    }

    private static string Line(int[] numbers) =>
        string.Join(' ', numbers.Select(number => FormattableString.Invariant($"{number},")));
}
