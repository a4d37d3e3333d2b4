using System.CommandLine;
using FogAccel.Model;
using FogAccel.Study;

namespace FogAccel.Cli;

internal static class InspectCommand
{
    public static Command Create()
    {
        var command = CommandFactory.Create(
            "inspect",
            "Say how each file is understood.",
            "fogaccel inspect walk.csv --columns time=t,ax=2,ay=3,az=4 --units m/s2,ms",
            [DataOptions.Data, .. DataOptions.All, Output.JsonOption]);
        command.SetBlockingAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        string[] paths = parsed.GetRequiredValue(DataOptions.Data);
        Outcome<Inspection>[] outcomes;
        using (var progress = new ProgressLine("Reading"))
        {
            outcomes = Batch.Read(
                paths, DataOptions.Read(parsed), (path, options) => Inspection.Of(path, options, cancellation),
                progress,
                cancellation);
        }

        outcomes.SelectMany(outcome => outcome.Warnings).ToList().ForEach(Output.Warn);
        var recordings = outcomes.Select(outcome => outcome.Result).OfType<Inspection>().ToList();
        var passedOver = outcomes.Where(outcome => outcome.PassedOver is not null)
            .Select(outcome => new { outcome.Path, Reason = outcome.PassedOver })
            .ToList();
        Output.Result(parsed, new { recordings, passedOver }, () =>
        {
            recordings.ForEach(Print);
            passedOver.ForEach(file => Console.WriteLine($"{file.Path}: passed over: {file.Reason}"));
        });

        // One damaged file does not hide the others, nor their faults.
        string[] errors = [.. outcomes.Select(outcome => outcome.Error?.Message).OfType<string>().Distinct()];
        if (errors.Length > 0 || recordings.Count == 0)
        {
            throw errors.Length > 0
                ? FogAccelException.BadInput(string.Join("\nerror: ", errors))
                : DataSet.NoneIn(paths);
        }
    }

    private static void Print(Inspection file)
    {
        var (units, repairs) = (file.Units, file.Repairs);
        string rows = $"{repairs.FilledRows:N0} rows filled, {repairs.DroppedRows:N0} left out";
        string[] others = [.. file.Sensors.Where(sensor => sensor != file.Sensor)];
        Console.WriteLine(
            $"""
            {file.Path}
              layout    {file.Layout}
              subject   {Cells.Show(file.Subject)}
              sensor    {file.Sensor}{(others.Length > 0 ? $" (also {string.Join(", ", others)})" : "")}
              columns   {string.Join(", ", file.Columns.Select(column => $"{column.Key}={column.Value}"))}
              units     {units.Acceleration}, {units.AngularRate ?? "no gyroscope"}, {units.Time ?? "no time column"}
              rate      {file.RateHz:0.####} Hz
              length    {file.Seconds:N1} s, {file.Samples:N0} samples, mean acceleration {file.MeanAccelerationG:F2} g
              gaps      {repairs.Jumps:N0} jumps in time, {rows}
              clipping  {repairs.ClippedValues:N0} values
              episodes  {Describe(file.Labels)}

            """);
    }

    private static string Describe(Inspection.LabelCounts labels) =>
        labels.QuietStanding ? "none: quiet standing"
        : labels.FreezeSeconds + labels.NoFreezeSeconds == 0 ? "unknown: no labels"
        : $"{labels.Episodes:N0}: {labels.FreezeSeconds:N1} s of freezing, {labels.NoFreezeSeconds:N1} s without, " +
            $"{labels.UnlabelledSeconds:N1} s unlabelled{(labels.Coarse ? "; labelled in blocks of 2 s" : "")}";
}
