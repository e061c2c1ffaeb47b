import { KilometerPerSecond, Kiloparsec, type Length, Megayear, MeterPerSecond, Parsec, Year } from "measurand";
import { createRandom } from "measurand/random";
import { expectError, expectType } from "tsd";
import { fitTrack } from "../examples/stellar-stream/autoencoder.js";
import { alignedMomentum, type Metric, monotonic, phaseSpace, spatial } from "../examples/stellar-stream/metrics.js";
import { walk } from "../examples/stellar-stream/walk.js";

// λ is a length and τ a time, in any unit.
expectType<Metric>(alignedMomentum(Parsec(500)));
expectType<Metric>(phaseSpace(Year(1e7)));
expectError(alignedMomentum(Megayear(5)));
expectError(alignedMomentum(5));
expectError(phaseSpace(Kiloparsec(5)));

// A metric of one's own gives a length.
monotonic(({ distance, velocityChange }) => distance.add(velocityChange.mul(Megayear(5))));
expectError(monotonic(({ distance, velocityChange }) => distance.add(velocityChange)));
expectError(monotonic(({ velocityChange }) => velocityChange));
expectError(monotonic(({ distance }) => distance.pow(2)));

const stars = { position: Parsec([[0, 0, 0]]), velocity: MeterPerSecond([[1, 0, 0]]) };
const { order } = walk(stars, { metric: spatial, maxStep: Kiloparsec(1), direction: "backward" });
expectError(walk(stars, { metric: spatial, maxStep: KilometerPerSecond(1) }));
expectError(walk({ position: stars.velocity, velocity: stars.velocity }, { metric: spatial }));

fitTrack(stars, order, { random: createRandom(1) }).then(({ along }) => expectType<Length<Float64Array>>(along));
