// The beeper.

const HERTZ = 2000;
const VOLUME = 0.1;

/** @type {GainNode | undefined} */
let volume;

/**
 * @param {boolean} armed first true in answer to a click, without which a browser allows no sound
 * @param {boolean} on
 */
export function sound(armed, on) {
  if (armed && !volume) {
    const audio = new AudioContext();
    const oscillator = new OscillatorNode(audio, { frequency: HERTZ });
    volume = new GainNode(audio, { gain: 0 });
    oscillator.connect(volume).connect(audio.destination);
    oscillator.start();
  }
  volume?.gain.setTargetAtTime(armed && on ? VOLUME : 0, volume.context.currentTime, 0.005);
}
