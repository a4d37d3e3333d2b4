using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace FogAccel.Tests.Suite;

public class CaseSourceTests
{
    // NUnit reports nothing of a test whose source of cases is empty.
    [Test]
    public void Every_test_has_a_case_to_run()
    {
        ITest assembly = TestExecutionContext.CurrentContext.CurrentTest;
        while (assembly.Parent is not null)
        {
            assembly = assembly.Parent;
        }

        var suites = Suites(assembly).ToList();

        Assert.That(suites, Has.Some.InstanceOf<ParameterizedMethodSuite>());
        Assert.That(suites.Where(suite => !suite.HasChildren).Select(suite => suite.FullName), Is.Empty);
    }

    private static IEnumerable<ITest> Suites(ITest test) =>
        test.IsSuite ? test.Tests.SelectMany(Suites).Prepend(test) : [];
}
