// Counts an ATmega328P's cycles in each call, through years spread over the table, and prints the mean and the most.

#include "board.h"
#include "sunrise.h"

typedef struct tally {
  const char *name;
  uint32_t sum, most, calls;
} tally;

// Timer 1 counts every 8 cycles, and so for half a million.
static void start(void) {
  TCCR1B = 1 << CS11;
  TCNT1 = 0;
  TIFR1 = 1 << TOV1;
}

static void count(tally *t, dl_status status) {
  uint32_t cycles = (TCNT1 + UINT32_C(1)) * 8;
  if (status != DL_OK || TIFR1 & 1 << TOV1) {
    print("failed\n");
    stop();
  }
  t->sum += cycles;
  t->calls++;
  t->most = cycles > t->most ? cycles : t->most;
}

#define TIME(t, call) (start(), count(t, call))

static void time_date(tally *t, const dl_place *point, int year, int month, int day_of_month) {
  dl_day day;
  dl_clock clock;
  dl_time time;
  bool answer;
  TIME(t++, dl_get_day(&sunrise_exact, 2025 + year % 10, month, day_of_month, &day));
  TIME(t++, dl_get_day(point, year, month, day_of_month, &day));
  TIME(t++, dl_get_day(&sunrise_porch, year, month, day_of_month, &day));

  uint32_t utc = day.noon.utc + (uint32_t)(day_of_month - 16) * 2700;
  TIME(t++, dl_to_clock(&sunrise_porch, utc, &clock));
  TIME(t++, dl_from_clock(&sunrise_porch, &clock, &time));
  TIME(t++, dl_is_sun_up(&sunrise_porch, utc, &answer));
  TIME(t++, dl_next_event(&sunrise_porch, DL_SUNSET, utc, &time));
}

int main(void) {
  tally tallies[] = {
      {"dl_get_day, at 0 s", 0, 0, 0}, {"dl_get_day, a point", 0, 0, 0}, {"dl_get_day", 0, 0, 0},    {"dl_to_clock", 0, 0, 0},
      {"dl_from_clock", 0, 0, 0},      {"dl_is_sun_up", 0, 0, 0},        {"dl_next_event", 0, 0, 0},
  };

  dl_point point;
  dl_locate(&sunrise_poland, 50060000, 19940000, &point);
  for (int i = 0; i < 12 * 28; i++) {
    time_date(tallies, dl_place_of(&point), 2025 + i % 75, 1 + i / 28, 1 + i % 28);
  }

  for (const tally *t = tallies; t < tallies + sizeof tallies / sizeof *tallies; t++) {
    print(t->name);
    put(':');
    print_unsigned(t->sum / t->calls);
    print_unsigned(t->most);
    put('\n');
  }
  return stop();
}
