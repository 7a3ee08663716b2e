import { featureLoaded } from '../../../core/extension/index.js';
import { unlessWaiting } from '../../../core/problems/index.js';
import { split, type Subject } from '../../../core/values/index.js';
import { Download, fetchText } from '../../files/index.js';
import type { PresetFrame, Preset } from '../preset.js';
import { settingsOf } from '../frames.js';
import { fault } from '../messages.js';
import { presetParts } from '../read.js';

const copies = new WeakMap<CSSStyleSheet, Download<CSSStyleSheet>>();

async function copyOf(address: string): Promise<CSSStyleSheet> {
  return new CSSStyleSheet().replace((await fetchText(address)).text);
}

/** Script may not read a stylesheet from another site, but it may fetch it if that site allows. */
function rulesOf(sheet: CSSStyleSheet, fetches: boolean): CSSRule[] {
  try {
    return sheet.disabled ? [] : [...sheet.cssRules];
  } catch {
    if (!copies.has(sheet)) copies.set(sheet, new Download(copyOf));
    try {
      return fetches ? [...copies.get(sheet)!.read(sheet.href!).cssRules] : [];
    } catch {
      return [];
    }
  }
}

function keyframesIn(rules: CSSRule[], fetches: boolean): CSSKeyframesRule[] {
  return rules.flatMap((rule) => {
    if (rule instanceof CSSKeyframesRule) return rule;
    if (rule instanceof CSSImportRule)
      return rule.styleSheet ? keyframesIn(rulesOf(rule.styleSheet, fetches), fetches) : [];
    if (rule instanceof CSSMediaRule && !matchMedia(rule.conditionText).matches) return [];
    if (rule instanceof CSSSupportsRule && !CSS.supports(rule.conditionText)) return [];
    return rule instanceof CSSGroupingRule && !(rule instanceof CSSStyleRule)
      ? keyframesIn([...rule.cssRules], fetches)
      : [];
  });
}

function findRule(name: string, root: Node): CSSKeyframesRule {
  const sheets = [...new Set([document, root as ShadowRoot])].flatMap((tree) => [
    ...(tree.styleSheets ?? []),
    ...(tree.adoptedStyleSheets ?? []),
  ]);
  let all: CSSKeyframesRule[] = [];
  for (const fetches of [false, true]) {
    all = sheets.flatMap((sheet) => keyframesIn(rulesOf(sheet, fetches), fetches));
    const found =
      all.findLast((rule) => rule.name === name) ??
      all.findLast((rule) => rule.name.toLowerCase() === name.toLowerCase());
    if (found) return found;
  }
  throw fault(
    'unknownKeyframes',
    name,
    all.map((rule) => rule.name),
  ).in('keyframes');
}

/** CSS ignores what it cannot animate, and so do we. */
function isUsable(name: string, value: string, subject: Subject): boolean {
  try {
    return settingsOf({ [name]: value }, subject).length > 0;
  } catch {
    return false;
  }
}

function framesOf(rule: CSSKeyframesRule, subject: Subject): PresetFrame[] {
  const frames: [number, Record<string, string>, string][] = [];
  for (const { keyText, style } of [...rule.cssRules] as CSSKeyframeRule[]) {
    // Unlike the list of properties, the text keeps shorthands that hold `var()`.
    const declarations = split(style.cssText, ';')
      .filter(Boolean)
      .map((text) => /^([^:]*): *(.*)$/s.exec(text)!.slice(1));
    const values = Object.fromEntries(declarations.filter(([name, value]) => isUsable(name, value, subject)));
    for (const offset of keyText.split(',').map((key) => parseFloat(key) / 100)) {
      // Of two rules for one offset, the later sets the property, with its own easing.
      for (const [at, earlier] of frames) {
        if (at === offset) for (const name of Object.keys(values)) delete earlier[name];
      }
      frames.push([offset, { ...values }, style.animationTimingFunction]);
    }
  }
  return frames.filter(([offset]) => offset >= 0).sort(([a], [b]) => a - b);
}

/** A CSS `@keyframes` rule as a preset. It is looked for beside the target, then in the document. */
function keyframesPreset(name: string): Preset {
  const found = new Map<Node, PresetFrame[]>();
  return {
    options: {},
    defaults: { easing: 'ease' },
    frames({ target, subject, survey }) {
      const root = target.getRootNode();
      // A stylesheet that is still loading may bring the rule.
      survey.measured = true;
      if (!found.has(root))
        found.set(
          root,
          unlessWaiting(() => framesOf(findRule(name, root), subject)),
        );
      return found.get(root)!;
    },
  };
}

presetParts.add({ cssKeyframes: keyframesPreset });
featureLoaded('CSS keyframes');
