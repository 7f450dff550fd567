namespace Lineal.Harness.Tests;

public class PosixSessionTests
{
    /// <summary>Linux has Perl too, so the way that macOS takes is tried there as well.</summary>
    [PosixFact]
    public void Each_way_to_make_a_session_lets_an_orphan_be_ended()
    {
        var leaders = Array.FindAll(PosixSession.Leaders, leader => File.Exists(leader[0]));
        Assert.NotEmpty(leaders);
        Assert.All(leaders, leader =>
        {
            using var tree = new PosixSession("(sleep 600 &); echo started; sleep 600", leader);
            Assert.Equal("started", tree.Shell.StandardOutput.ReadLine());

            tree.Kill();

            // The pipe ends only once the orphan, which holds it too, has ended.
            Assert.True(Task.Run(tree.Shell.StandardOutput.ReadToEnd).Wait(TimeSpan.FromMinutes(1)), leader[0]);
        });
    }
}
