using Lineal.Exact.Pivoting;

namespace Lineal.Exact.Search;

/// <summary>A case that has points: a system of linear conditions, with one inequality of some complementary pairs held active.</summary>
/// <param name="system">The system.</param>
/// <param name="phase">The first phase of the simplex method, which has found a point of this case.</param>
/// <param name="active">The inequalities that are held active. It is read only while the search stands at this case.</param>
internal sealed class CaseNode(Polyhedron system, FirstPhase phase, IEnumerable<int> active)
{
    /// <summary>Its points (z, u, t).</summary>
    public Polyhedron Set => field ??= LinearConditions.Holding(system, [.. active]);

    /// <summary>The slacks of the inequalities at one of its points. They cost no further solve.</summary>
    public RationalVector Slacks => field ??= phase.Slacks;

    /// <summary>A point that has those slacks. The tableau of a node keeps only them.</summary>
    public RationalVector Point => field ??= FirstPhase.Of(system.AndEqualTo(system.B, system.b + Slacks)).Point!;
}
