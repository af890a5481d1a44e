using NodalForces.Symbolic;

namespace NodalForces.YieldLines;

[TypeFormatterSource]
public abstract partial record MomentLaw;

[TypeFormatterSource]
public sealed partial record Slab;

[TypeFormatterSource]
public sealed partial record Solution;
