using DayLength.Solving;
using DayLength.Tables;

namespace DayLength.Answering;

/// <summary>Where a place's answers come from. It has a table, a solver or both.</summary>
internal readonly struct Sources(Table? table, Site site, ISolver? solver, Shade? shade = null)
{
    public readonly Table? Table = table;
    public readonly Site Site = site;
    public readonly ISolver? Solver = solver;

    /// <summary>Null without a skyline.</summary>
    public readonly Shade? Shade = shade;
}
