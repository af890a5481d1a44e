using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

// A terminal takes over the process's console and working folder.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace NodalForces.Docs.Tests;

/// <summary>Runs a reader's commands and programs in a scratch folder that holds the examples, as the checkout does.</summary>
internal sealed class Terminal : IDisposable
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly MetadataReference[] Libraries =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("nodalforces-manual-");
    private readonly (string Folder, TextWriter Out, TextWriter Error) before = (Environment.CurrentDirectory, Console.Out, Console.Error);

    public Terminal()
    {
        Environment.CurrentDirectory = folder.FullName;
        foreach (var example in Directory.GetFiles(Repository.PathOf("examples"), "*", SearchOption.AllDirectories))
        {
            var copy = Path.GetRelativePath(Repository.PathOf("."), example);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(example, copy);
        }
    }

    /// <summary>Runs <c>nodalforces</c>, whose words may end in <c>> file</c>.</summary>
    public static (int Status, string Output) Command(string[] words)
    {
        if (words is not [.. var arguments, ">", var file])
        {
            return Run(Assembly.Load("nodalforces"), words, Console.SetError);
        }

        var (status, output) = Run(Assembly.Load("nodalforces"), arguments, _ => Console.SetError(TextWriter.Null));
        File.WriteAllText(file, output);
        return (status, "");
    }

    /// <summary>Compiles a top-level program, which sees only the public API, and runs it.</summary>
    public static (int Status, string Output) Program(string source)
    {
        using var image = new MemoryStream();
        var trees = new[] { ImplicitUsings, source }.Select(text => CSharpSyntaxTree.ParseText(text));
        var result = CSharpCompilation.Create($"Sample{Guid.NewGuid():N}", trees, Libraries).Emit(image);
        return result.Success
            ? Run(Assembly.Load(image.ToArray()), [], Console.SetError)
            : (1, string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
    }

    public void Dispose()
    {
        Console.SetOut(before.Out);
        Console.SetError(before.Error);
        Environment.CurrentDirectory = before.Folder;
        folder.Delete(recursive: true);
    }

    private static (int Status, string Output) Run(Assembly program, string[] arguments, Action<TextWriter> directErrors)
    {
        var output = new StringWriter();
        Console.SetOut(output);
        directErrors(output);
        var status = program.EntryPoint!.Invoke(null, program.EntryPoint.GetParameters().Length == 0 ? [] : [arguments]);
        return (status as int? ?? 0, output.ToString());
    }
}
