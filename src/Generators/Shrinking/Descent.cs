namespace Lineal.Generators;

/// <summary>One search for a smallest failing problem. It takes the stages of edits in turn, until a whole round gains nothing.</summary>
internal sealed class Descent(Promises promises, Problem start, Func<Problem, bool> stillFails, int budget, CancellationToken cancellationToken)
{
    private readonly HashSet<Problem> tried = [];
    private Problem smallest = start;

    private bool MayGoOn => tried.Count < budget && !cancellationToken.IsCancellationRequested;

    public Problem Run()
    {
        Problem before;
        do
        {
            before = smallest;
            foreach (var (index, stage) in Edits.Stages(smallest).Index())
            {
                // The first stage changes the shape, and so what every place in its list means.
                Sweep(stage, startsOver: index == 0);
            }
        }
        while (!ReferenceEquals(smallest, before));

        return smallest;
    }

    /// <summary>After a step it carries on from the same place in the list, since the edits before it would mostly be refused again.</summary>
    private void Sweep(Func<Problem, IEnumerable<Problem>> stage, bool startsOver)
    {
        var place = 0;
        while (MayGoOn && FirstFailing(stage(smallest).Index().Skip(place)) is var (found, next))
        {
            smallest = next;
            place = startsOver ? 0 : found;
        }
    }

    private (int Place, Problem Problem)? FirstFailing(IEnumerable<(int Place, Problem Problem)> edits)
    {
        var fence = new Fence(promises, smallest);
        foreach (var edit in edits.TakeWhile(_ => MayGoOn))
        {
            if (fence.Admits(edit.Problem) && tried.Add(edit.Problem) && stillFails(edit.Problem))
            {
                return edit;
            }
        }

        return null;
    }
}
