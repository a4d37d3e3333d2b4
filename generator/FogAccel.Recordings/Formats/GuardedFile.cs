using System.Runtime.CompilerServices;
using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Formats;

/// <summary>
/// A file for a library that believes whatever it reads. The library works in steps, through <see cref="Run"/>. Each
/// read ends the step if it has gone past the file's end, or taken too much stack, memory or time. An array of a huge
/// claimed length is caught so too: it costs no real memory until a read fills it.
/// </summary>
/// <param name="path">The file's name, for messages.</param>
/// <param name="format">What messages call its format.</param>
/// <param name="file">Its bytes.</param>
internal class GuardedFile(string path, string format, Stream file) : Stream
{
    private const long Megabyte = 1 << 20;

    private long _mostAllocated = long.MaxValue;
    private long _deadline = long.MaxValue;
    private TimeSpan _processorDeadline;

    public string Path => path;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length { get; } = file.Length;

    public override long Position
    {
        get => file.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <summary>Runs one step, on this thread. Whatever goes wrong in it becomes a refusal.</summary>
    /// <param name="step">Calls the library.</param>
    /// <param name="dataBytes">The memory that it needs for data whose size has been checked.</param>
    public T Run<T>(Func<T> step, long dataBytes = 0)
    {
        _mostAllocated = GC.GetAllocatedBytesForCurrentThread() + Limits.StructureMegabytes * Megabyte + dataBytes;
        _deadline = Environment.TickCount64 + 1000 * Limits.StepSeconds;
        _processorDeadline = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(Limits.StepSeconds);
        try
        {
            return step();
        }
        catch (Exception error) when (error is not FogAccelException)
        {
            throw error.GetBaseException() as FogAccelException ?? Damaged(CauseOf(error.GetBaseException()));
        }
    }

    /// <summary>A refusal whose cause, without a full stop, follows the file's name.</summary>
    public FogAccelException Refusal(string cause) => FogAccelException.BadInput($"{path}: {cause}.");

    public FogAccelException Damaged(string cause) => Refusal($"the {format} file is damaged: {cause}");

    /// <summary>Refuses a file that claims to hold far more than its size allows.</summary>
    public void CheckUnpacked(double bytes)
    {
        if (bytes > Limits.UnpackedBytes(Length))
        {
            throw Refusal($"the {format} file claims {bytes / Megabyte:N0} MB of data. The limit is " +
                $"{Limits.PackingRatio} times its size, or {Limits.FreeMegabytes} MB if that is more");
        }
    }

    /// <summary>Refuses a file of which too much would have to be unpacked at once.</summary>
    /// <param name="bytes">How much that would be.</param>
    /// <param name="pieces">What the format calls the pieces in which it stores its data.</param>
    public void CheckHeld(double bytes, string pieces)
    {
        if (bytes > Limits.HeldMegabytes * Megabyte)
        {
            throw Refusal($"the {format} file would need {bytes / Megabyte:N0} MB unpacked at once, and the limit " +
                $"is {Limits.HeldMegabytes} MB. Write it with smaller {pieces}");
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        CheckStep(buffer.Length);
        return file.Read(buffer);
    }

    public override int ReadByte()
    {
        CheckStep(1);
        return file.ReadByte();
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        long target = offset + origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => Length };
        return target >= 0 && target <= Length ? file.Seek(target, SeekOrigin.Begin) : throw new EndOfStreamException();
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        file.Dispose();
        base.Dispose(disposing);
    }

    private static string CauseOf(Exception error) => error switch
    {
        EndOfStreamException => "it is cut short, or points past its own end",
        InsufficientExecutionStackException => "its structure runs in a circle",
        OutOfMemoryException or OverflowException => "it states an impossible size",
        NullReferenceException or IndexOutOfRangeException or ArgumentException or InvalidCastException
            or DivideByZeroException => "its parts do not fit together",
        _ => Cells.Printable(string.Concat(error.Message.Take(200))).TrimEnd('.'),
    };

    private void CheckStep(int bytesToRead)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (bytesToRead > Length - file.Position)
        {
            throw new EndOfStreamException();
        }

        if (GC.GetAllocatedBytesForCurrentThread() > _mostAllocated)
        {
            throw Damaged($"its structure takes more than the limit of {Limits.StructureMegabytes} MB");
        }

        // The wall clock is the cheaper to read, but says nothing on a busy machine.
        if (Environment.TickCount64 > _deadline && Environment.CpuUsage.TotalTime > _processorDeadline)
        {
            throw Damaged($"its structure takes more than the limit of {Limits.StepSeconds} s to follow");
        }
    }
}
