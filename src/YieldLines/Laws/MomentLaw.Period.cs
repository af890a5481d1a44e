using NodalForces.Symbolic;

namespace NodalForces.YieldLines;

public abstract partial record MomentLaw
{
    /// <summary>Refuses a law that gives one line two moments. An unknown function of θ is taken to have the period.</summary>
    internal void RequirePeriod()
    {
        var moment = At(Theta);
        var known = moment.Replace(node => node is UnknownCall call && call.Argument == Theta ? new Symbol($"{call}") : null);
        var change = known.Substitute(Theta, Theta + Functions.Pi) - known;
        if (this is FormulaLaw && !change.IsZero && Algebra.Prove(known.Substitute(Theta, Theta + Functions.Pi), known) is Verdict.Refuted)
        {
            throw new InputException($"the law {moment} does not have period pi: theta and theta + pi are the same yield line, so they must give the same moment");
        }
    }
}
