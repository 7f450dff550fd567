namespace Lineal.Harness;

/// <summary>What a floating-point solver's reply comes to. From <see cref="GaveUp"/> on, it is a fault.</summary>
public enum Verdict
{
    /// <summary>It says solved, and z is within tolerance. Or there is no solution, and it says so or says that it failed.</summary>
    Agrees,

    /// <summary>It says solved, and z is within tolerance, though exactly there is no solution.</summary>
    Borderline,

    /// <summary>The truth could not be settled.</summary>
    Undecided,

    /// <summary>
    /// It says solved, and misses the tolerance by less than 1,000 times, or has a convex QP's objective right to within it. This is a
    /// fault only in a strict run.
    /// </summary>
    Inaccurate,

    /// <summary>It says that it failed, and there is a solution.</summary>
    GaveUp,

    /// <summary>It says solved, there is a solution, and z is not one.</summary>
    WrongSolution,

    /// <summary>It says solved, and there is no solution.</summary>
    MissedNoSolution,

    /// <summary>It says that there is no solution, and there is one.</summary>
    FalseNoSolution,

    /// <summary>It ended without a reply.</summary>
    Crashed,

    /// <summary>It gave no reply in time.</summary>
    TimedOut,
}
