/** The finished pieces. Each is a page in `demo/showcase/`, built around one clip file. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import matter from 'gray-matter';

const FOLDER = 'demo/showcase';

interface FrontMatter {
  title: string;
  summary: string;
  order: number;
  clip: string;
}

export interface Piece extends FrontMatter {
  name: string;
  markup: string;
  clipMarkup: string;
}

function readPiece(file: string): Piece {
  const { data, content } = matter(readFileSync(`${FOLDER}/${file}`, 'utf8'));
  const clipMarkup = readFileSync(`${FOLDER}/clips/${data.clip}.html`, 'utf8');
  return { ...(data as FrontMatter), name: basename(file, '.html'), markup: content.trim(), clipMarkup };
}

export const readPieces = (): Piece[] =>
  readdirSync(FOLDER)
    .filter((file) => file.endsWith('.html'))
    .map(readPiece)
    .sort((a, b) => a.order - b.order);
