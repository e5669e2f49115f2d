// A porch lamp on pin 7, with a DS3231 or DS1307 clock on I2C that keeps UTC.
//
// 1. Put your own place in locations.json, and run this in the sketch's folder:
//      daylength export --output . --schedule "lamp=sunset-15m to 23:00; 06:00 to sunrise"
// 2. Upload it. The board's LED blinks for as long as the time is unknown.
// 3. Set the clock: send Unix seconds, as `date +%s` prints them, and a newline, at 9600 baud.

#include <Wire.h>

#include "sunrise.h"

const uint8_t LAMP_PIN = 7;
const uint8_t CLOCK_ADDRESS = 0x68;
const uint8_t CLOCK_REGISTERS = 7;

// The clock keeps a decimal digit in each half of a byte.
int readField() {
  int digits = Wire.read();
  return digits / 16 * 10 + digits % 16;
}

void writeField(int value) { Wire.write(value / 10 * 16 + value % 10); }

void selectClock() {
  Wire.beginTransmission(CLOCK_ADDRESS);
  Wire.write(0);
}

// A clock that has lost power shows a year without a table, or no valid time.
bool readClock(uint32_t *utc) {
  selectClock();
  if (Wire.endTransmission() != 0 || Wire.requestFrom(CLOCK_ADDRESS, CLOCK_REGISTERS) != CLOCK_REGISTERS) {
    return false;
  }

  dl_clock clock;
  clock.second = readField();
  clock.minute = readField();
  clock.hour = readField();
  clock.weekday = readField();
  clock.day = readField();
  clock.month = readField();
  clock.year = 2000 + readField();
  return dl_from_utc_clock(&clock, utc) == DL_OK;
}

void setClock(uint32_t utc) {
  dl_clock clock;
  if (dl_to_utc_clock(utc, &clock) != DL_OK || clock.year < 2000 || clock.year > 2099) {
    return;
  }

  selectClock();
  writeField(clock.second);
  writeField(clock.minute);
  writeField(clock.hour);
  writeField(clock.weekday);
  writeField(clock.day);
  writeField(clock.month);
  writeField(clock.year - 2000);
  Wire.endTransmission();
}

// Serial.parseInt would stop at 2038.
void listenForTime() {
  static uint32_t typed;
  while (Serial.available() > 0) {
    int next = Serial.read();
    if (isDigit(next)) {
      typed = 10 * typed + (next - '0');
    } else {
      setClock(typed);
      typed = 0;
    }
  }
}

void setup() {
  pinMode(LAMP_PIN, OUTPUT);
  pinMode(LED_BUILTIN, OUTPUT);
  Serial.begin(9600);
  Wire.begin();
}

// It asks for the state and keeps none, so a power cut or a new time needs no care.
void loop() {
  listenForTime();

  uint32_t now;
  bool isOn = false;
  bool isKnown = readClock(&now) && dl_is_on(&sunrise_porch, &sunrise_lamp, now, &isOn) == DL_OK;
  digitalWrite(LAMP_PIN, isOn);
  digitalWrite(LED_BUILTIN, !isKnown && millis() / 500 % 2 == 0);
  delay(100);
}
