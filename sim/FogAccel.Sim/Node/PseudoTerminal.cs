using System.Runtime.InteropServices;
using FogAccel.Board.Host;
using FogAccel.Model;

namespace FogAccel.Sim.Node;

/// <summary>
/// A pseudo-terminal: a serial port that a host program opens, with this process at the other end. .NET has no API for
/// one, so this calls the C library.
/// </summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const short Readable = 1, Writable = 4;

    private static readonly nuint EndExclusiveUse = OperatingSystem.IsMacOS() ? 0x2000740Eu : 0x540Du;

    private readonly int _master;
    private readonly int _slave;

    public PseudoTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            throw FogAccelException.BadInput(
                "emulate needs a pseudo-terminal, which Windows lacks. Run it under WSL.");
        }

        _master = Checked(posix_openpt(Posix.TerminalFlags));
        Checked(grantpt(_master));
        Checked(unlockpt(_master));
        Path = Marshal.PtrToStringUTF8(ptsname(_master))!;

        // Keeping the host's end open here too lets hosts connect and disconnect. Raw mode turns echo off.
        _slave = Checked(Posix.OpenTerminal(Path));
        byte[] settings = new byte[256];
        Checked(tcgetattr(_slave, settings));
        cfmakeraw(settings);
        Checked(tcsetattr(_slave, 0, settings));
    }

    /// <summary>The device that a host opens.</summary>
    public string Path { get; }

    /// <summary>Waits up to <paramref name="wait"/> for bytes from the host.</summary>
    public int Read(byte[] buffer, TimeSpan wait)
    {
        // A host that was killed leaves the port in exclusive mode, which would lock the next one out.
        _ = ioctl(_slave, EndExclusiveUse);
        return IsReady(Readable, wait) ? (int)Math.Max(read(_master, buffer, buffer.Length), 0) : 0;
    }

    /// <summary>
    /// Sends bytes to the host. If nobody reads them and the buffer fills, they are lost, as on a wire.
    /// </summary>
    public void Write(byte[] bytes)
    {
        if (bytes.Length > 0 && IsReady(Writable, TimeSpan.Zero))
        {
            _ = write(_master, bytes, bytes.Length);
        }
    }

    public void Dispose()
    {
        _ = close(_slave);
        _ = close(_master);
    }

    private static int Checked(int result) => result >= 0 ? result
        : throw FogAccelException.CheckFailed(
            $"cannot make a pseudo-terminal: {Marshal.GetLastPInvokeErrorMessage()}.");

    private bool IsReady(short condition, TimeSpan wait)
    {
        var request = new PollRequest(_master, condition, 0);
        return poll(ref request, 1, (int)wait.TotalMilliseconds) > 0;
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int posix_openpt(int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int grantpt(int file);

    [DllImport("libc", SetLastError = true)]
    private static extern int unlockpt(int file);

    [DllImport("libc")]
    private static extern nint ptsname(int file);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcgetattr(int file, [Out] byte[] settings);

    [DllImport("libc")]
    private static extern void cfmakeraw([In, Out] byte[] settings);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcsetattr(int file, int when, byte[] settings);

    [DllImport("libc")]
    private static extern int ioctl(int file, nuint request);

    [DllImport("libc")]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport("libc")]
    private static extern nint read(int file, [Out] byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern nint write(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern int close(int file);

    private record struct PollRequest(int File, short Wanted, short Found);
}
