using NUnit.Framework.Interfaces;

[assembly: MustAssert]

namespace FogAccel.Tests.Support;

/// <summary>Fails a test that reached no assertion, as when all of them are in a loop over nothing.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class MustAssertAttribute : TestActionAttribute
{
    public override ActionTargets Targets => ActionTargets.Test;

    public override void AfterTest(ITest test)
    {
        // FsCheck judges what a property returns, with no assertion.
        bool isProperty = test.Method.ReturnType.Type == typeof(FsCheck.Property);
        var context = TestContext.CurrentContext;
        if (!isProperty && context.Result.Outcome.Status == TestStatus.Passed && context.AssertCount == 0)
        {
            Assert.Fail("The test ended without reaching an assertion.");
        }
    }
}
