namespace Lineal.Generators;

/// <summary>Builds the small scenes of the friction families. Gravity pulls along −y.</summary>
internal sealed class Scenes
{
    private const int UsualMostRows = 12;

    /// <summary>A linkage keeps this many rows for the contact at its end.</summary>
    private const int ContactRows = 2;

    private static readonly RationalVector Right = [1, 0, 0];
    private static readonly RationalVector Up = [0, 1, 0];
    private static readonly RationalVector Out = [0, 0, 1];

    private readonly Scene scene;
    private readonly Quantities draw;
    private readonly Dice dice;

    private Scenes(int mostRows, Data data, Dice dice)
    {
        scene = new(mostRows);
        draw = new(data, dice);
        this.dice = dice;
    }

    /// <summary>A problem, or null if this draw misses the recipe.</summary>
    public static Instance? Draw(Recipe recipe, Family family, Data data, Dice dice)
    {
        if (recipe.Kind is not (null or ProblemKind.Friction) || recipe.Blocks is not null)
        {
            return null;
        }

        var scenes = new Scenes(recipe.Size ?? UsualMostRows, data, dice);
        scenes.Build(family, bodies: recipe.Size is { } size ? (size / 2) + 1 : dice.Between(1, 3));
        while (recipe.Size is not null && scenes.scene.Room > 0)
        {
            scenes.Tether();
        }

        var exact = scenes.scene.Pose(ridge: dice.Percent(40) ? scenes.draw.Ridge() : 0);
        var problem = recipe.DoublesOnly || data > Data.Decimal ? exact.ToBinary64() : exact;
        return recipe.Only.BrokenBy(problem) == Promises.None ? new(problem, family, Planted: null, Hazards.None) { Data = data } : null;
    }

    /// <summary>The direction along a surface, in the plane.</summary>
    private static RationalVector Along(RationalVector normal) => [normal[1], -normal[0], 0];

    private void Build(Family family, int bodies)
    {
        Func<Body?, RationalVector, (Body, RationalVector)> addBody = family switch
        {
            Family.Stack => (below, top) => Box(below, top, isPlanar: true),
            Family.Corners => (below, top) => Box(below, top, isPlanar: false),
            Family.Wedge => Wedged,
            _ => Rod,
        };
        var (last, end) = ((Body?)null, RationalVector.Zero(3));
        var keptRows = family == Family.Linkage ? ContactRows : 0;
        for (var k = 0; k < bodies && (k == 0 || scene.Room > keptRows); k++)
        {
            (last, end) = addBody(last, end);
        }

        if (family == Family.Linkage)
        {
            Contact(new(end, last!), Up, [Right]);
        }
    }

    /// <summary>A box on the one below, or on the ground. Returns it with the middle of its top. In space, a corner may be off the ground.</summary>
    private (Body, RationalVector) Box(Body? below, RationalVector under, bool isPlanar)
    {
        var (across, up, deep) = (draw.Length() * Right, draw.Length() * Up, draw.Length() * Out);
        var box = Add(under + up + (draw.Offset() * Right), isPlanar);
        RationalVector[] corners = isPlanar ? [-across, across] : [-across - deep, across - deep, across + deep, deep - across];
        foreach (var corner in corners.Take(isPlanar || dice.Percent(60) ? corners.Length : dice.Between(1, 3)))
        {
            Contact(new(under + corner, box, below), Up, isPlanar ? [Right] : [Right, Out]);
        }

        return (box, box.Centre + up);
    }

    /// <summary>The first body lies between two slopes or walls. Each later one lies on the last, and leans on a slope.</summary>
    private (Body, RationalVector) Wedged(Body? below, RationalVector under)
    {
        var (leaning, radius) = (draw.Leaning(), draw.Length());
        RationalVector mirrored = [-leaning[0], leaning[1], 0];
        var body = Add(under + (radius * Up), isPlanar: true);
        Contact(new(body.Centre - (radius * leaning) + (draw.Offset() * Along(leaning)), body), leaning, [Along(leaning)]);
        if (below is null)
        {
            Contact(new(body.Centre - (radius * mirrored), body), mirrored, [Along(mirrored)]);
        }
        else
        {
            Contact(new(under + (draw.Offset() * Right), body, below), Up, [Right]);
        }

        return (body, body.Centre + (radius * Up));
    }

    /// <summary>A rod that is pinned to the end of the last, or to the world, and slants down. Returns it with its other end.</summary>
    private (Body, RationalVector) Rod(Body? last, RationalVector pin)
    {
        var half = (dice.Sign() * draw.Length() * Right) - (draw.Length() * Up);
        var rod = Add(pin + half, isPlanar: true);

        // A first rod that slides on a rail can still move along the ground.
        RationalVector[] held = last is null && dice.Percent(50) ? [Right] : [Right, Up];
        foreach (var direction in held.Take(scene.Room - ContactRows))
        {
            scene.AddJoint(new(pin, rod, last), direction);
        }

        return (rod, rod.Centre + half);
    }

    /// <summary>A joint of one row, which fills a scene up to the size that is asked for.</summary>
    private void Tether()
    {
        var body = dice.Pick(scene.Bodies);
        scene.AddJoint(new(body.Centre + (draw.Length() * Up), body), Right + (draw.Offset() * Up));
    }

    private void Contact(Touch touch, RationalVector normal, RationalVector[] tangents) => scene.AddContact(touch, normal, tangents, draw.Mu(), draw.Bias());

    private Body Add(RationalVector centre, bool isPlanar)
    {
        var inverseMass = draw.InverseMass();
        var vertical = (dice.Percent(25) ? draw.Speed() : 0) - draw.Fall();
        RationalVector velocity = [draw.Speed(), vertical, InSpace(), InSpace(), InSpace(), draw.Speed()];
        return scene.Add(centre, inverseMass, inverseMass * draw.Nimbleness(), velocity);

        Rational InSpace() => isPlanar ? 0 : draw.Speed();
    }
}
