// The proleptic Gregorian calendar, on days and microseconds since 1970.

export const SECONDS_PER_DAY = 86_400;
export const MICROSECONDS_PER_SECOND = 1_000_000n;
export const MICROSECONDS_PER_DAY = 86_400_000_000n;

/** A day on the calendar. Months and days count from 1, and the year before 1 is 0. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** What a calendar and a clock show. */
export interface CivilTime extends CivilDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

// The calendar repeats every 400 years. Years here start in March, so that a leap day comes last.
const DAYS_PER_CYCLE = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const daysBeforeYear = (year: number): number =>
  365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
const daysSinceMarch = (months: number): number => Math.floor((153 * months + 2) / 5);

const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];

export const isValidDate = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);

/** The days from 1970-01-01 to a date. A day past the month's end runs on into the next. */
export function epochDay(year: number, month: number, day: number): number {
  const marchYear = month < 3 ? year - 1 : year;
  const sinceMarch = daysSinceMarch((month + 9) % 12) + day - 1;
  return daysBeforeYear(marchYear) + sinceMarch - DAYS_FROM_MARCH_OF_YEAR_0;
}

/** The date that is `days` after 1970-01-01. */
export function civilDate(days: number): CivilDate {
  const total = days + DAYS_FROM_MARCH_OF_YEAR_0;
  let year = Math.floor((400 * total) / DAYS_PER_CYCLE) + 1;
  while (daysBeforeYear(year) > total) year--;
  const sinceMarch = total - daysBeforeYear(year);
  const months = Math.floor((5 * sinceMarch + 2) / 153);
  const day = sinceMarch - daysSinceMarch(months) + 1;
  return months < 10
    ? { year, month: months + 3, day }
    : { year: year + 1, month: months - 9, day };
}

/** 1 for Monday, up to 7 for Sunday. */
export const isoDayOfWeek = (days: number): number => ((((days + 3) % 7) + 7) % 7) + 1;

/** 1 for the first of January. */
export const dayOfYear = ({ year, month, day }: CivilDate): number =>
  epochDay(year, month, day) - epochDay(year, 1, 1) + 1;

/** The whole seconds in an instant, rounded towards the past. */
export function epochSecond(microseconds: bigint): number {
  const seconds = Number(microseconds / MICROSECONDS_PER_SECOND);
  return microseconds % MICROSECONDS_PER_SECOND < 0n ? seconds - 1 : seconds;
}

/** What a clock shows at an instant, if it is `offset` seconds ahead of UTC. */
export function civilTime(microseconds: bigint, offset = 0): CivilTime {
  const seconds = epochSecond(microseconds);
  const microsecond = Number(microseconds - BigInt(seconds) * MICROSECONDS_PER_SECOND);
  const days = Math.floor((seconds + offset) / SECONDS_PER_DAY);
  const ofDay = seconds + offset - days * SECONDS_PER_DAY;
  const { year, month, day } = civilDate(days);
  const hour = Math.floor(ofDay / 3600);
  const minute = Math.floor(ofDay / 60) % 60;
  return { year, month, day, hour, minute, second: ofDay % 60, microsecond };
}

/** The whole seconds from the start of 1970 to a time, both on one clock that is never reset. */
export function localSecond({ year, month, day, hour, minute, second }: CivilTime): number {
  return epochDay(year, month, day) * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second;
}

export const isValidTime = (time: CivilTime): boolean =>
  isValidDate(time.year, time.month, time.day) &&
  time.hour < 24 &&
  time.minute < 60 &&
  time.second < 60;
