#pragma once

#include <QString>

#include <exception>

namespace nines {

/// Identifies an item of a project (a model, a data set, an analysis), or an element within its diagram.
using Id = int;
inline constexpr Id noId = 0;

/// Where a problem lies: in words for the reader, and by id so that a click can select it.
struct Location {
    QString description; ///< "model “S2”, transition “fail”, rate", or "plant.dft, line 4"
    Id item = noId;
    Id element = noId;
    QString parameter;

    static Location inFile(const QString& path, qint64 line = 0);
    static Location ofParameter(const QString& name);

    bool operator==(const Location&) const = default;
};

/// Bad input, or a question that could not be answered. The cause says what is wrong and what to do about it.
class Error : public std::exception {
public:
    explicit Error(QString cause, Location location = {});

    const QString& cause() const { return m_cause; }
    const Location& location() const { return m_location; }
    /// The place, then the cause.
    QString message() const;
    const char* what() const noexcept override { return m_what.constData(); }

    /// Sets the location unless there is one already: the innermost place is the most useful.
    void locate(const Location& location);

private:
    QString m_cause;
    Location m_location;
    QByteArray m_what;
};

/// The model is sound, but no exact method applies or fits. Simulation can still answer.
class NoExactMethod : public Error {
public:
    using Error::Error;
};

/// Thrown out of a computation whose job was cancelled.
class Cancelled : public std::exception {};

/// Runs `work`, and gives the location to any error of its that has none.
template <class Work>
decltype(auto) located(const Location& location, Work&& work) {
    try {
        return work();
    } catch (Error& error) {
        error.locate(location);
        throw;
    }
}

/// An entry of the problem list.
struct Problem {
    enum class Severity { Error, Warning };

    QString cause;
    Location location;
    Severity severity = Severity::Error;
    QString undefinedName; ///< set where defining a parameter of this name would mend it
    QString needsStart;    ///< set where giving the parameter of this name a start value would mend it

    QString message() const { return Error(cause, location).message(); }
    bool operator==(const Problem&) const = default;
};

} // namespace nines
