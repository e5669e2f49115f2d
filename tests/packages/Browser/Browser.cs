using System;
using System.IO;
using System.Net.Http;
using System.Threading.Tasks;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

// Runs Consumer in the page, and posts what it prints to the server that the page came from.
internal static class Browser
{
    private static async Task Main()
    {
        using var output = new StringWriter();
        Console.SetOut(output);
        try
        {
            Program.Main();
        }
        catch (Exception failure)
        {
            output.WriteLine(failure);
        }

        using var client = new HttpClient();
        await client.PostAsync(WebAssemblyHostBuilder.CreateDefault().HostEnvironment.BaseAddress, new StringContent(output.ToString()));
    }
}
