// A whole lamp on an AVR, but for the driver of its real-time clock: local time in, and a pin and the next alarm out.

#include <avr/io.h>

#include "sunrise.h"

int main(void) {
  // These registers stand in for the clock's.
  dl_clock clock;
  clock.year = 2025 + GPIOR0;
  clock.month = clock.day = 1 + GPIOR1;
  clock.hour = clock.minute = clock.second = GPIOR2;

  dl_time time;
  bool is_on;
  dl_from_clock(&sunrise_porch, &clock, &time);
  dl_is_on(&sunrise_porch, &sunrise_lamp, time.utc, &is_on);
  DDRB = 1;
  PORTB = is_on;
  return dl_next_change(&sunrise_porch, &sunrise_lamp, time.utc, &time);
}
