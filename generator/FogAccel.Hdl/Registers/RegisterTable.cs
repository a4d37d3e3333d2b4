namespace FogAccel.Hdl.Registers;

/// <summary>A register map as the manual shows it.</summary>
internal static class RegisterTable
{
    public static string Markdown(IEnumerable<Register> registers) =>
        "| Address | Name | Access | Bits | Words | Meaning |\n|---|---|---|---|---|---|\n"
        + string.Concat(registers.Select(Rows));

    private static string Rows(Register register) =>
        $"| {register.Address:X4} | `{register.Name.ToUpperInvariant()}` | "
            + $"{(register.Readable ? "R" : "")}{(register.Writable ? "W" : "")} "
        + $"| {register.Width} | {register.Count} | {register.Meaning} |\n"
        + string.Concat(
            register.Flags.Select(flag => $"| | `.{flag.Name}` | | [{flag.Range}] | | {flag.Meaning} |\n"));
}
