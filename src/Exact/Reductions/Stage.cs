namespace Lineal.Exact.Reductions;

/// <summary>The places of the paper at which one problem becomes another.</summary>
public enum Stage
{
    /// <summary>Bounds become rows of B, as section 2 assumes.</summary>
    BoundsAsRows,

    /// <summary>Equation (1): any change of basis.</summary>
    ChangeOfBasis,

    /// <summary>Equation (2): the basis that puts the lines first.</summary>
    LinealitySplit,

    /// <summary>Lemma 2.5: the basis that splits the lines into α and β.</summary>
    KernelSplit,

    /// <summary>Propositions 2.2 and 3.2: α is eliminated.</summary>
    Schur,

    /// <summary>Theorem 3.4: β becomes equalities.</summary>
    Equalities,

    /// <summary>Before the paper: friction becomes complementarity on a fixed box.</summary>
    Friction,
}
