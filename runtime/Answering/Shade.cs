using DayLength.Basics;
using DayLength.Tables;

namespace DayLength.Answering;

/// <summary>Answers for a place's skyline. A place knows only this class, so a program without skylines is published without their code.</summary>
internal abstract class Shade
{
    /// <summary>From the day's first sun to its last.</summary>
    public abstract Passage PassageOf(Run? run, int dayNumber);
}
