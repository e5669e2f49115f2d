using DayLength.Basics;
using DayLength.Builder.Fitting;
using DayLength.Builder.Model;
using DayLength.Builder.Packing;
using DayLength.Builder.Text;
using DayLength.Skylines;
using DayLength.Solving;
using DayLength.Tables;

namespace DayLength.Builder.Building;

/// <summary>Writes and verifies a location's days under its skyline. The mirror of <see cref="SkylineTable"/>.</summary>
internal sealed class SkylineBuilder
{
    private readonly Skyline _skyline;
    private readonly int _toleranceSeconds;
    private readonly List<(Run Run, SunlitDay[] Days)> _pages = [];

    /// <summary>Solves the days that a location's table has.</summary>
    public SkylineBuilder(TableSettings settings, Table table, CancellationToken cancellationToken)
    {
        (_skyline, _toleranceSeconds) = (new(settings.Skyline), settings.ToleranceSeconds);
        var solver = new SkylineSolver(
            new Observer(settings.Box.South, settings.Box.West),
            _skyline,
            settings.Horizon.ToHorizon().RefractionScale
        );
        foreach (Run run in table.Runs)
        {
            int end = Run.FirstDayNumber(run.FirstYear) + Run.Days(run.FirstYear, run.LastYear);
            for (int first = Run.FirstDayNumber(run.FirstYear); first < end; first += SkylineTable.PageDays)
            {
                cancellationToken.ThrowIfCancellationRequested();
                _pages.Add(
                    (run, [.. Enumerable.Range(first, Math.Min(SkylineTable.PageDays, end - first)).Select(solver.Solve).Select(Storable)])
                );
            }
        }
    }

    public string Write()
    {
        // The reader takes four words at a time, so the points that end the string must have that many.
        int[] numbers = [.. _skyline.Azimuths.SelectMany((azimuth, i) => new[] { azimuth, _skyline.Altitudes[i] + Table.AltitudeBias })];
        bool isCoarse = numbers.Length >= 4 && numbers.All(number => number % SkylineTable.CoarseUnit == 0);
        WordWriter writer = new(),
            stretches = new();
        writer.Word(SkylineTable.FormatVersion);
        writer.Word(2 * _toleranceSeconds + 1);
        writer.Word(_skyline.Azimuths.Length);
        writer.Word(isCoarse ? 1 : 2);
        foreach ((_, SunlitDay[] days) in _pages)
        {
            writer.Long(SkylineTable.HeaderWords + 2 * _pages.Count + stretches.Length);
            foreach (Stretch stretch in new StretchFitter(days, _toleranceSeconds).Fit())
            {
                Write(stretches, stretch, days);
            }
        }

        writer.Append(stretches.ToString());
        Array.ForEach(numbers, isCoarse ? number => writer.Word(number / SkylineTable.CoarseUnit) : writer.Long);
        return writer.ToString();
    }

    /// <summary>Reads every day with the runtime's reader, and gives the worst error. Throws on a miss.</summary>
    public int ReadBack(SkylineTable table) => _pages.Max(page => page.Days.Max(day => ErrorOf(table.Read(page.Run, day.Number), day)));

    private static SunlitDay Storable(SunlitDay day) =>
        day.Edges <= 2 * Stretch.MostPeriods
            ? day
            : throw new RefusalException(
                $"on {Gregorian.Text(day.Number)} its skyline gives {(day.Edges / 2).Text()} periods of sun, and a table holds "
                    + $"{Stretch.MostPeriods.Text()} a day. Smooth the skyline, or give it to Place.WithSkyline in code."
            );

    private void Write(WordWriter writer, Stretch stretch, SunlitDay[] days)
    {
        int tolerance = stretch.IsExact ? 0 : _toleranceSeconds;
        Strand[] strands = [.. Enumerable.Range(0, stretch.Edges).Select(edge => Strand.Fit(days, stretch.FirstDay, stretch.Days, edge))];
        writer.Word((ushort)stretch.Header);
        writer.Word((int)(stretch.Header >> 16));
        foreach (Strand strand in strands)
        {
            int origin = strand.Least + tolerance + Stretch.BaseBias;
            writer.Word(origin & ((1 << Words.Bits) - 1));
            writer.Word(strand.Slope + Stretch.SlopeBias);
            writer.Word((origin >> Words.Bits) | ((strand.Bend + Stretch.BendBias) << 3));
        }

        for (int day = 0; day < stretch.Days; day++)
        {
            for (int edge = 0; edge < strands.Length; edge++)
            {
                int rest = days[stretch.FirstDay + day][edge] - Stretch.Gain(strands[edge].Slope, strands[edge].Bend, day);
                writer.Bits((rest - strands[edge].Least) / (2 * tolerance + 1), stretch.Width);
            }
        }

        writer.EndStream();
    }

    private int ErrorOf(SkylineTable.Day read, SunlitDay solved) =>
        (read.Course, read.Edges) == (solved.Course, solved.Edges)
        && Enumerable.Range(0, read.Edges).Select(edge => Math.Abs(read[edge] - solved[edge])).DefaultIfEmpty().Max() is var error
        && error <= _toleranceSeconds
            ? error
            : throw new InvalidOperationException($"On {Gregorian.Text(solved.Number)} its skyline differs from the solver.");
}
