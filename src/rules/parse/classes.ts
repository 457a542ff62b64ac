import { countCodePoints } from "../../runtime/utf8.js";
import { nearestName } from "../../support/edit-distance.js";
import { meantDeclaration } from "../checks/keywords.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, hasErrors, type Line, report, spanOf, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import { readWord, type Speller } from "./spelling.js";
import type { ClassSyntax, PieceOf, Statement } from "./syntax.js";

/** A member as it is written, which is how phones and their stages take it; and as prepared text would spell it. */
export interface Member {
  phone: string;
  text: string;
}

export interface ClassDefinition {
  name: string;
  line: Line;
  nameAt: Extent;
  /** The members as the line gives them, some of which are other classes. */
  written: ((Extent & Member & { kind: "text" }) | PieceOf<"class">)[];
  /** Spelled and distinct. */
  members: string[];
  /** In order and with repeats, for mapping one class to another. */
  listed: Member[];
  /** How rules use it, directly or in another class. */
  uses: Set<ClassUse>;
  /** The characters in all members. */
  size: number;
  /** How deep classes stand in this one. */
  depth: number;
  /** Its line, or that of a class in it, has an error. What uses it is dropped without a second report. */
  broken: boolean;
}

export interface Classes {
  byName: Map<string, ClassDefinition>;
  /** The class that a reference names. It reports a reference that names none. */
  find(line: Line, reference: PieceOf<"class">): ClassDefinition | undefined;
}

/** In a pattern over characters, where its members are letters of the file; or anywhere else. */
export type ClassUse = "letters" | "phones";

export function noteUse(classes: Classes, definition: ClassDefinition, use: ClassUse): void {
  if (definition.broken || definition.uses.has(use)) return;
  definition.uses.add(use);
  for (const member of definition.written) {
    const inner = member.kind === "class" && classes.byName.get(member.name);
    if (inner) noteUse(classes, inner, use);
  }
}

const NAME = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/u;
/** A suggestion compares a name with all classes, so a file gets only so many. */
const MAX_SUGGESTIONS = 50;

function readMembers({ line, syntax }: Statement<ClassSyntax>, spell: Speller): ClassDefinition["written"] {
  const written: ClassDefinition["written"] = [];
  for (const [index, member] of syntax.members.entries()) {
    const { pieces, from, to } = member;
    if (pieces.length === 1 && pieces[0].kind === "class") {
      written.push(pieces[0]);
      continue;
    }
    const phone = readWord(line, pieces) ?? "";
    const text = spell(phone);
    if (text) written.push({ kind: "text", text, phone, from, to });
    if (index < syntax.members.length - 1 && /[^\\],$/.test(textOf(line, member))) {
      report(line, { from: to - 1, to }, problems.commaInClass);
    }
    // A comment that starts with `#` would give a problem for each sign in it.
    if (line.text[from] === "#") break;
  }
  return written;
}

function define(statement: Statement<ClassSyntax>, spell: Speller, byName: Classes["byName"]): void {
  const { line, syntax } = statement;
  // A name that is miswritten, as in `class <V> = …`, still defines the class that was meant.
  const name = NAME.exec(syntax.name.text)?.[0];
  const wellFormed = syntax.wellFormed && name === syntax.name.text;
  if (!wellFormed) report(line, statement, problems.malformedStatement, "class", meantDeclaration(statement));
  const written = wellFormed ? readMembers(statement, spell) : [];
  if (name === undefined) return;
  if (written.length === 0 && !hasErrors(line)) report(line, syntax.name, problems.emptyClass, name);

  const earlier = byName.get(name);
  if (earlier) report(line, syntax.name, problems.duplicateClass, name, spanOf(earlier.line, earlier.nameAt));
  else
    byName.set(name, {
      name,
      line,
      nameAt: syntax.name,
      written,
      members: [],
      listed: [],
      uses: new Set(),
      size: 0,
      depth: 0,
      broken: false,
    });
}

/** Gathers the members of a class whose inner classes are done. */
function gather(definition: ClassDefinition, { byName }: Classes): void {
  const { name, line, nameAt } = definition;
  const members = new Set<string>();
  const listed: Member[][] = [];
  const taken = new Set<ClassDefinition>();
  for (const member of definition.written) {
    const inner = member.kind === "class" ? byName.get(member.name) : undefined;
    if (member.kind === "text") {
      members.add(member.text);
      listed.push([member]);
    } else if (!inner || inner.broken) definition.broken = true;
    else if (!taken.has(inner)) {
      taken.add(inner);
      listed.push(inner.listed);
      for (const text of inner.members) members.add(text);
      definition.depth = Math.max(definition.depth, inner.depth + 1);
    }
  }
  for (const text of members) definition.size += countCodePoints(text);
  if (definition.depth > LIMITS.nesting) report(line, nameAt, problems.nestedTooDeep, "classes");
  else if (definition.size > LIMITS.size) report(line, nameAt, problems.tooLarge, `the class ${name}`);
  definition.broken ||= hasErrors(line);
  if (definition.broken) return;
  definition.members = [...members];
  // Classes that overlap could double the repeats at each level.
  const all = listed.flat();
  definition.listed = all.length > LIMITS.size ? [...new Map(all.map((one) => [one.phone, one])).values()] : all;
}

/** Depth first, on a stack of its own, since a chain of classes can be as long as the file. */
function resolve(classes: Classes): void {
  const done = new Set<ClassDefinition>();
  const placeOnPath = new Map<ClassDefinition, number>();
  const path: { definition: ClassDefinition; next: number }[] = [];
  const enter = (definition: ClassDefinition): void => {
    placeOnPath.set(definition, path.length);
    path.push({ definition, next: 0 });
  };

  for (const root of classes.byName.values()) {
    if (!done.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { definition } = top;
      const member = definition.written.at(top.next++);
      if (!member) {
        gather(definition, classes);
        done.add(definition);
        path.pop();
      } else if (member.kind === "class") {
        const inner = classes.find(definition.line, member);
        if (!inner || done.has(inner)) continue;
        const place = placeOnPath.get(inner);
        if (place === undefined) enter(inner);
        else {
          const names = path.slice(place, place + LIMITS.nesting).map((step) => step.definition.name);
          if (path.length > place + LIMITS.nesting) names.push("…");
          report(definition.line, member, problems.classCycle, [...names, inner.name]);
        }
      }
    }
  }
}

/** Reads all `class` lines. Unless the reading is `complete`, an unknown class is no news and is not reported. */
export function readClasses(
  statements: Statement<ClassSyntax>[],
  spellerOf: (stage: number) => Speller,
  complete: boolean,
): Classes {
  const byName: Classes["byName"] = new Map();
  const suggestions = new Map<string, string | undefined>();

  const find: Classes["find"] = (line, reference) => {
    const { name, closed } = reference;
    const definition = closed ? byName.get(name) : undefined;
    if (!closed) report(line, reference, problems.unclosedBracket, "<", ">");
    else if (!definition && complete) {
      if (!suggestions.has(name) && suggestions.size < MAX_SUGGESTIONS) {
        suggestions.set(name, nearestName(name, byName.keys()));
      }
      report(line, reference, problems.unknownClass, name, suggestions.get(name));
    }
    return definition;
  };

  for (const statement of statements) define(statement, spellerOf(statement.stage), byName);
  const classes = { byName, find };
  resolve(classes);
  return classes;
}
