/** @file Places route numbers, exit numbers, street names and one-way arrows where they cover no other. */

import * as L from "./leaflet.js";

/** @import { Road, Tile } from "./road-layer.js" */

/** The least distance in pixels between two labels with the same text. */
const REPEAT_PIXELS = 340;
const STEP_PIXELS = 70;
const CHARACTER_PIXELS = 6.4;
const MAX_LABELS = 140;

export class RoadLabels {
  #map;
  #group = L.layerGroup();
  /** @type {{text: string, at: L.Point, box: L.Bounds}[]} */
  #placed = [];

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    map.createPane("labels").style.zIndex = "350";
    this.#group.addTo(map);
    map.on("zoomstart", () => this.#group.clearLayers());
  }

  /** @param {Tile[]} tiles */
  show(tiles) {
    this.#group.clearLayers();
    this.#placed = [];
    const zoom = this.#map.getZoom();
    const roads = [...new Map(tiles.flatMap((tile) => tile.roads).map((road) => [road.id, road])).values()];
    roads.sort((a, b) => a.rank - b.rank);
    for (const { number, point } of tiles.flatMap((tile) => tile.exits)) {
      this.#place("exit", `Exit ${number}`, this.#pixel(point), 0);
    }
    for (const road of roads.filter(({ route, kind, rank }) => route && kind !== "ramp" && (zoom >= 13 || rank <= 1))) {
      this.#along(road, 0, (at) => this.#place(road.route.startsWith("I-") ? "route interstate" : "route", road.route, at, 0));
    }
    for (const road of roads.filter(({ name, rank }) => name && zoom >= 13 + rank / 2)) {
      // A name reads from left to right whichever way its road runs.
      this.#along(road, road.name.length * CHARACTER_PIXELS * 0.6, (at, angle) =>
        this.#place("name", road.name, at, Math.abs(angle) > 90 ? angle + 180 : angle),
      );
    }
    for (const road of roads.filter(({ oneWay }) => oneWay && zoom >= 16)) {
      this.#along(road, 0, (at, angle) => this.#place("one-way", "→", at, angle));
    }
  }

  /**
   * Visits spots along a road that are on the screen.
   * @param {Road} road
   * @param {number} room the least length in pixels that the road must have
   * @param {(at: L.Point, angle: number) => void} visit
   */
  #along(road, room, visit) {
    const points = road.points.map((point) => this.#pixel(point));
    const length = points.slice(1).reduce((sum, point, i) => sum + point.distanceTo(points[i]), 0);
    if (length < room) return;
    let next = Math.max(room / 2, Math.min(length / 2, STEP_PIXELS));
    let passed = 0;
    for (let i = 1; i < points.length; i++) {
      const span = points[i].subtract(points[i - 1]);
      const pixels = Math.hypot(span.x, span.y);
      for (; next < passed + pixels && next <= length - room / 2; next += STEP_PIXELS) {
        visit(points[i - 1].add(span.multiplyBy((next - passed) / pixels)), (Math.atan2(span.y, span.x) * 180) / Math.PI);
      }
      passed += pixels;
    }
  }

  /**
   * @param {string} style
   * @param {string} text
   * @param {L.Point} at
   * @param {number} angle degrees
   */
  #place(style, text, at, angle) {
    const half = (text.length * CHARACTER_PIXELS) / 2;
    const radians = (angle * Math.PI) / 180;
    const reach = L.point(half * Math.abs(Math.cos(radians)) + 10, half * Math.abs(Math.sin(radians)) + 10);
    const box = L.bounds(at.subtract(reach), at.add(reach));
    if (this.#placed.length >= MAX_LABELS || !L.bounds([0, 0], this.#map.getSize()).contains(box)) return;
    const repeat = style === "one-way" ? REPEAT_PIXELS / 2 : REPEAT_PIXELS;
    if (this.#placed.some((other) => other.box.intersects(box) || (other.text === text && other.at.distanceTo(at) < repeat))) return;
    this.#placed.push({ text, at, box });
    const label = document.createElement("span");
    label.textContent = text;
    label.ariaHidden = "true";
    label.style.rotate = `${angle}deg`;
    const icon = L.divIcon({ className: `road-label ${style}`, html: label, iconSize: [0, 0] });
    L.marker(this.#map.containerPointToLatLng(at), { icon, pane: "labels", interactive: false, keyboard: false }).addTo(this.#group);
  }

  /** @param {[lon: number, lat: number]} point */
  #pixel([lon, lat]) {
    return this.#map.latLngToContainerPoint([lat, lon]);
  }
}
