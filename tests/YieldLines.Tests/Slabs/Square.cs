namespace NodalForces.YieldLines.Tests;

/// <summary>A sound slab file with spare points, for tests to spoil.</summary>
internal static class Square
{
    public const string Text = """
        solve_for = "q"
        [symbols]
        a = 4
        m = 10
        [points]
        A = [0, 0]
        B = ["a", 0]
        C = ["a", "a"]
        D = [0, "a"]
        P = [1, 1]
        Q = [3, 1]
        R = [2, 3]
        X = [9, 2]
        [slab]
        outline = ["A", "B", "C", "D"]
        [supports]
        simple = [["A", "B", "C", "D", "A"]]
        [reinforcement]
        bottom = "m"
        [[loads]]
        area = "q"
        [[patterns]]
        name = "cross"
        parameters = { x = { min = 0, max = "a" } }
        points = { E = ["x", "a/2"] }
        parts = { s = ["A", "B", "E"], e = ["B", "C", "E"], n = ["C", "D", "E"], w = ["D", "A", "E"] }
        """;

    public static string With(string old, string replacement)
    {
        Assert.Contains(old, Text, StringComparison.Ordinal);
        return Text.Replace(old, replacement, StringComparison.Ordinal);
    }
}
