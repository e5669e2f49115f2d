// DayLength's reader of sunrise tables. MIT licence, copyright the DayLength contributors.
//
// It follows "Reading a day" in DayLength's docs/format.md, and gives the same seconds as the reader in C#.
// A `year` counts from 1970. A `date` counts days from 1 January 1970 on the local calendar, and a `day` is the UT date
// of a solar day's mean noon. An int may have only 16 bits, and division is slow, so a day is read without any.
// It takes >> to keep the sign of a negative number.

#include "daylength.h"

#include <stddef.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#endif

// Marks the functions that an AVR's compiler would copy into their callers at a loss of flash.
#if defined(__AVR__)
#define APART static __attribute__((__noinline__, __noclone__))
#else
#define APART static
#endif

#define HOUR UINT32_C(3600)
#define DAY UINT32_C(86400)
#define DEGREE INT32_C(1000000)

// In place of an instant. No table reaches back to it.
#define NEVER UINT32_C(0)

// ---- Flash ----

#if defined(__AVR__)
static uint8_t byte_at(const uint8_t *at) { return pgm_read_byte(at); }
static uint16_t word_at(const uint16_t *at) { return pgm_read_word(at); }
static int32_t long_at(const int32_t *at) { return (int32_t)pgm_read_dword(at); }
#elif defined(ESP8266)
// Its flash can be read only 32 aligned bits at a time.
static uint32_t bits_at(uintptr_t at) { return *(const volatile uint32_t *)(at - at % 4) >> (at % 4 * 8); }
static uint8_t byte_at(const uint8_t *at) { return (uint8_t)bits_at((uintptr_t)at); }
static uint16_t word_at(const uint16_t *at) { return (uint16_t)bits_at((uintptr_t)at); }
static int32_t long_at(const int32_t *at) { return (int32_t)bits_at((uintptr_t)at); }
#else
static uint8_t byte_at(const uint8_t *at) { return *at; }
static uint16_t word_at(const uint16_t *at) { return *at; }
static int32_t long_at(const int32_t *at) { return *at; }
#endif

// Copies at least one byte to RAM. Without `volatile`, compilers would turn this loop and the next into calls to libc.
static void load(void *to, const void *flash, uint8_t size) {
#if defined(__AVR_HAVE_LPMX__)
  // The same loop in half the time.
  __asm__ volatile("1: lpm __tmp_reg__, Z+ \n st X+, __tmp_reg__ \n dec %2 \n brne 1b" : "+x"(to), "+z"(flash), "+r"(size) : : "memory");
#else
  const uint8_t *from = (const uint8_t *)flash;
  for (volatile uint8_t *next = (volatile uint8_t *)to; size > 0; size--) {
    *next++ = byte_at(from++);
  }
#endif
}

// False for a null pointer.
static bool clear(void *to, uint8_t size) {
  if (to == NULL) {
    return false;
  }
  volatile uint8_t *next = (volatile uint8_t *)to;
  do {
    *next++ = 0;
  } while (--size > 0);
  return true;
}

// ---- Arithmetic and the calendar ----

enum { EPOCH = 1970, YEARS = 136, YEAR_2100 = 130 };

static uint32_t magnitude(int32_t value) { return value < 0 ? 0 - (uint32_t)value : (uint32_t)value; }

static uint32_t product(uint16_t a, uint16_t b) {
#ifdef __AVR__
  __asm__("" : "+r"(a), "+r"(b)); // Hides where they came from, or the compiler would multiply all 32 bits.
#endif
  return (uint32_t)a * b;
}

// a * b / 2^16, rounded down, without 64-bit arithmetic.
APART uint32_t high_product(uint32_t a, uint16_t b) {
  uint16_t carried = (uint16_t)(product((uint16_t)a, b) >> 16);
  return product((uint16_t)(a >> 16), b) + carried;
}

APART uint32_t midnight(uint16_t date) { return date * DAY; }

static uint16_t date_of(uint32_t seconds) { return (uint16_t)(seconds / DAY); }

static uint16_t new_year(uint8_t year) {
  uint8_t leap_days = (uint8_t)((uint8_t)(year > YEAR_2100 ? year - 3 : year + 1) / 4);
  return (uint16_t)(year * 365u + leap_days);
}

// An instant's year or, within three days of New Year, perhaps its neighbour. The factor is 2^40 over a year's seconds.
static uint8_t near_year(uint32_t utc) { return (uint8_t)(product((uint16_t)(utc >> 16), 34842) >> 24); }

// Months of 31 days are the odd ones up to July, and the even ones after it.
static uint8_t days_in_month(uint8_t year, uint8_t month) {
  if (month == 2) {
    return year % 4 == 2 && year != YEAR_2100 ? 29 : 28;
  }
  return (uint8_t)(30 + ((month > 7 ? month + 1 : month) & 1));
}

// ---- Zones ----

// The minutes that the clocks are ahead of UTC.
static int16_t offset_at(const dl_zone_ *zone, uint32_t utc) {
  uint8_t year = near_year(utc);
  uint8_t record = byte_at(zone->record_of_year + (uint8_t)(year - zone->first_year));
  const dl_offset_ *offset = zone->records + (uint16_t)(record * zone->record_length);
  int32_t second = (int32_t)(utc - midnight(new_year(year)));
  while (second >= long_at(&offset->until)) {
    offset++;
  }
  return (int16_t)word_at((const uint16_t *)&offset->minutes);
}

APART uint32_t in_seconds(int16_t minutes) { return (uint32_t)((int32_t)minutes * 60); }

// The first instant at which the clocks show a time, in seconds from 1970, or a later one.
static uint32_t first_instant_showing(const dl_zone_ *zone, uint32_t shown) {
  // No zone is 16 hours ahead, so this offset is from before the time was shown.
  int16_t before = offset_at(zone, shown - 16 * HOUR);
  uint32_t utc = shown - in_seconds(before);
  int16_t after = offset_at(zone, utc);
  if (after == before) {
    return utc;
  }

  // The clocks changed first. If they skipped the time, look for the change by halves.
  utc = shown - in_seconds(after);
  for (uint32_t leap = UINT32_C(1) << 16; leap > 0; leap /= 2) {
    if (offset_at(zone, utc + leap - 1) == before) {
      utc += leap;
    }
  }
  return utc;
}

// ---- Curves ----

// A day as a share of a cycle, times 2^32. A folded curve's cycle is the tropical year, and a plain one's 128 days.
#define FOLDED_DAY UINT32_C(11759231)
#define PLAIN_DAY (UINT32_C(1) << 25)

// The weights are known at 128 points from one knot to the next, and blended in 512 steps between those.
enum { POINTS = 128, BLEND_STEPS = 512 };

// A directory entry's 30 bits, from the lowest: | width: 5 | course: 3 | exact: 1 | start of the block's days: 21 |
enum { BLOCK_WIDTH = 31, BLOCK_COURSE_SHIFT = 5, BLOCK_EXACT = 256, BLOCK_START_SHIFT = 9, WORD_BITS = 15 };

// A day's bits, from the lowest: | a correction for each channel | the course, if the block's is mixed |
enum { MIXED_COURSE = 7, COURSE_BITS = 3 };

// One day of one curve, as it is worked out.
typedef struct dl_cursor_ {
  uint32_t times[2]; // By channel: when the Sun rises above the level and when it sets; or noon.
  uint8_t course;    // A dl_kind. Its low two bits say which of the times there are.

  dl_curve_ curve; // A copy in RAM.
  uint16_t index;  // Of the day in its run.

  // The point of the uniform cubic B-spline: the first of the four knots that shape it, and their weights.
  uint16_t knot;
  uint16_t weights[4];

  // The next of the day's bits.
  const uint16_t *word;
  uint8_t bit;
} cursor;

// The spline's bell-shaped weight function at a point from 0 to 4 * 128, times 2^15 and rounded.
static uint16_t bell(uint16_t point) {
  if (point > 2 * POINTS) {
    point = (uint16_t)(4 * POINTS - point);
  }

  // Both cubics are doubled, so that they are divided by whole bytes.
  uint8_t p = (uint8_t)(point < POINTS ? point : 2 * POINTS - point);
  uint32_t cubic = product((uint16_t)(p * p), (uint16_t)(2 * point));
  if (point < POINTS) {
    return (uint16_t)(product((uint16_t)((cubic + 384) >> 8), 0x10000 / 3 + 1) >> 16); // A flank: p^3 / 384.
  }
  return (uint16_t)(21845 - (uint16_t)((cubic + 43) >> 8)); // The top: 2^16 / 3 - p^2 * (256 - p) / 128.
}

// The bell between a point and the next, by a share times 2^16, rounded down.
static uint16_t weight_at(uint16_t point, uint16_t share) {
  uint16_t weight = bell(point);
  if (share > 0) {
    int16_t rise = (int16_t)((int)bell((uint16_t)(point + 1)) - (int)weight);
    weight = (uint16_t)(weight + ((uint32_t)((int32_t)rise * (int32_t)share) >> 16));
  }
  return weight;
}

// Goes to a position on the spline, in knots times 2^16. The third weight takes up the rounding of the others.
static void go_to(cursor *c, uint32_t position) {
  uint16_t point = (uint16_t)position / BLEND_STEPS, share = (uint16_t)((uint16_t)position * (unsigned)POINTS);
  c->knot = (uint16_t)(position >> 16);
  c->weights[0] = weight_at((uint16_t)(3 * POINTS + point), share);
  c->weights[1] = weight_at((uint16_t)(2 * POINTS + point), share);
  c->weights[3] = weight_at(point, share);
  c->weights[2] = (uint16_t)(0x8000u - c->weights[0] - c->weights[1] - c->weights[3]);
}

// The position after whole days of a plain curve, which has fewer than 128 knots in a cycle.
static uint32_t plain_position(const cursor *c, uint16_t days) {
  return product(days, (uint16_t)(c->curve.knots_per_cycle * (PLAIN_DAY >> 16)));
}

// The weighted sum of the four knots in a series, which is one channel of one row.
static uint32_t sum_knots(const cursor *c, uint8_t series) {
  const uint16_t *knot = c->curve.knots + (size_t)series * c->curve.knot_count + c->knot, *weight = c->weights;
  uint32_t sum = 0;
  for (uint8_t left = 4; left > 0; left--) {
    sum += product(word_at(knot++), *weight++);
  }
  return sum;
}

// Leaves a location's times in half seconds from the bases. A sum times the unit is seconds times 2^28.
APART void interpolate_location(cursor *c) {
  uint16_t days = (uint16_t)(c->index + 1);
  go_to(c, c->curve.is_folded ? high_product(days * FOLDED_DAY, c->curve.knots_per_cycle) : plain_position(c, days));
  uint32_t *time = c->times;
  for (uint8_t channel = 0; channel < c->curve.channels; channel++) {
    *time++ = high_product(sum_knots(c, channel), c->curve.unit) >> 11;
  }
}

// Moves on from the first bit of a word. Dividing by multiplying may fall a few words short, which take_bit makes up.
static void skip_bits(cursor *c, uint32_t count) {
  size_t words = (size_t)high_product(count, 0x10000 / WORD_BITS);
  c->word += words;
  c->bit = (uint8_t)((uint8_t)count - (uint8_t)words * WORD_BITS);
}

static bool take_bit(cursor *c) {
  const uint16_t *word = c->word;
  uint8_t bit = c->bit;
  for (; bit >= WORD_BITS; word++) {
    bit = (uint8_t)(bit - WORD_BITS);
  }
  c->word = word;
  c->bit = (uint8_t)(bit + 1);
  return word_at(word) >> bit & 1;
}

// Adds a number that is centred on zero: each of its bits adds or subtracts a worth, which doubles from one to the next.
APART uint32_t add_bits(cursor *c, uint32_t sum, uint8_t bits) {
  for (uint32_t worth = c->curve.step; bits > 0; bits--, worth *= 2) {
    sum = take_bit(c) ? sum + worth : sum - worth;
  }
  return sum;
}

// Reads a number that is not centred.
static uint16_t take_number(cursor *c, uint8_t bits) {
  c->curve.step = 1;
  return (uint16_t)(add_bits(c, (UINT32_C(1) << bits) - 1, bits) / 2);
}

// Finds the day's bits, and notes its block's course and step. Gives the width of a correction.
static uint8_t open_block(cursor *c) {
  const uint16_t *entry = c->curve.directory + 2 * ((c->index & ~c->curve.block_mask) >> c->curve.block_shift);
  uint16_t low = word_at(entry);
  c->word = c->curve.directory + (low >> BLOCK_START_SHIFT | (size_t)word_at(entry + 1) << (WORD_BITS - BLOCK_START_SHIFT));
  c->course = (uint8_t)((uint8_t)low >> BLOCK_COURSE_SHIFT);
  if (low & BLOCK_EXACT) {
    c->curve.step = 1;
  }

  uint8_t width = low & BLOCK_WIDTH, day_bits = (uint8_t)(c->curve.channels * width);
  if (c->course == MIXED_COURSE) {
    day_bits = (uint8_t)(day_bits + COURSE_BITS);
  }
  if (day_bits > 0) {
    skip_bits(c, product(c->index & c->curve.block_mask, day_bits));
  }
  return width;
}

// Turns the interpolated times into instants of a day, and finds the course.
APART void correct(cursor *c, uint16_t day) {
  uint8_t width = open_block(c);
  const int32_t *base = c->curve.bases;
  uint32_t *time = c->times;
  for (uint8_t left = c->curve.channels; left > 0; left--, time++) {
    *time = (uint32_t)((int32_t)add_bits(c, *time + (uint32_t)*base++, width) >> 1);
    *time += midnight(day);
  }

  if (c->course == MIXED_COURSE) {
    c->course = (uint8_t)take_number(c, COURSE_BITS);
  }
}

// ---- Regions ----

// A row's weight is times 2^24, and a place in a band is in quarters of its height, times 2^16.
#define WHOLE_ROW (INT32_C(1) << 24)
#define QUARTER (INT32_C(1) << 16)

// A layer is a curve for each band, from south to north. This edge marks the last.
#define LAST_BAND 0x8000u

// Loads the curve of the band that a point is in, and gives the point's place in the band.
static int32_t open_band(cursor *c, const dl_point *point, const dl_curve_ *curve, uint8_t layer) {
  for (; layer > 0; curve++) {
    if (word_at(&curve->north) == LAST_BAND) {
      layer--;
    }
  }

  uint32_t south = 0, north;
  for (; (north = (uint32_t)word_at(&curve->north) << 16) < point->north; curve++) {
    south = north;
  }
  load(&c->curve, curve, sizeof c->curve);
  return (int32_t)(((uint64_t)(point->north - south) * (4 * QUARTER) + (north - south) / 2) / (north - south));
}

enum { MOST_ROWS = 4 };

// Two rows lie at the quarters 0 and 4; three at 0, 2 and 4; four at 0, 1, 3 and 4.
static int8_t quarters_of(uint8_t rows, uint8_t row) { return (int8_t)(row == 0 ? 0 : row == rows - 1 ? 4 : rows == 3 ? 2 : 2 * row - 1); }

// Lagrange's interpolation: whole on the row itself, and zero on the others.
static int32_t row_weight(uint8_t rows, uint8_t row, int32_t place) {
  int32_t weight = WHOLE_ROW;
  for (uint8_t other = 0; other < rows; other++) {
    if (other != row) {
      int8_t zero = quarters_of(rows, other);
      weight = (int32_t)((int64_t)weight * (place - zero * QUARTER) / QUARTER) / (quarters_of(rows, row) - zero);
    }
  }
  return weight;
}

// As interpolate_location. Going west is the same as waiting: a point reads the curve later by its delay, and adds that.
static void interpolate_point(cursor *c, const dl_point *point, const dl_curve_ *curves, uint8_t layer) {
  int32_t place = open_band(c, point, curves, layer), weights[MOST_ROWS];
  for (uint8_t row = 1; row < MOST_ROWS; row++) {
    weights[row] = row < c->curve.rows ? row_weight(c->curve.rows, row, place) : 0;
  }

  c->index = (uint16_t)(c->index + (uint16_t)point->whole_days);
  go_to(c, c->curve.is_folded ? high_product(c->index * FOLDED_DAY + point->folded_phase, c->curve.knots_per_cycle)
                              : plain_position(c, c->index) + high_product(point->plain_phase, c->curve.knots_per_cycle));

  for (uint8_t channel = 0; channel < c->curve.channels; channel++) {
    int32_t first = (int32_t)sum_knots(c, channel);
    int64_t shift = 0;
    for (uint8_t row = 1; row < c->curve.rows; row++) {
      shift += (int64_t)weights[row] * ((int32_t)sum_knots(c, (uint8_t)(row * c->curve.channels + channel)) - first);
    }
    int64_t sum = first + (shift >> 24);
    c->times[channel] = (uint32_t)(((sum * c->curve.unit >> 20) + point->delay) >> 7);
  }
}

// A region's edges are in 10^-12 degrees.
static int64_t finely(int32_t angle) { return (int64_t)angle * DEGREE; }

static bool spans(const dl_region *box, int64_t longitude) {
  return box->east >= box->west ? longitude >= box->west && longitude <= box->east : longitude >= box->west || longitude <= box->east;
}

static bool contains(const dl_region *box, int32_t latitude, int32_t longitude) {
  bool is_on_date_line = longitude == 180 * DEGREE || longitude == -180 * DEGREE;
  return finely(latitude) >= box->south && finely(latitude) <= box->north &&
         (spans(box, finely(longitude)) || (is_on_date_line && spans(box, finely(-longitude))));
}

// part * 2^31 / whole by long division, since the product would not fit in 64 bits.
static uint32_t share_of(int64_t part, int64_t whole) {
  uint32_t share = 0;
  for (uint8_t left = 32; left > 0 && whole > 0; left--, part *= 2) {
    share *= 2;
    if (part >= whole) {
      part -= whole;
      share++;
    }
  }
  return share;
}

static void set_delay(dl_point *point, int64_t west_of_middle) {
  // A degree is 240 * 2^8 units of delay, so 10^-12 degrees are 3 / 5^11. A day and a half more keeps it positive.
  const uint32_t day = DAY << 8, divisor = 48828125;
  uint32_t later = (uint32_t)(((uint64_t)(west_of_middle + finely(540 * DEGREE)) * 3 + divisor / 2) / divisor);
  point->delay = (int32_t)later - (int32_t)(day + day / 2);
  point->whole_days = (int16_t)((int16_t)(later / day) - 1);

  uint64_t rest = later % day + day / 2;
  point->plain_phase = (uint32_t)(rest * PLAIN_DAY / day);
  point->folded_phase = (uint32_t)(rest * FOLDED_DAY / day);
}

dl_status dl_locate(const dl_region *region, int32_t latitude, int32_t longitude, dl_point *result) {
  if (!clear(result, sizeof *result) || region == NULL || magnitude(latitude) > 90 * DEGREE || magnitude(longitude) > 180 * DEGREE) {
    return DL_BAD_ARGUMENT;
  }

  dl_region box;
  load(&box, region, sizeof box);
  if (!contains(&box, latitude, longitude)) {
    return DL_NO_POINT;
  }

  load(&result->place, &region->place, sizeof result->place);
  result->place.latitude = latitude;
  result->place.mean_noon = (int16_t)((180 * DEGREE - longitude) / (DEGREE / 4));
  result->place.interpolate_point = interpolate_point;
  result->north = share_of(finely(latitude) - box.south, box.north - box.south);
  set_delay(result, box.middle - finely(longitude));
  return DL_OK;
}

// AVR's flash and RAM have the same addresses. Places in flash are at even ones, so an odd one can stand for a point.
const dl_place *dl_place_of(const dl_point *point) {
#ifdef __AVR__
  return (intptr_t)point > 0 ? (const dl_place *)((uintptr_t)point << 1 | 1) : NULL;
#else
  return (const dl_place *)point;
#endif
}

// ---- The state of one call ----

enum { NOON_LAYER, HORIZON_LAYER, TWILIGHT_LAYERS };
enum { MARGIN_DAYS = 4 }; // Stored before and after a run's years.

// Lives on the stack. A step that fails notes why and returns something harmless, so only loops need to ask.
typedef struct dl_reader_ {
  dl_place place; // A copy in RAM, as is the run.
  dl_run_ run;
  const dl_point *point; // The same place, if it is a point.
  uint8_t status;
  cursor read; // What was read last.
} reader;

static bool is_ok(const reader *r) { return r->status == DL_OK; }

// Keeps the first cause. The caller passes the result on as false, or as zero.
APART bool fail(reader *r, uint8_t status) {
  if (is_ok(r)) {
    r->status = status;
  }
  return false;
}

// Starts a call. Its result is all zeros until it succeeds.
static bool begin(reader *r, void *result, uint8_t size) {
  r->status = DL_OK;
  return clear(result, size) || fail(r, DL_BAD_ARGUMENT);
}

static void load_place(reader *r, const dl_place *place) {
#ifdef __AVR__
  if ((uintptr_t)place & 1) {
    r->point = (const dl_point *)((uintptr_t)place >> 1);
    r->place = r->point->place;
    return;
  }
#endif
  r->point = (const dl_point *)(const void *)place;
  load(&r->place, place, sizeof r->place);
}

// Whether the run stores a day, and so many more on either side.
static bool holds(const reader *r, uint16_t day, uint8_t margin) {
  return (uint16_t)(day - r->run.first_day - margin) < (uint16_t)(r->run.days - 2u * margin);
}

// Opens the place's run that stores a day.
static bool open_run(reader *r, const dl_place *place, uint16_t day) {
  if (place == NULL) {
    return fail(r, DL_BAD_ARGUMENT);
  }

  load_place(r, place);
  const dl_run_ *run = r->place.runs;
  if (run == NULL) {
    return fail(r, DL_NO_POINT); // dl_locate has not filled it.
  }

  do {
    load(&r->run, run++, sizeof r->run);
  } while (r->run.days > 0 && (uint16_t)(day - r->run.first_day) >= r->run.days);
  return r->run.days > 0 ? is_ok(r) : fail(r, DL_NO_YEAR);
}

APART bool open_instant(reader *r, const dl_place *place, uint32_t utc) { return open_run(r, place, date_of(utc)); }

// A day can be read if its neighbours are stored, since a point across the date line reads one of those.
static bool can_read(reader *r, uint16_t day) { return holds(r, day, 1) ? is_ok(r) : fail(r, DL_NO_YEAR); }

static void read_layer(reader *r, uint8_t layer, uint16_t day) {
  cursor *c = &r->read;
  c->index = (uint16_t)(day - r->run.first_day);
  if (r->place.interpolate_point != NULL) {
    r->place.interpolate_point(c, r->point, r->run.curves, layer);
  } else {
    load(&c->curve, r->run.curves + layer, sizeof c->curve);
    interpolate_location(c);
  }
  correct(c, day);
}

// The same for a day that may be beyond the run.
static bool try_layer(reader *r, uint8_t layer, uint16_t day) {
  if (!can_read(r, day)) {
    return false;
  }
  read_layer(r, layer, day);
  return true;
}

APART void set_time(const reader *r, dl_time *time, uint32_t utc) {
  time->utc = utc;
  time->offset_minutes = offset_at(&r->place.zone, utc);
}

// Ends a call whose result is a time.
static dl_status give_time(reader *r, dl_time *result, uint32_t utc) {
  if (utc == NEVER) {
    fail(r, DL_NO_EVENT);
  } else if (is_ok(r)) {
    set_time(r, result, utc);
  }
  return (dl_status)r->status;
}

// ---- Dates and clocks ----

APART uint32_t mean_noon(const reader *r, uint16_t day) { return product((uint16_t)r->place.mean_noon, 60) + midnight(day); }

// The last day whose mean noon is at or before an instant.
static uint16_t day_before(const reader *r, uint32_t utc) { return date_of(utc - in_seconds(r->place.mean_noon)); }

// The local date of a day's mean noon.
static uint16_t date_of_day(const reader *r, uint16_t day) {
  int minutes = offset_at(&r->place.zone, mean_noon(r, day)) + r->place.mean_noon;
  return (uint16_t)(minutes < 0 ? day - 1u : minutes < 24 * 60 ? day : day + 1u);
}

static uint16_t read_date(reader *r, int full_year, int month, int day_of_month) {
  unsigned year = (unsigned)full_year - EPOCH, days_past = (unsigned)day_of_month - 1;
  uint16_t date = (uint16_t)(new_year((uint8_t)year) + days_past);
  for (uint8_t passing = 1; year < YEARS && passing <= 12; passing++) {
    uint8_t length = days_in_month((uint8_t)year, passing);
    if (passing == month && days_past < length) {
      return date;
    }
    date = (uint16_t)(date + length);
  }
  return fail(r, year < YEARS ? DL_BAD_ARGUMENT : DL_NO_YEAR);
}

// Opens the run of a date, and gives its first solar day.
static uint16_t open_date(reader *r, const dl_place *place, uint16_t date) {
  if (!open_run(r, place, date) || !holds(r, date, MARGIN_DAYS)) {
    return fail(r, DL_NO_YEAR);
  }

  for (uint16_t day = (uint16_t)(date - 1);; day++) {
    uint16_t found = date_of_day(r, day);
    if (found >= date) {
      return found == date ? day : fail(r, DL_BAD_ARGUMENT); // A zone skips a date when it crosses the date line.
    }
  }
}

static void set_date(dl_clock *clock, uint16_t date) {
  uint8_t year = (uint8_t)(date / 365), month = 1;
  if (new_year(year) > date) {
    year--;
  }

  uint16_t days_past = (uint16_t)(date - new_year(year));
  for (; days_past >= days_in_month(year, month); month++) {
    days_past = (uint16_t)(days_past - days_in_month(year, month));
  }
  clock->year = EPOCH + year;
  clock->month = month;
  clock->day = (int)days_past + 1;
  clock->weekday = (int)((date + 3u) % 7) + 1; // 1970 began on a Thursday.
}

// Sets the fields from the seconds that a clock has counted since 1970.
static void set_clock(dl_clock *clock, uint32_t shown) {
  uint16_t date = date_of(shown);
  uint32_t seconds = shown - midnight(date);
  uint16_t minutes = (uint16_t)(seconds / 4) / 15;
  set_date(clock, date);
  clock->hour = (int)(minutes / 60);
  clock->minute = (int)(minutes % 60);
  clock->second = (int)(seconds - minutes * UINT32_C(60));
}

// The reverse.
static uint32_t read_clock(reader *r, const dl_clock *clock) {
  if (clock == NULL || (unsigned)clock->hour >= 24 || (unsigned)clock->minute >= 60 || (unsigned)clock->second >= 60) {
    return fail(r, DL_BAD_ARGUMENT);
  }
  uint32_t start = midnight(read_date(r, clock->year, clock->month, clock->day));
  return start + in_seconds((int16_t)(clock->hour * 60 + clock->minute)) + (uint8_t)clock->second;
}

dl_status dl_to_clock(const dl_place *place, uint32_t utc, dl_clock *result) {
  reader r;
  if (begin(&r, result, sizeof *result) && open_instant(&r, place, utc)) {
    result->offset_minutes = offset_at(&r.place.zone, utc);
    set_clock(result, utc + in_seconds(result->offset_minutes));
  }
  return (dl_status)r.status;
}

dl_status dl_from_clock(const dl_place *place, const dl_clock *clock, dl_time *result) {
  reader r;
  begin(&r, result, sizeof *result);
  uint32_t shown = read_clock(&r, clock);
  if (open_instant(&r, place, shown)) {
    set_time(&r, result, first_instant_showing(&r.place.zone, shown));
  }
  return (dl_status)r.status;
}

dl_status dl_to_utc_clock(uint32_t utc, dl_clock *result) {
  if (!clear(result, sizeof *result)) {
    return DL_BAD_ARGUMENT;
  }
  set_clock(result, utc);
  return DL_OK;
}

dl_status dl_from_utc_clock(const dl_clock *clock, uint32_t *result) {
  reader r;
  begin(&r, result, sizeof *result);
  uint32_t utc = read_clock(&r, clock);
  if (is_ok(&r)) {
    *result = utc;
  }
  return (dl_status)r.status;
}

// ---- Skylines ----
//
// A page is a row of stretches: days with one course and one number of periods in the sun. Each start or end of a period
// is an edge, and follows a parabola.
// stretch: | days | shape | each edge's base, slope and bend: 3 | a stream of each day's correction to each edge |
// days, from the lowest bit: | the first in the page: 8 | their number - 1: 6 | exact: 1 |
// shape: | width: 5 | course: 3 | periods: 7 |

enum { PAGE_DAYS = 256, STRETCH_HEADER = 2, STRETCH_EXACT = 1 << 14, PARABOLA_WORDS = 3 };

typedef struct stretch {
  const uint16_t *parabolas;
  uint16_t step;
  uint8_t day, edges, width; // The day counts from the stretch's first.
} stretch;

// Goes to the correction of an edge on a day of the stretch.
static void go_to_edge(cursor *c, const stretch *s, uint8_t day, uint8_t edge, uint8_t more_bits) {
  c->word = s->parabolas + PARABOLA_WORDS * s->edges;
  skip_bits(c, product((uint16_t)(day * s->edges + edge), s->width) + more_bits);
}

// Finds a day's stretch in its page, and notes the course.
static void open_stretch(cursor *c, stretch *s, const uint16_t *at, uint8_t day_in_page) {
  for (;; at = c->word + c->bit / WORD_BITS) {
    uint16_t days = word_at(at), shape = word_at(at + 1);
    uint8_t count = (uint8_t)((days >> 8 & 63) + 1);
    s->parabolas = at + STRETCH_HEADER;
    s->day = (uint8_t)(day_in_page - (uint8_t)days);
    s->edges = (uint8_t)(2 * (shape >> 8));
    s->width = shape & BLOCK_WIDTH;
    if (s->day < count) {
      s->step = days & STRETCH_EXACT ? 1 : s->step;
      c->course = (uint8_t)((uint8_t)shape >> BLOCK_COURSE_SHIFT);
      return;
    }
    go_to_edge(c, s, count, 0, WORD_BITS - 1); // Past the stream and its padding.
  }
}

// In seconds from 00:00 UT. A slope is seconds a day times 2^4, and a bend seconds a day squared times 2^8.
static uint32_t edge_time(cursor *c, const stretch *s, uint8_t edge) {
  const uint16_t *parabola = s->parabolas + PARABOLA_WORDS * edge;
  uint16_t last = word_at(parabola + 2);
  int32_t base = (int32_t)((uint32_t)(last & 7) << WORD_BITS | word_at(parabola)) - 81920;
  int32_t slope = (int32_t)word_at(parabola + 1) - 16384, bend = (int32_t)(last >> 3) - 2048;
  go_to_edge(c, s, s->day, edge, 0);
  return (uint32_t)(base + (s->day * (16 * slope + s->day * bend) >> 8)) + product(take_number(c, s->width), s->step);
}

// Reads a day's course, and its first period in the sun that ends after an instant, or else its last.
void dl_read_skyline_(reader *r, uint16_t day, uint32_t after) {
  uint16_t index = (uint16_t)(day - r->run.first_day);
  const uint16_t *page;
  load(&page, r->run.pages + index / PAGE_DAYS, sizeof page);

  stretch s;
  s.step = word_at(&r->run.curves->step); // The skyline's step is every curve's.
  open_stretch(&r->read, &s, page, (uint8_t)(index % PAGE_DAYS));
  for (uint8_t edge = 0; edge < s.edges; edge = (uint8_t)(edge + 2)) {
    r->read.times[DL_SETS_] = midnight(day) + edge_time(&r->read, &s, (uint8_t)(edge + 1));
    if (r->read.times[DL_SETS_] > after || edge + 2 == s.edges) {
      r->read.times[DL_RISES_] = midnight(day) + edge_time(&r->read, &s, edge);
      return;
    }
  }
}

// ---- Days and events ----

static uint8_t motion_of(dl_event event) { return event & 7; }

static int32_t level_of(dl_event event) { return (int32_t)(event >> 3); }

// Whether a course has a rising, or a setting.
static bool has(uint8_t course, uint8_t motion) { return course & (motion == DL_RISES_ ? DL_RISE_ONLY : DL_SET_ONLY); }

dl_status dl_get_day(const dl_place *place, int year, int month, int day, dl_day *result) {
  reader r;
  begin(&r, result, sizeof *result);
  uint16_t solar_day = open_date(&r, place, read_date(&r, year, month, day));
  if (is_ok(&r)) {
    read_layer(&r, NOON_LAYER, solar_day);
    set_time(&r, &result->noon, r.read.times[0]);
    read_layer(&r, HORIZON_LAYER, solar_day);
    uint8_t course = r.read.course;
    result->kind = (dl_kind)course;
    if (has(course, DL_RISES_)) {
      set_time(&r, &result->sunrise, r.read.times[DL_RISES_]);
    }
    if (has(course, DL_SETS_)) {
      set_time(&r, &result->sunset, r.read.times[DL_SETS_]);
    }
  }
  return (dl_status)r.status;
}

static uint8_t layer_of(reader *r, int32_t level) {
  if (level <= DL_SKYLINE_) {
    return HORIZON_LAYER;
  }

  uint8_t layer = TWILIGHT_LAYERS;
  for (const int32_t *twilight = r->place.twilights; long_at(twilight) != level; twilight++, layer++) {
    if (long_at(twilight) == DL_HORIZON_) {
      return fail(r, DL_NO_ALTITUDE);
    }
  }
  return layer;
}

APART uint32_t noon(reader *r, uint16_t day) { return try_layer(r, NOON_LAYER, day) ? r->read.times[0] : NEVER; }

static uint32_t midnight_after(reader *r, uint16_t day) {
  uint32_t before = noon(r, day);
  return before + (noon(r, (uint16_t)(day + 1)) - before) / 2;
}

// When an event happens on a day, or NEVER. A rising or a setting leaves its course in the reader.
static uint32_t event_on(reader *r, dl_event event, uint16_t day) {
  uint8_t motion = motion_of(event);
  if (motion > DL_SETS_) {
    return motion == DL_CULMINATES_ ? noon(r, day) : midnight_after(r, day);
  }

  uint8_t layer = layer_of(r, level_of(event));
  if (!can_read(r, day)) {
    return NEVER;
  }

  if (level_of(event) == DL_SKYLINE_ && r->place.read_skyline != NULL) {
    r->place.read_skyline(r, day, motion == DL_RISES_ ? 0 : UINT32_C(0xFFFFFFFF));
  } else {
    read_layer(r, layer, day);
  }
  return has(r->read.course, motion) ? r->read.times[motion] : NEVER;
}

static void check_event(reader *r, dl_event event) {
  if (motion_of(event) > DL_SETS_ && event != DL_NOON && event != DL_SOLAR_MIDNIGHT) {
    fail(r, DL_BAD_ARGUMENT);
  }
}

dl_status dl_get_event(const dl_place *place, int year, int month, int day, dl_event event, dl_time *result) {
  reader r;
  begin(&r, result, sizeof *result);
  check_event(&r, event);
  uint16_t solar_day = open_date(&r, place, read_date(&r, year, month, day));
  return give_time(&r, result, is_ok(&r) ? event_on(&r, event, solar_day) : NEVER);
}

// No event is further from its day's mean noon: half a day, the equation of time and a tolerance. Near a pole, the
// Sun's lowest point strays by six hours more.
static uint32_t reach(const reader *r) { return magnitude(r->place.latitude) < 85 * DEGREE ? 27 * HOUR / 2 : 20 * HOUR; }

// Whether the Sun never gets to an altitude, with its declination within 23.5 degrees.
static bool is_out_of_reach(const reader *r, int32_t level) {
  return level > DL_SKYLINE_ && magnitude(level - DL_ZERO_DEGREES_) + magnitude(r->place.latitude) > 90 * DEGREE + 47 * DEGREE / 2;
}

static uint32_t next_event(reader *r, dl_event event, uint32_t utc) {
  for (uint16_t day = day_before(r, utc - reach(r)); is_ok(r);) {
    uint32_t found = event_on(r, event, ++day);
    if (found > utc || (found == NEVER && is_out_of_reach(r, level_of(event)))) {
      return found;
    }
  }
  return NEVER;
}

dl_status dl_next_event(const dl_place *place, dl_event event, uint32_t utc, dl_time *result) {
  reader r;
  begin(&r, result, sizeof *result);
  check_event(&r, event);
  return give_time(&r, result, open_instant(&r, place, utc) ? next_event(&r, event, utc) : NEVER);
}

// Whether the day that was read last has the Sun above its level at an instant.
static bool is_above(const cursor *c, uint32_t utc) {
  return c->course != DL_POLAR_NIGHT && (!has(c->course, DL_RISES_) || utc >= c->times[DL_RISES_]) &&
         (!has(c->course, DL_SETS_) || utc < c->times[DL_SETS_]);
}

// An instant between two days' noons belongs to the second day from that day's first event.
static bool is_sun_up(reader *r, uint32_t utc) {
  uint16_t day = day_before(r, utc + reach(r)), before = (uint16_t)(day - 1);
  if (!try_layer(r, HORIZON_LAYER, day)) {
    return false;
  }

  uint8_t first_motion = has(r->read.course, DL_RISES_) ? DL_RISES_ : DL_SETS_;
  bool has_begun = utc > mean_noon(r, before) + reach(r) || (has(r->read.course, first_motion) && utc >= r->read.times[first_motion]);
  return (has_begun || try_layer(r, HORIZON_LAYER, before)) && is_above(&r->read, utc);
}

dl_status dl_is_sun_up(const dl_place *place, uint32_t utc, bool *result) {
  reader r;
  if (begin(&r, result, sizeof *result) && open_instant(&r, place, utc)) {
    *result = is_sun_up(&r, utc);
  }
  return (dl_status)r.status;
}

// ---- Schedules ----

// When the clocks first show a time, counted from the midnight that starts a day's date. NEVER for a missing limit.
APART uint32_t clock_time(const reader *r, uint16_t day, int32_t seconds) {
  return seconds == DL_NO_LIMIT_ ? NEVER : first_instant_showing(&r->place.zone, midnight(date_of_day(r, day)) + (uint32_t)seconds);
}

// What stands in for a rising or a setting that does not happen. It is either past, as a rising is while the Sun stays
// up, or still to come. Only what is past can open a window, and only what is to come can close one.
static uint32_t stand_in(reader *r, const dl_rule_ *rule, uint16_t day, bool opens) {
  bool is_setting = motion_of(rule->event) == DL_SETS_, is_past = is_setting == (r->read.course == DL_POLAR_NIGHT);
  uint32_t limit = clock_time(r, day, is_past ? rule->earliest : rule->latest);
  if (limit != NEVER || is_past != opens) {
    return limit;
  }
  return is_setting == opens ? noon(r, day) : midnight_after(r, (uint16_t)(day - opens));
}

// When a rule opens or closes a day's window, or NEVER if there is no window.
APART uint32_t switch_on(reader *r, const dl_rule_ *rule, uint16_t day, bool opens) {
  if (!can_read(r, day)) {
    return NEVER;
  }

  uint32_t time;
  if (motion_of(rule->event) == DL_STRIKES_) {
    time = clock_time(r, day, rule->seconds);
  } else if ((time = event_on(r, rule->event, day)) != NEVER) {
    time += (uint32_t)rule->seconds;
  } else if (!is_ok(r) || (time = stand_in(r, rule, day, opens)) == NEVER) {
    return NEVER;
  }

  uint32_t limit = clock_time(r, day, rule->earliest);
  time = limit > time ? limit : time;
  limit = clock_time(r, day, rule->latest);
  return limit != NEVER && limit < time ? limit : time;
}

// A schedule's state at an instant, and a later one up to which it is known to last.
typedef struct dl_outlook_ {
  uint32_t utc, until;
  bool is_on;
} outlook;

// Whether a window that opens some seconds from a day's mean noon, or later, could alter the outlook.
static bool may_alter(const reader *r, const outlook *o, uint16_t day, uint32_t seconds) {
  return !o->is_on && is_ok(r) && mean_noon(r, day) + seconds <= o->until;
}

// Takes in a day's window if that is open at the instant, or is the next to open.
static void take_in(outlook *o, uint32_t start, uint32_t end) {
  if (start <= o->until && end > start && end > o->utc) {
    o->is_on = start <= o->utc;
    o->until = o->is_on ? end : start;
  }
}

static void look_through(reader *r, const dl_window_ *window, outlook *o) {
  for (uint16_t day = day_before(r, o->utc - (uint32_t)window->last); may_alter(r, o, ++day, (uint32_t)window->first);) {
    uint32_t start = switch_on(r, &window->opening, day, true);
    if (start != NEVER && start <= o->until) {
      take_in(o, start, switch_on(r, &window->closing, (uint16_t)(day + window->days_to_close), false));
    }
  }
}

// Where a day ends under the midnight sun. Polar days do not keep their boundaries, so midnight stands in between two.
static uint32_t end_in_the_sun(reader *r, uint16_t day) {
  if (try_layer(r, HORIZON_LAYER, day) && r->read.course == DL_RISE_ONLY) {
    return r->read.times[DL_SETS_];
  }
  if (try_layer(r, HORIZON_LAYER, (uint16_t)(day + 1)) && r->read.course == DL_SET_ONLY) {
    return r->read.times[DL_RISES_];
  }
  return midnight_after(r, day);
}

static void look_above_horizon(reader *r, outlook *o, uint16_t day) {
  read_layer(r, HORIZON_LAYER, day);
  uint8_t course = r->read.course;
  uint32_t start = r->read.times[DL_RISES_], end = r->read.times[DL_SETS_];
  if (course != DL_POLAR_NIGHT) {
    start = has(course, DL_RISES_) ? start : end_in_the_sun(r, (uint16_t)(day - 1));
    take_in(o, start, has(course, DL_SETS_) ? end : end_in_the_sun(r, day));
  }
}

static void look_above_skyline(reader *r, outlook *o, uint16_t day) {
  r->place.read_skyline(r, day, o->utc);
  if (r->read.course != DL_POLAR_NIGHT) {
    take_in(o, r->read.times[DL_RISES_], r->read.times[DL_SETS_]);
  }
}

void dl_look_at_sun_(reader *r, outlook *o) {
  for (uint16_t day = day_before(r, o->utc - reach(r)); may_alter(r, o, ++day, 0 - reach(r)) && can_read(r, day);) {
    if (r->place.read_skyline != NULL) {
      look_above_skyline(r, o, day);
    } else {
      look_above_horizon(r, o, day);
    }
  }
}

// Says whether the schedule is on at the outlook's instant. If it is, `until` becomes the end of a window that is open.
// If not, `until` comes forward to the next opening, should there be one by then.
static bool look(reader *r, const dl_schedule *in_flash, outlook *o) {
  dl_schedule schedule;
  load(&schedule, in_flash, sizeof schedule);
  for (o->is_on = false; schedule.count > 0; schedule.count--) {
    dl_window_ window;
    load(&window, schedule.windows++, sizeof window);
    look_through(r, &window, o);
  }

  if (schedule.look_at_sun != NULL) {
    schedule.look_at_sun(r, o);
  }
  return o->is_on && is_ok(r);
}

static bool open_schedule(reader *r, const dl_place *place, const dl_schedule *schedule, uint32_t utc) {
  return schedule != NULL ? open_instant(r, place, utc) : fail(r, DL_BAD_ARGUMENT);
}

static bool is_on(reader *r, const dl_schedule *schedule, uint32_t utc) {
  outlook o;
  o.utc = o.until = utc;
  return look(r, schedule, &o);
}

dl_status dl_is_on(const dl_place *place, const dl_schedule *schedule, uint32_t utc, bool *result) {
  reader r;
  if (begin(&r, result, sizeof *result) && open_schedule(&r, place, schedule, utc)) {
    *result = is_on(&r, schedule, utc);
  }
  return (dl_status)r.status;
}

// Periods that touch are one, so it goes from window to window, or from day to day, until the state differs.
static uint32_t next_change(reader *r, const dl_schedule *schedule, uint32_t utc) {
  outlook o;
  o.utc = utc;
  o.until = utc + DAY;
  bool was_on = look(r, schedule, &o);
  do {
    o.utc = o.until;
    o.until += was_on ? 0 : DAY;
  } while (is_ok(r) && look(r, schedule, &o) == was_on);
  return o.utc;
}

dl_status dl_next_change(const dl_place *place, const dl_schedule *schedule, uint32_t utc, dl_time *result) {
  reader r;
  begin(&r, result, sizeof *result);
  return give_time(&r, result, open_schedule(&r, place, schedule, utc) ? next_change(&r, schedule, utc) : NEVER);
}
