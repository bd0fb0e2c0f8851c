/** @file Draws the portal's own roads, so that the map needs no tile server. Close up, they have their true width. */

import * as L from "./leaflet.js";

/**
 * @typedef {object} Road
 * @property {string} id
 * @property {string} kind
 * @property {number} rank 0 for the most important
 * @property {string} name
 * @property {string} route
 * @property {number} lanes
 * @property {boolean} oneWay
 * @property {number} layer
 * @property {[lon: number, lat: number][]} points
 */
/** @typedef {{roads: Road[], exits: {number: string, point: [lon: number, lat: number]}[]}} Tile */

const TILE_PIXELS = 512;
const LANE_METERS = 3.66;
const RETRY_MS = 3000;

/** The least width in pixels, by rank. */
const LEAST_WIDTH = [3.5, 3, 2.4, 1.8, 1.8, 1.5, 1.1, 1];

const PALETTES = {
  light: { major: "#7d8898", middle: "#aab2be", minor: "#cdd2da", casing: "#eef0f3", marking: "#fff" },
  dark: { major: "#66738a", middle: "#434d5d", minor: "#2d343f", casing: "#14181e", marking: "#c3cad6" },
};

export class RoadLayer extends L.GridLayer {
  /** @type {Map<HTMLElement, {zoom: number, tile: Tile}>} */
  #loaded = new Map();

  /** @param {number} maxZoom */
  constructor(maxZoom) {
    super({ tileSize: TILE_PIXELS, maxZoom, zIndex: 5, noWrap: true, attribution: "Roads © OpenStreetMap contributors" });
    this.on("tileunload", ({ tile }) => this.#loaded.delete(tile));
  }

  /** The data of the tiles at the map's present zoom. */
  tilesInUse() {
    return [...this.#loaded.values()].filter(({ zoom }) => zoom === this._map.getZoom()).map(({ tile }) => tile);
  }

  /**
   * @override
   * @param {L.Coords} coords
   * @param {L.DoneCallback} done
   */
  createTile(coords, done) {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = TILE_PIXELS * devicePixelRatio;
    const load = async () => {
      const tile = await fetchTile(coords);
      if (!canvas.isConnected) return;
      if (!tile) {
        setTimeout(load, RETRY_MS);
        return;
      }
      this.#loaded.set(canvas, { zoom: coords.z, tile });
      paint(canvas, coords, tile.roads);
      done(undefined, canvas);
    };
    load();
    return canvas;
  }
}

/**
 * @param {L.Coords} coords
 * @returns {Promise<Tile | undefined>}
 */
function fetchTile({ x, y, z }) {
  return fetch(`map/roads/${z}/${x}/${y}`)
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {L.Coords} coords
 * @param {Road[]} roads
 */
function paint(canvas, coords, roads) {
  const pen = canvas.getContext("2d");
  if (!pen || roads.length === 0) return;
  const palette = PALETTES[matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"];
  const corner = coords.multiplyBy(TILE_PIXELS);
  const cosine = Math.cos((roads[0].points[0][1] * Math.PI) / 180);
  const lanePixels = (LANE_METERS * 2 ** coords.z) / (156_543 * cosine);
  const thinning = coords.z < 12 ? 0.6 : 1;
  const strokes = roads
    .toSorted((a, b) => b.rank - a.rank)
    .map((road) => ({
      road,
      width: Math.max(LEAST_WIDTH[road.rank] * thinning, road.lanes * lanePixels),
      points: road.points.map(([lon, lat]) => L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, lon), coords.z).subtract(corner)),
    }));
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.lineJoin = "round";

  /** Far out, bridges would cut up the roads under them. */
  const levelOf = (/** @type {Road} */ road) => (coords.z >= 15 ? road.layer : 0);
  for (const level of [...new Set(roads.map(levelOf))].sort((a, b) => a - b)) {
    const here = strokes.filter(({ road }) => levelOf(road) === level);
    pen.lineCap = "butt";
    if (level > 0) here.forEach(({ points, width }) => stroke(pen, points, width + 3, palette.casing));
    pen.lineCap = level > 0 ? "butt" : "round";
    for (const { road, points, width } of here) {
      stroke(pen, points, width, road.rank <= 1 || road.kind === "ramp" ? palette.major : road.rank <= 5 ? palette.middle : palette.minor);
    }
    if (lanePixels < 5) continue;
    pen.lineCap = "butt";
    pen.setLineDash([lanePixels, 2 * lanePixels]);
    for (const { road, points } of here) {
      for (let line = 1; line < road.lanes; line++) {
        stroke(pen, beside(points, (line - road.lanes / 2) * lanePixels), Math.max(0.7, lanePixels / 22), palette.marking);
      }
    }
    pen.setLineDash([]);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {L.Point[]} points
 * @param {number} width
 * @param {string} color
 */
function stroke(pen, points, width, color) {
  pen.beginPath();
  points.forEach(({ x, y }) => pen.lineTo(x, y));
  pen.lineWidth = width;
  pen.strokeStyle = color;
  pen.stroke();
}

/**
 * @param {L.Point[]} points
 * @param {number} offset pixels
 */
function beside(points, offset) {
  return points.map((point, i) => {
    const along = points[Math.min(i + 1, points.length - 1)].subtract(points[Math.max(i - 1, 0)]);
    const length = Math.hypot(along.x, along.y) || 1;
    return point.add([(-along.y / length) * offset, (along.x / length) * offset]);
  });
}
