using NodalForces.Symbolic;
using NodalForces.YieldLines;

namespace NodalForces.Reports;

/// <summary>Pictures in the conventions of the field: supports are hatched, sagging lines solid and hogging lines dashed.</summary>
public static class Pictures
{
    /// <summary>The slab in plan, with its supports and loads, and with a pattern if one is given.</summary>
    /// <exception cref="InputException">The slab is not valid.</exception>
    public static Picture Of(Slab slab, Layout? layout = null)
    {
        slab.Validate();
        return SlabPicture.Of(slab, layout);
    }

    /// <summary>The slab with its governing pattern.</summary>
    public static Picture Of(Solution solution) => SlabPicture.Of(solution.Slab, solution.Pattern.Layout);

    /// <summary>A polar plot of a law, at the given values of its symbols: <c>Pictures.Of(law, ("M", 1), ("lambda", 0.5))</c>.</summary>
    /// <exception cref="InputException">A symbol has no value.</exception>
    public static Picture Of(MomentLaw law, params (string Name, double Value)[] values) => PolarPlot.Of(law, values.ToDictionary());

    /// <summary>Each part of the governing pattern as a free body, with its moments and nodal forces.</summary>
    public static IReadOnlyList<Picture> FreeBodies(Solution solution) => [.. solution.Pattern.Layout.Parts.Select(part => FreeBody.Of(solution, part))];

    /// <summary>The infinitesimal triangle, from which the nodal forces are derived.</summary>
    public static Picture Triangle() => TrianglePicture.Draw();
}
