/*
 * How Memoria loads BattleVoiceEffects.txt, as a machine fed one line at a time. It shares nothing
 * with the code that it checks, and knows only the statuses and models that the tests use.
 */

const CHARACTERS = [
  'Zidane',
  'Vivi',
  'Garnet',
  'Steiner',
  'Freya',
  'Quina',
  'Eiko',
  'Amarant',
].concat(['Cinna', 'Marcus', 'Blank', 'Beatrix']);
const MODELS = ['', '137', 'GEO_MON_B3_026'];
const STATUSES = ['Poison', 'Death', 'LowHP', 'Trance', 'CustomStatus31'];
/** The default comes first. */
const WHEN = new Map([
  [
    '>BattleInOut',
    'BattleStart GameOver Defeated VictoryPose Victory Flee BattleInterrupted EnemyEscape',
  ],
  ['>Act', 'CommandPerform CommandInput HitEffect Cover'],
  ['>Hitted', 'Ability Damaged Healed Dodged Missed'],
  ['>StatusChange', 'Added Removed Used'],
]);
const ALL_MOMENTS = [...WHEN.values()].join(' ').split(' ');

function speakerOf(word) {
  const sides = word.split(':');
  if (sides.length === 2) return MODELS.includes(sides[1]) ? word : undefined;
  if (/^\d+$/.test(word)) return CHARACTERS[Number(word)] ?? word;
  return CHARACTERS.find((name) => name === word);
}

function pathsOf(value) {
  if (value.indexOf(',') < 1) return value ? [value] : undefined;
  const [, folder, names] = /^(.*\/|)(.*)$/s.exec(value);
  return names.split(',').map((name) => folder + name.trim());
}

function settingOf(line) {
  const after = (keyword) => line.slice(keyword.length);
  if (line.startsWith('When')) {
    const wanted = after('When').trim().toUpperCase();
    return ['when', ALL_MOMENTS.find((moment) => moment.toUpperCase() === wanted)];
  }
  if (line.startsWith('Priority:')) {
    const digits = after('Priority:').trim();
    return ['priority', /^[-+]?\d+$/.test(digits) ? Number(digits) : undefined];
  }
  if (line.startsWith('Status:')) {
    return ['status', STATUSES.find((status) => status === after('Status:').trim())];
  }
  if (line.startsWith('VoicePath:')) return ['paths', pathsOf(after('VoicePath:'))];
  const open = line.indexOf('[Condition]');
  const close = line.indexOf('[/Condition]', open);
  return open < 0 || close < 0 ? null : ['condition', line.slice(open + 11, close).trim()];
}

/** `effects` are the blocks that can play, and `complaints` what the game would log or drop. */
export function loadInEngine(text) {
  const blocks = [];
  const complaints = [];
  let block = null;
  for (const raw of text.split('\n')) {
    const line = raw.replace(/\/\/[^]*/, '').trim();
    if ((block ? raw : line).startsWith('>')) {
      const [header, ...words] = line.split(/[ \t]+/);
      const speakers = words.map(speakerOf).filter(Boolean);
      if (speakers.length < Math.max(words.length, 1)) complaints.push(`speaker: ${line}`);
      block = speakers.length > 0 ? { header, speakers } : null;
      if (block) blocks.push(block);
      continue;
    }
    const setting = block && settingOf(line);
    if (!setting) continue;
    const [name, value] = setting;
    const taken = block[name] !== undefined && block[name] !== 0;
    if (taken || value === undefined) complaints.push(`setting: ${line}`);
    else block[name] = value;
  }
  const effects = blocks.flatMap(
    ({ header, speakers, when, status, paths, priority, condition }) => {
      const moments = WHEN.get(header)?.split(' ') ?? [];
      const moment = when ?? moments[0];
      const fits = moments.includes(moment) && when !== 'CommandPerform';
      if (!fits || !paths || (header === '>StatusChange' && !status)) {
        complaints.push(`dropped: ${header}`);
        return [];
      }
      return {
        moment,
        speakers,
        status: header === '>StatusChange' ? status : null,
        priority: priority ?? 0,
        condition: condition ?? '',
        paths,
      };
    },
  );
  return { effects, complaints };
}
