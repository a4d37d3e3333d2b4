using FogAccel.Hdl.Project;

namespace FogAccel.Sim.Reports;

/// <summary>A line of Verilog of which some part never ran.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Line">From 1.</param>
/// <param name="Branch">The part, in Verilator's words: block, if, elsif, else or case.</param>
/// <param name="Text">The line itself.</param>
internal sealed record MissedLine(string File, int Line, string Branch, string Text)
{
    public override string ToString() => $"{File}:{Line} ({Branch}): {Text}";
}

/// <summary>Verilator's line coverage of a run.</summary>
/// <param name="Total">The lines that Verilator counts, which are those of always blocks and functions.</param>
/// <param name="Missed">By file and line.</param>
internal sealed record Coverage(int Total, IReadOnlyList<MissedLine> Missed)
{
    /// <summary>The share of the lines that were reached.</summary>
    public double Lines => Total == 0 ? 0 : (double)Reached / Total;

    public int Reached => Total - Missed.Count;

    /// <summary>The same coverage, with the file names of a folder that was generated with a module prefix.</summary>
    public Coverage Under(Prefix prefix) =>
        new(Total, [.. Missed.Select(line => line with { File = prefix.On(line.File) })]);

    // The percentage is rounded down, so that 100% means every line.
    public override string ToString() => $"{Reached:N0} of {Total:N0} lines reached, {Math.Floor(1000 * Lines) / 10}%";
}
