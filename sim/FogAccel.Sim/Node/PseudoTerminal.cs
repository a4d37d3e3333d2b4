using System.Runtime.InteropServices;
using FogAccel.Board.Host;
using FogAccel.Model;

namespace FogAccel.Sim.Node;

/// <summary>
/// A serial port with this process at its far end. .NET has no such thing, so it comes from the C library.
/// </summary>
internal sealed class PseudoTerminal : IDisposable
{
    private const short Readable = 1, Writable = 4;

    private static readonly nuint EndExclusiveUse = OperatingSystem.IsMacOS() ? 0x2000740Eu : 0x540Du;

    private readonly int _ours;
    private readonly int _theirs;

    public PseudoTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            throw FogAccelException.BadInput(
                "emulate needs a pseudo-terminal, which Windows lacks. Run it under WSL.");
        }

        _ours = Checked(posix_openpt(Posix.TerminalFlags));
        Checked(grantpt(_ours));
        Checked(unlockpt(_ours));
        Path = Marshal.PtrToStringUTF8(ptsname(_ours))!;

        // Keeping the host's end open too lets hosts come and go. Raw mode keeps it from echoing.
        _theirs = Checked(Posix.OpenTerminal(Path));
        byte[] settings = new byte[256];
        Checked(tcgetattr(_theirs, settings));
        cfmakeraw(settings);
        Checked(tcsetattr(_theirs, 0, settings));
    }

    /// <summary>The device that a host opens.</summary>
    public string Path { get; }

    /// <summary>Waits up to <paramref name="wait"/> for bytes from the host.</summary>
    public int Read(byte[] buffer, TimeSpan wait)
    {
        // A host that was killed would otherwise leave the port barred to the next.
        _ = ioctl(_theirs, EndExclusiveUse);
        return IsReady(Readable, wait) ? (int)Math.Max(read(_ours, buffer, buffer.Length), 0) : 0;
    }

    /// <summary>As on a wire, bytes that nobody reads are lost in the end.</summary>
    public void Write(byte[] bytes)
    {
        if (bytes.Length > 0 && IsReady(Writable, TimeSpan.Zero))
        {
            _ = write(_ours, bytes, bytes.Length);
        }
    }

    public void Dispose()
    {
        _ = close(_theirs);
        _ = close(_ours);
    }

    private static int Checked(int result) => result >= 0 ? result
        : throw FogAccelException.CheckFailed(
            $"cannot make a pseudo-terminal: {Marshal.GetLastPInvokeErrorMessage()}.");

    private bool IsReady(short condition, TimeSpan wait)
    {
        var request = new PollRequest(_ours, condition, 0);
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
