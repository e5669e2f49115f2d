#if NET
using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace DayLength.CompilerServices;

/// <summary>Lets System.Text.Json keep schedules, rules, events and horizons as text. It is public for the code that it generates.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class JsonTextConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => For(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) => For(typeToConvert);

    private static JsonConverter? For(Type type) =>
        type == typeof(Schedule) ? new AsText<Schedule>(Schedule.Parse)
        : type == typeof(SwitchRule) ? new AsText<SwitchRule>(SwitchRule.Parse)
        : type == typeof(SolarEvent) ? new AsText<SolarEvent>(SolarEvent.Parse)
        : type == typeof(Horizon) ? new AsText<Horizon>(Horizon.Parse)
        : null;

    private sealed class AsText<T>(Func<string, T> parse) : JsonConverter<T>
        where T : notnull
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName
                    ? parse(reader.GetString()!)
                    : throw new JsonException("A " + typeToConvert.Name + " is kept as a string, and this is not one.");
            }
            catch (FormatException refusal)
            {
                throw new JsonException(refusal.Message, refusal);
            }
        }

        public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(value.ToString()!);
    }
}
#endif
