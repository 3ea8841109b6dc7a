import { foldText } from '../../core/text/fold-text.js';
import { OptionList, type Option } from './option-list.js';

const folded = new WeakMap<OptionList, readonly string[]>();

function labelsOf(list: OptionList): readonly string[] {
  if (!folded.has(list))
    folded.set(
      list,
      list.options.map(({ label }) => foldText(label.trim())),
    );
  return folded.get(list)!;
}

/** The options whose label contains the text, whatever its case and accents. Those that start with it come first. */
export function filterOptions(list: OptionList, text: string): OptionList {
  const wanted = foldText(text.trim());
  if (!wanted) return list;
  const [starting, containing]: [Option[], Option[]] = [[], []];
  labelsOf(list).forEach((label, index) => {
    const at = label.indexOf(wanted);
    if (at >= 0) (at ? containing : starting).push(list.options[index]!);
  });
  return new OptionList(starting.concat(containing));
}

/** The enabled options that a text names: those spelt exactly so, or else those that differ only in case and accents. */
export function optionsNamed(list: OptionList, text: string): Option[] {
  const [exact, wanted] = [text.trim(), foldText(text.trim())];
  const labels = labelsOf(list);
  const alike = list.options.filter(({ disabled }, index) => labels[index] === wanted && !disabled);
  const same = alike.filter(({ label }) => label.trim() === exact);
  return same.length ? same : alike;
}
