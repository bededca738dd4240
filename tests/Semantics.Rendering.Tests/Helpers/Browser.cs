using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Semantics.Rendering.Tests;

/// <summary>One page of a headless Chromium that can reach no host, driven by the DevTools protocol so that keys and clicks are real.</summary>
internal sealed class Browser : IDisposable
{
    private readonly Outside files = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private Process? process;
    private string? session;
    private int calls;

    /// <summary>Uncaught exceptions and console errors, such as a blocked request.</summary>
    public List<string> Errors { get; } = [];

    public async Task Start()
    {
        string[] arguments =
        [
            "--headless", "--no-sandbox", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--window-size=1400,900", "--remote-debugging-port=0", $"--user-data-dir={files.Folder}/profile", "about:blank",
        ];
        process = Process.Start(new ProcessStartInfo(Outside.Find("chromium", "chromium-browser", "google-chrome"), arguments) { RedirectStandardError = true })!;
        string line;
        do
        {
            line = await process.StandardError.ReadLineAsync(patience.Token) ?? throw new InvalidOperationException("Chromium ended before it listened.");
        }
        while (!line.StartsWith("DevTools listening on ", StringComparison.Ordinal));

        _ = process.StandardError.ReadToEndAsync();
        await socket.ConnectAsync(new(line.Split(' ')[^1]), patience.Token);
        var target = await Call("Target.createTarget", new { url = "about:blank" });
        session = (string?)(await Call("Target.attachToTarget", new { targetId = (string?)target["targetId"], flatten = true }))["sessionId"];
        await Call("Runtime.enable", new { });
        await Call("Log.enable", new { });
    }

    public async Task Open(string text, string extension = "html")
    {
        var url = new Uri(files.Write($"page{calls}.{extension}", text)).AbsoluteUri;
        await Call("Page.navigate", new { url });
        while (await Value("document.readyState + location.href") != "complete" + url)
        {
            await Task.Delay(10, patience.Token);
        }
    }

    /// <summary>The value of a JavaScript expression, as text.</summary>
    public async Task<string> Value(string expression)
    {
        var answer = await Call("Runtime.evaluate", new { expression = $"String({expression})" });
        return answer["exceptionDetails"] is { } problem ? throw new InvalidOperationException(problem.ToJsonString()) : (string)answer["result"]!["value"]!;
    }

    /// <summary>The texts of all that a selector finds, with " | " between them.</summary>
    public Task<string> Texts(string selector) => Value($"[...document.querySelectorAll('{selector}')].map(e => e.textContent).join(' | ')");

    public async Task<int> Count(string selector) => int.Parse(await Value($"document.querySelectorAll('{selector}').length"), null);

    public async Task Press(params IEnumerable<string> keys)
    {
        foreach (var key in keys)
        {
            await Call("Input.dispatchKeyEvent", new { type = "keyDown", key, windowsVirtualKeyCode = key switch { "Tab" => 9, "Enter" => 13, _ => 0 }, text = key == "Enter" ? "\r" : "" });
        }
    }

    public async Task Click(string selector)
    {
        var centre = JsonNode.Parse(await Value($"(b => JSON.stringify([b.x + b.width / 2, b.y + b.height / 2]))(document.querySelector('{selector}').getBoundingClientRect())"))!;
        foreach (var type in new[] { "mousePressed", "mouseReleased" })
        {
            await Call("Input.dispatchMouseEvent", new { type, x = (double)centre[0]!, y = (double)centre[1]!, button = "left", clickCount = 1 });
        }
    }

    public void Dispose()
    {
        process?.Kill(entireProcessTree: true);
        process?.WaitForExit();
        process?.Dispose();
        process = null;
        socket.Dispose();
        patience.Dispose();
        files.Dispose();
    }

    private async Task<JsonNode> Call(string method, object parameters)
    {
        var request = new JsonObject { ["id"] = ++calls, ["method"] = method, ["params"] = JsonSerializer.SerializeToNode(parameters) };
        if (session is not null)
        {
            request["sessionId"] = session;
        }

        await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(request), WebSocketMessageType.Text, true, patience.Token);
        while (true)
        {
            var message = await Receive();
            if ((int?)message["id"] == calls)
            {
                return message["result"] ?? throw new InvalidOperationException(message.ToJsonString());
            }

            if ((string?)message["method"] == "Runtime.exceptionThrown" || (string?)message["params"]?["entry"]?["level"] == "error")
            {
                Errors.Add(message.ToJsonString());
            }
        }
    }

    private async Task<JsonNode> Receive()
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 14];
        for (var isWhole = false; !isWhole;)
        {
            var part = await socket.ReceiveAsync(buffer, patience.Token);
            bytes.Write(buffer, 0, part.Count);
            isWhole = part.EndOfMessage;
        }

        return JsonNode.Parse(bytes.ToArray())!;
    }
}
