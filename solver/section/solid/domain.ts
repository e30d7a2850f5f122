import type { ZoneEdge } from '../../../app/geometry/arrangement.ts';
import { minus, reverseEdge } from '../../../app/geometry/edge.ts';
import { sumOver, type Body, type BodyZone } from './body.ts';
import type { Element } from './grading.ts';
import { panelOf, type Panel } from './panel.ts';

/** A zone with its boundary divided. Nodes are in the zone's own coordinates. */
export interface Domain {
  zone: BodyZone;
  /** The section's size, by which distances are divided under a logarithm. */
  size: number;
  panels: Panel[];
  count: number;
  y: Float64Array;
  z: Float64Array;
  /** The outward normal. */
  normalY: Float64Array;
  normalZ: Float64Array;
  /** The length that each node stands for. */
  weight: Float64Array;
  /** For each node, the number of its panel, and in its part's system, of its equation and of its unknown value. */
  panel: Int32Array;
  equation: Int32Array;
  valueUnknown: Int32Array;
  /** On an interface the traction is unknown too, and adds `tractionFactor` times itself to ∂u/∂n. Elsewhere that is 0. */
  tractionUnknown: Int32Array;
  tractionFactor: Float64Array;
}

/** An edge's elements, and where its unknowns start: first the values, then on an interface the tractions. */
interface Numbered {
  elements: Element[];
  start: number;
  count: number;
}

function emptyDomain(zone: BodyZone, size: number, count: number): Domain {
  const reals = (): Float64Array => new Float64Array(count);
  const integers = (): Int32Array => new Int32Array(count);
  return {
    zone,
    size,
    panels: [],
    count,
    y: reals(),
    z: reals(),
    normalY: reals(),
    normalZ: reals(),
    weight: reals(),
    panel: integers(),
    equation: integers(),
    valueUnknown: integers(),
    tractionUnknown: integers(),
    tractionFactor: reals(),
  };
}

function placeNodes(domain: Domain, panel: Panel): void {
  const { basis, halfLength, halfSweep, tangentY, tangentZ } = panel;
  for (let j = 0; j < basis.order; j++) {
    const node = panel.first + j;
    const angle = halfSweep * basis.points[j];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const along = halfLength * (halfSweep === 0 ? basis.points[j] : sin / halfSweep);
    const across = along * Math.tan(angle / 2);
    domain.y[node] = panel.y + along * tangentY - across * tangentZ;
    domain.z[node] = panel.z + along * tangentZ + across * tangentY;
    domain.normalY[node] = cos * tangentZ + sin * tangentY;
    domain.normalZ[node] = sin * tangentZ - cos * tangentY;
    domain.weight[node] = halfLength * basis.weights[j];
    domain.panel[node] = domain.panels.length;
  }
  domain.panels.push(panel);
}

/** A domain for each zone. The two sides of an interface share their nodes and unknowns. */
export function domainsOf({ zones, arrangement }: Body, elementsOf: (edge: ZoneEdge) => Element[]): Domain[] {
  const numbered = new Map<ZoneEdge, Numbered>();
  const unknownsOfPart = new Array<number>(arrangement.partCount).fill(0);
  const numberEdge = (edge: ZoneEdge, part: number): Numbered => {
    const elements = elementsOf(edge);
    const entry = { elements, start: unknownsOfPart[part], count: sumOver(elements, ({ order }) => order) };
    unknownsOfPart[part] += entry.count * (edge.twin ? 2 : 1);
    numbered.set(edge, entry);
    return entry;
  };
  return zones.map((zone) => {
    const sides = zone.edges.map((edge) => (edge.twin && numbered.get(edge.twin)) ?? numberEdge(edge, zone.part));
    const domain = emptyDomain(
      zone,
      arrangement.size,
      sumOver(sides, ({ count }) => count),
    );
    let node = 0;
    zone.edges.forEach((edge, index) => {
      const { elements, start, count } = sides[index];
      const second = !numbered.has(edge);
      const softness = edge.twin ? Math.min(1, zones[edge.twin.zone].G / zone.G) : 0;
      const edgeStart = node;
      for (const element of second ? elements.toReversed() : elements) {
        const { from, to, bulge } = second ? reverseEdge(element.edge) : element.edge;
        const panel = panelOf(
          { from: minus(from, zone.centre), to: minus(to, zone.centre), bulge },
          element.order,
          node,
        );
        placeNodes(domain, panel);
        for (; node < panel.first + element.order; node++) {
          const unknown = start + (second ? count - 1 - (node - edgeStart) : node - edgeStart);
          domain.valueUnknown[node] = unknown;
          domain.tractionUnknown[node] = edge.twin ? unknown + count : unknown;
          domain.equation[node] = second ? unknown + count : unknown;
          domain.tractionFactor[node] = (second ? -softness : softness) / panel.halfLength;
        }
      }
    });
    return domain;
  });
}
