namespace Lineal.Formats;

/// <summary>Reads the sections of an MPS or QPS file.</summary>
internal sealed class MpsReader(Source source, NumberReading reading)
{
    private static readonly string[] Sections =
    [
        "NAME",
        "OBJSENSE",
        "OBJSENS",
        "OBJNAME",
        "ROWS",
        "COLUMNS",
        "RHS",
        "RANGES",
        "BOUNDS",
        "QUADOBJ",
        "QMATRIX",
        "QSECTION",
    ];
    private static readonly string[] NotLinear = ["QCMATRIX", "CSECTION", "SOS", "INDICATORS"];

    private readonly MpsModel model = new();
    private readonly Dictionary<string, string> firstSets = [];
    private readonly HashSet<(int Column, string Type)> boundsSeen = [];
    private bool insideIntegerMarkers;
    private bool hasSense;

    /// <summary>A file that fits the fixed columns is read by them, since its names may hold spaces. Any other is read by words.</summary>
    public static ProblemFile Read(Source source, NumberReading reading)
    {
        InputException? asFixed = null;
        if (MpsLine.Split(source).All(line => line.Section is not null || line.FitsFixedFormat))
        {
            try
            {
                return new MpsReader(source, reading).Read(isFixed: true);
            }
            catch (InputException error)
            {
                asFixed = error;
            }
        }

        try
        {
            return new MpsReader(source, reading).Read(isFixed: false);
        }
        catch (InputException error) when (asFixed is not null && (asFixed.Place is null || asFixed.Progress > error.Progress))
        {
            throw asFixed;
        }
    }

    private ProblemFile Read(bool isFixed)
    {
        string? section = null;
        foreach (var line in MpsLine.Split(source))
        {
            if (section == "ENDATA")
            {
                // Prose may follow the end. More sections would be lost in silence.
                Require(!Sections.Concat(NotLinear).Contains(line.Section), line.Text, $"a {line.Section} section follows ENDATA");
            }
            else if (line.Section is not null)
            {
                section = Open(line.Section, line.Text);
            }
            else
            {
                Data(section, line.Text, [.. line.Fields(isFixed).TakeWhile((field, k) => k < 2 || !OpensComment(field, section))]);
            }
        }

        if (!hasSense && source.Text.StartsWith("*SENSE:Max", StringComparison.OrdinalIgnoreCase))
        {
            source.Warn("its first comment speaks of a maximum, and a comment is not read. Add OBJSENSE MAX if the objective is not negated already");
        }

        return section == "ENDATA"
            ? model.ToProblem(source, reading)
            : throw source.Error(new(source.Text, source.Text.Length, 0), "ENDATA is missing, so the file may be cut short");
    }

    private string Open(string section, Token line)
    {
        var argument = line.After(line.FirstWord()).Trimmed();
        switch (section)
        {
            case "NAME":
                model.Name = argument.IsEmpty ? null : argument.ToString();
                break;
            case "OBJSENSE" or "OBJSENS" or "OBJNAME" when !argument.IsEmpty:
                Data(section, line, [argument]);
                break;
            case "QSECTION" when !argument.IsEmpty && argument.ToString() != model.Objective?.Name:
            case var _ when NotLinear.Contains(section):
                throw source.Error(line, $"{section} holds constraints that are not linear, and Lineal takes linear ones only");
            case not "ENDATA" when !Sections.Contains(section):
                throw source.Error(line, $"{line.FirstWord().Quoted} is not a section of an MPS file");
        }

        return section;
    }

    private void Data(string? section, Token line, List<Token> fields)
    {
        switch (section, fields)
        {
            case ("OBJSENSE" or "OBJSENS", [var sense]):
                Require(!hasSense, sense, "the sense is given twice");
                hasSense = true;
                model.Maximises = sense.Is("MAX") || sense.Is("MAXIMIZE") || sense.Is("MAXIMISE");
                Require(
                    model.Maximises || sense.Is("MIN") || sense.Is("MINIMIZE") || sense.Is("MINIMISE"),
                    sense,
                    $"the sense must be MIN or MAX, not {sense.Quoted}");
                break;
            case ("OBJNAME", [var name]):
                model.ObjectiveName = name.ToString();
                break;
            case ("ROWS", [var type, var name]):
                Require(
                    type.Span is ['N' or 'G' or 'L' or 'E' or 'n' or 'g' or 'l' or 'e'],
                    type,
                    $"a row's type must be N, G, L or E, not {type.Quoted}");
                Require(
                    model.Rows.TryAdd(name.ToString(), new(name.ToString(), char.ToUpperInvariant(type.Span[0]))),
                    name,
                    $"the row {name.Quoted} is declared twice");
                Require(model.Rows.Count <= Limits.Dimension, name, $"this row {Limits.DimensionCause}");
                break;
            case ("COLUMNS", [_, var marker, var which]) when marker.Is("'MARKER'")
                || (marker.Is("MARKER") && !model.Rows.ContainsKey(marker.ToString())):
                insideIntegerMarkers = which.Span.Contains("INTORG", StringComparison.OrdinalIgnoreCase);
                Require(
                    insideIntegerMarkers || which.Span.Contains("INTEND", StringComparison.OrdinalIgnoreCase),
                    which,
                    $"the marker {which.Quoted} is not supported");
                break;
            case ("COLUMNS", { Count: 3 or 5 }):
                Entries(fields);
                break;
            case ("RHS" or "RANGES", { Count: >= 2 and <= 5 }):
                Sides(section, fields);
                break;
            case ("BOUNDS", { Count: >= 2 and <= 4 }):
                Bound(fields);
                break;
            case ("QUADOBJ" or "QMATRIX" or "QSECTION", { Count: 3 or 5 }):
                Quadratic(section, fields);
                break;
            default:
                throw source.Error(line, section is null or "NAME"
                    ? "data stands before the ROWS section"
                    : $"a line of {section} cannot have {PlainText.Count(fields.Count, "field")}. Names may hold spaces only if the whole file keeps the fixed columns");
        }
    }

    private bool OpensComment(Token field, string? section) =>
        field.Span[0] == '$' && (section == "ROWS" || !(model.Rows.ContainsKey(field.ToString()) || model.Columns.ContainsKey(field.ToString())));

    private void Entries(List<Token> fields)
    {
        var name = fields[0].ToString();
        Require(!insideIntegerMarkers, fields[0], Integer(fields[0]));
        model.Columns.TryAdd(name, new(name, model.Columns.Count));
        Require(model.Columns.Count <= Limits.Dimension, fields[0], $"this column {Limits.DimensionCause}");
        for (var k = 1; k < fields.Count; k += 2)
        {
            var isNew = Row(fields[k]).Entries.TryAdd(model.Columns[name].Index, source.Number(fields[k + 1], reading));
            Require(isNew, fields[k], $"the entry of column {fields[0].Quoted} in row {fields[k].Quoted} is given twice");
        }
    }

    /// <summary>Names and values come in pairs, so an odd field in front is the set's name, which may be blank.</summary>
    private void Sides(string section, List<Token> fields)
    {
        var start = fields.Count % 2;
        for (var k = start; k < fields.Count; k += 2)
        {
            var (row, value) = (Row(fields[k]), Extended(fields[k + 1]));
            if (IsFirstSet(section, start == 1 ? fields[0] : null))
            {
                Require((section == "RHS" ? row.RightSide : row.Range) is null, fields[k], $"the row {fields[k].Quoted} is given twice in {section}");
                Require(
                    row.Type != 'N' || Numerals.InfinitySign(fields[k + 1].Span) == 0,
                    fields[k + 1],
                    "the objective's constant cannot be infinite");
                (row.RightSide, row.Range) = (section == "RHS" ? value : row.RightSide, section == "RHS" ? row.Range : value);
            }
        }
    }

    private void Bound(List<Token> fields)
    {
        var type = fields[0].ToString().ToUpperInvariant();
        var (hasValue, isInteger) = (type is "LO" or "UP" or "FX" or "LI" or "UI" or "SC", type is "BV" or "LI" or "UI" or "SC");
        Require(hasValue || type is "FR" or "MI" or "PL" or "BV", fields[0], $"{fields[0].Quoted} is not a type of bound");
        Require(
            !hasValue || fields.Count == 4
                || (fields.Count == 3 && (model.Columns.ContainsKey(fields[1].ToString()) || !model.Columns.ContainsKey(fields[2].ToString()))),
            fields[0],
            $"a bound of type {type} needs a value");

        // The set's name may be blank, and a type that needs no value may have one.
        var hasSet = fields.Count == 4
            || (
                fields.Count == 3 && !hasValue
                    && (model.Columns.ContainsKey(fields[2].ToString()) || !model.Columns.ContainsKey(fields[1].ToString())));
        var name = fields[hasSet ? 2 : 1];
        var column = Column(name);
        Require(!isInteger, name, Integer(name));
        if (!IsFirstSet("BOUNDS", hasSet ? fields[1] : null))
        {
            return;
        }

        Require(boundsSeen.Add((column.Index, type)), name, $"the {type} bound of {name.Quoted} is given twice");
        var (setsLower, setsUpper) = (type is not ("UP" or "PL"), type is not ("LO" or "MI"));
        if ((setsLower && column.HasOwnLower) || (setsUpper && column.HasOwnUpper))
        {
            source.Warn($"the {type} bound of {name.Quoted} replaces an earlier bound");
        }

        (column.Lower, column.HasOwnLower) = setsLower ? (Limit(-1), true) : (column.Lower, column.HasOwnLower);
        (column.Upper, column.HasOwnUpper) = setsUpper ? (Limit(1), true) : (column.Upper, column.HasOwnUpper);

        Rational? Limit(int side) =>
            (hasValue ? Extended(fields[^1]) : side * MpsModel.Infinity) is var value && Rational.Abs(value) < MpsModel.Infinity ? value
            : Numerals.WrongSide(value.Sign, side) is { } cause ? throw source.Error(fields[^1], cause)
            : (Rational?)null;
    }

    /// <summary>QMATRIX lists both triangles, and the other two sections list one.</summary>
    private void Quadratic(string section, List<Token> fields)
    {
        for (var k = 1; k < fields.Count; k += 2)
        {
            var (i, j, value) = (Column(fields[0]).Index, Column(fields[k]).Index, source.Number(fields[k + 1], reading));
            var isNew = model.Quadratic.TryAdd((i, j), value) && (section == "QMATRIX" || i == j || model.Quadratic.TryAdd((j, i), value));
            Require(
                isNew,
                fields[0],
                $"the entry of {fields[0].Quoted} and {fields[k].Quoted} is given twice. QUADOBJ lists one triangle, and QMATRIX both");
        }
    }

    /// <summary>A file may hold several sets of right-hand sides, ranges or bounds. The first counts.</summary>
    private bool IsFirstSet(string section, Token? set)
    {
        if (set is not { } name || firstSets.TryAdd(section, name.ToString()) || firstSets[section] == name.ToString())
        {
            return true;
        }

        source.Warn($"{section} has a second set, {name.Quoted}, which is left out");
        return false;
    }

    private Rational Extended(Token value) =>
        Numerals.InfinitySign(value.Span) is not 0 and var sign ? sign * MpsModel.Infinity : source.Number(value, reading);

    private MpsRow Row(Token name) =>
        model.Rows.GetValueOrDefault(name.ToString()) ?? throw source.Error(name, $"the row {name.Quoted} is not declared in ROWS");

    private MpsColumn Column(Token name) =>
        model.Columns.GetValueOrDefault(name.ToString()) ?? throw source.Error(name, $"the column {name.Quoted} is not declared in COLUMNS");

    private static string Integer(Token name) => $"{name.Quoted} is an integer or semi-continuous variable, and Lineal takes continuous ones only";

    private void Require(bool holds, Token place, string cause)
    {
        if (!holds)
        {
            throw source.Error(place, cause);
        }
    }
}
