using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// The complete search for twins, in integers, for any length or image. A coefficient of order n vanishes exactly when
/// z, gathered by powers into a polynomial modulo Xⁿ − 1, is annihilated by ∏(1 − X^(n/p)) over the primes p of n. Each
/// of the equations that gives has factors ±1, so it bounds how many of certain choices can be made. The search
/// backtracks over which sites change, and whenever a bound is reached, it draws the consequences at once.
/// </summary>
/// <remarks>
/// A variable is one step of one site, up or down: a bit has at most one. Choice 2v leaves step v out, and choice
/// 2v + 1 takes it.
/// </remarks>
internal sealed class DifferenceSearch
{
    /// <summary>The most terms that all the equations together may have.</summary>
    private const int MostTerms = 1 << 21;

    /// <summary>The most terms of one class's equations with the redundant ones. Empirical.</summary>
    private const int MostRedundantTerms = 50_000;

    private const int StepsPerCheck = 1 << 14;

    private readonly Differences differences;
    private readonly (int Variable, int Sign)[][] stepsOfSite;
    private readonly List<int[]> choicesOfBound = [];
    private readonly List<int> bounds = [];
    private readonly int[][] boundsOfChoice;

    private DifferenceSearch(Differences differences, List<Character> characters)
    {
        this.differences = differences;
        var classes = differences.Classes;
        var variables = 0;
        stepsOfSite = new (int, int)[classes.Size][];
        foreach (
            var site in CosetOrder(classes.Rows)
                .SelectMany(i => CosetOrder(classes.Columns).Select(j => (i * classes.Columns) + j))
        )
        {
            var first = variables;
            var signs = Enumerable
                .Repeat(1, (int)differences.Room(site, 1))
                .Concat(Enumerable.Repeat(-1, (int)differences.Room(site, -1)));
            stepsOfSite[site] = [.. signs.Select((sign, k) => (first + k, sign))];
            variables += stepsOfSite[site].Length;
            AddOrder(site);
        }

        AddSum(
            Enumerable.Range(0, classes.Size).Select(site => (site, 1)),
            differences.LeastChange,
            differences.MostChange
        );
        characters.ForEach(AddVanishing);
        var uses = choicesOfBound
            .SelectMany((choices, bound) => choices.Select(choice => (choice, bound)))
            .ToLookup(use => use.choice, use => use.bound);
        boundsOfChoice = [.. Enumerable.Range(0, 2 * variables).Select(choice => uses[choice].ToArray())];
    }

    /// <summary>The search, or null if its equations would be too many to be of use.</summary>
    public static DifferenceSearch? Of(Differences differences)
    {
        var size = differences.Classes.Size;
        if (!differences.Alphabet.IsWhole)
        {
            return null;
        }

        var terms = Math.Max(size, Variables(differences));
        var characters =
            terms <= MostTerms / 16 ? differences.Classes.Representatives(differences.Touched, mark: true) : null;
        return characters?.Sum(character => terms << Primes(character.Order).Length) <= MostTerms
            ? new(differences, characters!)
            : null;
    }

    /// <summary>The size of the search: the sites of bits, and otherwise all their steps.</summary>
    public static long Variables(Differences differences) =>
        differences.Alphabet.IsBinary
            ? differences.Classes.Size
            : Enumerable
                .Range(0, differences.Classes.Size)
                .Sum(site => (long)(differences.Room(site, 1) + differences.Room(site, -1)));

    /// <summary>Starts at the beginning. A walk with no run goes on to the end.</summary>
    public Walk Start(Run? run) => new(this, run);

    private static int[] Primes(int n) => [.. NumberTheory.PrimeFactors(n).Distinct()];

    /// <summary>
    /// 0..n − 1 with each small polygon together, then each union of them, so that equations are completed early.
    /// </summary>
    private static IEnumerable<int> CosetOrder(int n)
    {
        var primes = Primes(n);
        var factors = primes.Concat(NumberTheory.PrimeFactors(primes.Aggregate(n, (rest, p) => rest / p)));
        IEnumerable<int> order = [0];
        foreach (var factor in factors)
        {
            var inner = order;
            var step = n /= factor;
            order = [.. Enumerable.Range(0, factor).SelectMany(digit => inner.Select(i => i + (digit * step)))];
        }

        return order;
    }

    private void AddVanishing(Character character)
    {
        var n = character.Order;
        var size = differences.Classes.Size;
        var sitesOfPower = differences
            .Classes.Powers(character)
            .Index()
            .ToLookup(site => site.Item, site => site.Index);

        // Any multiple of n/p gives an equation as true. They add nothing but quicker deductions, so they are used
        // while they are few.
        var primes = Primes(n);
        var redundant =
            size <= 2 * n && primes.Aggregate(Variables(differences), (terms, p) => terms * p) <= MostRedundantTerms;
        IEnumerable<(int Power, int Factor)[]> products =
        [
            [(0, 1)],
        ];
        foreach (var p in primes)
        {
            products = products.SelectMany(product =>
                Enumerable
                    .Range(1, redundant ? p / 2 : 1)
                    .Select(multiple =>
                        product
                            .Concat(product.Select(term => (term.Power + (multiple * n / p), -term.Factor)))
                            .ToArray()
                    )
            );
        }

        foreach (var product in products)
        {
            // Half a turn only changes the sign of the factor 1 − X^(n/2).
            for (var shift = 0; shift < (n % 2 == 0 ? n / 2 : n); shift++)
            {
                AddSum(
                    product.SelectMany(term =>
                        sitesOfPower[(term.Power + shift) % n].Select(site => (site, term.Factor))
                    ),
                    0,
                    0
                );
            }
        }
    }

    /// <summary>
    /// Requires least ≤ Σ factor·z ≤ most, as a bound on the choices that raise the sum and one on those that lower it.
    /// </summary>
    private void AddSum(IEnumerable<(int Site, int Factor)> terms, int least, int most)
    {
        int[] raising =
        [
            .. from term in terms
            from step in stepsOfSite[term.Site]
            select (2 * step.Variable) + (term.Factor * step.Sign > 0 ? 1 : 0),
        ];
        var positive = raising.Count(choice => choice % 2 == 1);
        choicesOfBound.AddRange([raising, Array.ConvertAll(raising, choice => choice ^ 1)]);
        bounds.AddRange([
            Math.Min(most, positive) + raising.Length - positive,
            positive - Math.Max(least, -raising.Length),
        ]);
    }

    /// <summary>
    /// Gives each change of a site one spelling: it goes one way, takes its steps in order, and stops only on a level.
    /// </summary>
    private void AddOrder(int site)
    {
        void NotBoth(int choice, int other)
        {
            choicesOfBound.Add([choice, other]);
            bounds.Add(1);
        }

        var steps = stepsOfSite[site];
        for (int k = 1, taken = 1; k < steps.Length; k++, taken++)
        {
            var before = 2 * steps[k - 1].Variable;
            var next = 2 * steps[k].Variable;
            if (steps[k].Sign != steps[k - 1].Sign)
            {
                NotBoth((2 * steps[0].Variable) + 1, next + 1);
                taken = 0;
                continue;
            }

            NotBoth(before, next + 1);
            if (!differences.Allows(site, taken * steps[k].Sign))
            {
                NotBoth(before + 1, next);
            }
        }
    }

    /// <summary>One pass over the twins.</summary>
    internal sealed class Walk(DifferenceSearch search, Run? run)
    {
        private readonly int[] room = [.. search.bounds];
        private readonly bool[] made = new bool[search.boundsOfChoice.Length];
        private readonly int[] trail = new int[search.boundsOfChoice.Length / 2];

        /// <summary>The places on the trail of the guesses whose other side is still to be tried.</summary>
        private readonly Stack<int> guesses = [];

        private int length;
        private int counted;
        private int steps;
        private bool started;

        /// <summary>Whether every twin has been passed.</summary>
        public bool IsFinished { get; private set; }

        public ISignal Current =>
            search.differences.Apply(site =>
                search.stepsOfSite[site].Sum(step => made[(2 * step.Variable) + 1] ? step.Sign : 0)
            );

        /// <summary>The twins not yet passed, until the end or until the run stops.</summary>
        public IEnumerable<ISignal> Rest()
        {
            while (MoveNext())
            {
                yield return Current;
            }
        }

        public bool MoveNext()
        {
            // Sites are first left alone, so the first vector met is x itself.
            if (!started)
            {
                started = true;
                for (var bound = 0; bound < room.Length; bound++)
                {
                    ForbidRestIfFull(bound);
                }

                Descend(0);
            }

            while (guesses.TryPeek(out var place))
            {
                if (steps >= StepsPerCheck && ShouldStop())
                {
                    return false;
                }

                var guess = trail[guesses.Pop()];
                Undo(place);
                Make(guess + 1);
                if (Descend((guess / 2) + 1))
                {
                    return true;
                }
            }

            IsFinished = true;
            return false;
        }

        private bool ShouldStop()
        {
            run?.Spend(2L * steps);
            steps = 0;
            return run is { ShouldStop: true };
        }

        /// <summary>Leaves every open site from this one on alone, and says whether that ends in a solution.</summary>
        private bool Descend(int variable)
        {
            while (Propagate())
            {
                while (variable < trail.Length && IsDecided(2 * variable))
                {
                    variable++;
                }

                if (variable == trail.Length)
                {
                    return true;
                }

                guesses.Push(length);
                Make(2 * variable);
            }

            return false;
        }

        private bool IsDecided(int choice) => made[choice] || made[choice ^ 1];

        private void Make(int choice)
        {
            made[choice] = true;
            trail[length++] = choice;
        }

        private bool Propagate()
        {
            var possible = true;
            while (possible && counted < length)
            {
                var affected = search.boundsOfChoice[trail[counted++]];
                steps += affected.Length + 4;
                foreach (var bound in affected)
                {
                    possible &= --room[bound] >= 0;
                    ForbidRestIfFull(bound);
                }
            }

            return possible;
        }

        private void ForbidRestIfFull(int bound)
        {
            if (room[bound] == 0)
            {
                var choices = search.choicesOfBound[bound];
                steps += choices.Length;
                foreach (var choice in choices)
                {
                    if (!IsDecided(choice))
                    {
                        Make(choice ^ 1);
                    }
                }
            }
        }

        private void Undo(int place)
        {
            for (; counted > place; counted--)
            {
                foreach (var bound in search.boundsOfChoice[trail[counted - 1]])
                {
                    room[bound]++;
                }
            }

            for (; length > place; length--)
            {
                made[trail[length - 1]] = false;
            }
        }
    }
}
