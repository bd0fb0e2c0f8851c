/**
 * Pitches in hertz, played one after another for so many seconds each.
 * @typedef {{ pitches: number[], seconds: number, volume: number }} Tune
 */

/** @satisfies {Record<string, Tune>} */
export const TUNES = {
  advisory: { pitches: [660], seconds: 0.25, volume: 0.15 },
  alert: { pitches: [880, 880], seconds: 0.18, volume: 0.35 },
  caution: { pitches: [520, 390], seconds: 0.3, volume: 0.35 },
  warning: { pitches: [1400, 1050, 1400, 1050], seconds: 0.12, volume: 0.8 },
};

const audio = new AudioContext();
let busyUntil = 0;

/** A browser makes no sound until it has been touched, unless it was started as a kiosk that may. */
export function isBlocked() {
  return audio.state !== "running";
}

export function unblock() {
  return audio.resume();
}

/** @param {Tune} tune */
export function play({ pitches, seconds, volume }) {
  if (isBlocked()) {
    return;
  }
  pitches.forEach((frequency, i) => {
    const start = audio.currentTime + i * seconds;
    const tone = new OscillatorNode(audio, { type: "triangle", frequency });
    const loudness = new GainNode(audio, { gain: volume });
    loudness.gain.setTargetAtTime(0, start + seconds * 0.7, seconds / 15);
    tone.connect(loudness).connect(audio.destination);
    tone.start(start);
    tone.stop(start + seconds);
  });
  busyUntil = audio.currentTime + pitches.length * seconds;
}

/**
 * Plays a tune again as soon as the last has ended.
 * @param {Tune} tune
 */
export function keepPlaying(tune) {
  if (audio.currentTime >= busyUntil) {
    play(tune);
  }
}
