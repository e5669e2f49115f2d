using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using DayLength;

// Reads a schedule through each of its converters.
TypeDescriptor.RegisterType<Schedule>();
Console.WriteLine(
    Schedule.Night.Equals(TypeDescriptor.GetConverterFromRegisteredType(typeof(Schedule)).ConvertFromInvariantString("night"))
        && Schedule.Night.Equals(JsonSerializer.Deserialize("\"night\"", Context.Default.Schedule))
);

[JsonSerializable(typeof(Schedule))]
internal sealed partial class Context : JsonSerializerContext;
