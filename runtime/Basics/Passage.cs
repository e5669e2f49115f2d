using System.Runtime.CompilerServices;

namespace DayLength.Basics;

/// <summary>
/// The part of a solar day that the Sun spends above a level, in whole seconds from 00:00 UT of the
/// day's number. Where one crossing is missing, the day's boundary stands in for it.
/// </summary>
internal readonly struct Passage
{
    private const int CourseBits = 3;

    // One number, so that it travels in a register.
    private readonly long _bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage(Course course, int from, int until) => _bits = ((long)from << 32) | (uint)((until << CourseBits) | (int)course);

    public Course Course => (Course)((int)_bits & ((1 << CourseBits) - 1));

    public int From => (int)(_bits >> 32);

    public int Until => (int)_bits >> CourseBits;

    public int Seconds =>
        Course switch
        {
            Course.StaysBelow => 0,
            Course.StaysAbove => Gregorian.SecondsPerDay,
            _ => Until - From,
        };

    /// <summary>Whether there is a rising, or a setting.</summary>
    public bool Has(Motion motion) => (((int)_bits >> (int)motion) & 1) != 0;

    /// <summary>The time of the rising, or of the setting.</summary>
    public int SecondOf(Motion motion) => motion == Motion.Rising ? From : Until;

    /// <summary>Whether the Sun is above the level at a second of this solar day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAbove(int second) =>
        Course == Course.RisesAndSets ? (uint)(second - From) < (uint)(Until - From)
        : Course == Course.RisesOnly ? second >= From
        : Course == Course.SetsOnly ? second < Until
        : Course == Course.StaysAbove;
}
