using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Tables;

/// <summary>All that stands above a table's data.</summary>
/// <param name="Names">A name for each column, put together from all rows of the header; empty without one.</param>
/// <param name="Preamble">The rows above the names, each as one line.</param>
/// <param name="Rates">A row under the names that gives each column's rate; empty without one.</param>
/// <param name="Rows">How many rows it takes.</param>
internal sealed partial record Heading(string[] Names, string[] Preamble, string[] Rates, int Rows)
{
    private const string Number = @"(?<number>[0-9]+([.,][0-9]+)?)";

    public static bool IsRate(string cell) => RateCell().IsMatch(cell);

    /// <summary>The rate that it states for a column, unless it states several.</summary>
    public double? Rate(int column, Measure measure)
    {
        if (RateCell().Match(Rates.ElementAtOrDefault(column) ?? "") is { Success: true } own)
        {
            return Hertz(own);
        }

        var stated = Preamble.SelectMany(line => Statement().Matches(line))
            .Where(match => !OtherRate().IsMatch(match.Groups["before"].Value))
            .ToLookup(match => Measures.InTitle(match.Groups["before"].Value), Hertz);
        var rates = stated.Contains(measure) ? stated[measure] : stated[Measure.Unstated];
        return rates.Distinct().ToArray() is [>= Limits.LowestRate and <= Limits.HighestRate and var rate]
            ? rate
            : null;
    }

    private static double Hertz(Match match)
    {
        double number = double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return Unit.Find(match.Groups["period"].Value) is { } unit ? Math.Round(1 / (number * unit.Size), 4) : number;
    }

    [GeneratedRegex($"^{Number} ?Hz$", RegexOptions.IgnoreCase)]
    private static partial Regex RateCell();

    // A bare "rate" may be of anything, so it needs its Hz.
    [GeneratedRegex(
        @"(?<before>[\p{L} _\-]{0,24}?)(" +
        $@"sampl(e|ing)[ _]?(interval|period)[\W_]*{Number}\W{{0,2}}(?<period>m?s)|" +
        $@"(sampl(e|ing)[ _]?(rate|freq(uency)?)|\bfs|\bodr|(rate|freq(uency)?)[\W_]+hz)[\W_]*(hz\W*)?{Number}" +
        $@"(?![0-9.,]* ?(k|ms))|(rate|freq(uency)?|\bat)[\W_]*{Number}\W{{0,2}}hz)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Statement();

    [GeneratedRegex("filter|cut|pass|notch|emg|ecg|eeg|gps|baro|video|camera|baud|clock", RegexOptions.IgnoreCase)]
    private static partial Regex OtherRate();
}
