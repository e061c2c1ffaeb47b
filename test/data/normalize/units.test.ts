import { expect, test } from "vitest";
import { invoke } from "../../cli/invoke.js";

/** It also holds every result to be its own normal form. */
async function normalized(input: string) {
  const outcome = await invoke(["normalize", "-"], input);
  expect(outcome.status, outcome.stderr).toBe(0);
  expect((await invoke(["normalize", "-"], outcome.stdout)).stdout).toBe(outcome.stdout);
  return outcome;
}

test.each([
  ["length (m)", "length [m]", 20],
  ["mass (g)", "mass [kg]", 0.02],
  ["x (s)", "x [s]", 20],
  ["Time(s)", "Time [s]", 20],
  ["Power (W)", "Power [W]", 20],
  ["Force (N)", "Force [N]", 20],
  ["foo (kg)", "foo [kg]", 20],
  ["重量（g）", "重量 [kg]", 0.02],
  ["Inlet [K]", "Inlet [K]", 20],
  ["Temp, °C", "Temp [K]", 293.15],
  ["speed / km/s", "speed [m/s]", 20_000],
  ["mass in mg", "mass [kg]", 0.00002],
  ["Weight (in lbs)", "Weight [kg]", 9.0718474],
  ["Dry-bulb (C)", "Dry-bulb [K]", 293.15],
  ["Charge (C)", "Charge [C]", 20],
  ["Temp (min) (°C)", "Temp (min) [K]", 293.15],
  ["accel x (g)", "accel x [m/s²]", 196.133],
  ["Visibility (nm)", "Visibility [m]", 37_040],
  ["Wavelength (nm)", "Wavelength [m]", 2e-8],
  ["Wind (kt)", "Wind [m/s]", 37_040 / 3600],
  ["Speed (KM/H)", "Speed [m/s]", 20_000 / 3600],
  ["GHI [W/M^2]", "GHI [W/m²]", 20],
  ["x (KG/M3)", "x [kg/m³]", 20],
  ["Area (M2)", "Area [m²]", 20],
  ["Speed (M/sec)", "Speed [m/s]", 20],
  ["x (W M-2)", "x [W/m²]", 20],
  ["Volume (oz)", "Volume [m³]", 0.00059147059125],
  ["Thrust (lb)", "Thrust [N]", 88.96443230521],
  ["Pressure (mb)", "Pressure [Pa]", 2000],
  ["Time (min)", "Time [s]", 1200],
  ["delta T (°C)", "delta T [K]", 20],
  ["ΔT (°F)", "ΔT [K]", 100 / 9],
  ["T_std (C)", "T_std [K]", 20],
  ["RH (%)", "RH [%]", 20],
  ["rssi (dBm)", "rssi [dBm]", 20],
  ["f (kHz)", "f [Hz]", 20_000],
  ["A (Ci)", "A [Bq]", 7.4e11],
  ["Torque (kN·m)", "Torque [N·m]", 20_000],
  ["Sun (kWh/m2)", "Sun [J/m²]", 7.2e7],
  ["Temp sensor supply (mAh)", "Temp sensor supply [coulomb]", 72],
])("20 under %s is, under %s, %d", async (header, written, value) => {
  const { stdout, stderr } = await normalized(`id,"${header}"\na,20\n`);
  expect(stdout).toBe(`id,${written}\na,${value}\n`);
  expect(stderr).not.toContain("warning");
});

test.each(
  `Inlet (C)|Rate (C/min)|x (g)|Distance (nm)|Output (kt)|Coffee (oz)|Duration (m)|Population (m)|Temperature (min)
  |Temperature (deg)|Latitude (N)|Longitude (W)|Sex (M)|Time (PM)|Time (CT)|Option (a)|Share (2020)|Wind (10 m)|Name(s)
  |Year (yr)|Cargo (tons)|Energy (cal)|Score (points)|Pressure (in)|Pressure (lb/in2)|Flow (L/m)|Temp change (°C)
  |Height (ft) (m)|Speed (knts)|Sales (per day)|Salary (K)|Wins (W/L)|Supply (M2)|x (G/CM3)|x (G/m2)|Gas (Nm3/h)
  |Nitrate (Mg/L)|Rain (MM/D)|x (k Pa)`
    .split("|")
    .map((header) => header.trim()),
)("%s passes through with a warning", async (header) => {
  const { stdout, stderr } = await normalized(`id,${header}\na,020\n`);
  expect(stdout).toBe(`id,${header}\na,020\n`);
  expect(stderr).toMatch(/warning: .* is left as it is: .*--from/);
});

test("an unknown unit gets the nearest spellings", async () => {
  expect((await normalized("weight (kgg)\n1\n")).stderr).toContain('nearest: "kg"');
});

test.each([
  "flag (code),Date (MM/DD/YYYY),Time (HH:MM),price / kg\n00,01/02/2024,06:00,3\n",
  "seat,n\n12B,06\n3A,?\n",
  "floor,unit\n1,A\n2,B\n",
  "price,unit\n1,kg\n",
  "a,a,,b\n1,2,3,4\n",
])("%j is untouched, in silence", async (input) => {
  expect(await normalized(input)).toMatchObject({ stdout: input, stderr: expect.not.stringContaining("warning") });
});

test.each([
  "x\n12B\n3A\n",
  "x\n1st\n5th\n",
  "x\n1st\n21st\n",
  "x\n10am\n3 pm\n",
  "x\n4K\n8K\n",
  "x\n5 N\n10 S\n",
  "x\n5 kg\n2 ton\n",
  "age\n20s\n30s\n",
  "Duration (h)\n1:30\n",
  "Delay (min),Delay (max)\n1,2\n",
  "value,unit\n1,°C\n2,hPa\n",
])("%j holds no quantities", async (input) => expect((await normalized(input)).stdout).toBe(input));

test.each([
  ["h\n5 ft 11 in\n2m\n", "h [m]\n1.8034\n2\n"],
  ["duration\n5 m\n2 h\n", "duration [s]\n300\n7200\n"],
  ["temp\n20 C\n32 °F\n", "temp [K]\n293.15\n273.15\n"],
  ["temp rise\n9 °F\n5 °C\n", "temp rise [K]\n5\n5\n"],
  ["visibility\n1 km\n1 nm\n", "visibility [m]\n1000\n1852\n"],
  ["sun,unit\n1,W/M2\n2,kW/M2\n", "sun [W/m²]\n1\n2000\n"],
  ["x\n3 KG/M3\n", "x [kg/m³]\n3\n"],
  ["value,unit\n1,km\n2,mm\n", "value [m]\n1000\n0.002\n"],
  ["weightUnit,id,weight\nlb,7,1\n", "id,weight [kg]\n7,0.45359237\n"],
  ["value,error,unit\n1,0.1,km\n", "value [m],error,unit (original)\n1000,0.1,km\n"],
  ["#YY MM d w\n#yr mo km kt\n2022 06 1 MM\n", "YY,MM,d [m],w (kt)\n2022,06,1000,MM\n"],
  ["x (km),x (cm),(g)\n1,2,3\n", "x [m],x [m],[kg]\n1000,0.02,0.003\n"],
  ["id;x (km)\r\na;1.234,5\r\n", "id,x [m]\na,1234500\n"],
])("%j gives %j", async (input, output) => expect((await normalized(input)).stdout).toBe(output));
