using Semantics.Testing;

namespace VerifyTests;

/// <summary>The Verify plug-in for derivations, traces, failures, results, terms, state graphs and diagnostics.</summary>
public static class VerifySemantics
{
    /// <summary>Whether <see cref="Initialize"/> has been called.</summary>
    public static bool Initialized { get; private set; }

    /// <summary>
    /// Makes Verify write these values as <see cref="Snapshot"/> does, alone or inside other objects.
    /// Call it once, from a module initializer.
    /// </summary>
    /// <exception cref="InvalidOperationException">It has been called before.</exception>
    public static void Initialize()
    {
        if (Initialized)
        {
            throw new InvalidOperationException("VerifySemantics is already initialized.");
        }

        Initialized = true;
        InnerVerifier.ThrowIfVerifyHasBeenRun();
        VerifierSettings.RegisterFileConverter<object>((target, _) => new ConversionResult(null, "txt", Snapshot.Of(target)), (target, _) => SnapshotWriter.Knows(target.GetType()));
        VerifierSettings.AddExtraSettings(settings => settings.Converters.Add(new MemberConverter()));
    }

    private sealed class MemberConverter : WriteOnlyJsonConverter
    {
        public override bool CanConvert(Type type) => SnapshotWriter.Knows(type);

        public override void Write(VerifyJsonWriter writer, object value) => writer.WriteValue(Snapshot.Of(value));
    }
}
