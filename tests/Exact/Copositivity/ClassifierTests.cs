using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

public class ClassifierTests
{
    private static readonly RationalMatrix Horn = RationalMatrix.Build(5, 5, (i, j) => (j - i + 5) % 5 is 1 or 4 ? -1 : 1);

    [Theory]
    [InlineData("0", MatrixClass.Copositive)]
    [InlineData("1e-30", MatrixClass.CopositivePlus)]
    [InlineData("-1e-30", MatrixClass.NotCopositive)]
    public void The_Horn_matrix_lies_on_the_boundary(string ε, MatrixClass expected) =>
        Assert.Equal(expected, Class(Horn + (Q(ε) * RationalMatrix.Identity(5))));

    [Fact]
    public void The_class_depends_on_the_cone()
    {
        RationalMatrix A = [[1, 0], [0, -1]];
        var plane = Polyhedron.Space(2);
        Assert.Equal(MatrixClass.NotCopositive, Class(A, plane));
        Assert.Equal(MatrixClass.NotCopositive, Class(A, plane.WithBounds([0, null], [1, 5])));
        Assert.Equal(MatrixClass.CopositivePlus, Class(A, plane.WithBounds([null, 0], [null, 1])));
        Assert.Equal(MatrixClass.CopositivePlus, Class(A, plane.AndEqualTo([[1, 0], [0, 1]], [0, 0])));
        Assert.Equal(MatrixClass.CopositivePlus, Class(A, plane.AndAtLeast([[1, -2], [1, 2]], [0, 0])));
        Assert.Equal(MatrixClass.Copositive, Class(A, plane.AndAtLeast([[1, -1], [1, 1]], [0, 0])));
    }

    [Property(MaxTest = 300)]
    public Property Each_family_is_in_its_class() =>
        ForInstances(new() { Families = [.. Families.InClass, .. Families.NearMisses] }, instance => Assert.Equal(
        instance.Family switch { Family.NotPlus => MatrixClass.Copositive, Family.NotCopositive => MatrixClass.NotCopositive, _ => MatrixClass.CopositivePlus },
        Class(instance.Problem.A, instance.Problem.C)));

    /// <summary>The test as it is usually stated, which visits every principal submatrix.</summary>
    [Property(MaxTest = 500)]
    public Property The_pruned_walk_agrees_with_visiting_every_submatrix() => ForChance(random =>
    {
        var n = random.Next(1, 6);
        var A = RationalMatrix.Build(n, n, (i, j) => i == j ? random.Next(0, 3) : random.Next(-1, 2));
        var S = A + A.Transposed;
        var subsets = Enumerable.Range(1, (1 << n) - 1).Select(bits => Enumerable.Range(0, n).Where(j => ((bits >> j) & 1) == 1).ToArray()).ToList();
        var isNegative = subsets.Select(S.Principal)
            .Any(P => P.Rank() == P.RowCount && (P.Inverse() * RationalVector.Build(P.RowCount, _ => 1)).All(y => y.Sign <= 0));
        var isNotPlus = subsets.Exists(set => S.Principal(set).Kernel().Transposed.ToList() is [var y] && y.All(entry => entry.Sign == y[0].Sign && !entry.IsZero)
            && !(S.Submatrix([.. Enumerable.Range(0, n)], set) * y).IsZero);
        Assert.Equal(isNegative ? MatrixClass.NotCopositive : isNotPlus ? MatrixClass.Copositive : MatrixClass.CopositivePlus, Class(A));
    });

    [Property(MaxTest = 200)]
    public Property The_generators_span_the_cone_and_no_ray_is_spare() => ForChance(random =>
    {
        var (n, m, e) = (random.Next(1, 5), random.Next(6), random.Next(4) / 3);
        var C = Polyhedron.Space(n).AndAtLeast(random.Matrix(m, n), RationalVector.Zero(m)).AndEqualTo(random.Matrix(e, n), RationalVector.Zero(e))
            .WithBounds(
                [.. Enumerable.Range(0, n).Select(_ => random.Next(2) == 0 ? 0 : (Rational?)null)],
                [.. Enumerable.Range(0, n).Select(_ => random.Next(5) == 0 ? 0 : (Rational?)null)]);
        var R = ConeGenerators.Of(C)!.Transposed.ToList();
        Assert.All(R, generator => Assert.True(C.Contains(generator)));
        Assert.True(Spans(R, NormalMaps.Projection.Onto(C, random.Vector(n))!));
        Assert.All(Enumerable.Range(0, R.Count), k => Assert.False(Spans([.. R[..k], .. R[(k + 1)..]], R[k])));

        static bool Spans(List<RationalVector> rays, RationalVector d) =>
            Solver.Solve(
                Problem.Lp(
                    RationalVector.Zero(rays.Count),
                    Polyhedron.Orthant(rays.Count).AndEqualTo(RationalMatrix.FromColumns(d.Length, rays), d))) is Solved;
    });

    [Fact]
    public void Large_problems_are_decided_where_that_is_cheap()
    {
        Assert.Equal(MatrixClass.CopositivePlus, Class(RationalMatrix.Build(100, 100, (i, j) => i == j ? 1 : 5)));
        Assert.Equal(MatrixClass.CopositivePlus, Class(Chain(60, 2), Polyhedron.Space(60).AndAtLeast([RationalVector.Build(60, _ => 1)], [0])));
        Assert.Equal(MatrixClass.CopositivePlus, Class(Beside(Chain(30, 2), [[1, 5], [5, 1]])));
        Assert.Equal(MatrixClass.NotCopositive, Class(Chain(64, Q("0.9"))));
        Assert.Equal(MatrixClass.NotCopositive, Class(Chain(100, -1)));
    }

    [Fact]
    public void Past_the_stated_sizes_the_class_is_unknown()
    {
        Assert.Equal(MatrixClass.NotCopositive, Class(Chain(Classifier.MaxGroup, Q("1.2"))));
        Assert.Equal(MatrixClass.Unknown, Class(Chain(Classifier.MaxGroup + 1, Q("1.2"))));
        Assert.Equal(MatrixClass.Unknown, Class(Chain(65, Q("0.9"))));
        Assert.NotNull(Classifier.Classify(Problem.Lcp(Beside(Chain(17, Q("1.2")), [[0, 1], [1, 0]]), RationalVector.Zero(19))).Witness);
        Assert.Equal(
            (MatrixClass.NotCopositive, MatrixClass.Unknown),
            (Cut(ConeGenerators.MaxVariables, 1), Cut(ConeGenerators.MaxVariables + 1, 1)));
        Assert.Equal((MatrixClass.NotCopositive, MatrixClass.Unknown), (Cut(17, ConeGenerators.MaxRays), Cut(17, ConeGenerators.MaxRays + 1)));
        Assert.Equal(
            MatrixClass.Unknown,
            Class(-RationalMatrix.Identity(30), Polyhedron.Orthant(30).AndEqualTo([RationalVector.Build(30, j => j < 15 ? 1 : -1)], [0])));
        Assert.Equal(MatrixClass.Unknown, Class(-RationalMatrix.Identity(Classifier.MaxGenerators + 1)));

        static MatrixClass Cut(int n, int rows) => Class(
            -RationalMatrix.Identity(n),
            Polyhedron.Orthant(n).AndAtLeast(RationalMatrix.Build(rows, n, (_, _) => 1), RationalVector.Zero(rows)));
    }

    [Theory]
    [InlineData(1, 1, MatrixClass.CopositivePlus)]
    [InlineData(0, 1, MatrixClass.Copositive)]
    [InlineData(-1, 1, MatrixClass.NotCopositive)]
    [InlineData(0, -1, MatrixClass.Unknown)]
    [InlineData(-1, -1, MatrixClass.Unknown)]
    public void A_cone_with_too_many_rows_is_judged_by_a_larger_one_only_where_that_is_sound(int corner, int side, MatrixClass expected)
    {
        // The first row decides whether the first axis, where any witness lies, is in the cone.
        var B = RationalMatrix.Build(ConeGenerators.MaxRays + 1, 2, (i, j) => i == 0 && j == 0 ? side : 1);
        Assert.Equal(expected, Class([[corner, 5], [5, 1]], Polyhedron.Orthant(2).AndAtLeast(B, RationalVector.Zero(B.RowCount))));
    }

    [Fact]
    public void A_larger_cone_is_tried_with_up_to_16_variables_and_16_rows_fewer()
    {
        Assert.Equal([MatrixClass.CopositivePlus, MatrixClass.Unknown, MatrixClass.Unknown], [Crowded(16, 16), Crowded(17, 16), Crowded(2, 17)]);

        static MatrixClass Crowded(int n, int extra) => Class(
            RationalMatrix.Build(n, n, (i, j) => i == j ? 1 : 5),
            Polyhedron.Orthant(n).AndAtLeast(
                RationalMatrix.Build(ConeGenerators.MaxRays + extra, n, (_, _) => 1), RationalVector.Zero(ConeGenerators.MaxRays + extra)));
    }

    [Fact]
    public void Lines_and_equalities_count_towards_the_limits()
    {
        var (n, m) = (ConeGenerators.MaxVariables + 1, ConeGenerators.MaxRays);
        var half = Polyhedron.Space(n).WithBounds([.. Enumerable.Range(0, n).Select(j => j < 20 ? 0 : (Rational?)null)], null);
        Assert.Null(ConeGenerators.Of(half.AndAtLeast([RationalVector.Unit(n, 0)], [0])));
        Assert.Null(ConeGenerators.Of(Polyhedron.Space(1).AndAtLeast(RationalMatrix.Zero(m, 1), RationalVector.Zero(m)).AndEqualTo([[1]], [0])));
    }

    [Fact]
    public void A_zero_of_the_form_with_a_slight_slope_still_gives_a_negative_direction() =>
        Assert.Equal(MatrixClass.NotCopositive, Class([[0, Q("-0.01")], [Q("-0.01"), 1]]));

    private static RationalMatrix Chain(int n, Rational diagonal) =>
        RationalMatrix.Build(n, n, (i, j) => i == j ? diagonal : Math.Abs(i - j) == 1 ? -1 : 0);

    private static RationalMatrix Beside(RationalMatrix X, RationalMatrix Y) =>
        X.Beside(RationalMatrix.Zero(X.RowCount, Y.RowCount)).Above(RationalMatrix.Zero(Y.RowCount, X.RowCount).Beside(Y));

    private static MatrixClass Class(RationalMatrix A, Polyhedron? C = null)
    {
        var problem = Problem.Avi(A, RationalVector.Zero(A.RowCount), C ?? Polyhedron.Orthant(A.RowCount));
        var (found, d) = Classifier.Classify(problem);
        if (found is MatrixClass.Copositive or MatrixClass.NotCopositive)
        {
            Assert.Empty(CertificateChecker.Check(problem, new OutsideClass(d!)));
            Assert.Equal(found == MatrixClass.Copositive ? 0 : -1, d!.Dot(A * d).Sign);
        }

        return found;
    }
}
