using NodalForces.Symbolic;

namespace NodalForces.YieldLines;

/// <summary>The paper's example: a square of side 4a on corner columns, with four loads Q, each at a from two edges.</summary>
internal static class ExampleIX
{
    /// <summary>One quarter of it, with u = cot θ1 and v = tan θ2.</summary>
    public static Slab Slab()
    {
        var (a, load, u, v) = Symbols.Real("a", "Q", "u", "v");
        var (m, lambda) = Symbols.Real("M", "lambda");
        return new Slab
        {
            Title = "Example IX: a square slab on four corner columns (one quarter)",
            SolveFor = load.Name,
            Symbols = new Dictionary<string, Expr> { [a.Name] = 1, [m.Name] = 1, [lambda.Name] = 0.8 },
            Points = new Dictionary<string, Point> { ["O"] = new(0, 0), ["T"] = new(0, 2 * a), ["C"] = new(-2 * a, 2 * a), ["K"] = new(-2 * a, 0), ["A"] = new(-a, a) },
            Outline = ["O", "T", "C", "K"],
            Columns = ["C"],
            Supports = [new(SupportKind.Symmetry, ["K", "O", "T"])],
            Reinforcement = new() { Bottom = MomentLaw.Orthogonal(lambda * m, m) },
            Loads = [new PointLoad(load, "A")],
            Patterns =
            [
                new Pattern
                {
                    Name = "three parts",
                    Parameters = [new(u.Name, 0, 1), new(v.Name, 0, 1)],
                    Points = new Dictionary<string, Point> { ["B"] = new(-a, 0), ["E"] = new(u * a - a, 2 * a), ["D"] = new(-2 * a, a - v * a) },
                    Parts = [new("I", ["K", "B", "A", "D"]), new("II", ["B", "O", "T", "E", "A"]), new("III", ["A", "E", "C", "D"])],
                },
            ],
        };
    }

    public static PaperEquation Equation(Solution solution)
    {
        var formula = solution.Formula ?? throw new InvalidOperationException("Example IX was solved without a closed form.");
        var methods = solution.Agreement == Agreement.Proved ? "by virtual work and by equilibrium, proved equal" : "by virtual work";
        var range = string.Join(" and ", solution.ValidWhen.Select(condition => condition.ToString(Syntax.Unicode)));
        return new("IX", $"The square slab on corner columns, {methods}. The paper does not say that it needs {range}.", new Symbol(solution.Slab.SolveFor), formula, formula);
    }
}
