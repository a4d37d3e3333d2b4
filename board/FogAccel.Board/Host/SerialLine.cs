using System.Diagnostics;
using System.IO.Ports;
using FogAccel.Model;
using Microsoft.Win32.SafeHandles;

namespace FogAccel.Board.Host;

/// <summary>
/// A real serial port to a node. It turns the operating system's errors into messages that say what to check.
/// </summary>
internal sealed class SerialLine : ILine
{
    private const int PieceBytes = 1024;

    private readonly Stopwatch _watch = Stopwatch.StartNew();
    private readonly SafeFileHandle? _lock;
    private readonly SerialPort _port = new() { WriteTimeout = (int)Link.ReplyTimeout.TotalMilliseconds };

    public SerialLine(string name, int baud)
    {
        (Name, Baud) = (name, baud);
        if (baud <= 0 || string.IsNullOrWhiteSpace(name))
        {
            throw FogAccelException.BadInput(
                $"port \"{name}\" at {baud} baud: a port needs a name, and a rate above 0.");
        }

        bool opened = false;
        try
        {
            // On Unix a port's own exclusive mode does not stop root, so the file is locked as well.
            _lock = OperatingSystem.IsWindows() ? null : Posix.Lock(name);
            opened = _lock is not null;
            (_port.PortName, _port.BaudRate) = (OperatingSystem.IsWindows() ? name : Path.GetFullPath(name), baud);
            _port.Open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Dispose();
            throw FogAccelException.CheckFailed($"{name}: {Explain(error, opened)}", error);
        }
    }

    public string Name { get; }

    public int Baud { get; }

    public TimeSpan Now => _watch.Elapsed;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            // Each piece has its own time limit, so a line that drains slowly is not taken for a dead one.
            foreach (byte[] piece in bytes.ToArray().Chunk(PieceBytes))
            {
                _port.Write(piece, 0, piece.Length);
            }
        }
        catch (Exception error) when (error is TimeoutException || IsLoss(error))
        {
            throw Lost(error);
        }
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        try
        {
            byte[] bytes = new byte[buffer.Length];
            _port.ReadTimeout = Math.Max((int)wait.TotalMilliseconds, 1);
            int count = _port.Read(bytes, 0, bytes.Length);
            bytes.AsSpan(0, count).CopyTo(buffer);
            return count;
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception error) when (IsLoss(error))
        {
            throw Lost(error);
        }
    }

    public void Dispose()
    {
        try
        {
            // Closing waits for unsent bytes, which a dead line never takes.
            if (_port.IsOpen)
            {
                _port.DiscardOutBuffer();
            }
        }
        catch (Exception error) when (IsLoss(error))
        {
            // There is nothing left to discard.
        }

        _port.Dispose();
        _lock?.Dispose();
    }

    private static bool IsLoss(Exception error) =>
        error is IOException or InvalidOperationException or UnauthorizedAccessException or OperationCanceledException;

    private static string KnownPorts() =>
        SerialPort.GetPortNames() is { Length: > 0 } names ? $"The ports here are {string.Join(", ", names.Order())}."
            : "There are no ports here.";

    private string Explain(Exception error, bool opened) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException =>
            $"there is no such port. Is the node plugged in? {KnownPorts()}",
        _ when opened || Directory.Exists(Name) => $"it is not a serial port, or it cannot run at {Baud} baud.",
        UnauthorizedAccessException when !OperatingSystem.IsWindows() =>
            "you may not open this port. On Debian, `sudo adduser $USER dialout` and log in again.",
        ArgumentException => $"it is not a serial port. {KnownPorts()}",
        _ => $"the port is busy. Close the program that has it open. ({error.Message})",
    };

    private FogAccelException Lost(Exception error) =>
        FogAccelException.CheckFailed($"{Name}: the connection was lost. Was the cable pulled?", error);
}
