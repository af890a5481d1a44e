#:project ../src/YieldLines/YieldLines.csproj

// Derives the nodal forces for a skew mesh, and compiles one to a function. Run: dotnet run samples/nodal-forces.cs
// Prints: The forces add up to 0
using NodalForces.Numeric;
using NodalForces.Symbolic;
using NodalForces.YieldLines;
using static NodalForces.Symbolic.Functions;

var (M, λ) = Symbols.Positive("M", "lambda");
var node = Node.Derive(MomentLaw.Bands((M, Degrees(0)), (λ * M, Degrees(60))));
Console.WriteLine($"F1 = {node.F1}");
Console.WriteLine($"The forces add up to {node.Forces.Total().Simplify()}");

var f1 = node.F1.Compile(M, λ, node.Theta2, node.Theta3);
Console.WriteLine($"F1(10, 0.5, 2, 4) = {f1(10, 0.5, 2, 4)}");
