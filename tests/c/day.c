// The smallest program that reads a day with its offsets. Its size is what tests/c/run prints.

#include "sunrise.h"

int main(void) {
  dl_day day;
  return dl_get_day(&sunrise_porch, 2025, 6, 21, &day) == DL_OK && day.kind == DL_NORMAL;
}
