using System.Text;
using Semantics.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

using var output = new StreamWriter(Console.OpenStandardOutput(), utf8);
using var error = new StreamWriter(Console.OpenStandardError(), utf8);
return (int)Tool.Run(args, new(Console.OpenStandardInput, output, error) { Screen = Screen.OfConsole, ShowsProgress = !Console.IsErrorRedirected });
