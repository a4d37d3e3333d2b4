using System.CommandLine;
using FogAccel.Model;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Values;
using FogAccel.Study;

namespace FogAccel.Cli.Commands;

/// <summary><c>fogaccel inspect</c>: shows how each file is understood, and can draft a study file from that.</summary>
internal static class InspectCommand
{
    private static readonly Option<bool> Draft = new("--draft")
    {
        Description = $"Also write these flags, and what was guessed, to {StudyFile.FileName} in the data's folder.",
    };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "inspect",
            "Say how each file is understood.",
            "fogaccel inspect walk.csv --columns time=t,ax=2,ay=3,az=4 --units m/s2,ms",
            [DataOptions.Data, .. DataOptions.All, Draft, Output.JsonOption]);
        command.SetBlockingAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        string[] paths = parsed.GetRequiredValue(DataOptions.Data);
        var options = DataOptions.Read(parsed).ToSettings();
        string? draft = parsed.GetValue(Draft) ? StudyDraft.PathFor(paths) : null;
        var outcomes = Inspect(paths, options, cancellation);
        foreach (string warning in outcomes.SelectMany(outcome => outcome.Warnings).Distinct())
        {
            Output.Warn(warning);
        }

        // One damaged file does not hide the others, nor their faults.
        string[] errors = [.. outcomes.Select(outcome => outcome.Error?.Message).OfType<string>().Distinct()];
        var read = outcomes.FindAll(outcome => outcome.Result is not null);
        var recordings = read.ConvertAll(outcome => outcome.Result!);
        if (errors.Length == 0 && read.Count > 0)
        {
            string[] subjects = StudyCheck.Run(read.ConvertAll(outcome => outcome.Identity!), options);
            recordings = [.. recordings.Zip(subjects, (recording, subject) => recording with { Subject = subject })];
        }

        var passedOver = outcomes.Where(outcome => outcome.PassedOver is not null)
            .Select(outcome => new { outcome.Path, Reason = outcome.PassedOver })
            .ToList();
        Output.Result(parsed, new { recordings, passedOver }, () =>
        {
            recordings.ForEach(Print);
            passedOver.ForEach(file => Console.WriteLine($"{file.Path}: passed over: {file.Reason}"));
        });

        if (draft is not null)
        {
            StudyDraft.Write(draft, options, recordings);
            Console.Error.WriteLine($"Wrote {draft}.");
        }

        if (errors.Length > 0)
        {
            throw FogAccelException.BadInput(string.Join("\nerror: ", errors));
        }

        if (recordings.Count == 0)
        {
            throw DataSet.NoneIn(paths);
        }
    }

    private static List<ReadOutcome<Inspection>> Inspect(
        string[] paths, ReadSettings options, CancellationToken cancellation)
    {
        using var progress = new ProgressLine("Reading");
        var batch = new BatchReader<Inspection>(null, options, reader => Inspection.Of(reader, cancellation));
        return batch.Read(paths, progress, cancellation);
    }

    private static void Print(Inspection file)
    {
        var (units, repairs) = (file.Units, file.Repairs);
        string rows = $"{repairs.FilledRows:N0} rows filled, {repairs.DroppedRows:N0} left out";
        string[] others = [.. file.Sensors.Where(sensor => sensor != file.Sensor)];
        string sensor = file.Sensor + (others.Length > 0 ? $" (also {string.Join(", ", others)})" : "");
        string acceleration = units.Acceleration is null ? "no accelerometer"
            : units.Acceleration + (file.HasGravity ? "" : " without gravity")
                + (file.GravityFrom is null ? "" : $" with gravity added from {file.GravityFrom}");
        bool insoles = file.Sensor == SensorNames.Insoles;
        string measured = insoles ? "N" : $"{acceleration}, {units.AngularRate ?? "no gyroscope"}";
        string gravity = insoles ? "" : $", mean acceleration {file.MeanAccelerationG:F2} g";
        string reversed = string.Join(", ", file.ReversedAxes);
        string signs = reversed == "" ? "" : $"{Environment.NewLine}  signs     {reversed} reversed";
        string layout = file.Layout + Aside("as in", file.PublishedSet == file.Layout ? null : file.PublishedSet);
        Console.WriteLine(
            $"""
            {string.Join(" + ", file.Files)}
              layout    {layout}{Aside("from", file.Export)}{Aside("read as in", file.StudyFile)}
              subject   {Cells.Show(file.Subject)}
              sensor    {Cells.Printable(sensor)}
              columns   {string.Join(", ", file.Columns.Select(column => $"{column.Key}={column.Value}"))}
              units     {measured}, {units.Time ?? "no time column"}{signs}
              rate      {file.RateHz:0.####} Hz
              length    {file.Seconds:N1} s, {file.Samples:N0} samples{gravity}
              gaps      {repairs.Jumps:N0} jumps in time, {rows}
              clipping  {repairs.ClippedValues:N0} values
              episodes  {Describe(file.Labels)}{Aside("from", file.Events)}{EpisodeRowLines.Of(file)}

            """);
    }

    private static string Aside(string words, string? name) => name is null ? "" : $", {words} {name}";

    private static string Describe(Inspection.LabelCounts labels)
    {
        if (labels.QuietStanding)
        {
            return "none: quiet standing";
        }

        if (labels.FreezeSeconds + labels.NoFreezeSeconds == 0)
        {
            return "unknown: no labels";
        }

        return $"{labels.Episodes:N0}: {labels.FreezeSeconds:N1} s of freezing, " +
            $"{labels.NoFreezeSeconds:N1} s without, {labels.UnlabelledSeconds:N1} s unlabelled" +
            (labels.Coarse ? "; labelled in blocks of 2 s" : "");
    }
}
