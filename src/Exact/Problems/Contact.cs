namespace Lineal.Exact;

/// <summary>What a contact does at a solution.</summary>
public enum ContactState
{
    /// <summary>Its normal velocity is positive.</summary>
    Separating,

    /// <summary>It stays closed, and does not slip.</summary>
    Sticking,

    /// <summary>It stays closed, and slips.</summary>
    Sliding,
}

/// <summary>A normal force, with the friction forces that it bounds.</summary>
public sealed class Contact
{
    internal Contact(int normal, IReadOnlyList<int> friction)
    {
        Normal = normal;
        Friction = friction;
    }

    /// <summary>The row of the normal force.</summary>
    public int Normal { get; }

    /// <summary>The rows of the friction forces.</summary>
    public IReadOnlyList<int> Friction { get; }

    /// <summary>Its state at the velocities w = Ax − b.</summary>
    public ContactState StateAt(RationalVector w) => w[Normal].Sign switch
    {
        > 0 => ContactState.Separating,
        _ => Friction.All(i => w[i].IsZero) ? ContactState.Sticking : ContactState.Sliding,
    };
}
