namespace FogAccel.Tests.Support;

/// <summary>Marks tests that start a tool listed in .ci/tools.txt. <c>make check</c> leaves them out.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class NeedsToolsAttribute : CategoryAttribute;

/// <summary>Marks tests that read the public data. <c>make check</c> leaves them out.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class NeedsDataAttribute : CategoryAttribute;

/// <summary>
/// Marks slow tests that repeat a check of <c>make test</c> on another design, board or recording.
/// <c>make bench ONLY=repeats</c> runs them. One case of several takes <c>Category = "Bench"</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class BenchAttribute : CategoryAttribute;
