import { applyPack } from './stardew-vox-box-patcher.ts';

/*
 * A model of Vox Box 0.8.0-beta, for tests. It sees only the planned files, and shares no code with
 * the exporter.
 */

/** The game stops a stream of up to this many samples before it is heard, and may cut that much. */
const STREAM_BUFFERS = 16_384;

function soundAt(files, path) {
  const file = files.get(path.replace(/^\/pack\//, ''));
  if (!file) throw new Error(`Error loading sound: ${path}`);
  if (file.kind === 'silence') return null;
  const { container, sampleRate, padEnd } = file.format;
  if (path.endsWith('.ogg') !== (container === 'ogg')) throw new Error(`${path} is misnamed.`);
  if (container === 'ogg' && padEnd * sampleRate < STREAM_BUFFERS) {
    throw new Error(`${path} would lose its end.`);
  }
  return file.clip;
}

function cuesOf(files, key, list) {
  return list.map((reading, index) => {
    if (reading === null) throw new Error(`Vox Box would crash on ${key}|${index}.`);
    if (!reading.Sound) throw new Error(`The readings after ${key}|${index} would move up.`);
    if (reading.Delay) throw new Error(`A short box would end before ${key}|${index} plays.`);
    return soundAt(files, reading.Sound);
  });
}

/** Installs planned files, and gives a function that starts the game in a world. */
export function installed(plannedFiles) {
  const files = new Map(plannedFiles.map((file) => [file.path, file]));
  const parsed = new Map(
    plannedFiles.flatMap(({ path, text }) =>
      path.endsWith('.json') ? [[path, JSON.parse(text)]] : [],
    ),
  );
  const cues = new WeakMap();
  return (world) => {
    const assets = new Map();
    const unknown = applyPack((path) => parsed.get(path), world, assets);
    if (unknown.length > 0) throw new Error(`The pack uses unknown tokens: ${unknown.join(', ')}`);
    const asset = (name) => assets.get(`Mods/ichortower.VoxBox/${name}`);
    const readings = asset('LineReadings') ?? new Map();
    for (const [key, list] of readings) {
      if (!cues.has(list)) cues.set(list, cuesOf(files, key, list));
    }
    return {
      /** The clip, null for silence, or else what is typed: `{ expression, voice }`. */
      hear(key, index, speaker?) {
        if (readings.has(key)) return cues.get(readings.get(key))[index] ?? null;
        const expression = asset('LineExpressions')?.get(key)?.[index] ?? null;
        const voice = asset('VoiceData')?.get(speaker) ?? null;
        return expression || voice ? { expression, voice } : 'typing';
      },
    };
  };
}

/** Week 0 has days 1 to 6, week 1 days 7 to 13. */
export function worldOf({
  gender = 'male',
  day = 1,
  language = 'en',
  config,
  roll,
  ...tokens
} = {}) {
  return {
    config,
    roll,
    tokens: {
      PlayerGender: gender === 'male' ? 'Male' : 'Female',
      DaysPlayed: String(day),
      Language: language,
      Spouse: '',
      Season: 'spring',
      Year: '1',
      ...tokens,
    },
  };
}
