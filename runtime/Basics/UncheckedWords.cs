using System.Runtime.CompilerServices;

namespace DayLength.Basics;

/// <summary><see cref="Words"/> without bounds checks, where the framework allows. The caller must have checked the extremes.</summary>
internal readonly ref struct UncheckedWords
{
#if NET
    private readonly ref char _first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UncheckedWords(string text) => _first = ref Unsafe.AsRef(in text.GetPinnableReference());

    public int this[nint at] => Unsafe.Add(ref _first, at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Four(nint at) =>
        BitConverter.IsLittleEndian
            ? Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<char, byte>(ref Unsafe.Add(ref _first, at)))
            : (uint)this[at] | ((ulong)(uint)this[at + 1] << 16) | ((ulong)(uint)this[at + 2] << 32) | ((ulong)(uint)this[at + 3] << 48);
#else
    private readonly string _text;

    public UncheckedWords(string text) => _text = text;

    public int this[nint at] => _text[(int)at];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Four(nint at) =>
        _text[(int)at] | ((ulong)_text[(int)at + 1] << 16) | ((ulong)_text[(int)at + 2] << 32) | ((ulong)_text[(int)at + 3] << 48);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Long(nint at) => this[at] | (this[at + 1] << Words.Bits);
}
