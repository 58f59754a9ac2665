import type { Catalogue } from '../catalogue.ts';
import { answer } from './answer.ts';
import { cli } from './cli.ts';
import { code } from './code.ts';
import { columns } from './columns.ts';
import { course } from './course.ts';
import { division } from './division.ts';
import { errors } from './errors.ts';
import { framing } from './framing.ts';
import { kit } from './kit.ts';
import { memory } from './memory.ts';
import { mistakes } from './mistakes.ts';
import { paper } from './paper.ts';
import { places } from './places.ts';
import { practice } from './practice.ts';
import { printing } from './printing.ts';
import { stage } from './stage.ts';
import { turn } from './turn.ts';

export const zh: Catalogue = {
  answer,
  cli,
  code,
  columns,
  course,
  division,
  errors,
  framing,
  kit,
  memory,
  mistakes,
  paper,
  places,
  practice,
  printing,
  stage,
  turn,
};
