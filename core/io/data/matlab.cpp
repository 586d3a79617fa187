#include "core/io/data/matlab.h"

#include "core/io/data/grid.h"
#include "core/io/data/matlab_blocks.h"
#include "core/io/data/variables.h"

#include <QLibrary>
#include <QTemporaryFile>

#include <matio.h>

#include <functional>
#include <memory>
#include <mutex>

namespace nines::data {
namespace {

[[noreturn]] void throwDamagedMatlab() {
    throw Error(Tr::tr("The MATLAB file is damaged or cut short. Save or copy it again."));
}

/// Set by matio's log, which is its only way to tell an error from the end of the file.
thread_local bool hasComplained = false;

/// matio brings HDF5 and dozens of other libraries with it, so it is loaded only when it is first needed.
class Matio {
public:
    Matio() {
        constexpr int oldestVersion = 11;
        constexpr int newestVersion = 14;
        for (int version = oldestVersion; version <= newestVersion && !m_library.isLoaded(); ++version) {
            m_library.setFileNameAndVersion("matio", version);
            if (!m_library.load()) {
                m_library.setFileName(QString("libmatio-%1").arg(version)); // as Windows names it
                m_library.load();
            }
        }
        decltype(&Mat_LogInitFunc) setLog = nullptr;
        resolve(setLog, "Mat_LogInitFunc");
        resolve(open, "Mat_Open");
        resolve(close, "Mat_Close");
        resolve(readNextInfo, "Mat_VarReadNextInfo");
        resolve(readNext, "Mat_VarReadNext");
        resolve(release, "Mat_VarFree");
        resolve(fieldCount, "Mat_VarGetNumberOfFields");
        resolve(field, "Mat_VarGetStructFieldByIndex");
        setLog("nines", [](int level, char*) { hasComplained = hasComplained || level <= MATIO_LOG_LEVEL_CRITICAL; });
    }

    decltype(&Mat_Open) open = nullptr;
    decltype(&Mat_Close) close = nullptr;
    decltype(&Mat_VarReadNextInfo) readNextInfo = nullptr;
    decltype(&Mat_VarReadNext) readNext = nullptr;
    decltype(&Mat_VarFree) release = nullptr;
    decltype(&Mat_VarGetNumberOfFields) fieldCount = nullptr;
    decltype(&Mat_VarGetStructFieldByIndex) field = nullptr;

private:
    template <class Function>
    void resolve(Function& function, const char* name) {
        function = reinterpret_cast<Function>(m_library.resolve(name));
        if (!function)
            throw Error(Tr::tr("MATLAB files need the matio library. Install libmatio, or save the data as CSV."));
    }

    QLibrary m_library;
};

template <class Number>
QList<double> numbersAs(const matvar_t& variable) {
    const auto* first = static_cast<const Number*>(variable.data);
    return QList<double>(first, first + variable.nbytes / sizeof(Number));
}

/// Column by column. Empty for anything but a full, real array.
QList<double> numbersOf(const matvar_t& variable) {
    if (!variable.data || variable.isComplex != 0 || variable.rank != 2)
        return {};
    switch (variable.class_type) {
    case MAT_C_DOUBLE: return numbersAs<double>(variable);
    case MAT_C_SINGLE: return numbersAs<float>(variable);
    case MAT_C_INT8: return numbersAs<qint8>(variable);
    case MAT_C_UINT8: return numbersAs<quint8>(variable);
    case MAT_C_INT16: return numbersAs<qint16>(variable);
    case MAT_C_UINT16: return numbersAs<quint16>(variable);
    case MAT_C_INT32: return numbersAs<qint32>(variable);
    case MAT_C_UINT32: return numbersAs<quint32>(variable);
    case MAT_C_INT64: return numbersAs<qint64>(variable);
    case MAT_C_UINT64: return numbersAs<quint64>(variable);
    default: return {};
    }
}

bool isSingleStructure(const matvar_t& variable) {
    return variable.class_type == MAT_C_STRUCT && variable.rank == 2 && variable.dims[0] == 1 && variable.dims[1] == 1;
}

/// What stands for a table, a string or a date of MATLAB's own: a reference into a block that only MATLAB can read.
bool refersToObject(const matvar_t& variable, const QList<double>& numbers) {
    constexpr double mark = 0xDD000000;
    return variable.class_type == MAT_C_UINT32 && numbers.value(0) == mark;
}

void addVariable(const Matio& matio, matvar_t& variable, std::vector<Variable>& variables) {
    const QString name = QString::fromUtf8(variable.name);
    if (name.startsWith(u'#') || name == u"__function_workspace__")
        return;
    if (isSingleStructure(variable)) {
        for (unsigned i = 0; i < matio.fieldCount(&variable); ++i) {
            if (matvar_t* field = matio.field(&variable, i, 0))
                addVariable(matio, *field, variables);
        }
        return;
    }
    const QList<double> numbers = numbersOf(variable);
    if (numbers.isEmpty() || refersToObject(variable, numbers))
        variables.push_back({name});
    else if (qsizetype(variable.dims[0] * variable.dims[1]) == numbers.size())
        variables.push_back({name, qsizetype(variable.dims[0]), numbers});
    else
        throwDamagedMatlab();
}

/// matio allocates what a variable's dimensions claim, so they are checked before its data are read.
void requireModestSize(const Matio& matio, matvar_t& variable) {
    double cells = 1;
    for (int i = 0; i < variable.rank && variable.dims; ++i)
        cells *= double(variable.dims[i]);
    if (variable.class_type != MAT_C_SPARSE)
        requireTableSize(qint64(std::min(cells, 2.0 * mostCells)), 1);
    for (unsigned i = 0; isSingleStructure(variable) && i < matio.fieldCount(&variable); ++i) {
        if (matvar_t* field = matio.field(&variable, i, 0))
            requireModestSize(matio, *field);
    }
}

void forEachVariable(const Matio& matio, const QString& path, decltype(&Mat_VarReadNext) next,
                     const std::function<void(matvar_t&)>& visit) {
    hasComplained = false;
    const std::unique_ptr<mat_t, decltype(matio.close)> file(matio.open(QFile::encodeName(path), MAT_ACC_RDONLY),
                                                             matio.close);
    if (!file)
        throwDamagedMatlab();
    using Owned = std::unique_ptr<matvar_t, decltype(matio.release)>;
    while (const Owned variable{next(file.get()), matio.release}) {
        if (hasComplained)
            break;
        visit(*variable);
    }
    if (hasComplained)
        throwDamagedMatlab();
}

} // namespace

bool isMatlabFile(const Source& source) {
    // Version 4 has no signature, but it starts with a small whole number, which no text does.
    return source.bytes.startsWith("MATLAB 5.0 MAT") || source.bytes.startsWith("MATLAB 7.3 MAT") ||
           (source.path.endsWith(".mat", Qt::CaseInsensitive) && source.bytes.left(4).count('\0') >= 2);
}

NumberTable readMatlab(const QByteArray& file) {
    const auto [bytes, objects] = withoutMatlabObjects(file);
    static std::mutex oneAtATime; // HDF5 is not thread-safe
    const std::lock_guard lock(oneAtATime);
    static const Matio matio;

    QTemporaryFile copy; // matio reads only from a path
    if (!copy.open() || copy.write(bytes) != bytes.size() || !copy.flush())
        throw Error(Tr::tr("A temporary copy of the file could not be written: %1.").arg(copy.errorString()));
    std::vector<Variable> variables;
    forEachVariable(matio, copy.fileName(), matio.readNextInfo,
                    [&](matvar_t& found) { requireModestSize(matio, found); });
    forEachVariable(matio, copy.fileName(), matio.readNext,
                    [&](matvar_t& found) { addVariable(matio, found, variables); });
    for (const QString& name : objects)
        variables.push_back({name});
    return tableOfVariables(variables);
}

} // namespace nines::data
