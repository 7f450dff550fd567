using System.Text.Json;

namespace Lineal.Formats;

/// <summary>The list in an answer that says what each contact does. It only restates the solution, so it is held against that.</summary>
internal static class ContactList
{
    private const string Key = "contacts";

    public static string Word(ContactState state) => state.ToString().ToLowerInvariant();

    public static IEnumerable<(Contact Contact, ContactState State)> Of(Problem problem, RationalVector x)
    {
        var w = (problem.A * x) - problem.a;
        return problem.Contacts().Select(contact => (contact, contact.StateAt(w)));
    }

    public static void Write(Utf8JsonWriter writer, Problem problem, RationalVector x) => writer.WriteObjects(Key, Of(problem, x), entry =>
    {
        writer.WriteNumber("normal", entry.Contact.Normal);
        writer.WriteList("friction", entry.Contact.Friction, writer.WriteNumberValue);
        writer.WriteString("state", Word(entry.State));
    });

    /// <summary>A z of the wrong length is left for the checker to refuse.</summary>
    public static void RequireTrue(JsonSource json, JsonMembers members, Answer answer, Problem? problem)
    {
        if (members.Optional(Key) is not { } list || answer is not Solved { Z: var x } || problem?.Dimension != x.Length)
        {
            return;
        }

        var (stated, actual) = (json.Items(list, Key).ToList(), Of(problem, x).ToList());
        if (stated.Count != actual.Count)
        {
            throw json.Error(list, $"it lists {PlainText.Count(stated.Count, "contact")}, and the problem has {actual.Count}");
        }

        foreach (var (item, (contact, state)) in stated.Zip(actual))
        {
            Require(json, item, contact, state);
        }
    }

    private static void Require(JsonSource json, JsonElement item, Contact contact, ContactState state)
    {
        var (members, numbers) = (json.Members(item, "a contact", ["normal", "friction", "state"]), new JsonNumbers(json, NumberReading.Exact));
        var friction = json.Items(members.Required("friction"), "friction").Select(row => numbers.Whole(row, "a friction row"));
        if (numbers.Whole(members.Required("normal"), "normal") != contact.Normal || !friction.SequenceEqual(contact.Friction))
        {
            throw json.Error(item, $"the problem's contact here has the normal {contact.Normal} and the friction rows {string.Join(", ", contact.Friction)}");
        }

        if (json.Text(members.Required("state")) != Word(state))
        {
            throw json.Error(members.Required("state"), $"at the answer's z this contact is {Word(state)}");
        }
    }
}
