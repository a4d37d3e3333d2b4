using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>The labels in a recording's own columns.</summary>
public sealed class OwnLabelTests : Folder
{
    [TestCase("FOG_Course", "freezing")]
    [TestCase("a stop, not freezing", "trembling")]
    [TestCase("N", "F")]
    [TestCase("walk", "FoG (turn)")]
    public void Words_are_refused_and_the_hint_reads_them(string other, string freeze)
    {
        string text = Walk("label", row => $"\"{(Frozen(row) == 1 ? freeze : other)}\"");

        Assert.That(Episodes(Read(text, options: Following(Refusal(text)))), Is.EqualTo("2-4"));
    }

    [Test]
    public void Two_columns_of_labels_that_disagree_are_refused_and_the_hint_chooses()
    {
        string text = Walk("label,freeze", row => $"0,{Frozen(row)}");
        string refusal = Refusal(text);

        Assert.That(refusal, Does.Contain("(label): 0 episodes, 0 s").And.Contain("(freeze): 1 episode, 2 s"));
        Assert.That(Episodes(Read(text, options: Following(refusal))), Is.EqualTo("2-4"));
    }

    [TestCase("{0}")]
    [TestCase("1")]
    [TestCase("walk")]
    public void A_second_column_that_agrees_or_holds_no_labels_changes_nothing(string cell)
    {
        string text = Walk("label,class", row => $"{Frozen(row)},{string.Format(cell, Frozen(row))}");

        Assert.That(Episodes(Read(text)), Is.EqualTo("2-4"));
    }

    private static string Walk(string names, Func<int, string> cells) =>
        Table($"{Plain},{names}", row => $"{row / 50.0},{Axes(row / 50.0)},{cells(row)}");
}
