using System.Text.RegularExpressions;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Learning;

namespace FogAccel.Sim.Core;

/// <summary>
/// Where the bench finds each part within fog_core. Folders that earlier releases generated have every unit directly
/// in fog_core, and must still verify.
/// </summary>
/// <param name="FrontEnd">The instance that holds <c>u_spectrum</c> and <c>u_features</c>.</param>
/// <param name="Signals">The instance that holds <c>u_history</c>.</param>
/// <param name="Learner">The instance that holds <c>u_olbc</c> and the wires of a lesson.</param>
/// <param name="HasLesson">Whether a lesson's states are in fog_lesson, and not in fog_sequencer.</param>
internal sealed partial record CoreHierarchy(string FrontEnd, string Signals, string Learner, bool HasLesson)
{
    private const string Core = "u_core";

    /// <param name="shape">The design's core.</param>
    /// <param name="verilog">Existing Verilog; null for freshly generated.</param>
    public static CoreHierarchy Of(CoreShape shape, IEnumerable<KeyValuePair<string, string>>? verilog)
    {
        if (verilog is not null && !verilog.Any(file => SignalsModule().IsMatch(file.Value)))
        {
            return new CoreHierarchy(Core, Core, Core, HasLesson: false);
        }

        string frontEnd = shape.Features is null ? Core : $"{Core}.u_front_end";
        return new CoreHierarchy(frontEnd, $"{frontEnd}.u_signals", $"{Core}.u_learner", shape.Learner is not null);
    }

    /// <summary>What the bench's <c>state_o</c> can be: the sequencer's states, and a lesson's after RESULT.</summary>
    public static List<string> States(CoreShape shape)
    {
        List<string> states = [.. shape.Sequencer.States];
        states.InsertRange(states.IndexOf("result") + 1, shape.Learner is null ? [] : LearnerPart.LessonStates.Skip(1));
        return states;
    }

    [GeneratedRegex(@"\bmodule\s+fog_signals\b")]
    private static partial Regex SignalsModule();
}
