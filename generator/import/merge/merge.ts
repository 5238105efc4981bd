// Merges what an import found into a folder of definitions: all of it is tried on a copy, and then written at once.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchemaText, SCHEMA_FILE } from '../../definition/json-schema.js';
import { Definitions } from '../../model/load.js';
import { wrapperName } from '../../definition/names.js';
import type { Op } from '../../model/op.js';
import { UserError } from '../../support/failure.js';
import type { Progress } from '../../support/progress.js';
import { Categories } from '../categories.js';
import { readRecords, RECORD_FILE, recordsText } from '../record.js';
import type { Found } from '../sources.js';
import { Compactor } from './compact.js';
import { converge, type Failure, type Goal } from './converge.js';
import { definitionText, mergedDefinition, newDefinition, newsOf, schemaComment, type News } from './plan.js';
import { Stage, writeAll } from './stage.js';
import { unchangedTarget, type Target } from './target.js';

export interface Outcome {
  readonly news: News;
  readonly path: string;
  readonly result: 'added' | 'changed' | 'unchanged';
  readonly clashes: Target['clashes'];
  /** Why the main keys and the rules could not take the news, if so. */
  readonly heldBack?: Failure;
}

export interface MergeReport {
  readonly outcomes: readonly Outcome[];
  /** By symbol, why an op was left as it was. */
  readonly skipped: ReadonlyMap<string, Failure>;
}

type NewsGoal = Goal & { readonly news?: News; readonly clashes: Target['clashes'] };

class Merger {
  readonly skipped = new Map<string, Failure>();
  readonly cautious = new Map<string, Failure>();
  private readonly categories: Categories;

  constructor(
    private readonly stage: Stage,
    private readonly definitions: Definitions,
    private readonly ops: ReadonlyMap<string, Op>,
  ) {
    this.categories = new Categories(ops.values());
  }

  private goalFor(news: News): NewsGoal {
    const { symbol, found } = news;
    const [op, cautious] = [this.ops.get(symbol), this.cautious.has(symbol)];
    const compactor = new Compactor(this.definitions.library);
    if (op)
      return {
        symbol,
        news,
        path: op.source,
        ancestors: this.definitions.ancestors(symbol),
        ...mergedDefinition(news, op, compactor, cautious),
      };
    let path = `${this.categories.of(symbol, found)}/${symbol}.yaml`;
    for (let copy = 2; this.stage.has(path); copy++) path = path.replace(/(-\d+)?\.yaml$/, `-${copy}.yaml`);
    const { data, target } = newDefinition(news, compactor, cautious);
    this.stage.write(path, definitionText(data, schemaComment(path, SCHEMA_FILE)));
    return { symbol, news, path, ancestors: [], target, clashes: [] };
  }

  /** An op that fails is tried again with more caution, and then left out. */
  run(allNews: readonly News[], progress: Progress): NewsGoal[] {
    for (;;) {
      const goals = allNews.filter(({ symbol }) => !this.skipped.has(symbol)).map((news) => this.goalFor(news));
      const merging = new Map(goals.map((goal) => [goal.symbol, goal]));
      // An op of which there is no news keeps its meaning when its parent changes.
      const heirs = [...this.ops.values()].flatMap((op): NewsGoal | [] => {
        const ancestors = this.definitions.ancestors(op.symbol);
        const isAffected = !merging.has(op.symbol) && ancestors.some((symbol) => merging.has(symbol));
        return isAffected
          ? { symbol: op.symbol, path: op.source, ancestors, target: unchangedTarget(op), clashes: [] }
          : [];
      });
      const failures = converge(this.stage, [...goals, ...heirs], progress);
      if (failures.size === 0) return goals;
      const blamed = new Map<string, Failure>();
      for (const [{ symbol, ancestors }, reason] of failures) {
        const suspects = [...ancestors, symbol].filter((name) => merging.has(name));
        const edited = suspects.filter(
          (name) => name === symbol || this.stage.isChanged(merging.get(name)?.path ?? ''),
        );
        blamed.set(edited.find((name) => !this.cautious.has(name)) ?? edited.at(-1) ?? suspects[0], reason);
      }
      for (const [symbol, reason] of blamed)
        (this.cautious.has(symbol) ? this.skipped : this.cautious).set(symbol, reason);
      this.stage.reset();
    }
  }
}

function soundOps(definitions: Definitions, advice: string): Map<string, Op> {
  const { ops } = definitions.model();
  try {
    definitions.assertSound();
  } catch (thrown) {
    throw new UserError(`${(thrown as UserError).message}\n${advice}`);
  }
  return new Map(ops.map((op) => [op.symbol, op]));
}

export function mergeInto(
  folder: string,
  release: string,
  found: ReadonlyMap<string, Found>,
  progress: Progress,
): MergeReport {
  const records = readRecords(folder);
  const stage = new Stage();
  try {
    const definitions = new Definitions(existsSync(folder) ? folder : stage.folder);
    const ops = soundOps(definitions, 'Nothing was imported: mend the definitions first.');
    stage.copyFrom(folder);
    const merger = new Merger(stage, definitions, ops);
    const callerNames = new Map([...ops.values()].map(({ name, symbol }) => [name, symbol]));
    const allNews = [...found].flatMap(([symbol, files]): News | [] => {
      const news = newsOf(symbol, release, files, records.get(symbol));
      const owner = callerNames.get(wrapperName(symbol)) ?? symbol;
      if (!news) merger.skipped.set(symbol, { message: 'its prototype could not be read; import its header too' });
      else if (owner !== symbol) merger.skipped.set(symbol, { message: `it would have the same name as ${owner}` });
      else callerNames.set(wrapperName(symbol), symbol);
      return news ?? [];
    });
    const goals = merger.run(allNews, progress);

    const files = stage.changes();
    const outcomes = goals.flatMap(({ news, path, symbol, clashes }): Outcome | [] => {
      if (!news) return [];
      records.set(symbol, news.record);
      const result = !ops.has(symbol) ? 'added' : files.has(path) ? 'changed' : 'unchanged';
      return { news, path, result, clashes, heldBack: merger.cautious.get(symbol) };
    });
    if (outcomes.length > 0) {
      const [recordFile, text] = [join(folder, RECORD_FILE), recordsText(records)];
      if (!existsSync(join(folder, SCHEMA_FILE))) files.set(SCHEMA_FILE, jsonSchemaText());
      // Last, so that after a crash the next import finds the same news again.
      if (!existsSync(recordFile) || readFileSync(recordFile, 'utf8') !== text) files.set(RECORD_FILE, text);
    }
    writeAll(folder, files);
    return { outcomes, skipped: merger.skipped };
  } finally {
    stage.remove();
  }
}
