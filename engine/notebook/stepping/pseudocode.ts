import type { TextbookName } from '../../completion/textbook.ts';
import { formula, type Sentence } from '../../notation/formula.ts';
import type { CodeLine } from '../output.ts';

/** Reads lines of the form `name | text`. Two spaces after the bar are one level of depth, and `$…$` is LaTeX. */
export function pseudocode(text: string): CodeLine[] {
  return text
    .trim()
    .split('\n')
    .map((line) => {
      const bar = line.indexOf('|');
      const body = line.slice(bar + 2);
      const sentence: Sentence = body
        .trim()
        .split('$')
        .map((part, i) => (i % 2 === 0 ? part : formula(part)));
      return {
        name: line.slice(0, bar).trim() || undefined,
        depth: (body.length - body.trimStart().length) / 2,
        sentence,
      };
    });
}

const ENDING = String.raw`
closing-check | after an unproved shortcut, such as C4, examine everything again
finish        | select the minimal basis from $T$, and reduce its tails`;

export const COMPLETION_CODE: Readonly<Record<TextbookName, readonly CodeLine[]>> = {
  'gerdt-blinkov': pseudocode(String.raw`
start       | $T \gets F$, autoreduced in the ordinary way
prolong     | let $Q$ hold the prolongations not yet made
            | while $Q$ is not empty
select      |   take the lowest $p$ from $Q$
criterion   |   if the chain criterion holds, drop $p$
normal-form |   $h \gets$ the normal form of $p$ modulo $T$
            |   if $h \ne 0$
insert      |     insert $h$ into $T$
autoreduce  |     autoreduce $T$ involutively${ENDING}`),
  invbasis: pseudocode(String.raw`
start       | $T \gets \emptyset$, $Q \gets F$
            | while $Q$ is not empty
select      |   take from $Q$ a $p$ whose head has no proper divisor there
criterion   |   if a criterion is switched on and holds, drop $p$
normal-form |   $h \gets$ the normal form of $p$ modulo $T$
            |   if $h \ne 0$
send-back   |     move proper multiples of $h$ from $T$ to $Q$
insert      |     insert $h$ into $T$
prolong     |     queue all non-multiplicative prolongations${ENDING}`),
  gerdt: pseudocode(String.raw`
start       | $T \gets \emptyset$, $Q \gets F$
            | while $Q$ is not empty
select      |   take from $Q$ a $p$ whose head has no proper divisor there
send-back   |   if $p$ is its own ancestor, move its proper multiples from $T$ to $Q$
tail        |   $h \gets$ TailNormalForm of $p$
insert      |   insert $h$ into $T$
prolong     |   queue the unmarked non-multiplicative prolongations; mark these variables and no others
            |   HeadReduce: for each $q$ in $Q$ with a divisor
criterion   |     if a criterion holds, drop $q$
head        |     $h \gets$ HeadNormalForm of $q$
requeue     |     if $h \ne 0$, put it in the place of $q$${ENDING}`),
  vargerdt: pseudocode(String.raw`
start       | $T \gets \emptyset$, $Q \gets F$
            | while $Q$ is not empty
select      |   take from $Q$ a $p$ whose head has no proper divisor there
criterion   |   if a criterion holds, drop $p$
normal-form |   $h \gets$ the normal form of $p$ modulo $T$
            |   if $h \ne 0$
send-back   |     if its head dropped, move its proper multiples from $T$ to $Q$
insert      |     insert $h$ into $T$
prolong     |     queue the unmarked non-multiplicative prolongations; mark these variables and no others${ENDING}`),
};

export const REWRITTEN_LINE = pseudocode(String.raw`rewritten | if $h = 0$ for an ancestor, drop its descendants`)[0];

export const NORMAL_FORM_CODE = pseudocode(String.raw`
start  | $h \gets f$
       | while a term $c\,u$ of $h$ has an involutive divisor
reduce |   for the greatest such term, subtract the multiple of its divisor that cancels it
finish | return $h$`);

export const AUTOREDUCTION_CODE = pseudocode(String.raw`
start      | $H \gets F$
           | while some $h$ in $H$ is reducible by the others
autoreduce |   replace $h$ by its normal form modulo them, with their multiplicative variables in all of $H$
           |   if that is zero, remove it
finish     | return $H$`);

export const CLOSURE_CODE = pseudocode(String.raw`
start  | $U \gets$ the given monomials
       | repeat
gaps   |   $S \gets$ the non-multiplicative prolongations that lie in no cone
       |   if $S$ is empty, leave the loop
insert |   insert the lowest of $S$ into $U$
finish | return $U$, autoreduced involutively`);
