namespace DayLength.Cli;

/// <summary>Something that the user can put right. The message is all that they see.</summary>
internal sealed class UsageException(string message) : Exception(message);
