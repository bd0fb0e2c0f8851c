/** @import { Tone } from "./gateway.js" */

/** Tones are handed to the browser this far ahead, in seconds, so that a late timer does not break the rhythm. */
const AHEAD = 0.1;

const audio = new AudioContext();

/** @type {Tone | undefined} */
let current;
let lastStart = -Infinity;

setInterval(keepTime, 25);

/** A browser neither sounds nor vibrates until it has been touched. */
export function isMuted() {
  return audio.state !== "running";
}

export function unmute() {
  return audio.resume();
}

/**
 * Repeats a tone until the next call.
 * @param {Tone | undefined} tone
 */
export function repeat(tone) {
  if (tone && (!current || tone.volume > 2 * current.volume)) {
    lastStart = -Infinity;
  }
  current = tone;
  keepTime();
}

/** Three falling notes, as on the radio: protection has ended. */
export function farewell() {
  if (!isMuted()) {
    [660, 495, 330].forEach((hertz, i) => sound(audio.currentTime + 0.3 * i, hertz, 0.3, 0.7));
    navigator.vibrate?.(900);
  }
}

function keepTime() {
  if (!current || isMuted() || audio.currentTime + AHEAD < lastStart + current.period) {
    return;
  }
  lastStart = Math.max(audio.currentTime, lastStart + current.period);
  sound(lastStart, current.hertz, current.seconds, current.volume);
  navigator.vibrate?.(1000 * current.seconds);
}

/**
 * A square wave, since a phone's speaker gives nothing at 220 Hz but its overtones.
 * @param {number} start
 * @param {number} frequency
 * @param {number} seconds
 * @param {number} gain
 */
function sound(start, frequency, seconds, gain) {
  const wave = new OscillatorNode(audio, { type: "square", frequency });
  wave.connect(new GainNode(audio, { gain })).connect(audio.destination);
  wave.start(start);
  wave.stop(start + seconds);
}
