import { once, remember } from "../../base/group";
import * as B from "../../enclosure/box";
import { BOXES } from "../../enclosure/box-domain";
import * as E from "../../enclosure/envelope";
import type { Envelope } from "../../enclosure/envelope";
import * as I from "../../enclosure/interval";
import { domainOn, pointsAlong, rayFrom, type Direction } from "../tails";
import { MappedIntegrand, mapAt, type MapPoint } from "./mapped-integrand";

/** Only a few heights and starts are asked for. */
const keptEnvelopes = new Map<string, { point: MapPoint<Envelope> | null }>();
const MOST_KEPT = 500;

/**
 * A mapped integrand whose tails are bounded roughly, at a tenth of the cost. The map's own envelopes
 * are kept, each as one term, and at the regular end one box holds the local form.
 */
export class RoughIntegrand extends MappedIntegrand {
  farOut(direction: Direction, y: I.Interval, start: number): Envelope | null {
    const point = this.mapFarOut(direction, y, start);
    if (point === null) return null;
    const ray = rayFrom(start);
    if (direction < 0) return this.at(domainOn(ray), point);
    const rangeOf = (part: Envelope | null): B.Box | null => part && E.range(part, ray);
    const value = this.local.enclose(BOXES, {
      t: E.range(point.t, ray),
      log: () => rangeOf(point.log()),
      inverse: () => rangeOf(point.inverse()),
    });
    return value && E.multiply(E.constant(value), point.weight);
  }

  private mapFarOut(direction: Direction, y: I.Interval, start: number): MapPoint<Envelope> | null {
    if (keptEnvelopes.size > MOST_KEPT) keptEnvelopes.clear();
    const key = `${this.decay} ${this.root} ${direction} ${y.lo} ${y.hi} ${start}`;
    return remember(keptEnvelopes, key, () => {
      const ray = rayFrom(start);
      const u = pointsAlong(B.of(I.ZERO, y), B.real(I.of(direction)));
      const point = mapAt(domainOn(ray), this.decay, this.root, u);
      const short = (part: Envelope): Envelope => E.collect(part, ray, 1) ?? part;
      const shortIfAny = (part: Envelope | null): Envelope | null => part && short(part);
      return {
        point: point && {
          t: short(point.t),
          log: once(() => shortIfAny(point.log())),
          inverse: once(() => shortIfAny(point.inverse())),
          weight: short(point.weight),
        },
      };
    }).point;
  }
}
