using DayLength.Builder.Fitting;
using DayLength.Builder.Model;

namespace DayLength.Builder.Building;

/// <summary>
/// Builds each table once for as long as something holds it. Roslyn caches a step by an item's position,
/// so without this a location inserted at the top of the file would solve all those below it again.
/// </summary>
internal sealed class TableCache
{
    private readonly Ephemeris _ephemeris = new();
    private readonly Dictionary<TableSettings, WeakReference<BuiltTable>> _built = [];
    private int _sweepAt = 64;

    public BuiltTable Get(TableSettings settings, CancellationToken cancellationToken)
    {
        lock (_built)
        {
            if (_built.TryGetValue(settings, out WeakReference<BuiltTable> known) && known.TryGetTarget(out BuiltTable kept))
            {
                return kept;
            }
        }

        BuiltTable table = TableBuilder.Build(settings, _ephemeris, cancellationToken);
        lock (_built)
        {
            _built[settings] = new(table);
            if (_built.Count > _sweepAt)
            {
                _built.Where(pair => !pair.Value.TryGetTarget(out _)).ToList().ForEach(pair => _built.Remove(pair.Key));
                _sweepAt = 2 * _built.Count + 64;
            }
        }

        return table;
    }
}
