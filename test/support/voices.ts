const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

/** A Piper voice's configuration. By default it has every sign of the IPA. */
export function voiceFor(
  language,
  signs = [..." !,-.:;?æðøŋœβθχᵻ", ...range(0x61, 0x7a), ...range(0x250, 0x2de), ...range(0x300, 0x361)],
) {
  return {
    audio: { sample_rate: 16_000 },
    espeak: { voice: language },
    num_speakers: 1,
    phoneme_id_map: Object.fromEntries([..."_^$", ...signs].map((sign, id) => [sign, [id]])),
  };
}

/** The ids of a sentence's signs, as Piper describes them. */
export const idsFor = ({ phoneme_id_map: ids }, signs) =>
  ["^", "_", ...[...signs].flatMap((sign) => [sign, "_"]), "$"].flatMap((sign) => ids[sign]);
