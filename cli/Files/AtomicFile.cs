using System.Text;
using Microsoft.Win32.SafeHandles;

namespace DayLength.Cli.Files;

/// <summary>
/// One command's turn at a file. It writes so that a reader, or a crash, finds either the old bytes or the new, and the file keeps its
/// owner, group and mode. Where no new file could have all that the old one has, it writes into the old one instead.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _path,
        _real,
        _folder;
    private readonly FolderLock? _lock;

    /// <summary>Waits until no other command writes there, and keeps the others waiting until it is disposed.</summary>
    /// <param name="path">The full path of the file, or of a link to it, which stays a link.</param>
    public AtomicFile(string path)
    {
        (_path, _real) = (path, RealPath.Of(path));
        _folder = Directory.Exists(_real) ? throw new UsageException($"{path} is a folder. Name a file.") : Path.GetDirectoryName(_real)!;
        _lock = IsStream ? null : new(_folder);
    }

    /// <summary>Whether it is a pipe, a device or standard output, which take bytes but cannot be replaced.</summary>
    private bool IsStream =>
        RealPath.IsDescriptor(_real) || _real.StartsWith(@"\\.\", StringComparison.Ordinal) || Libc.StatusOf(_real) is { IsRegular: false };

    /// <summary>Always the same, so that each write clears away what a killed one may have left.</summary>
    private string Temporary => Path.Join(_folder, ".daylength.tmp");

    /// <summary>Writes a file in a turn of its own.</summary>
    public static void Write(string path, string text)
    {
        using var file = new AtomicFile(path);
        file.Write(Encoding.UTF8.GetBytes(text), isUntouched: () => true);
    }

    /// <param name="isUntouched">Asked at the last moment, so that the change of a program that takes no turns is not lost.</param>
    public void Write(byte[] bytes, Func<bool> isUntouched)
    {
        if (IsStream)
        {
            File.WriteAllBytes(_real, bytes);
            return;
        }

        if (!Directory.Exists(_folder))
        {
            throw new UsageException($"There is no folder {_folder}.");
        }

        try
        {
            if (!File.Exists(_real))
            {
                Replace(bytes, null, isUntouched);
            }
            else if (!TryReplace(bytes, isUntouched))
            {
                Overwrite(bytes, isUntouched);
            }
        }
        catch (UnauthorizedAccessException)
        {
            throw new UsageException($"{(File.Exists(_real) ? _path : _folder)} is read-only for you, so nothing was written.");
        }
    }

    public void Dispose() => _lock?.Dispose();

    private bool TryReplace(byte[] bytes, Func<bool> isUntouched)
    {
        // Renaming asks only the folder. Whether this user may change the file is for the system to say.
        OpenOld().Dispose();
        FileStatus? old = Libc.StatusOf(_real);
        if (!OperatingSystem.IsWindows() && (old is not { Names: 1 } || Libc.HasAccessList(_real)))
        {
            return false;
        }

        const int Busy = 16; // EBUSY
        try
        {
            Replace(bytes, old, isUntouched);
            return true;
        }
        catch (Exception refusal) when (refusal is UnauthorizedAccessException or IOException { HResult: Busy })
        {
            // The file is another user's, its folder is closed to us, or it is mounted by itself into a container.
            return false;
        }
    }

    private void Replace(byte[] bytes, FileStatus? old, Func<bool> isUntouched)
    {
        try
        {
            File.Delete(Temporary);
            WriteTemporary(bytes, old);
            Require(isUntouched);
            if (OperatingSystem.IsWindows() && File.Exists(_real))
            {
                // Unlike a move, this keeps the file's access rights.
                File.Replace(Temporary, _real, destinationBackupFileName: null);
            }
            else
            {
                File.Move(Temporary, _real, overwrite: true);
            }
        }
        finally
        {
            File.Delete(Temporary);
        }
    }

    /// <summary>Where it can, it names the file only once that is complete, so that a command killed meanwhile leaves nothing.</summary>
    private void WriteTemporary(byte[] bytes, FileStatus? old)
    {
        SafeFileHandle? unnamed = Libc.CreateUnnamed(_folder);
        using SafeFileHandle file = unnamed ?? File.OpenHandle(Temporary, FileMode.CreateNew, FileAccess.Write);
        if (old is not null && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file, Libc.TrySetOwner(file, old) ? old.Permissions : throw new UnauthorizedAccessException());
        }

        RandomAccess.Write(file, bytes, 0);
        RandomAccess.FlushToDisk(file);
        if (unnamed is not null)
        {
            Libc.Name(unnamed, Temporary);
        }
    }

    /// <summary>The part beyond the old end goes first, so that a full disk is met while the old bytes are whole.</summary>
    private void Overwrite(byte[] bytes, Func<bool> isUntouched)
    {
        Require(isUntouched);
        using SafeFileHandle file = OpenOld();
        int overlap = (int)Math.Min(RandomAccess.GetLength(file), bytes.Length);
        try
        {
            RandomAccess.Write(file, bytes.AsSpan(overlap), overlap);
        }
        catch (IOException)
        {
            RandomAccess.SetLength(file, overlap);
            throw;
        }

        RandomAccess.Write(file, bytes.AsSpan(0, overlap), 0);
        RandomAccess.SetLength(file, bytes.Length);
        RandomAccess.FlushToDisk(file);
    }

    private SafeFileHandle OpenOld() => File.OpenHandle(_real, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);

    private void Require(Func<bool> isUntouched)
    {
        if (!isUntouched())
        {
            throw new IOException($"{_path} was changed meanwhile, so nothing was written. Run the command again.");
        }
    }
}
