namespace FogAccel.Model.Settings;

/// <summary>One table of a list such as <c>[[feature]]</c>, whose <c>kind</c> says which keys it has.</summary>
internal interface IListedTable
{
    /// <summary>Whether a key means anything to this kind.</summary>
    bool Takes(Key key);
}
