/*
 * A model of which texts the game shows under each key and index, for tests. It reads the raw
 * assets, and shares no code with the importer.
 */

const COMMAND = /^\$(b|e|k|action|t|v|c|1|d|query|p|q|r|y|m)(?: |$)/;
const SILENT =
  /\$[a-z]|\$\d+|\[[^\]]*\]|^[^}]*\}|%revealtaste(?::[\w.]+:[\w()]+|\w*)|%(?:fork|noturn|firstnameletter|farm|favorite|pet|spouse|kid[12]|adj|noun|place|name|time|year|season|band|book|endearment(?:lower)?)/g;

/** Besides replies: what is said during a festival, and in a bubble on entering a room. */
const NEVER_LOOKED_UP = /^(?:FlowerDance_|Fair_Judg|WinterStar_)|_Entry$/;

export const lettersOf = (text) => text.replace(/\P{L}/gu, '');
const wordsOf = (entry) => lettersOf(entry.replace(/\{\d\}/g, '').replace(SILENT, ''));

const cutAt = (text, mark, gender) => {
  const at = text.indexOf(mark);
  return at < 0 ? text : gender === 'male' ? text.slice(0, at) : text.slice(at + 1);
};
const withBlocks = (text, gender) =>
  text.replace(/\$\{([^]*?)\}\$/g, (_, block) => {
    const parts = block.split(block.includes('¦') ? '¦' : '^');
    return parts[gender === 'male' ? 0 : 1] ?? parts[0];
  });
const gendered = (text, gender) => cutAt(withBlocks(text, gender), '¦', gender);

/** Every list of entries that the text can become, after the entries `before`. */
function runsOf(whole, player, before = [], depth = 0) {
  const { gender, day, replies } = player;
  const weeks = whole.split('||');
  const text = weeks[Math.floor(day / 7) % weeks.length];
  const other = (key, entries) =>
    replies.has(key) && depth < 4
      ? runsOf(gendered(replies.get(key), gender), player, entries, depth + 1)
      : [entries];

  function walk(pieces, at, entries, answers = []) {
    if (at >= pieces.length) {
      return answers.length > 0 ? answers.flatMap((key) => other(key, entries)) : [entries];
    }
    const on = (to, ...added) => walk(pieces, to, [...entries, ...added], answers);
    if (pieces[at].length < 2) return on(at + 1);
    const piece = gendered(pieces[at], gender);
    const [, first, second, third] = piece.split(' ');
    const next = pieces[at + 1] ?? '';
    const afterFirst = text.slice(text.indexOf('#') + 1);
    const branches = (mark) =>
      [...afterFirst.split(mark), 'The game’s own line for a broken entry']
        .slice(0, 2)
        .flatMap((part) => walk(part.split('#'), 0, entries));
    switch (COMMAND.exec(piece)?.[1]) {
      case undefined:
        return on(at + 1, cutAt(piece, '^', gender));
      case 'action':
      case 't':
      case 'v':
        return on(at + 1, null);
      case 'c':
        return [...on(at + 4, next), ...on(at + 2)];
      case '1':
        return [[...entries, next], ...on(at + 4, pieces[at + 3] ?? '')];
      case 'd':
        return branches(afterFirst.includes('|') ? '|' : '#');
      case 'query':
        return afterFirst.includes('|') ? branches('|') : walk(afterFirst.split('#'), 0, entries);
      case 'p':
        return [
          ...walk([next.split('|')[0]], 0, entries),
          ...walk(pieces.with(at + 1, next.split('|').at(-1)), at + 1, entries),
        ];
      case 'm':
        // Hat Mouse Lacey's own code adds this one.
        return next.split('|').flatMap((half) => walk(pieces.with(at + 1, half), at + 1, entries));
      case 'q':
        return [
          ...on(at + 1),
          ...(first.split('/')[0] === '-1' || second === 'null' || !replies.has(second)
            ? []
            : other(second, entries)),
        ];
      case 'r':
        return walk(pieces, at + 2, entries, [...answers, third]);
      case 'y': {
        const [question, ...rest] = piece.slice(4, -1).split('_');
        const restarts = rest
          .filter((_, place) => player.inEvent && place % 2 === 1)
          .flatMap((reply) => walk(reply.replaceAll('*', '#$b#').split('#'), 0, []));
        return [...on(at + 1, question), ...restarts];
      }
      default:
        // An event moves on when the box closes.
        return player.inEvent && piece === '$e' ? [entries] : on(at + 1);
    }
  }
  return walk(text.split('#'), 0, before).map((run) => {
    const last = run.findIndex((entry) => entry?.includes('$k'));
    return last < 0 ? run : run.slice(0, last + 1);
  });
}

function splitOutsideQuotes(text, mark) {
  const parts = [''];
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"' && text[at - 1] !== '\\') quoted = !quoted;
    if (text[at] === mark && !quoted) parts.push('');
    else parts[parts.length - 1] += text[at];
  }
  return parts.filter((part) => part.trim() !== '');
}

const argumentsOf = (command) =>
  splitOutsideQuotes(command, ' ').map((each) => each.replace(/\\"|"/g, (mark) => mark.slice(1)));

/** The commands of an event and of the forks that it reaches. */
function commandsOf(script, location, assets, gender, seen = new Set()) {
  return splitOutsideQuotes(withBlocks(script, gender), '/').flatMap((untrimmed) => {
    const command = untrimmed.trim();
    const [name, ...rest] = argumentsOf(command);
    if (name === 'changeLocation') location = rest[0];
    if (name === 'changeToTemporaryMap') location = 'Temp';
    if (name === 'quickQuestion') {
      return command
        .split('(break)')
        .slice(1)
        .flatMap((section) => section.split('\\'));
    }
    const key = rest[1] ?? rest[0];
    const fork =
      /^(fork|switchEvent)$/.test(name) && assets.get(`Data/Events/${location}`)?.get(key);
    if (!fork || seen.has(fork)) return [command];
    return commandsOf(fork, location, assets, gender, seen.add(fork));
  });
}

function* speechesOf(assets, gender) {
  const dialogueOf = (name) => assets.get(`Characters/Dialogue/${name}`) ?? new Map();
  const everything = [...assets.values()].flatMap((entries) => [...entries.values()]).join('#');
  const replyKeys = new Set(
    [...everything.matchAll(/\$(?:q|r \S+) \S+ ([^#\s]+)/g)].map(([, key]) => key),
  );
  for (const [asset, entries] of assets) {
    const name = asset.split('/').at(-1);
    for (const [entry, text] of entries) {
      if (!asset.startsWith('Data/Events/')) {
        if (replyKeys.has(entry) || NEVER_LOOKED_UP.test(entry)) continue;
        const married = name.startsWith('MarriageDialogue');
        yield {
          key: `${asset.replaceAll('/', '\\')}:${entry}`,
          text: married ? text : gendered(text, gender),
          replies: dialogueOf(name.replace('MarriageDialogue', '')),
        };
      } else if (entry.includes('/')) {
        for (const command of commandsOf(text, name, assets, gender)) {
          const [verb, speaker, said = ''] = argumentsOf(command);
          if (!/^(split)?speak$/i.test(verb)) continue;
          const key = `${entry.split('/')[0]}:${command}`;
          for (const part of verb === 'splitSpeak' ? said.split('~') : [said]) {
            yield { key, text: part, replies: dialogueOf(speaker), inEvent: true };
          }
        }
      }
    }
  }
}

/**
 * Adds to `slots` the words that each key and index can show. A text that quotes another asset is
 * passed over.
 */
export function shownBy(assets, { gender, day }, slots = new Map()) {
  for (const { key, text, replies, inEvent } of speechesOf(assets, gender)) {
    if (/\[[a-z]{4}|^\w+\\/i.test(text)) continue;
    for (const run of runsOf(text, { gender, day, replies, inEvent })) {
      for (const [index, entry] of run.entries()) {
        if (entry === null) continue;
        const id = `${key}|${index}`;
        if (!slots.has(id)) slots.set(id, { key, index, texts: new Set() });
        slots.get(id).texts.add(wordsOf(entry));
      }
    }
  }
  return slots;
}
