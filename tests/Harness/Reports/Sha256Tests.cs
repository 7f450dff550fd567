using System.Security.Cryptography;

namespace Lineal.Harness.Tests;

public class Sha256Tests
{
    [Fact]
    public void It_agrees_with_the_platforms_at_every_length_of_padding() => Assert.All(Enumerable.Range(0, 300), length =>
    {
        var message = new byte[length];
        new Random(length).NextBytes(message);
        Assert.Equal(SHA256.HashData(message), Sha256.Of(message));
    });
}
