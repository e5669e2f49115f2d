using DayLength.Builder.Schedules;
using DayLength.Cli.Options;
using DayLength.Cli.Places;
using OxyPlot;

namespace DayLength.Cli.Charting;

/// <summary>A schedule's year on the chart. One with levels gets a shade for each fifth of full power that it uses.</summary>
internal static class ScheduleOverlays
{
    private const int Shades = 5;

    public static PeriodOverlay[] Of(Schedule schedule, ChosenPlace chosen, int year)
    {
        SolarPeriod[] periods = chosen.Periods(schedule, DateSpan.OfYear(year));
        if (!LevelRamps.HasLevels(schedule))
        {
            return [new("Schedule on", Palette.Schedule, [.. periods.Select(period => (period.Start, period.End))])];
        }

        return
        [
            .. periods
                .SelectMany(period => LevelRamps.Of(schedule, chosen.Place, period))
                .SelectMany(ramp => CutByShade(ramp, chosen.Place))
                .GroupBy(piece => piece.Shade, piece => (piece.Start, piece.End))
                .OrderBy(shade => shade.Key)
                .Select(shade => new PeriodOverlay(
                    $"Up to {100 * shade.Key / Shades}%",
                    OxyColor.FromAColor((byte)(15 + (42 * shade.Key)), Palette.Schedule),
                    [.. shade]
                )),
        ];
    }

    private static int ShadeOf(double level) => Math.Max(1, (int)Math.Ceiling(Math.Round(level * Shades, 6)));

    private static IEnumerable<(int Shade, DateTimeOffset Start, DateTimeOffset End)> CutByShade(LevelRamp ramp, Place place)
    {
        (int shade, int last, DateTimeOffset start) = (ShadeOf(ramp.FirstLevel), ShadeOf(ramp.LastLevel), ramp.Start);
        for (int step = Math.Sign(last - shade); shade != last; shade += step)
        {
            double border = (double)Math.Min(shade, shade + step) / Shades,
                share = (border - ramp.FirstLevel) / (ramp.LastLevel - ramp.FirstLevel);
            DateTimeOffset end = place.ToLocalTime(ramp.Start + ((ramp.End - ramp.Start) * share));
            yield return (shade, start, end);
            start = end;
        }

        yield return (shade, start, ramp.End);
    }
}
