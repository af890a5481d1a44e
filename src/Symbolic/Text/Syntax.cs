namespace NodalForces.Symbolic;

/// <summary>A way of writing expressions.</summary>
public enum Syntax
{
    /// <summary>The toolkit's own, in ASCII. It reads back to an equal expression.</summary>
    Plain,

    /// <summary>For people: Greek letters, subscripts, powers and roots.</summary>
    Unicode,

    /// <summary>LaTeX's mathematics mode, without the dollars.</summary>
    Latex,

    /// <summary>A <c>math</c> element of presentation MathML.</summary>
    MathML,

    /// <summary>C#, over doubles and <see cref="Math"/>.</summary>
    CSharp,

    /// <summary>F#, over floats.</summary>
    FSharp,

    /// <summary>What SymPy's <c>sympify</c> reads and its <c>str</c> writes.</summary>
    SymPy,

    /// <summary>What Maxima reads, and writes with <c>display2d:false</c>.</summary>
    Maxima,

    /// <summary>What AngouriMath reads and writes.</summary>
    AngouriMath,

    /// <summary>The infix form of MathNet.Symbolics.</summary>
    MathNet,

    /// <summary>A spreadsheet formula over named cells, without the leading equals sign.</summary>
    Excel,
}
