// The released templates and bit-fields, which declarations.cpp has no words for.

#include "promise.h"

#include <core/device/axis.h>
#include <core/scenario/table/field.h>
#include <core/scheduling/positioning.h>
#include <core/simulation/result.h>
#include <core/support/large_vector.h>
#include <core/workload/formats/binary.h>
#include <core/workload/reading/sample.h>

using namespace sledscope;

static_assert(Lanes<double> && Lanes<Pair> && Measure<Positioning>);
FUNCTION(angle_of<double>, double(double, double));
FUNCTION(angle_of<Pair>, Pair(Pair, Pair));
METHOD(Text, arg<int>, Text(int) const);
FUNCTION(fetch_pages<int>, std::jthread(std::vector<int>&, std::size_t));
FUNCTION(reserve_large<int>, void(std::vector<int>&, std::size_t));

static_assert(table::value_type_of<double>() == ValueType::real);
ALIAS(double, table::FieldType<&Scenario::device, &DeviceSettings::bit_nm>);
FUNCTION((table::field<&Scenario::device, &DeviceSettings::bit_nm>), Parameter::Field(ValueType));
CALL(table::field<&Scenario::device, &DeviceSettings::bit_nm>());

using TakeRow = bool (*)(const reading::Row&);
using TakeRecord = std::size_t (*)(std::uint64_t);
CONSTRUCTOR(reading::BadRecord, Text);
METHOD(reading::TraceBuilder, read_rows, void(reading::RowReader&, TakeRow));
METHOD(reading::Sample, share_of, double(TakeRow) const);
FUNCTION(reading::number_at<unsigned>, unsigned(std::string_view, std::size_t, std::endian));
FUNCTION(reading::read_records,
         void(ByteStream&, const std::string&, const reading::TraceBuilder&, TakeRecord));

METHOD(SpotBlock, find, std::optional<std::size_t>(Position, bool (*)(RequestId)) const);
METHOD(SpotSearch, cheapest, Best(const SpotIndex&, Position, const Positioning&));
CONSTRUCTOR(SpotSweep<Positioning>, const Positioning&, Position, double, Best&);
METHOD(SpotSweep<Positioning>, run, std::size_t(const SpotIndex&));

static_assert(Service{0, 0, 0, 0, 0, 0, true}.is_entered);
static_assert(Service{0, 0, 0, 0, 0, 0, false, true}.is_backward);
static_assert(Service{0, 0, 0, 0, 0, 0, false, false, true}.is_merged);
static_assert(Service{0, 0, 0, 0, 0, 0, false, false, false, true}.has_switches);
