namespace FogAccel.Tests.Support;

internal static class PublicData
{
    /// <summary>The path of a public file or folder. Skips the test where it is absent.</summary>
    public static string Require(string relativePath)
    {
        if (!TestContext.CurrentContext.Test.AllCategories().Contains("NeedsData"))
        {
            Assert.Fail("This test reads public data, which make check forbids. Mark it [NeedsData].");
        }

        string path = Path.Combine(Checkout.DataFolder, relativePath);
        if (!Path.Exists(path))
        {
            Assert.Ignore($"Needs {relativePath}; set FOGACCEL_DATA to the folder that holds it.");
        }

        return path;
    }
}
