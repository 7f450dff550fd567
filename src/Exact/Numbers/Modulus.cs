using System.Numerics;

namespace Lineal.Exact;

/// <summary>Division by one long m, by Barrett's reduction: a reciprocal that is found once turns each division into two products.</summary>
internal sealed class Modulus(BigInteger m)
{
    private readonly int bits = (int)m.GetBitLength();
    private readonly Lazy<BigInteger> reciprocal = new(() => (BigInteger.One << (2 * (int)m.GetBitLength())) / m);

    /// <summary>The quotient and the remainder of x, which is from 0 to m².</summary>
    public (BigInteger Quotient, BigInteger Remainder) Divide(BigInteger x)
    {
        if (!FourierProduct.Suits(bits, bits + 2))
        {
            return BigInteger.DivRem(x, m);
        }

        // The estimate is too small by 2 at most, so the last division is a short one.
        var estimate = FourierProduct.Of(x >> (bits - 1), reciprocal.Value) >> (bits + 1);
        var (more, remainder) = BigInteger.DivRem(x - FourierProduct.Of(estimate, m), m);
        return (estimate + more, remainder);
    }

    /// <summary>x·y mod m, for x and y from 0 to m.</summary>
    public BigInteger Product(BigInteger x, BigInteger y) => Divide(FourierProduct.Of(x, y)).Remainder;
}
