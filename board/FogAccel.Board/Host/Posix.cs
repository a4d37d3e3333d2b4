using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace FogAccel.Board.Host;

/// <summary>Opens and locks a Unix serial port through the C library, with flags that .NET does not offer.</summary>
internal static class Posix
{
    private const int ReadWrite = 2, LockExclusive = 2, LockNonBlocking = 4;
    private const int NotPermitted = 1, NoEntry = 2, NoAccess = 13, NoDirectory = 20;

    private static readonly int NoControllingTerminal = OperatingSystem.IsMacOS() ? 0x20000 : 0x100;
    private static readonly int NonBlocking = OperatingSystem.IsMacOS() ? 4 : 0x800;
    private static readonly int CloseOnExec = OperatingSystem.IsMacOS() ? 0x1000000 : 0x80000;

    /// <summary>Without these, macOS waits for a carrier on /dev/tty.*, and a daemon gains a terminal.</summary>
    public static int TerminalFlags => ReadWrite | NoControllingTerminal | NonBlocking | CloseOnExec;

    /// <summary>A descriptor, or -1.</summary>
    public static int OpenTerminal(string path) => open([.. Encoding.UTF8.GetBytes(path), 0], TerminalFlags);

    /// <summary>Keeps other hosts from a port until the handle is closed. It throws as .NET's files do.</summary>
    public static SafeFileHandle Lock(string path)
    {
        int file = OpenTerminal(path);
        if (file >= 0 && flock(file, LockExclusive | LockNonBlocking) == 0)
        {
            return new SafeFileHandle(file, ownsHandle: true);
        }

        var (error, message) = (Marshal.GetLastPInvokeError(), Marshal.GetLastPInvokeErrorMessage());
        new SafeFileHandle(file, ownsHandle: true).Dispose();
        throw error switch
        {
            NoEntry or NoDirectory => new FileNotFoundException(message),
            NotPermitted or NoAccess => new UnauthorizedAccessException(message),
            _ => new IOException(message),
        };
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int flock(int file, int operation);
}
