// The library headers that nearly every file of the core includes.
#include <QCoreApplication>
#include <QHash>
#include <QList>
#include <QLocale>
#include <QMap>
#include <QPointF>
#include <QRectF>
#include <QSet>
#include <QString>
#include <QStringList>

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cmath>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <numeric>
#include <optional>
#include <random>
#include <span>
#include <unordered_map>
#include <variant>
#include <vector>
