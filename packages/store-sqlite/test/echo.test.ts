import { expect, onTestFinished, test, vi } from "vitest";
import { echoing } from "../src/worker/echo.js";

test("hints that come together are one, which is repeated less and less often, until a poll would have come", () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const times: number[] = [];
  const echo = echoing(() => times.push(Date.now()));

  echo.call();
  echo.call();
  vi.runAllTimers();
  expect(times).toEqual([0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96]);

  echo.call();
  echo.stop();
  expect(vi.getTimerCount()).toBe(0);
});
