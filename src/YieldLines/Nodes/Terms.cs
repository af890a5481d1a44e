using NodalForces.Symbolic;

namespace NodalForces.YieldLines;

/// <summary>Rearrangements that a hand calculation makes term by term, and that leave the rest of a formula as it is written.</summary>
internal static class Terms
{
    /// <summary>Multiplies the factor into each term.</summary>
    public static Expr Distribute(Expr factor, Expr sum) => Arithmetic.TermsOf(sum).Select(term => factor * term).Total();

    /// <summary>The unknown at which an expression that is linear in it vanishes.</summary>
    public static Expr SolveLinear(Expr zero, Symbol unknown) => Distribute(-1 / zero.Derivative(unknown), zero.Substitute(unknown, 0));

    /// <summary>Takes a factor out of the terms that have it.</summary>
    public static Expr Collect(Expr sum, Expr factor)
    {
        var terms = Arithmetic.TermsOf(sum).ToLookup(term => Arithmetic.FactorsOf(term).Contains(factor));
        return terms[true].Select(term => term / factor).Total() * factor + terms[false].Total();
    }
}
