// Moving along the calendar, and measuring along it.
import { type DataType, TimestampNTZType, TimestampType } from "@kindling/columns";
import {
  civilDate,
  daysInMonth,
  epochDay,
  isoDayOfWeek,
  MICROSECONDS_PER_DAY,
  midnightOf,
  type TimeZone,
  UTC,
} from "@kindling/core/internal";
import type { Call } from "../define.js";
import { divideRounding } from "../numbers/decimals.js";

/** The type and zone in which a function reads an argument as a timestamp. */
export function clockOf(call: Call, index = 0): { type: DataType; zone: TimeZone } {
  return call.types[index] === TimestampNTZType
    ? { type: TimestampNTZType, zone: UTC }
    : { type: TimestampType, zone: call.zone };
}

/** A day past the end of the new month becomes its last. */
export function addMonths(days: number, months: number): number {
  const date = civilDate(days);
  const total = 12 * date.year + date.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - 12 * year + 1;
  return epochDay(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** The instant with another wall-clock time. In an hour that comes twice, it keeps its offset. */
export function withLocal(
  instant: bigint,
  zone: TimeZone,
  change: (local: bigint) => bigint,
): bigint {
  const before = zone.toLocal(instant);
  const after = change(before);
  const moved = instant + after - before;
  return zone.toLocal(moved) === after ? moved : zone.fromLocal(after);
}

/** The same time of day on another date. */
export const withDate = (
  instant: bigint,
  zone: TimeZone,
  change: (days: number) => number,
): bigint =>
  withLocal(
    instant,
    zone,
    (local) => local + midnightOf(change(UTC.dayAt(local)) - UTC.dayAt(local)),
  );

/** Whole days move the calendar, and only the rest is elapsed time. */
export function addDayTime(instant: bigint, microseconds: bigint, zone: TimeZone): bigint {
  const rest = microseconds % MICROSECONDS_PER_DAY;
  return withLocal(instant, zone, (local) => local + microseconds - rest) + rest;
}

/** The whole months from one wall-clock time to another. */
export function monthsUntil(start: bigint, end: bigint): number {
  const first = UTC.dayAt(start);
  // A last day that is not complete does not count.
  const days = first + Number((end - start) / MICROSECONDS_PER_DAY);
  const [from, to] = [civilDate(first), civilDate(days)];
  const rank = ({ year, month, day }: typeof from): number => (12 * year + month) * 32 + day;
  return Math.trunc((rank(to) - rank(from)) / 32);
}

/** A wall-clock time cut down to a multiple of some microseconds. */
export const floorTo = (local: bigint, size: bigint): bigint =>
  divideRounding(local, size, "floor") * size;

/** The ISO week, and the year that it belongs to: that of its Thursday. */
export function isoWeek(days: number): { year: number; week: number } {
  const thursday = days + 4 - isoDayOfWeek(days);
  const { year } = civilDate(thursday);
  return { year, week: Math.floor((thursday - epochDay(year, 1, 1)) / 7) + 1 };
}
