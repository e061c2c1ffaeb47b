import { expect, onTestFinished, test, vi } from "vitest";

test("the example prints the dilated times, the power and their product, and refuses the swap", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import("../../examples/radiation-near-a-mass.js");
  const [times, power, energies, swapped] = log.mock.calls.map(([line]) => `${line}`);
  const figures = (line = "", digits = 9) => line.match(/\d+\.\d{4,}/g)?.map((x) => +(+x).toPrecision(digits));
  expect(figures(times)).toEqual([9.99999999, 9.99999999, 9.99999993]);
  expect(figures(power, 14)).toEqual([+(77754964.21099459).toPrecision(14)]);
  expect(figures(energies)).toEqual([7.77549642e8, 7.77549641e8, 7.77549636e8]);
  expect(swapped).toMatch(/DimensionMismatchError.*expected time.*got power/);
});
