import type { Random } from './random.js';

const list = (text: string): string[] => text.split(',').map((item) => item.trim());

export const genres = list(`Rock, Pop, Jazz, Metal, Latin, Blues, Folk, Soul, Hip Hop, Electronic, Classical, Reggae,
  Country, Punk, Funk, Ambient, Soundtrack, Rhythm & Blues, Rock 'n' Roll, Bossa Nova, Forró, Chanson, Opera, Gospel,
  Spoken Word`);

export const mediaTypes = list('MP3 audio, AAC audio, FLAC audio, Ogg Vorbis audio, MPEG-4 video');

const adjectives = list(`Amber, Borrowed, Broken, Copper, Crooked, Distant, Electric, Faded, Gentle, Golden, Hollow,
  Invisible, Lonesome, Midnight, Northern, Paper, Quiet, Restless, Rusty, Silver, Sleepless, Slow, Velvet, Wandering`);

const nouns = list(`Anchor, Avenue, Balloon, Canyon, Carousel, Compass, Engine, Ferry, Garden, Harbour, Heron, Highway,
  Kite, Lantern, Letter, Lighthouse, Meadow, Mirror, Orchard, Parade, River, Satellite, Signal, Sparrow, Tide, Window`);

const verbs = list('Waiting for, Leaving, Chasing, Dancing on, Back to, Under, Dreaming of, Goodbye to, Beyond');

const foreignTitles = list(`Coração de Papel, Café à Minuit, Über den Dächern, Mañana Será, Sjöjungfruns Sång, 夜の灯台,
  Тихая гавань, Θάλασσα, Żółty Latawiec, Estação das Águas, L'Été Dernier, 새벽 기차`);

const versions = list('Live, Acoustic, Reprise, Demo, Radio Edit, 12" Mix, Instrumental');

const firstNames = list(`Ada, Amara, André, Björn, Camille, Chidi, Dara, Elif, Farid, Greta, Hana, Inês, Jonas, Kenji,
  Leïla, Łucja, Mateo, Nadia, Omar, Priya, Renée, Søren, Tomás, Uma, Viktor, Wen, Yara, Zoë`);

const lastNames = list(`Abara, Almeida, Bergström, Castaño, D'Amico, Dvořák, Eze, Fontaine, Grünwald, Haddad, Ishikawa,
  Jansen, Kowalczyk, Lindqvist, Marlowe, Nguyễn, O'Rourke, Petrov, Quill, Rao, Sandoval, Thorne, Varga, Yılmaz`);

export const places = [
  { city: 'Portland', state: 'OR', country: 'USA' },
  { city: 'Austin', state: 'TX', country: 'USA' },
  { city: 'Montréal', state: 'QC', country: 'Canada' },
  { city: 'São Paulo', state: 'SP', country: 'Brazil' },
  { city: 'Köln', state: null, country: 'Germany' },
  { city: 'Lyon', state: null, country: 'France' },
  { city: "St. John's", state: 'NL', country: 'Canada' },
  { city: 'Leeds', state: null, country: 'United Kingdom' },
  { city: 'Kraków', state: null, country: 'Poland' },
  { city: 'Tromsø', state: null, country: 'Norway' },
  { city: 'Pune', state: 'MH', country: 'India' },
  { city: 'Hobart', state: 'TAS', country: 'Australia' },
];

export function personName(random: Random): { first_name: string; last_name: string } {
  return { first_name: random.pick(firstNames), last_name: random.pick(lastNames) };
}

export function fullName(random: Random): string {
  return `${random.pick(firstNames)} ${random.pick(lastNames)}`;
}

export function phrase(random: Random): string {
  return `${random.pick(adjectives)} ${random.pick(nouns)}`;
}

export function artistName(random: Random): string {
  return random.pick([
    () => fullName(random),
    () => phrase(random),
    () => `The ${phrase(random)} Band`,
    () => `${fullName(random)} & the ${random.pick(nouns)} Trio`,
  ])();
}

export function title(random: Random): string {
  const name = random.favour([
    () => phrase(random),
    () => `${random.pick(verbs)} the ${random.pick(nouns)}`,
    () => `${random.pick(firstNames)}'s ${random.pick(nouns)}`,
    () => random.pick(foreignTitles),
    () => `${random.pick(nouns)} No. ${random.between(1, 9)}, "${phrase(random)}"`,
  ])();
  return random.chance(0.12) ? `${name} (${random.pick(versions)})` : name;
}
