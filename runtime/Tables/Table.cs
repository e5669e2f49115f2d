using DayLength.Basics;
using DayLength.Zones;

namespace DayLength.Tables;

/// <summary>
/// The compiled table of one location or region, opened at one site.
/// <code>
/// | format version | number of runs | number of twilights | each twilight's altitude: 2 | the runs, in order |
/// </code>
/// </summary>
internal sealed class Table
{
    /// <summary>Added to a stored altitude, to make it positive.</summary>
    public const int AltitudeBias = 90 * SolarEvent.Degree;

    private const int AltitudesAt = 3;

    private readonly string _words;
    private readonly Run[] _runs;

    public Table(string words, Site site, LocalCalendar calendar)
    {
        Words.RequireKnownFormat(words);
        _words = words;
        _runs = new Run[words[1]];
        int at = AltitudesAt + (2 * TwilightCount);
        for (int i = 0; i < _runs.Length; i++)
        {
            _runs[i] = new Run(words, ref at, TwilightCount, site, calendar);
        }
    }

    public Run FirstRun => _runs[0];

    private int TwilightCount => _words[2];

    public Run? RunCovering(int year)
    {
        int low = 0,
            high = _runs.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_runs[middle].Covers(year))
            {
                return _runs[middle];
            }

            (low, high) = _runs[middle].LastYear < year ? (middle + 1, high) : (low, middle);
        }

        return null;
    }

    /// <summary>The twilight's place in <see cref="Run.Twilights"/>, or −1.</summary>
    public int IndexOfTwilight(int altitude)
    {
        int index = TwilightCount - 1;
        while (index >= 0 && Words.Long(_words, AltitudesAt + (2 * index)) != altitude + AltitudeBias)
        {
            index--;
        }

        return index;
    }

    /// <summary>The years, for example "2024-2035, 2040".</summary>
    public string YearsText()
    {
        string text = "";
        foreach (Run run in _runs)
        {
            text +=
                (run == FirstRun ? "" : ", ")
                + Require.Text(run.FirstYear)
                + (run.LastYear == run.FirstYear ? "" : "-" + Require.Text(run.LastYear));
        }

        return text;
    }
}
