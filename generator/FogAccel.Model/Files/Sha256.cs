using System.Security.Cryptography;
using System.Text;

namespace FogAccel.Model.Files;

/// <summary>SHA-256 hashes as hexadecimal text.</summary>
internal static class Sha256
{
    public static string Of(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream));

    public static string Of(IEnumerable<string> texts) => Of(Encoding.UTF8.GetBytes(string.Join('\0', texts)));
}
