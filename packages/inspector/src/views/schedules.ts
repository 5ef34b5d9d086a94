import type { Bus, Schedule } from "@sig/bus";
import type { Scheduled } from "@sig/core";
import type { SchedulePage, ScheduleRow } from "../protocol.js";
import { brief, previewOf } from "./content.js";

const PAGE = 50;

export async function schedulePage(bus: Bus, after: Scheduled | undefined): Promise<SchedulePage> {
  const schedules = await bus.schedules.list({ after, limit: PAGE + 1 });
  return { rows: schedules.slice(0, PAGE).map(scheduleRow), more: schedules.length > PAGE, now: Date.now() };
}

function scheduleRow({ name, at, signal, cron, timeZone, every }: Schedule): ScheduleRow {
  const type = signal && brief(signal.type);
  const subject = signal?.subject && brief(signal.subject);
  return { name, at: at.toISOString(), type, subject, preview: previewOf(signal?.data), cron, timeZone, every };
}
