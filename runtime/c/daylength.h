// DayLength's reader of sunrise tables. MIT licence, copyright the DayLength contributors.
//
// C99 or C++, without floating point, heap, static RAM or libc. Every call is reentrant and returns a status. Unless
// that is DL_OK, the result is all zeros. A `utc` is Unix seconds, and an angle is millionths of a degree.

#ifndef DAYLENGTH_H
#define DAYLENGTH_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum dl_status {
  DL_OK,
  DL_NO_EVENT,     // It does not happen on that day, or there is no next one.
  DL_NO_YEAR,      // The answer needs a year that was not exported.
  DL_NO_ALTITUDE,  // The altitude is not among the entry's "twilights".
  DL_NO_POINT,     // The point is outside the region.
  DL_BAD_ARGUMENT, // No such date, time or event, or a null pointer.
} dl_status;

// Which of sunrise and sunset a solar day has.
typedef enum dl_kind {
  DL_POLAR_NIGHT,
  DL_RISE_ONLY, // Polar day begins.
  DL_SET_ONLY,  // Polar day ends.
  DL_NORMAL,
  DL_POLAR_DAY,
} dl_kind;

typedef struct dl_time {
  uint32_t utc;
  int16_t offset_minutes; // How far the place's clocks are ahead of UTC at that instant.
} dl_time;

// From one lowest point of the Sun to the next, so an event may fall on a neighbouring date. A missing one is all zeros.
typedef struct dl_day {
  dl_kind kind;
  dl_time sunrise, noon, sunset;
} dl_day;

typedef struct dl_clock {
  int year, month, day;     // As written: 2025, 6, 21.
  int hour, minute, second; // 0 to 23, 59 and 59.
  int weekday;              // From 1 for Monday to 7. Only a result.
  int16_t offset_minutes;   // Only a result.
} dl_clock;

// Something that the Sun does at most once in a solar day.
typedef uint32_t dl_event;

#define DL_SUNRISE DL_EVENT_(DL_RISES_, DL_HORIZON_)
#define DL_SUNSET DL_EVENT_(DL_SETS_, DL_HORIZON_)
#define DL_NOON DL_EVENT_(DL_CULMINATES_, DL_HORIZON_)
#define DL_SOLAR_MIDNIGHT DL_EVENT_(DL_TURNS_, DL_HORIZON_)

// The Sun first appears above the entry's "skyline", and last disappears behind it. Without one, sunrise and sunset.
#define DL_FIRST_SUN DL_EVENT_(DL_RISES_, DL_SKYLINE_)
#define DL_LAST_SUN DL_EVENT_(DL_SETS_, DL_SKYLINE_)

// The Sun's centre passes an altitude. These need it among the entry's "twilights".
#define DL_RISING(altitude) DL_EVENT_(DL_RISES_, DL_ZERO_DEGREES_ + (altitude))
#define DL_SETTING(altitude) DL_EVENT_(DL_SETS_, DL_ZERO_DEGREES_ + (altitude))
#define DL_CIVIL_DAWN DL_RISING(-6000000)
#define DL_CIVIL_DUSK DL_SETTING(-6000000)
#define DL_NAUTICAL_DAWN DL_RISING(-12000000)
#define DL_NAUTICAL_DUSK DL_SETTING(-12000000)
#define DL_ASTRONOMICAL_DAWN DL_RISING(-18000000)
#define DL_ASTRONOMICAL_DUSK DL_SETTING(-18000000)

// Take the address of those in sunrise.h, and do not copy them: they may be in a flash that C cannot read.
typedef struct dl_place dl_place;
typedef struct dl_region dl_region;
typedef struct dl_schedule dl_schedule;

// A variable of yours, for dl_locate to fill.
typedef struct dl_point dl_point;

// The solar day of a local date.
dl_status dl_get_day(const dl_place *place, int year, int month, int day, dl_day *result);

// When an event happens in the solar day of a local date.
dl_status dl_get_event(const dl_place *place, int year, int month, int day, dl_event event, dl_time *result);

// The first such event strictly after an instant.
dl_status dl_next_event(const dl_place *place, dl_event event, uint32_t utc, dl_time *result);

// True from the second of a sunrise, and false from the second of a sunset.
dl_status dl_is_sun_up(const dl_place *place, uint32_t utc, bool *result);

// True from a period's first second, and false from its end.
dl_status dl_is_on(const dl_place *place, const dl_schedule *schedule, uint32_t utc, bool *result);

// The first instant strictly after another at which a schedule goes on or off.
dl_status dl_next_change(const dl_place *place, const dl_schedule *schedule, uint32_t utc, dl_time *result);

// An instant as the place's clocks show it.
dl_status dl_to_clock(const dl_place *place, uint32_t utc, dl_clock *result);

// The instant at which they first show a time. For a time that they skip, it is the moment of the change.
dl_status dl_from_clock(const dl_place *place, const dl_clock *clock, dl_time *result);

// The same two for a real-time clock that keeps UTC. They need no table, and serve from 1970 to 2105.
dl_status dl_to_utc_clock(uint32_t utc, dl_clock *result);
dl_status dl_from_utc_clock(const dl_clock *clock, uint32_t *result);

// Finds a point in a region, edges included. Latitudes are north and longitudes east.
dl_status dl_locate(const dl_region *region, int32_t latitude, int32_t longitude, dl_point *result);

// A point as a place for the other calls. It is good for as long as the point is.
const dl_place *dl_place_of(const dl_point *point);

// The rest is shared by the reader and sunrise.c, and may change from one release to the next.

#define DL_LAYOUT_ 1

#if defined(__AVR__)
#define DL_FLASH_ __attribute__((__progmem__, __aligned__(2)))
#elif defined(ESP8266)
// A section for each object, so that the linker can drop it.
#define DL_FLASH_ __attribute__((__section__(".irom.text.daylength." DL_TEXT_(__LINE__)), __aligned__(4)))
#define DL_TEXT_(line) DL_QUOTED_(line)
#define DL_QUOTED_(line) #line
#else
#define DL_FLASH_
#endif

// An event is a motion in its low three bits, and above them a level: the horizon, the skyline or an altitude. The
// motions are rising, setting, noon, solar midnight and, in a schedule, a time on the clock. The first two are channels too.
enum { DL_RISES_, DL_SETS_, DL_CULMINATES_, DL_TURNS_, DL_STRIKES_ };
#define DL_HORIZON_ 0
#define DL_SKYLINE_ 1
#define DL_ZERO_DEGREES_ 90000002
#define DL_EVENT_(motion, level) ((dl_event)(level) << 3 | (dl_event)(motion))

// A curve of DayLength's table format with its header unpacked: one level's times, or the noons, in a band of latitude.
typedef struct dl_curve_ {
  const uint16_t *directory; // Two words for each block of days, then the blocks' corrections.
  const uint16_t *knots;     // By row, then channel, then time.
  int32_t bases[2];          // Of each channel, in half seconds from 00:00 UT, with one more for rounding.
  uint16_t knot_count;       // In one channel of one row.
  uint16_t knots_per_cycle, unit, step;
  uint16_t block_mask; // The bits of a day's index that count within its block.
  uint16_t north;      // The band's edge, from 0 at a region's southern edge to 32768, which marks the last band.
  uint8_t block_shift, channels, rows;
  bool is_folded;
} dl_curve_;

// Consecutive years and four days on either side. A run without days ends the list.
typedef struct dl_run_ {
  const dl_curve_ *curves;      // The bands of noon, of the horizon and of each twilight.
  const uint16_t *const *pages; // Under a skyline, the stretches of every 256 days.
  uint16_t first_day, days;
} dl_run_;

// A zone's offset up to a second, which counts from the start of a year in UT.
typedef struct dl_offset_ {
  int32_t until;
  int16_t minutes;
} dl_offset_;

// Years whose clocks change alike share a record. It reaches into the neighbouring years.
typedef struct dl_zone_ {
  const dl_offset_ *records;
  const uint8_t *record_of_year;
  uint8_t first_year; // From 1970.
  uint8_t record_length;
} dl_zone_;

// Code that few programs need is reached only through a pointer, so that the others do not link it.
struct dl_cursor_;
struct dl_reader_;
struct dl_outlook_;
void dl_read_skyline_(struct dl_reader_ *r, uint16_t day, uint32_t after);
void dl_look_at_sun_(struct dl_reader_ *r, struct dl_outlook_ *o);

struct dl_place {
  const dl_run_ *runs;
  const int32_t *twilights; // Their levels. The horizon's ends the list.
  dl_zone_ zone;
  int32_t latitude;
  int16_t mean_noon; // Minutes from 00:00 UT.
  void (*read_skyline)(struct dl_reader_ *r, uint16_t day, uint32_t after);
  void (*interpolate_point)(struct dl_cursor_ *c, const dl_point *point, const dl_curve_ *curves, uint8_t layer);
};

struct dl_region {
  dl_place place;
  int64_t south, north, west, east, middle; // In 10^-12 degrees: an edge may fall between two millionths.
};

struct dl_point {
  dl_place place;
  uint32_t north;     // Its share of the region's height, times 2^31.
  int32_t delay;      // How much later the Sun comes than on the middle meridian, in seconds times 2^8.
  int16_t whole_days; // The delay to the nearest day, which is not zero across the date line.

  // The rest of the delay and a day, in cycles times 2^32.
  uint32_t plain_phase, folded_phase;
};

#define DL_CLOCK_ DL_EVENT_(DL_STRIKES_, DL_HORIZON_)
#define DL_NO_LIMIT_ INT32_C(0x7FFFFFFF)

typedef struct dl_rule_ {
  dl_event event;
  int32_t seconds;          // The shift, or the time on the clock.
  int32_t earliest, latest; // On the clock, from the midnight that starts the day's date.
} dl_rule_;

typedef struct dl_window_ {
  dl_rule_ opening, closing;
  int32_t first, last;   // It is within these seconds from its day's mean noon.
  uint8_t days_to_close; // 1 if it closes by the next day's rule.
} dl_window_;

struct dl_schedule {
  const dl_window_ *windows;
  uint8_t count;
  void (*look_at_sun)(struct dl_reader_ *r, struct dl_outlook_ *o); // For the window "in sun".
};

#ifdef __cplusplus
}
#endif

#endif
