namespace Semantics;

/// <summary>One test of one property: the search for a counterexample, and its shrinking.</summary>
internal sealed class PropertyRun<T>(Property property, Generator<T> generator, Func<T, Trial, CaseResult> check, TestOptions options)
    where T : notnull
{
    private const int DiscardsPerCase = 10;

    /// <summary>One attempt in so many takes the next of the smallest cases, in place of a random one.</summary>
    private const int SmallCaseInterval = 5;

    /// <summary>How many small cases, and then how many random ones, may be tried for a way out of a local minimum.</summary>
    private const int FreshStarts = 500;

    /// <summary>Terms up to this size come up again and again. One that does is drawn anew, a few times at most.</summary>
    private const int RepeatingSize = 8, Redraws = 4;

    private readonly RandomSource random = new(options.Seed);
    private readonly HashSet<string> fired = [];
    private readonly HashSet<Term> smallTermsDrawn = [];
    private long drawn;
    private int cases;
    private long discards;
    private int attemptsLeft = options.MaxShrinkAttempts;

    public PropertyReport Run()
    {
        var (smallest, largest, total) = (int.MaxValue, 0, 0L);
        Counterexample? counterexample = null;
        using var small = generator.Smallest.GetEnumerator();
        for (var attempt = 0L; counterexample is null && cases < options.Cases && discards < (long)DiscardsPerCase * options.Cases; attempt++)
        {
            var trial = new Trial(options);
            T? item;
            var isCase = attempt % SmallCaseInterval == 0 && small.MoveNext()
                ? generator.Admits(item = small.Current)
                : TryDraw(out item);
            var result = isCase ? Check(item!, trial) : CaseResult.Discard;
            if (result == CaseResult.Discard)
            {
                discards++;
            }
            else
            {
                var measured = generator.Size(item!);
                (cases, smallest, largest, total) = (cases + 1, Math.Min(smallest, measured), Math.Max(largest, measured), total + measured);
                fired.UnionWith(trial.Fired);
                counterexample = result.Message is null ? null : Shrink(item!, result);
            }

            Tell(isShrinking: false);
        }

        return new(property, options.Seed, fired)
        {
            Cases = cases,
            Discards = discards,
            SmallestSize = Math.Min(smallest, largest),
            LargestSize = largest,
            MeanSize = (double)total / Math.Max(cases, 1),
            Counterexample = counterexample,
        };
    }

    private bool TryDraw(out T? item)
    {
        for (var redraws = 0; generator.TryGenerate(random, NextSize(), out item); redraws++)
        {
            if (item is not Term { Size: <= RepeatingSize } term || smallTermsDrawn.Add(term) || redraws == Redraws)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Sizes rise and start again. Every other case stays in the lower half, where a fault is less likely to be hidden by the rest of the term.</summary>
    private int NextSize()
    {
        var (index, stride) = (drawn++, Math.Max(options.MaxSize / TestOptions.DefaultMaxSize, 1));
        return 1 + (int)(index / 2 * stride % (index % 2 == 0 ? options.MaxSize : Math.Max(options.MaxSize / 2, 1)));
    }

    private void Tell(bool isShrinking)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        options.Progress?.Invoke(new(property, cases, isShrinking));
    }

    private CaseResult Check(T item, Trial trial)
    {
        try
        {
            return check(item, trial) ?? throw new InvalidOperationException("The check gave null.");
        }
        catch (DiagnosticException exception) when (exception.Diagnostic.Severity == Severity.Limit)
        {
            return CaseResult.Discard;
        }
        catch (Exception exception) when (exception is not (OperationCanceledException or OutOfMemoryException))
        {
            return CaseResult.Fails($"the check threw {exception.GetType().Name}: {exception.Message}");
        }
    }

    private Counterexample Shrink(T found, CaseResult result)
    {
        var best = Blamed(found, result);
        while ((FirstFailing(generator.Shrink(best.Item), best.Item) ?? FirstFailing(SmallerThan(generator.Size(best.Item)), best.Item)) is { } simpler)
        {
            best = simpler;
        }

        return new(best.Item, generator.Show(best.Item), best.Result) { Size = generator.Size(best.Item), SizeAsFound = generator.Size(found) };
    }

    /// <summary>The state that a failing run failed in, if that can stand as a case, or else the case.</summary>
    private (T Item, CaseResult Result) Blamed(T item, CaseResult result) =>
        result.Culprit is T culprit && generator.Admits(culprit) && Check(culprit, new(options)) is { Message: not null } own ? (culprit, own) : (item, result);

    private (T Item, CaseResult Result)? FirstFailing(IEnumerable<T> candidates, T best)
    {
        using var each = candidates.GetEnumerator();
        while (attemptsLeft > 0 && each.MoveNext())
        {
            attemptsLeft--;
            Tell(isShrinking: true);
            if (generator.Admits(each.Current) && Check(each.Current, new(options)) is { Message: not null } result)
            {
                var failing = Blamed(each.Current, result);
                if (ReferenceEquals(failing.Result, result) || generator.Size(failing.Item) < generator.Size(best))
                {
                    return failing;
                }
            }
        }

        return null;
    }

    /// <summary>Cases that owe nothing to the one found, which may be small only among its own kind.</summary>
    private IEnumerable<T> SmallerThan(int size)
    {
        foreach (var item in generator.Smallest.Take(FreshStarts).TakeWhile(item => generator.Size(item) < size))
        {
            yield return item;
        }

        for (var i = 0; i < FreshStarts && size > 1; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (generator.TryGenerate(random, 1 + random.Next(Math.Min(size - 1, options.MaxSize)), out var item) && generator.Size(item) < size)
            {
                yield return item;
            }
        }
    }
}
