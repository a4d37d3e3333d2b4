using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>All that stands above the data in a table of text: its title lines, its names and its notes.</summary>
/// <param name="Names">A name for each column, put together from all rows of the header; empty without one.</param>
/// <param name="Preamble">The rows above the names, each as one line.</param>
/// <param name="Rates">A row under the names that gives each column's rate; empty without one.</param>
/// <param name="Rows">How many rows of the file all this takes.</param>
internal sealed partial record Heading(string[] Names, string[] Preamble, string[] Rates, int Rows)
{
    private const string Number = @"(?<number>[0-9]+([.,][0-9]+)?)";

    /// <summary>Whether a cell is a rate, such as "148 Hz".</summary>
    public static bool IsRate(string cell) => RateCell().IsMatch(cell);

    /// <summary>
    /// The rate that is stated for a column: under its name, or else in the preamble for its measurement or for all.
    /// Null if none is, or several are.
    /// </summary>
    public double? Rate(int column, Measurement measurement)
    {
        if (RateCell().Match(Rates.ElementAtOrDefault(column) ?? "") is { Success: true } own)
        {
            return Hertz(own);
        }

        // The words before a rate say what it is of.
        var stated = Preamble.SelectMany(line => RateStatement().Matches(line))
            .Where(match => !OtherThanMotion().IsMatch(match.Groups["before"].Value))
            .ToLookup(match => Measurements.InTitle(match.Groups["before"].Value), Hertz);
        double[] rates = [.. stated[stated.Contains(measurement) ? measurement : Measurement.Unstated].Distinct()];
        return rates.Length == 1 && rates[0] is >= Limits.LowestRate and <= Limits.HighestRate ? rates[0] : null;
    }

    private static double Hertz(Match match)
    {
        double number = double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return Unit.Find(match.Groups["period"].Value) is { } unit ? Math.Round(1 / (number * unit.Size), 4) : number;
    }

    [GeneratedRegex($"^{Number} ?Hz$", RegexOptions.IgnoreCase)]
    private static partial Regex RateCell();

    // As in "sampling interval 10 ms", "fs=100" or "at 50 Hz". A bare "rate" may be of anything, so it needs its Hz.
    [GeneratedRegex(
        @"(?<before>[\p{L} _\-]{0,24}?)(" +
        $@"sampl(e|ing)[ _]?(interval|period)[\W_]*{Number}\W{{0,2}}(?<period>m?s)|" +
        $@"(sampl(e|ing)[ _]?(rate|freq(uency)?)|\bfs|\bodr|(rate|freq(uency)?)[\W_]+hz)[\W_]*(hz\W*)?{Number}" +
        $@"(?![0-9.,]* ?(k|ms))|(rate|freq(uency)?|\bat)[\W_]*{Number}\W{{0,2}}hz)",
        RegexOptions.IgnoreCase)]
    private static partial Regex RateStatement();

    [GeneratedRegex("filter|cut|pass|notch|emg|ecg|eeg|gps|baro|video|camera|baud|clock", RegexOptions.IgnoreCase)]
    private static partial Regex OtherThanMotion();
}
