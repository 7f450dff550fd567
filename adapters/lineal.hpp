// Lineal's solver protocol for C++11 and later, with no dependency. MIT licence.
//
//     int main() {
//         lineal::serve([](const lineal::Request& request) {
//             const auto solution = my_solver(request.matrix("M"), request.vector("q"));
//             return lineal::solved(solution.z).dual("w", solution.w);
//         }, "My solver 1.0");
//     }
//
// To save one problem from inside your own program, for 'lineal solve' or 'lineal grade':
//
//     lineal::dump("qp.json", "P", P, "q", q, "G", G, "h", h);
//
// Every number crosses exactly, whatever the locale.
#ifndef LINEAL_HPP
#define LINEAL_HPP

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <limits>
#include <locale>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace lineal {

using Vector = std::vector<double>;
using Matrix = std::vector<Vector>;  // A list of rows.

constexpr double infinity = std::numeric_limits<double>::infinity();

namespace detail {

// A number, a string or a list. A null is NaN, which no request holds otherwise.
struct Value {
    double number = std::numeric_limits<double>::quiet_NaN();
    std::string text;
    std::vector<Value> items;
};

// Reads as much of JSON as a request uses: one object of numbers, strings, nulls and lists.
class Parser {
public:
    explicit Parser(const std::string& line) : in(line) { in.imbue(std::locale::classic()); }

    std::map<std::string, Value> object() {
        std::map<std::string, Value> members;
        expect('{');
        do {
            const std::string name = string();
            expect(':');
            members[name] = value();
        } while (take(','));
        expect('}');
        return members;
    }

private:
    std::istringstream in;

    Value value() {
        Value result;
        switch (peek()) {
            case '[': result.items = list(); break;
            case '"': result.text = string(); break;
            case 'n': for (char letter : std::string("null")) expect(letter); break;
            default: if (!(in >> result.number)) fail("a number");
        }
        return result;
    }

    std::vector<Value> list() {
        std::vector<Value> items;
        expect('[');
        if (take(']')) return items;
        do items.push_back(value());
        while (take(','));
        expect(']');
        return items;
    }

    // Escapes stay as they are written. No name of a part or of a form has one.
    std::string string() {
        std::string text;
        expect('"');
        for (char letter; in.get(letter);) {
            if (letter == '"') return text;
            text += letter;
            if (letter == '\\' && in.get(letter)) text += letter;
        }
        fail("the end of a string");
    }

    int peek() { return (in >> std::ws).peek(); }
    bool take(char mark) { return peek() == mark && in.ignore(); }
    void expect(char mark) { if (!take(mark)) fail(std::string("'") + mark + "'"); }
    [[noreturn]] static void fail(const std::string& wanted) { throw std::runtime_error("lineal.hpp: the request lacks " + wanted); }
};

inline void write(std::ostream& out, double number) {
    if (std::isnan(number)) out << "\"NaN\"";
    else if (std::isinf(number)) out << (number > 0 ? "\"Infinity\"" : "\"-Infinity\"");
    else out << std::setprecision(std::numeric_limits<double>::max_digits10) << number;
}

inline void write(std::ostream& out, const std::string& text) {
    const char* const hex = "0123456789abcdef";
    out << '"';
    for (unsigned char letter : text) {
        if (letter < ' ' || letter == '"' || letter == '\\') out << "\\u00" << hex[letter / 16] << hex[letter % 16];
        else out << letter;
    }
    out << '"';
}

inline void write(std::ostream& out, const Vector& numbers) {
    out << '[';
    for (std::size_t i = 0; i < numbers.size(); i++) write(out << (i > 0 ? ", " : ""), numbers[i]);
    out << ']';
}

// What a reply states besides its point.
struct Claims {
    std::map<std::string, Vector> dual;
    bool has_objective = false;
    double objective = 0;
};

inline void write(std::ostream& out, const Claims& claims) {
    if (!claims.dual.empty()) {
        const char* separator = "";
        out << ", \"dual\": {";
        for (const auto& list : claims.dual) {
            write(out << separator, list.first);
            write(out << ": ", list.second);
            separator = ", ";
        }
        out << '}';
    }
    if (claims.has_objective) write(out << ", \"objective\": ", claims.objective);
}

}  // namespace detail

// One problem. A part that it lacks is empty, or zero.
class Request {
public:
    explicit Request(const std::string& line) : parts(detail::Parser(line).object()) {}

    long long id() const { return static_cast<long long>(parts.at("id").number); }
    bool has(const std::string& name) const { return parts.count(name) > 0; }
    std::string text(const std::string& name) const { return part(name).text; }
    double number(const std::string& name) const { return has(name) ? part(name).number : 0; }
    Vector vector(const std::string& name) const { return numbers(part(name), std::numeric_limits<double>::quiet_NaN()); }

    // Lower or upper limits, with null as the infinity on that side. If they are absent or empty, they are `size` infinities.
    Vector lower(const std::string& name, std::size_t size = 0) const { return limits(name, size, -infinity); }
    Vector upper(const std::string& name, std::size_t size = 0) const { return limits(name, size, infinity); }

    // A findex, which is -1 throughout if the problem has none.
    std::vector<int> indices(const std::string& name, std::size_t size) const {
        const Vector rows = limits(name, size, -1);
        return std::vector<int>(rows.begin(), rows.end());
    }

    Matrix matrix(const std::string& name) const {
        Matrix rows;
        for (const auto& row : part(name).items) rows.push_back(numbers(row, std::numeric_limits<double>::quiet_NaN()));
        return rows;
    }

    // SciPy's bounds: a row {lower, upper} for each variable.
    Matrix pairs(const std::string& name) const {
        Matrix rows;
        for (const auto& pair : part(name).items) rows.push_back({numbers(pair, -infinity).at(0), numbers(pair, infinity).at(1)});
        return rows;
    }

    // With --sequences: whether this problem follows from the last one, with the same sizes and nonzero patterns. If not, it is a new set-up.
    bool is_update() const { return has("update"); }

    // The names of the arrays that differ from the last request. An update may have none.
    std::vector<std::string> update() const {
        std::vector<std::string> names;
        for (const auto& item : part("update").items) names.push_back(item.text);
        return names;
    }

    bool updates(const std::string& name) const {
        const std::vector<std::string> names = update();
        return std::find(names.begin(), names.end(), name) != names.end();
    }

    // A point for a warm start, or empty. A new set-up may have one too.
    Vector start() const { return vector("start"); }

private:
    std::map<std::string, detail::Value> parts;
    detail::Value absent;

    const detail::Value& part(const std::string& name) const { return has(name) ? parts.at(name) : absent; }

    Vector limits(const std::string& name, std::size_t size, double none) const {
        return part(name).items.empty() ? Vector(size, none) : numbers(part(name), none);
    }

    static Vector numbers(const detail::Value& list, double null) {
        Vector result;
        for (const auto& item : list.items) result.push_back(std::isnan(item.number) ? null : item.number);
        return result;
    }
};

struct Reply {
    std::string status;
    Vector z;
    std::string message;
    detail::Claims claims{};

#if __cplusplus < 201402L
    // Before C++14, a default value for a member rules out Reply{status, z, message} unless there is a constructor.
    Reply(const std::string& its_status = "", const Vector& its_z = Vector(), const std::string& its_message = "")
        : status(its_status), z(its_z), message(its_message) {}
#endif

    // States one list of multipliers, with the name and the sign that it has in the request's form.
    Reply& dual(const std::string& name, const Vector& values) {
        claims.dual[name] = values;
        return *this;
    }

    // States the objective at z, with its constant.
    Reply& objective(double value) {
        claims.has_objective = true;
        claims.objective = value;
        return *this;
    }
};

inline Reply solved(const Vector& z) { return {"solved", z, ""}; }

// These three claim that there is no solution. Use them only where the solver does.
inline Reply infeasible(const std::string& message = "") { return {"infeasible", {}, message}; }
inline Reply unbounded(const std::string& message = "") { return {"unbounded", {}, message}; }
inline Reply no_solution(const std::string& message = "") { return {"no-solution", {}, message}; }

// The solver gave up, and claims nothing.
inline Reply failed(const std::string& message = "") { return {"failed", {}, message}; }

// The problem is outside what the solver takes.
inline Reply skipped(const std::string& message = "") { return {"skipped", {}, message}; }

// The reply to a request, as one line without its end. The solver's name and version are for the reports of findings.
inline std::string to_json(long long id, const Reply& reply, const std::string& solver = "") {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << "{\"id\": " << id << ", \"status\": ";
    detail::write(out, reply.status);
    if (reply.status == "solved") {
        detail::write(out << ", \"z\": ", reply.z);
        detail::write(out, reply.claims);
    }
    if (!reply.message.empty()) detail::write(out << ", \"message\": ", reply.message);
    if (!solver.empty()) detail::write(out << ", \"solver\": ", solver);
    out << '}';
    return out.str();
}

// Answers each line of standard input with solve(request), until the input ends.
template <class Solve>
void serve(Solve solve, const std::string& solver = "") {
    for (std::string line; std::getline(std::cin, line);) {
        const Request request(line);
        const Reply reply = solve(request);
        std::cout << to_json(request.id(), reply, solver) << std::endl;
    }
}

namespace detail {

// Of the overloads that fit an array, the one of the highest rank is taken.
template <int N> struct Rank : Rank<N - 1> {};
template <> struct Rank<0> {};

template <class Array> void write_array(std::ostream& out, const Array& array);

template <class Index, class Write>
void write_list(std::ostream& out, Index size, Write write_entry) {
    out << '[';
    for (Index i = 0; i < size; i++) {
        out << (i > 0 ? ", " : "");
        write_entry(i);
    }
    out << ']';
}

template <class Number>
typename std::enable_if<std::is_arithmetic<Number>::value>::type write_array(std::ostream& out, const Number& number, Rank<3>) {
    write(out, static_cast<double>(number));
}

// Eigen's sparse matrices stay sparse.
template <class Sparse>
auto write_array(std::ostream& out, const Sparse& matrix, Rank<3>) -> decltype(matrix.innerIndexPtr(), void()) {
    const char* separator = "";
    out << "{\"rows\": " << matrix.rows() << ", \"columns\": " << matrix.cols() << ", \"entries\": [";
    for (decltype(matrix.outerSize()) k = 0; k < matrix.outerSize(); k++) {
        for (typename Sparse::InnerIterator entry(matrix, k); entry; ++entry) {
            write_array(out << separator << '[' << entry.row() << ", " << entry.col() << ", ", entry.value());
            out << ']';
            separator = ", ";
        }
    }
    out << "]}";
}

// A dense matrix or vector of Eigen's, or a matrix of Bullet's.
template <class Dense>
auto write_array(std::ostream& out, const Dense& matrix, Rank<2>) -> decltype(matrix.cols(), matrix(0, 0), void()) {
    using Index = decltype(matrix.rows());
    write_list(out, matrix.rows(), [&](Index i) { write_list(out, matrix.cols(), [&](Index j) { write_array(out, matrix(i, j)); }); });
}

// A list of numbers, or of rows.
template <class List>
auto write_array(std::ostream& out, const List& list, Rank<1>) -> decltype(list.size(), list[0], void()) {
    write_list(out, list.size(), [&](decltype(list.size()) i) { write_array(out, list[i]); });
}

template <class Entry, std::size_t Size>
void write_array(std::ostream& out, const Entry (&list)[Size], Rank<1>) {
    write_list(out, Size, [&](std::size_t i) { write_array(out, list[i]); });
}

template <class Array>
void write_array(std::ostream& out, const Array& array) { write_array(out, array, Rank<3>()); }

inline void write_members(std::ostream&) {}

template <class Array, class... Rest>
void write_members(std::ostream& out, const char* name, const Array& array, const Rest&... rest) {
    write(out << ",\n  ", std::string(name));
    write_array(out << ": ", array);
    write_members(out, rest...);
}

}  // namespace detail

// Saves arrays, each after its name in one of Lineal's forms. The file is replaced whole, or else this throws std::runtime_error.
// An array is a number, a C array, anything with size() and [i], anything with rows(), cols() and (i, j), or a sparse matrix of Eigen's.
template <class... NamesAndArrays>
void dump(const std::string& path, const char* name, const NamesAndArrays&... rest) {
    const std::string draft = path + ".tmp";
    std::ofstream out(draft.c_str());
    out.imbue(std::locale::classic());
    detail::write_members(out << "{\n  \"numbers\": \"binary64\"", name, rest...);
    out << "\n}\n";
    out.close();
#ifdef _WIN32
    // There, rename does not replace a file.
    if (out) std::remove(path.c_str());
#endif
    if (!out || std::rename(draft.c_str(), path.c_str()) != 0) {
        std::remove(draft.c_str());
        throw std::runtime_error("lineal.hpp: " + path + " cannot be written");
    }
}

// Saves one step of ODE's solver, or of a copy of it, which reads the lower triangle of A and keeps its rows `stride` entries apart.
template <class Real>
void dump(const std::string& path, int n, int stride, const Real* A, const Real* b, const Real* lo, const Real* hi, const int* findex = nullptr) {
    Matrix rows(n, Vector(n));
    for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) rows[i][j] = rows[j][i] = A[i * stride + j];
    }
    const Vector normals = findex ? Vector(findex, findex + n) : Vector(n, -1);
    dump(path, "A", rows, "b", Vector(b, b + n), "lo", Vector(lo, lo + n), "hi", Vector(hi, hi + n), "findex", normals);
}

}  // namespace lineal

#endif
