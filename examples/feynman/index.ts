/**
 * Works out 100 equations from The Feynman Lectures on Physics, and prints each result in its SI unit.
 *
 * The choice of equations, their numbers and the order of their parameters are those of the Feynman Symbolic
 * Regression Database, by Silviu-Marian Udrescu and Max Tegmark. The database treats angles as pure numbers. Here
 * they have a dimension, so a law says where it drops or adds a radian.
 */
import { cases } from "./cases/index.js";

const nameWidth = Math.max(...cases.map(({ name }) => name.length));

for (const { id, name, result } of cases) {
  const rounded = result.unit(result.mag.toPrecision(6));
  console.log(`${id.padEnd(9)}  ${name.padEnd(nameWidth)}  ${rounded.toString()}`);
}
